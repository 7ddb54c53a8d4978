package tirante.engine.nbr8800.compression;

import static tirante.engine.formula.Term.repeated;
import static tirante.engine.nbr8800.compression.StrutSymbols.*;
import static tirante.engine.nbr8800.context.Symbols.*;
import static tirante.engine.section.SectionSymbols.*;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Symbol;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.formula.Tolerance;
import tirante.engine.member.Shape;
import tirante.engine.nbr8800.context.MemberContext;
import tirante.engine.nbr8800.tension.Slenderness;
import tirante.engine.section.Profile;
import tirante.engine.section.SectionProperties;
import tirante.engine.section.Torsion;
import tirante.engine.sheet.SheetWriter;

/** Writes the second moments of area and the torsion constants of a strut's whole section. */
final class Inertias {

    private final SheetWriter sheet;
    private final Profile profile;
    private final Variable componentArea;
    private boolean explained;

    /**
     * The constants that resist twist.
     *
     * @param cw null where warping is neglected
     * @param shearCentre the formula for its distance from the centroid, in one channel or a tee
     */
    record Twist(
            Variable j, @Nullable Variable cw, @Nullable Term shearCentre) {}

    Inertias(MemberContext member) {
        this.sheet = member.sheet();
        this.profile = member.profile();
        this.componentArea = profile.pair() ? AG1.of(profile.properties().area()) : member.ag();
    }

    Variable aboutX() {
        Variable one = ofComponent(
                profile.pair() ? IX1 : IX,
                radius(RX, profile.properties().rx()),
                profile.tabled().ix());
        return profile.pair() ? sheet.step(IX, repeated(2, one)) : one;
    }

    /** Returns the second moment of one component about its own y, under this symbol and that of its radius. */
    Variable componentAboutY(Symbol inertia, Symbol radius) {
        return ofComponent(
                inertia,
                radius(radius, profile.properties().ry()),
                profile.tabled().iy());
    }

    Variable componentAboutY() {
        return profile.pair() ? componentAboutY(IY1, RY1) : componentAboutY(IY, RY);
    }

    Variable aboutY(Variable component) {
        if (!profile.pair()) {
            return component;
        }
        Term own = StrutSlenderness.isBuiltUp(profile)
                ? component.plus(
                        componentArea.times(Slenderness.halfSpacing(profile).squared()))
                : component;
        return sheet.step(IY, repeated(2, own));
    }

    /** Only an angle has a least radius of its own. In any other shape, the user's is that of the weaker axis. */
    private Variable radius(Symbol symbol, double value) {
        SectionProperties own = profile.properties();
        boolean replaced = profile.kind() != Shape.Kind.ANGLE
                && own.hasSkewAxes()
                && Tolerance.atMost(value, Math.min(own.rx(), own.ry()));
        return replaced ? RMIN.of(own.rmin()) : symbol.of(value);
    }

    /** Tables round both I and r, and a few print one of them too high, so the lesser result is taken. */
    private Variable ofComponent(Symbol symbol, Variable radius, @Nullable Double tabled) {
        Term fromRadius = componentArea.times(radius.squared());
        Variable inertia = tabled != null && tabled < fromRadius.value()
                ? sheet.given(symbol, tabled)
                : sheet.step(symbol, fromRadius);
        if (tabled != null && !explained) {
            sheet.choice("choice.lesser-inertia");
            explained = true;
        }
        return inertia;
    }

    /** Returns null for a closed or solid section, which never buckles by twisting. */
    @Nullable
    Twist twist(Variable componentAboutY) {
        Torsion torsion = profile.geometry()
                .torsion(CENTROID.of(profile.properties().centroid()), componentAboutY)
                .orElse(null);
        if (torsion == null) {
            return null;
        }
        sheet.given(G.symbol(), G.value());
        Variable j = Objects.requireNonNull(constant(J, J1, profile.tabled().j(), torsion.j()));
        Variable cw = constant(CW, CW1, profile.tabled().cw(), torsion.cw());
        if (cw == null) {
            sheet.note("note.no-warping");
        } else if (profile.kind() == Shape.Kind.TEE && profile.tabled().cw() == null) {
            sheet.unconfirmed("unconfirmed.tee-warping");
        }
        return new Twist(j, cw, torsion.shearCentre());
    }

    private @Nullable Variable constant(
            Symbol whole, Symbol component, @Nullable Double tabled, @Nullable Term formula) {
        Symbol symbol = profile.pair() ? component : whole;
        Variable one =
                tabled != null ? sheet.given(symbol, tabled) : formula == null ? null : sheet.step(symbol, formula);
        return one != null && profile.pair() ? sheet.step(whole, repeated(2, one)) : one;
    }
}
