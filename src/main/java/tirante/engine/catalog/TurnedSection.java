package tirante.engine.catalog;

import java.util.Objects;
import tirante.engine.member.Shape;
import tirante.engine.section.Profile;
import tirante.engine.section.SectionProperties;
import tirante.engine.section.TabledProperties;

/** Swaps the two sides of a row, which the tables list with the longer side first. */
final class TurnedSection {
    private TurnedSection() {}

    /** A tube keeps its designation. An angle's is turned too, since its first leg is the connected one. */
    static Profile of(Profile row) {
        if (row.shape() instanceof Shape.RectTube tube) {
            return Profile.computed(row.designation(), new Shape.RectTube(tube.b(), tube.h(), tube.t()));
        }
        if (!(row.shape() instanceof Shape.Angle angle)) {
            return row;
        }
        SectionProperties listed = row.properties();
        TabledProperties tabled = row.tabled();
        return new Profile(
                legsSwapped(Objects.requireNonNull(row.designation())),
                new Shape.Angle(angle.b2(), angle.b(), angle.t()),
                new SectionProperties(listed.area(), row.heelToCentroid(), listed.ry(), listed.rx(), listed.rmin()),
                new TabledProperties(true, tabled.iy(), tabled.ix(), null, null, null, listed.centroid()),
                row.componentMass(),
                1,
                0,
                false);
    }

    static String legsSwapped(String designation) {
        return designation.replaceFirst("^L (\\S+) x (\\S+) x ", "L $2 x $1 x ");
    }
}
