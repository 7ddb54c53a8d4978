package tirante.engine.section;

import org.jspecify.annotations.Nullable;
import tirante.engine.member.Section;

/**
 * What a table says of one component beyond its {@link SectionProperties}, about the same axes. A figure that the table
 * lacks is null.
 *
 * @param rolled whether the row is of a hot-rolled angle, channel, I or tee
 * @param ix in mm⁴
 * @param iy in mm⁴
 * @param j the torsion constant, fillets included, in mm⁴
 * @param cw the warping constant, in mm⁶
 * @param clearWebDepth between the fillets, in mm
 * @param heelToCentroid of an unequal angle, along its connected leg, in mm
 */
public record TabledProperties(
        boolean rolled,
        @Nullable Double ix,
        @Nullable Double iy,
        @Nullable Double j,
        @Nullable Double cw,
        @Nullable Double clearWebDepth,
        @Nullable Double heelToCentroid) {
    /** Stands for a section whose properties follow from its dimensions. */
    public static final TabledProperties NONE = new TabledProperties(false, null, null, null, null, null, null);

    /** Puts the user's own figures in place. Any own radius drops both inertias, since they would contradict it. */
    TabledProperties with(Section.Overrides own) {
        boolean tabledRadii = own.rx() == null && own.ry() == null && own.rmin() == null;
        return new TabledProperties(
                rolled || own.rolled(),
                tabledRadii ? ix : null,
                tabledRadii ? iy : null,
                own.j() == null ? j : own.j(),
                own.cw() == null ? cw : own.cw(),
                own.web() == null ? clearWebDepth : own.web(),
                heelToCentroid);
    }
}
