package tirante.app.calculator.reference;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tirante.engine.catalog.Catalog;
import tirante.engine.catalog.SectionSeries;
import tirante.engine.section.Profile;
import tirante.engine.text.Keyed;

/** The series that share a table of the reference page. The key is the page's {@code shape} parameter. */
enum SectionGroup implements Keyed {
    ANGLE(SectionSeries.L),
    ANGLE_UNEQUAL(SectionSeries.L_UNEQUAL),
    CHANNEL(SectionSeries.U),
    I(SectionSeries.I, SectionSeries.W, SectionSeries.HP),
    I_WELDED(SectionSeries.CS, SectionSeries.CVS, SectionSeries.VS),
    TEE(SectionSeries.T),
    ROUND_TUBE(SectionSeries.TC),
    RECT_TUBE(SectionSeries.TQ, SectionSeries.TR),
    ROUND_TUBE_WELDED(SectionSeries.TC_WELDED),
    SQUARE_TUBE_WELDED(SectionSeries.TQ_WELDED),
    RECT_TUBE_WELDED(SectionSeries.TR_WELDED),
    PLATE(SectionSeries.BC),
    ROUND_BAR(SectionSeries.BR);

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<SectionSeries> series;

    SectionGroup(SectionSeries... series) {
        this.series = List.of(series);
    }

    List<Profile> sections() {
        return Catalog.listed(series);
    }

    /** Returns the rows of its own page. Welded tubes are too many, so each outer size shows only its thinnest wall. */
    List<Profile> overview() {
        if (!(series.get(0).welded() && series.get(0).kind().isTube())) {
            return sections();
        }
        Map<Map<String, Double>, Profile> bySize = new LinkedHashMap<>();
        for (Profile tube : sections()) {
            Map<String, Double> size = new HashMap<>(tube.shape().dimensions());
            size.remove("t");
            bySize.putIfAbsent(size, tube);
        }
        return List.copyOf(bySize.values());
    }

    boolean holds(Profile section) {
        return Catalog.seriesOf(section).filter(series::contains).isPresent();
    }
}
