package tirante.engine.design;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tirante.engine.formula.Units;
import tirante.engine.member.Member;
import tirante.engine.member.Section;
import tirante.engine.member.Shape;
import tirante.engine.member.Span;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.load.Demand;
import tirante.engine.member.material.Steel;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Sign;

/**
 * What a member's forces ask of any section, as the engine combines them.
 *
 * @param nominal N γa1 in N, for each sign that is checked. A section must reach it before its resistance factor
 * @param greatest the greatest force of either sign, in kN
 * @param exceptional whether a combination has the lower resistance factors
 */
public record AxialDemand(Map<Sign, Double> nominal, double greatest, boolean exceptional) {

    private static final double RUPTURE_OVER_YIELD_FACTOR = 1.35 / 1.10;
    private static final double RUPTURE_OVER_YIELD_FACTOR_IF_EXCEPTIONAL = 1.15;

    private static final Section ANY_SECTION =
            new Section(new Shape.Plate(100, 10), Section.Overrides.NONE, null, null, false);

    /** Reads the forces off the sheet of a bar with no length, which is checked only for yield under each sign. */
    public static AxialDemand of(Member member) {
        Demand demand = member.demand();
        Calculation stub = Nbr8800.check(new Member(
                member.rules(),
                ANY_SECTION,
                new Steel.Named("A36"),
                new Span(null, null, null, null, false, null, member.span().strut()),
                demand,
                new Connection.Continuous(),
                List.of(),
                null,
                List.of()));
        double strength = stub.profile().area() * stub.steel().fy();
        Map<Sign, Double> nominal = new EnumMap<>(Sign.class);
        double greatest = 0;
        for (Sign sign : Sign.values()) {
            Check.Strength check = stub.sheet()
                    .strength(sign == Sign.TENSION ? CheckId.GROSS_YIELD : CheckId.SQUASH_LOAD)
                    .orElse(null);
            if (check != null) {
                nominal.put(sign, strength * Objects.requireNonNullElse(check.utilisation(), 0.0));
                greatest = Math.max(greatest, Math.abs(Objects.requireNonNullElse(check.designForce(), 0.0)));
            }
        }
        return new AxialDemand(
                nominal,
                greatest / Units.KILONEWTON,
                demand != null && demand.combination() == Demand.Combination.EXCEPTIONAL);
    }

    public boolean has(Sign sign) {
        return nominal.containsKey(sign);
    }

    public double nominal(Sign sign) {
        return nominal.getOrDefault(sign, 0.0);
    }

    /** Returns a force in N that is no more than N γa2, of the sign that asks more of the bolts. */
    public double nominalInRupture() {
        return Collections.max(nominal.values())
                * (exceptional ? RUPTURE_OVER_YIELD_FACTOR_IF_EXCEPTIONAL : RUPTURE_OVER_YIELD_FACTOR);
    }
}
