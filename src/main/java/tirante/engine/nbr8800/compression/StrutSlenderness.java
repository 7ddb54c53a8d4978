package tirante.engine.nbr8800.compression;

import static tirante.engine.formula.Term.min;
import static tirante.engine.formula.Term.number;
import static tirante.engine.nbr8800.compression.StrutSymbols.*;
import static tirante.engine.nbr8800.context.Symbols.*;
import static tirante.engine.section.SectionSymbols.*;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.formula.Tolerance;
import tirante.engine.member.Section;
import tirante.engine.member.Shape;
import tirante.engine.member.Span;
import tirante.engine.member.connection.Bolted;
import tirante.engine.nbr8800.context.MemberContext;
import tirante.engine.nbr8800.edition.BoltStrength;
import tirante.engine.nbr8800.edition.DetailingLimits;
import tirante.engine.nbr8800.edition.StrutRules;
import tirante.engine.nbr8800.tension.Slenderness;
import tirante.engine.section.Profile;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Item.Comparison;
import tirante.engine.sheet.Part;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.Warning;

/** The slenderness of a strut, and of each component of a built-up one. */
final class StrutSlenderness {

    private static final int FEWEST_CONNECTORS = 2;
    private static final List<String> LENGTH = List.of("length");

    private final SheetWriter sheet;
    private final Profile profile;
    private final Span span;
    private final StrutRules rules;

    private StrutSlenderness(MemberContext member, Span span) {
        this.sheet = member.sheet();
        this.profile = member.profile();
        this.span = span;
        this.rules = member.edition().struts();
    }

    /** Returns the slenderness of one component between connectors, where the member is built up and it is known. */
    static @Nullable Variable check(
            MemberContext member, Span span, StrutEnd end, boolean inTension, @Nullable Variable written) {
        member.sheet().part(Part.Topic.SLENDERNESS);
        StrutSlenderness slenderness = new StrutSlenderness(member, span);
        Variable whole = slenderness.wholeMember(end, written);
        if (isBuiltUp(member.profile())) {
            return slenderness.components(end, whole, inTension);
        }
        if (inTension || !member.profile().pair()) {
            Slenderness.checkComponents(member, span);
        }
        return null;
    }

    /** Two angles or channels act as one. Two plates do not, since spacers add almost nothing to them. */
    static boolean isBuiltUp(Profile profile) {
        return profile.pair() && profile.kind() != Shape.Kind.PLATE;
    }

    private @Nullable Variable wholeMember(StrutEnd end, @Nullable Variable written) {
        String clause = rules.clauses().slenderness();
        Double aboutX = span.aboutX();
        Double aboutY = span.aboutY();
        if (aboutX == null || aboutY == null) {
            sheet.notChecked(CheckId.COMPRESSION_SLENDERNESS, clause, LENGTH);
            return null;
        }
        if (end.isOneLegOfAngle()) {
            aboutX = OneLegAngle.length(span);
            aboutY = aboutX;
        }
        boolean separate = profile.pair() && !isBuiltUp(profile);
        Profile unit = separate ? profile.arranged(Section.Overrides.NONE, 1, 0) : profile;
        boolean sameAsWritten = written != null
                && Tolerance.same(
                        written.value(),
                        Slenderness.ratio(new SheetWriter(), unit, aboutX, aboutY)
                                .value());
        Variable lambda = written != null && sameAsWritten
                ? written
                : sheet.step(LAMBDA, Slenderness.ratio(sheet, unit, aboutX, aboutY), clause);
        if (separate) {
            sheet.choice("choice.separate-plates");
        }
        if (span.unbracedX() == null || span.unbracedY() == null) {
            boolean neither = span.unbracedX() == null && span.unbracedY() == null;
            sheet.assumed(
                    neither ? "assumed.pinned-ends" : "assumed.other-plane", span.unbracedX() == null ? "x" : "y");
        }
        sheet.checkLimits(CheckId.COMPRESSION_SLENDERNESS, clause, Comparison.atMost(lambda, limit()));
        return lambda;
    }

    private Term limit() {
        Span.OwnLimit own = span.strut().limit();
        if (own == null) {
            return number(DetailingLimits.STRUT_SLENDERNESS);
        }
        if (own.value() > DetailingLimits.STRUT_SLENDERNESS && !rules.onlyRecommendsSlenderness()) {
            sheet.note("note.limit-is-required", own.value());
            return number(DetailingLimits.STRUT_SLENDERNESS);
        }
        sheet.warning(Warning.Cause.OWN_COMPRESSION_LIMIT, own.value(), own.reason());
        return number(own.value());
    }

    private @Nullable Variable components(StrutEnd end, @Nullable Variable whole, boolean inTension) {
        String clause = rules.clauses().builtUp();
        sheet.heading(CheckId.COMPONENT_SLENDERNESS);
        if (whole == null || span.length() == null) {
            sheet.notChecked(CheckId.COMPONENT_SLENDERNESS, clause, LENGTH);
            return null;
        }
        Term limit = number(rules.componentShare()).times(whole);
        if (inTension && Slenderness.limit(span).value() < limit.value()) {
            limit = min(limit, Slenderness.limit(span));
        }
        Variable lambda = Slenderness.betweenSpacers(sheet, profile, span, limit.value(), FEWEST_CONNECTORS, clause);
        List<Comparison> limits = List.of(
                sheet.compare(Comparison.atMost(lambda, limit)),
                sheet.compare(Comparison.atLeast(
                        SPACERS.of(Objects.requireNonNullElse(span.spacers(), 0)), number(FEWEST_CONNECTORS))));
        if (rules.countsConnectorSlip()) {
            endBolts(end);
        } else {
            sheet.unconfirmed("unconfirmed.two-connectors");
        }
        sheet.outOfScope("scope.connectors");
        Check check = Check.of(CheckId.COMPONENT_SLENDERNESS, clause, limits, List.of());
        if (check.status() != Status.FAIL && profile.gap() > DetailingLimits.WIDEST_GAP) {
            sheet.state(
                    CheckId.COMPONENT_SLENDERNESS,
                    Status.NOT_CHECKED,
                    clause,
                    "reason.battened",
                    GAP.of(profile.gap()));
        } else {
            sheet.check(check);
        }
        return lambda;
    }

    /** The components act together only if they cannot slip past each other at the ends. */
    private void endBolts(StrutEnd end) {
        if (end.connection() instanceof Bolted bolted) {
            if (BoltStrength.isCommon(bolted.bolt().grade())) {
                sheet.warning(
                        Warning.Cause.END_BOLTS_NOT_PRETENSIONED,
                        bolted.bolt().grade().key());
            } else {
                sheet.assumed("assumed.pretensioned-ends");
            }
            sheet.unconfirmed("unconfirmed.pretensioned-ends");
        }
    }
}
