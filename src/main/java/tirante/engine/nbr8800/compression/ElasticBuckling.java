package tirante.engine.nbr8800.compression;

import static tirante.engine.formula.Term.max;
import static tirante.engine.formula.Term.min;
import static tirante.engine.formula.Term.number;
import static tirante.engine.formula.Term.one;
import static tirante.engine.formula.Term.pi;
import static tirante.engine.formula.Term.repeated;
import static tirante.engine.nbr8800.compression.StrutSymbols.*;
import static tirante.engine.nbr8800.context.Symbols.*;
import static tirante.engine.section.SectionSymbols.*;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Symbol;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.formula.Tolerance;
import tirante.engine.member.Shape;
import tirante.engine.member.Span;
import tirante.engine.nbr8800.context.MemberContext;
import tirante.engine.nbr8800.edition.StrutRules;
import tirante.engine.nbr8800.tension.Slenderness;
import tirante.engine.section.Buckling;
import tirante.engine.section.BucklingMode;
import tirante.engine.section.Profile;
import tirante.engine.sheet.SheetWriter;

/** The elastic buckling force Ne of a strut that is loaded through its centroid: in flexure, in twist, or in both. */
final class ElasticBuckling {

    private static final int BISECTIONS = 60;

    /** Two forces this far apart do not couple, and the formula would lose all its digits. */
    private static final double UNCOUPLED = 1e-7;

    /** Welded or pretensioned connectors lose nothing up to this slenderness between them. */
    private static final double RIGID_CONNECTORS = 40;

    private final MemberContext member;
    private final SheetWriter sheet;
    private final Profile profile;
    private final Span span;
    private final StrutRules.Clauses clauses;
    private final Inertias inertias;
    private final @Nullable Variable betweenSpacers;
    private final double lengthX;
    private final double lengthY;
    private @Nullable Double lengthZ;
    private Buckling.@Nullable Offset shearCentre;
    private double majorAxis;

    /** A buckling force, with the mode that it is of. */
    record Force(Variable value, BucklingMode mode) {}

    /** Both unbraced lengths must be known, and so must the slenderness between the spacers of a built-up member. */
    ElasticBuckling(MemberContext member, Span span, @Nullable Variable betweenSpacers) {
        this.member = member;
        this.sheet = member.sheet();
        this.profile = member.profile();
        this.span = span;
        this.clauses = member.edition().struts().clauses();
        this.inertias = new Inertias(member);
        this.betweenSpacers = betweenSpacers;
        this.lengthX = Objects.requireNonNull(span.aboutX());
        this.lengthY = Objects.requireNonNull(span.aboutY());
    }

    static Term euler(Term inertia, Term length) {
        return pi().squared().times(E).times(inertia).over(length.squared());
    }

    Inertias inertias() {
        return inertias;
    }

    Buckling asDrawn(BucklingMode mode) {
        return new Buckling(mode, lengthX, lengthY, lengthZ, shearCentre, majorAxis);
    }

    /** Writes the force of each mode, and then the least of them under this symbol. */
    Force least(Symbol symbol) {
        Variable ix = inertias.aboutX();
        Variable componentY = inertias.componentAboutY();
        Variable iy = inertias.aboutY(componentY);
        Inertias.Twist twist = inertias.twist(componentY);
        if (twist == null) {
            if (lengthX == lengthY && Tolerance.same(ix.value(), iy.value())) {
                return new Force(
                        sheet.step(symbol, euler(ix, L.of(lengthX)), clauses.doublySymmetric()), BucklingMode.FLEXURE);
            }
            return leastOf(symbol, clauses.doublySymmetric(), aboutX(ix), aboutY(iy));
        }
        if (profile.kind() == Shape.Kind.ANGLE) {
            return profile.pair()
                    ? symmetricAboutY(symbol, ix, iy, twist, alongLeg())
                    : singleAngle(symbol, ix, iy, twist);
        }
        Term offset = twist.shearCentre();
        if (offset == null || profile.pair()) {
            Force x = aboutX(ix);
            Force y = aboutY(iy);
            Force z = new Force(
                    torsional(twist, polarRadius(ix, iy, List.of()), clauses.doublySymmetric()), BucklingMode.TORSION);
            Force least = leastOf(symbol, clauses.doublySymmetric(), x, y, z);
            if (profile.pair() && least.mode == BucklingMode.TORSION) {
                sheet.choice("choice.pair-twist");
            }
            return least;
        }
        return profile.kind() == Shape.Kind.TEE
                ? symmetricAboutY(symbol, ix, iy, twist, offset)
                : symmetricAboutX(symbol, ix, iy, twist, offset);
    }

