package tirante.engine.design.remedy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import tirante.engine.design.DesignLimits;
import tirante.engine.design.Families;
import tirante.engine.design.Proposal;
import tirante.engine.design.Reopened;
import tirante.engine.design.SearchBudget;
import tirante.engine.design.Stock;
import tirante.engine.design.family.Redesign;
import tirante.engine.member.Member;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.Verdict;
import tirante.engine.sheet.Warning;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Message;
import tools.jackson.databind.node.ObjectNode;

/** The smallest changes that stop a member from failing. */
public final class Remedies {
    private static final int MOST = 5;

    /** This is far less than a search may do, since a failing sheet asks on every edit. */
    private static final long MOST_WORK = 4_000;

    /** The changes that add to a joint and leave its bolts, holes and fillet leg as they are. */
    private static final Set<String> ADDITIONS =
            Set.of("spacers", "bolts", "fillets", "gusset-width", "gusset-end", "gusset", "gap");

    /** A changed member that fails no check. It is incomplete only where the original lacked the same data. */
    public record Remedy(Message title, Calculation calculation) {}

    private final Calculation failing;
    private final ObjectNode document;
    private final SearchBudget work = new SearchBudget(MOST_WORK);
    private final Map<Member, Remedy> found = new LinkedHashMap<>();

    /** Each change brings the fewest spacers that a pair then needs, unless those alone would mend it. */
    private final boolean spacersFollow;

    private Remedies(Calculation failing) {
        this.failing = failing;
        this.document = MemberDocument.write(failing.member());
        this.spacersFollow = !mends(work.withLeastSpacers(failing).sheet());
    }

    /** Returns changes of one input each. If those are few, it tries a new joint, and then a new section. */
    public static List<Remedy> of(Calculation calculation) {
        if (calculation.sheet().verdict() != Verdict.FAIL) {
            return List.of();
        }
        Remedies remedies = new Remedies(calculation);
        for (RemedyOption option : RemedyOptions.all(calculation, remedies.document, true)) {
            remedies.smallest(option, changed -> true).ifPresent(changed -> remedies.add(option.key(), changed));
        }
        // A member with no connection has no kind of joint to design.
        boolean joined = !(calculation.member().connection() instanceof Connection.Unknown);
        if (joined && remedies.found.size() < 2) {
            remedies.redesign("joint", Reopened.joint(calculation));
        }
        if (joined && remedies.found.isEmpty()) {
            remedies.redesign("member", Reopened.member(calculation));
        }
        return remedies.found.values().stream().limit(MOST).toList();
    }

    /** Returns the first addition, such as one more bolt or a wider gusset, that mends a member and is wanted. */
    public static Optional<Calculation> byAddition(Calculation failing, Predicate<Calculation> wanted) {
        Remedies remedies = new Remedies(failing);
        return RemedyOptions.all(failing, remedies.document, false).stream()
                .filter(option -> ADDITIONS.contains(option.key()))
                .flatMap(option -> remedies.smallest(option, wanted).stream())
                .findFirst();
    }

    private Optional<Calculation> smallest(RemedyOption option, Predicate<Calculation> wanted) {
        for (Consumer<ObjectNode> change : option.changes()) {
            ObjectNode copy = document.deepCopy();
            try {
                change.accept(copy);
                Calculation changed = work.check(MemberDocument.read(copy));
                if (spacersFollow) {
                    changed = work.withLeastSpacers(changed);
                }
                if (mends(changed.sheet()) && wanted.test(changed)) {

                    return Optional.of(changed);
                }
            } catch (InvalidInputException cannotExist) {
                // A larger change may exist again, as an edge distance on the other side of the present one.
            } catch (SearchBudget.Exhausted bound) {
                break;
            }
        }
        return Optional.empty();
    }

    /** Whether the changed member fails nothing, and brings no new warning and no new check that cannot be made. */
    private boolean mends(Sheet changed) {
        return changed.verdict() != Verdict.FAIL
                && changed.checks(Status.NOT_CHECKED).stream().allMatch(this::wasUnchecked)
                && changed.warnings().stream().allMatch(this::wasThere);
    }

    /** A check with data missing can fail on the rest, and shows as not made once that is mended. */
    private boolean wasUnchecked(Check check) {
        Status before = failing.sheet().check(check.id()).map(Check::status).orElse(Status.PASS);
        boolean lacksData = !check.missing().isEmpty() || check.id() == CheckId.MINIMUM_FORCE;
        return before == Status.NOT_CHECKED || (before == Status.FAIL && lacksData);
    }

    /**
     * A gusset of unknown width warns as soon as it stops failing, on some parts every fillet leg warns, and so does every
     * member that is made to go slack.
     */
    private boolean wasThere(Warning warning) {
        return (warning.id() instanceof CheckId check && check.subject() == CheckId.Subject.WHITMORE_SECTION)
                || (warning.id().equals(CheckId.WELD_SIZE)
                        && !failing.profile().kind().isTube())
                || warning.id() == Warning.Cause.SLACK
                || failing.sheet().warnings().stream().anyMatch(old -> old.id().equals(warning.id()));
    }

    /** Designs as a shop would, with a new gusset if the old one cannot serve, and only then with any joint that passes. */
    private void redesign(String key, ObjectNode reopened) {
        DesignLimits alike = DesignLimits.NONE.withLine(Families.Line.of(failing.profile()));
        for (Stock stock : List.of(Stock.COMMON, Stock.ALL)) {
            Optional<Proposal> best = Redesign.of(reopened, alike.withStock(stock), 1, MOST_WORK)
                    .design()
                    .best();
            if (best.isPresent()) {
                add(key, best.get().calculation());
                return;
            }
        }
    }

    private void add(String key, Calculation calculation) {
        found.putIfAbsent(calculation.member(), new Remedy(Message.of("design.remedy." + key), calculation));
    }
}
