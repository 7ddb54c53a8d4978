package tirante.engine.design.family;

import java.util.ArrayList;
import java.util.List;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.section.Profile;
import tirante.engine.section.SectionProperties;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Item;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.Status;

/**
 * What the sections that failed away from the joint say about those to come. Yield scales with the area, and slenderness
 * with the radii, so most of a long catalogue is passed over without a check.
 */
final class BodyBounds {
    /** A section within this share of a bound is checked all the same. */
    private static final double MARGIN = 1e-6;

    private double leastArea;
    private final List<TooSlender> tooSlender = new ArrayList<>();

    /** The radii of a section, and the factor by which the one that governs would have to grow. */
    private record TooSlender(SectionProperties radii, double excess) {
        boolean rulesOut(SectionProperties other) {
            double bound = excess * (1 - MARGIN);
            return other.rx() < bound * radii.rx()
                    && other.ry() < bound * radii.ry()
                    && other.rmin() < bound * radii.rmin();
        }
    }

    /** Learns from the sheet of a section, given one component as its table lists it. */
    void learn(Profile component, Calculation body, double greatestUtilisation) {
        Sheet sheet = body.sheet();
        Double yield = sheet.check(CheckId.GROSS_YIELD).map(Check::utilisation).orElse(null);
        if (yield != null) {
            leastArea = component.area() * yield / greatestUtilisation * (1 - MARGIN);
        }
        // The radius of a pair depends on its centroid and gap too.
        if (!body.profile().pair()
                && sheet.check(CheckId.SLENDERNESS).orElse(null) instanceof Check.Limit limit
                && limit.status() == Status.FAIL) {
            Item.Comparison bound = limit.decisive();
            tooSlender.add(new TooSlender(
                    component.properties(),
                    bound.variable().value() / bound.limit().value()));
        }
    }

    boolean rulesOut(Profile component) {
        return component.area() < leastArea
                || tooSlender.stream().anyMatch(other -> other.rulesOut(component.properties()));
    }
}