    /** It is bending about the axis of symmetry that couples with twist. */
    private Force symmetricAboutY(Symbol symbol, Variable ix, Variable iy, Inertias.Twist twist, Term offset) {
        Variable y0 = sheet.step(Y0, offset);
        shearCentre = new Buckling.Offset(0, y0.value());
        Variable r0 = polarRadius(ix, iy, List.of(y0));
        Force x = aboutX(ix);
        Variable both = coupled(NEYZ, aboutY(iy).value, twist, y0, r0);
        return leastOf(symbol, clauses.singlySymmetric(), x, new Force(both, BucklingMode.FLEXURE_Y_TORSION));
    }

    private Force symmetricAboutX(Symbol symbol, Variable ix, Variable iy, Inertias.Twist twist, Term offset) {
        Variable x0 = sheet.step(X0, offset);
        shearCentre = new Buckling.Offset(x0.value(), 0);
        Variable r0 = polarRadius(ix, iy, List.of(x0));
        Force y = aboutY(iy);
        Variable both = coupled(NEXZ, aboutX(ix).value, twist, x0, r0);
        return leastOf(symbol, clauses.singlySymmetric(), y, new Force(both, BucklingMode.FLEXURE_X_TORSION));
    }

    /** An angle's principal axes are skew to its legs, so neither unbraced length is safe for one of them alone. */
    private Force singleAngle(Symbol symbol, Variable ix, Variable iy, Inertias.Twist twist) {
        Shape.Angle angle = (Shape.Angle) profile.shape();
        Variable iv = sheet.step(
                IV, member.ag().times(RMIN.of(profile.properties().rmin()).squared()));
        Term major = ix.plus(iy).minus(iv);
        Variable iu = sheet.step(IU, major.value() < iv.value() ? max(major, iv) : major);
        Variable length = L.of(Math.max(lengthX, lengthY));
        if (lengthX != lengthY) {
            sheet.choice("choice.angle-length");
        }
        Term acrossLeg = CENTROID.of(profile.properties().centroid())
                .minus(T.of(angle.t()).over(2));
        shearCentre = new Buckling.Offset(acrossLeg.value(), alongLeg().value());
        if (angle.b() == angle.b2()) {
            majorAxis = Math.PI / 4;
            Variable u0 = sheet.step(U0, number(2).root().times(acrossLeg));
            Variable r0 = polarRadius(iu, iv, List.of(u0));
            Force minor = new Force(sheet.step(NEV, euler(iv, length)), BucklingMode.FLEXURE_V);
            Variable both = coupled(NEUZ, sheet.step(NEU, euler(iu, length)), twist, u0, r0);
            return leastOf(symbol, clauses.singlySymmetric(), minor, new Force(both, BucklingMode.FLEXURE_U_TORSION));
        }
        Variable x0 = sheet.step(X0, acrossLeg);
        Variable y0 = sheet.step(Y0, alongLeg());
        // Ix = Iu cos² α + Iv sin² α gives the angle from tabled figures as well as from computed ones.
        boolean skew = ix.value() < iu.value() && ix.value() > iv.value();
        Variable sine = skew
                ? sheet.step(SINE, iu.minus(ix).over(iu.minus(iv)).root())
                : sheet.given(SINE, ix.value() < iu.value() ? 1 : 0);
        Variable cosine = sheet.step(COSINE, one().minus(sine.squared()).root());
        majorAxis = Math.asin(sine.value());
        Variable u0 = sheet.step(U0, x0.times(cosine).plus(y0.times(sine)));
        Variable v0 = sheet.step(V0, y0.times(cosine).minus(x0.times(sine)));
        Variable r0 = polarRadius(iu, iv, List.of(u0, v0));
        double root = leastRoot(
                sheet.step(NEU, euler(iu, length)).value(),
                sheet.step(NEV, euler(iv, length)).value(),
                torsional(twist, r0, "").value(),
                u0.over(r0).squared().value(),
                v0.over(r0).squared().value());
        Variable least = sheet.given(symbol, root, clauses.asymmetric());
        sheet.note("note.cubic");
        return new Force(least, BucklingMode.FLEXURE_UV_TORSION);
    }

