package tirante.engine.nbr8800.compression;

import static tirante.engine.formula.Term.max;
import static tirante.engine.formula.Term.millimetres;
import static tirante.engine.formula.Term.min;
import static tirante.engine.formula.Term.number;
import static tirante.engine.formula.Term.one;
import static tirante.engine.formula.Term.repeated;
import static tirante.engine.nbr8800.compression.StrutSymbols.*;
import static tirante.engine.nbr8800.context.Symbols.*;
import static tirante.engine.section.SectionSymbols.*;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.formula.Tolerance;
import tirante.engine.member.Shape;
import tirante.engine.nbr8800.context.MemberContext;
import tirante.engine.section.FlatPart;
import tirante.engine.section.Profile;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.Status;
import tirante.engine.text.Message;

/** The slenderness of a strut's flat parts and its limits, which are the same in both editions. */
final class LocalBuckling {

    private static final double THIN_TUBE = 0.11;
    private static final double THINNEST_TUBE = 0.45;

    private final MemberContext member;
    private final SheetWriter sheet;
    private final Profile profile;
    private final String clause;

    /**
     * A row of the standard's table: its number, the limit on b/t in multiples of √(E/fy), and the factors c1 and c2 of 2024.
     */
    enum Group {
        TUBE_WALL(1, 1.40, 0.20, 1.38),
        WEB(2, 1.49, 0.18, 1.31),
        LEG(3, 0.45, 0.22, 1.49),
        ROLLED_FLANGE(4, 0.56, 0.22, 1.49),
        WELDED_FLANGE(5, 0.64, 0.22, 1.49),
        STEM(6, 0.75, 0.22, 1.49);

        final int number;
        final double limit;
        final double c1;
        final double c2;

        Group(int number, double limit, double c1, double c2) {
            this.number = number;
            this.limit = limit;
            this.c1 = c1;
            this.c2 = c2;
        }
    }

    /**
     * A flat part as the sheet names it.
     *
     * @param copies how many like it the whole member has
     * @param scale √(E/fy), which for a welded flange also holds kc
     */
    record Plate(
            Group group,
            int index,
            Variable width,
            Variable t,
            int copies,
            Variable ratio,
            Variable limit,
            Term scale) {

        Term loss(Term effectiveWidth) {
            return repeated(copies, width.minus(effectiveWidth)).times(t);
        }
    }

    LocalBuckling(MemberContext member) {
        this.member = member;
        this.sheet = member.sheet();
        this.profile = member.profile();
        this.clause = member.edition().struts().clauses().localBuckling();
    }

    static Term k(MemberContext member) {
        return E.over(member.fy()).root();
    }

    /** Returns the failure of a round tube whose wall is too thin for the standard to give any resistance. */
    @Nullable
    Check outOfRange(String checkClause) {
        if (!(profile.shape() instanceof Shape.RoundTube tube)) {
            return null;
        }
        double limit = THINNEST_TUBE * E.value() / member.fy().value();
        Message reason = Message.of("reason.tube-too-thin", RATIO.of(tube.d() / tube.t()), RATIO.of(limit));
        return Tolerance.atMost(tube.d() / tube.t(), limit)
                ? null
                : Check.stated(CheckId.COMPRESSION, Status.FAIL, checkClause, reason);
    }

    /** Returns the formula for the share of a round tube that works, or null when it all does or it is no such tube. */
    @Nullable
    Term roundTubeShare() {
        if (!(profile.shape() instanceof Shape.RoundTube tube)) {
            return null;
        }
        Variable ratio = sheet.step(RATIO, DIAMETER.of(tube.d()).over(T.of(tube.t())));
        Variable limit = sheet.step(RATIO_LIMIT, number(THIN_TUBE).times(E.over(member.fy())), clause);
        if (Tolerance.atMost(ratio.value(), limit.value())) {
            sheet.note("note.fully-effective");
            return null;
        }
        Term share = number(0.038)
                .times(E)
                .over(member.fy().times(ratio))
                .plus(number(2).over(3));
        return share.value() > 1 ? min(share, one()) : share;
    }

    /** Writes the slenderness of each flat part, and hands it to {@code then} before the next is written. */
    void forEachPlate(Consumer<Plate> then) {
        List<FlatPart> parts = profile.geometry().flatParts();
        if (parts.isEmpty() && profile.kind() != Shape.Kind.ROUND_TUBE) {
            sheet.note("note.solid-section");
        }
        for (int i = 0; i < parts.size(); i++) {
            then.accept(write(parts.get(i), parts.size() == 1 ? 0 : i + 1));
        }
    }

    private Plate write(FlatPart part, int index) {
        Group group = switch (part.kind()) {
            case TUBE_WALL -> Group.TUBE_WALL;
            case WEB -> Group.WEB;
            case LEG -> Group.LEG;
            case FLANGE -> profile.weldedI() ? Group.WELDED_FLANGE : Group.ROLLED_FLANGE;
            case STEM -> Group.STEM;
        };
        sheet.fact("fact.flat-part", Message.of("fact.table-group", part.kind().label(), group.number));
        Term formula = group == Group.WEB ? clearWeb() : part.width();
        Variable width = formula instanceof Variable named ? named : sheet.givenOrStep(WIDTH.numbered(index), formula);
        if (group == Group.WEB && profile.tabled().clearWebDepth() == null && !profile.weldedI()) {
            sheet.choice("choice.web-without-fillets");
        } else if (group == Group.TUBE_WALL && index <= 1) {
            sheet.choice("choice.tube-flat");
        }
        Variable ratio = sheet.step(RATIO.numbered(index), width.over(part.thickness()));
        Term scale = group == Group.WELDED_FLANGE
                ? E.times(flangeRestraint()).over(member.fy()).root()
                : k(member);
        Variable limit =
                sheet.step(RATIO_LIMIT.numbered(index), number(group.limit).times(scale), clause);
        return new Plate(group, index, width, part.thickness(), profile.count() * part.copies(), ratio, limit, scale);
    }

    private Term clearWeb() {
        Double tabled = profile.tabled().clearWebDepth();
        return tabled == null ? profile.geometry().side().grossWidthFormula() : millimetres(tabled);
    }

    private Variable flangeRestraint() {
        if (profile.designation() == null) {
            sheet.assumed("assumed.welded-i");
        }
        Term formula =
                number(4).over(clearWeb().over(profile.geometry().side().t()).root());
        return sheet.step(KC, min(max(formula, number(0.35)), number(0.76)));
    }
}
