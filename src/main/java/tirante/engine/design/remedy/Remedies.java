package tirante.engine.design.remedy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import tirante.engine.design.DesignRequest;
import tirante.engine.design.SearchBudget;
import tirante.engine.design.family.DesignSearch;
import tirante.engine.design.joint.BoltRanges;
import tirante.engine.design.joint.Gauging;
import tirante.engine.joint.HoleGroup;
import tirante.engine.member.Member;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.nbr8800.edition.Edition;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.Verdict;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Message;
import tools.jackson.databind.node.ObjectNode;

/** The smallest changes that stop a member from failing. */
public final class Remedies {
    private static final int MOST = 5;
    /** This is far less than a search may do, since a failing sheet asks on every edit. */
    private static final long MOST_WORK = 4_000;

    /** A changed member that fails no check. It is incomplete only where the original lacked the same data. */
    public record Remedy(Message title, Calculation calculation) {}

    private final Calculation failing;
    private final SearchBudget work = new SearchBudget(MOST_WORK);
    private final Map<Member, Remedy> found = new LinkedHashMap<>();

    private Remedies(Calculation failing) {
        this.failing = failing;
    }

    /** Returns changes of one input each. If those are few, it tries a new joint, and then a new section. */
    public static List<Remedy> of(Calculation calculation) {
        if (calculation.sheet().verdict() != Verdict.FAIL) {
            return List.of();
        }
        Remedies remedies = new Remedies(calculation);
        remedies.singleChanges();
        if (remedies.found.size() < 2) {
            remedies.redesign("joint", DesignRequest.jointReopened(calculation));
        }
        if (remedies.found.isEmpty()) {
            remedies.redesign("member", DesignRequest.reopened(calculation));
        }
        return remedies.found.values().stream().limit(MOST).toList();
    }

    private void singleChanges() {
        ObjectNode document = MemberDocument.write(failing.member());
        try {
            for (RemedyOption option : RemedyOption.of(failing, document)) {
                option.changes().stream()
                        .flatMap(change -> changed(document, change).stream())
                        .filter(this::mends)
                        .findFirst()
                        .ifPresent(calculation -> add(option.key(), calculation));
            }
        } catch (SearchBudget.Exhausted bound) {
            // What has been found so far still stands.
        }
    }

    private Optional<Calculation> changed(ObjectNode document, Consumer<ObjectNode> change) {
        ObjectNode copy = document.deepCopy();
        change.accept(copy);
        try {
            return Optional.of(work.check(MemberDocument.read(copy)));
        } catch (InvalidInputException cannotExist) {
            return Optional.empty();
        }
    }

    /** Whether the changed member fails nothing, brings no new warning or gap, and takes no room from the nuts. */
    private boolean mends(Calculation changed) {
        for (Check check : changed.sheet().checks()) {
            Status before = failing.sheet().check(check.id()).map(Check::status).orElse(Status.PASS);
            boolean unavoidable = check.status() == Status.WARNING && check.id() == CheckId.WELD_SIZE;
            if (check.status() == Status.FAIL
                    || (check.status() != Status.PASS
                            && check.status() != before
                            && !unavoidable
                            && !wasMasked(check, before))) {
                return false;
            }
        }
        return roomForNuts(changed) || !roomForNuts(failing);
    }

    /** A check with data missing can fail on the rest, and shows as not made once that is mended. */
    private static boolean wasMasked(Check check, Status before) {
        return before == Status.FAIL && check.status() != Status.WARNING;
    }

    private static boolean roomForNuts(Calculation calculation) {
        if (!(calculation.member().connection() instanceof Bolted bolted)) {
            return true;
        }
        BoltRanges ranges = new BoltRanges(
                Edition.of(calculation.member().rules()), bolted, bolted.bolt().size());
        return calculation.joint().holes().stream().filter(HoleGroup::edgeKnown).allMatch(group -> {
            Gauging gauging = new Gauging(calculation.profile().shape(), group.element(), ranges);
            return group.holes().stream().allMatch(hole -> gauging.roomForNut(hole.y()));
        });
    }

    private void redesign(String key, ObjectNode request) {
        try {
            DesignSearch.run(DesignRequest.read(request), 1, MOST_WORK)
                    .proposals()
                    .forEach(proposal -> add(key, proposal.calculation()));
        } catch (InvalidInputException noSectionTakesIt) {
            // This happens when openings fit the member's own section alone.
        }
    }

    private void add(String key, Calculation calculation) {
        found.putIfAbsent(calculation.member(), new Remedy(Message.of("design.remedy." + key), calculation));
    }
}