    /** The cubic is negative at zero, and its least root lies under all three uncoupled forces. */
    private static double leastRoot(double aboutU, double aboutV, double twist, double alongU, double alongV) {
        double below = 0;
        double above = Math.min(twist, Math.min(aboutU, aboutV));
        for (int i = 0; i < BISECTIONS; i++) {
            double n = (below + above) / 2;
            double cubic =
                    (n - aboutU) * (n - aboutV) * (n - twist) - n * n * ((n - aboutV) * alongU + (n - aboutU) * alongV);
            if (cubic < 0) {
                below = n;
            } else {
                above = n;
            }
        }
        return above;
    }

    /** The shear centre of an angle is where the mid-lines of its legs meet. */
    private Term alongLeg() {
        Shape.Angle angle = (Shape.Angle) profile.shape();
        Symbol centroid = angle.b() == angle.b2() ? CENTROID : YG;
        return centroid.of(profile.heelToCentroid()).minus(T.of(angle.t()).over(2));
    }

    private Force aboutX(Variable ix) {
        return new Force(sheet.step(NEX, euler(ix, LX.of(lengthX))), BucklingMode.FLEXURE_X);
    }

    private Force aboutY(Variable iy) {
        Variable solid = sheet.step(NEY, euler(iy, LY.of(lengthY)));
        boolean slips = betweenSpacers != null && member.edition().struts().countsConnectorSlip();
        return new Force(
                slips ? withConnectorSlip(solid, Objects.requireNonNull(betweenSpacers)) : solid,
                BucklingMode.FLEXURE_Y);
    }

    /** Bending about the axis between the components shears their connectors. */
    private Variable withConnectorSlip(Variable solid, Variable component) {
        Span.Connectors connectors = span.strut().connectors();
        Term slip = component;
        if (connectors == Span.Connectors.SNUG) {
            sheet.assumed("assumed.snug-connectors");
        } else {
            sheet.fact("fact.connectors", connectors.label());
            if (Tolerance.atMost(component.value(), RIGID_CONNECTORS)) {
                sheet.note("note.rigid-connectors");
                return solid;
            }
            slip = sheet.given(KI, profile.kind() == Shape.Kind.ANGLE ? 0.50 : profile.toeToToe() ? 0.86 : 0.75)
                    .times(component);
        }
        Term pair = LAMBDA_Y.of(lengthY
                        / Slenderness.radiusAboutY(new SheetWriter(), profile).value())
                .squared();
        Variable reduced =
                sheet.step(NEY_REDUCED, solid.times(pair.over(pair.plus(slip.squared()))), clauses.builtUp());
        sheet.unconfirmed("unconfirmed.pair-slenderness");
        return reduced;
    }

    private Variable polarRadius(Variable first, Variable second, List<Variable> offsets) {
        Term squared = first.plus(second).over(member.ag());
        for (Variable offset : offsets) {
            squared = squared.plus(offset.squared());
        }
        return sheet.step(R0, squared.root());
    }

    private Variable torsional(Inertias.Twist twist, Variable r0, String clause) {
        Term stiffness = G.times(twist.j());
        Double given = span.strut().unbracedZ();
        lengthZ = given == null ? Math.max(lengthX, lengthY) : given;
        if (twist.cw() != null) {
            stiffness = euler(twist.cw(), sheet.given(LZ, lengthZ)).plus(stiffness);
            if (given == null) {
                sheet.assumed("assumed.twist-length");
            }
        }
        return sheet.step(NEZ, stiffness.over(r0.squared()), clause);
    }

    private Variable coupled(Symbol symbol, Variable bending, Inertias.Twist twist, Variable offset, Variable r0) {
        Variable torsional = torsional(twist, r0, "");
        Variable h = sheet.step(COUPLING, one().minus(offset.over(r0).squared()));
        Term both = bending.plus(torsional);
        Term share = repeated(4, bending).times(torsional).times(h).over(both.squared());
        if (share.value() < UNCOUPLED || share.value() > 1) {
            return sheet.step(
                    symbol,
                    share.value() > 1
                            ? min(bending, torsional)
                            : bending.times(torsional).over(both));
        }
        return sheet.step(
                symbol,
                both.over(repeated(2, h)).times(one().minus(one().minus(share).root())),
                clauses.singlySymmetric());
    }

    /** Of equal forces, the first names the mode. */
    Force leastOf(Symbol symbol, String clause, Force... forces) {
        Force least = forces[0];
        Term[] values = new Term[forces.length];
        for (int i = 0; i < forces.length; i++) {
            values[i] = forces[i].value;
            least = forces[i].value.value() < least.value.value() ? forces[i] : least;
        }
        return new Force(sheet.step(symbol, min(values), clause), least.mode);
    }
}
