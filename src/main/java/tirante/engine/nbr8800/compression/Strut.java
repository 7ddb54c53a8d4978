package tirante.engine.nbr8800.compression;

import static tirante.engine.nbr8800.compression.StrutSymbols.*;
import static tirante.engine.nbr8800.context.Symbols.*;
import static tirante.engine.section.SectionSymbols.*;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.member.Span;
import tirante.engine.nbr8800.context.LimitState;
import tirante.engine.nbr8800.context.MemberContext;
import tirante.engine.nbr8800.edition.ColumnCurve;
import tirante.engine.section.Buckling;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Item;
import tirante.engine.sheet.Part;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.ValueKey;
import tirante.engine.sheet.Warning;
import tirante.engine.text.Message;

/** 5.3: a member in compression, from its slenderness to its resistance. */
public final class Strut {

    private static final String CLAUSE = "5.3.2";
    private static final String CURVE_CLAUSE = "5.3.3";

    private final MemberContext member;
    private final SheetWriter sheet;
    private final Span span;
    private final StrutEnd end;

    private Strut(MemberContext member, Span span, StrutEnd end) {
        this.member = member;
        this.sheet = member.sheet();
        this.span = span;
        this.end = end;
    }

    /**
     * Checks the member, and returns how it buckles, or null when that could not be found.
     *
     * @param inTension whether some other combination pulls it
     * @param slenderness the slenderness that the tension checks have written, if they have
     */
    public static @Nullable Buckling check(
            MemberContext member, Span span, StrutEnd end, boolean inTension, @Nullable Variable slenderness) {
        Strut strut = new Strut(member, span, end);
        Variable betweenSpacers = StrutSlenderness.check(member, span, end, inTension, slenderness);
        return strut.resist(betweenSpacers);
    }

    private @Nullable Buckling resist(@Nullable Variable betweenSpacers) {
        sheet.part(Part.Topic.BUCKLING);
        Check unmet = end.isOneLegOfAngle() ? OneLegAngle.unmetCondition(member, end) : null;
        boolean lengthsKnown = span.aboutX() != null
                && span.aboutY() != null
                && (betweenSpacers != null || !StrutSlenderness.isBuiltUp(member.profile()));
        if (unmet != null) {
            sheet.check(unmet);
        } else if (end.isUnknownOnAngle() || (end.isOneLegOfAngle() && !lengthsKnown)) {
            sheet.notChecked(
                    CheckId.ANGLE_CONDITIONS,
                    OneLegAngle.clause(member),
                    List.of(end.isOneLegOfAngle() ? "length" : "connection"));
        }
        if (span.pretensioned()) {
            return withoutNumber(
                    Check.stated(CheckId.COMPRESSION, Status.FAIL, CLAUSE, Message.of("reason.pretensioned-strut")));
        }
        if (unmet != null) {
            return withoutNumber(
                    Check.stated(CheckId.COMPRESSION, Status.NOT_CHECKED, CLAUSE, Message.of("reason.angle-bends")));
        }
        if (!lengthsKnown) {
            return withoutNumber(Check.notChecked(CheckId.COMPRESSION, CLAUSE, List.of("length")));
        }
        sheet.figure(Item.Figure.BUCKLING);
        sheet.given(E.symbol(), E.value());
        if (end.isUnknownOnAngle()) {
            sheet.assumed("assumed.concentric-angle");
        } else if (end.isEccentric()) {
            sheet.warning(Warning.Cause.ECCENTRIC_STRUT);
        }
        ElasticBuckling elastic = new ElasticBuckling(member, span, betweenSpacers);
        ElasticBuckling.Force force =
                end.isOneLegOfAngle() ? OneLegAngle.check(member, span, elastic) : elastic.least(NE);
        Variable ne = sheet.report(ValueKey.BUCKLING_FORCE, force.value());
        sheet.fact("fact.buckling-mode", force.mode().label());
        resistance(ne);
        return elastic.asDrawn(force.mode());
    }

    private void resistance(Variable ne) {
        sheet.part(Part.Topic.COMPRESSION);
        LocalBuckling local = new LocalBuckling(member);
        Check outOfRange = local.outOfRange(CLAUSE);
        if (outOfRange != null) {
            withoutNumber(outOfRange);
            return;
        }
        Variable squash = sheet.step(N_PL, member.ag().times(member.fy()));
        Term nominal;
        if (member.edition().struts().usesEffectiveArea()) {
            Variable chi = reduction(squash.over(ne));
            Variable area = sheet.report(ValueKey.COMPRESSION_AREA, EffectiveArea.write(member, local, chi));
            nominal = chi.times(area).times(member.fy());
        } else {
            Variable q = sheet.report(ValueKey.LOCAL_BUCKLING_FACTOR, FormFactor.write(member, local, squash.over(ne)));
            if (q.value() <= 0) {
                withoutNumber(
                        Check.stated(CheckId.COMPRESSION, Status.FAIL, CLAUSE, Message.of("reason.no-resistance")));
                return;
            }
            nominal = reduction(q.times(squash).over(ne))
                    .times(q)
                    .times(member.ag())
                    .times(member.fy());
        }
        sheet.heading(CheckId.COMPRESSION);
        LimitState state = member.loading().yielding();
        Variable resistance = sheet.step(N_C_RD, nominal.over(state.gamma()), CLAUSE);
        if (resistance.value() <= 0) {
            withoutNumber(state.against(CheckId.COMPRESSION, CLAUSE, resistance).orFailedIfNoResistance());
            return;
        }
        boolean outsideAngleRule = sheet.statusOf(CheckId.ANGLE_CONDITIONS) == Status.FAIL;
        member.verify(state.against(CheckId.COMPRESSION, CLAUSE, resistance)
                .onCondition(outsideAngleRule ? Message.of("reason.angle-too-slender") : null));
    }

    /** Writes λ0 and χ, given the ratio of the section's strength to the buckling force. */
    private Variable reduction(Term strengthOverBuckling) {
        sheet.heading(Message.of("heading.overall-buckling"));
        Variable lambda = sheet.report(
                ValueKey.REDUCED_SLENDERNESS, sheet.step(LAMBDA_0, strengthOverBuckling.root(), CURVE_CLAUSE));
        Variable chi = sheet.report(ValueKey.CHI, sheet.step(CHI, ColumnCurve.chi(lambda), CURVE_CLAUSE));
        sheet.note(lambda.value() <= ColumnCurve.ELASTIC_FROM ? "note.inelastic-buckling" : "note.elastic-buckling");
        if (member.profile().kind().isTube()) {
            sheet.choice("choice.tube-curve");
        }
        sheet.figure(Item.Figure.COLUMN_CURVE);
        return chi;
    }

    /** With no resistance to buckling known, the squash load still bounds what the member could ever take. */
    private @Nullable Buckling withoutNumber(Check outcome) {
        sheet.part(Part.Topic.COMPRESSION);
        sheet.check(outcome);
        member.resist(
                CheckId.SQUASH_LOAD,
                N_PL_RD,
                member.ag().times(member.fy()),
                member.loading().yielding(),
                CLAUSE);
        sheet.note("note.squash-load");
        return null;
    }
}
