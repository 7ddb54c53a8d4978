package tirante.engine.truss.roof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tirante.engine.member.load.Action;
import tirante.engine.member.load.CaseNames;
import tirante.engine.truss.PlaneVector;
import tirante.engine.truss.TrussCase;

/** Turns a roof's loads in kN/m² into load cases. Each panel of the top chord gives half of its load to each end. */
final class RoofLoads {
    static final String PERMANENT = "CP";
    static final String LIVE = "SC";

    private static final double M2_PER_MM2 = 1e-6;

    private final Roof roof;
    private final List<String> topNodes;
    private final List<PlaneVector> positions;

    /** The load on one panel, in kN/m² times mm, from its place and from the vector along it, left to right. */
    private interface PanelLoad {
        PlaneVector on(int panel, PlaneVector along);
    }

    RoofLoads(Roof roof, List<String> topNodes, Map<String, PlaneVector> nodes) {
        this.roof = roof;
        this.topNodes = topNodes;
        positions = topNodes.stream()
                .map(node -> Objects.requireNonNull(nodes.get(node)))
                .toList();
    }

    List<TrussCase> cases() {
        Roof.Loads loads = roof.loads();
        List<TrussCase> cases = new ArrayList<>();
        if (loads.permanent() > 0) {
            PanelLoad weight = (panel, along) -> new PlaneVector(0, -loads.permanent() * along.length());
            cases.add(new TrussCase(PERMANENT, loads.permanentCategory(), null, null, atNodes(weight)));
        }
        if (loads.live() > 0) {
            PanelLoad live = (panel, along) -> new PlaneVector(0, -loads.live() * along.x());
            cases.add(new TrussCase(LIVE, Action.Category.ROOF, null, null, atNodes(live)));
        }
        for (Roof.Wind wind : loads.winds()) {
            PanelLoad normal = (panel, along) -> new PlaneVector(along.y(), -along.x()).times(pressure(wind, panel));
            cases.add(new TrussCase(wind.name(), Action.Category.WIND, null, CaseNames.WIND_GROUP, atNodes(normal)));
        }
        return List.copyOf(cases);
    }

    /** The middle one of an odd count of panels lies half on each side. */
    private double pressure(Roof.Wind wind, int panel) {
        double leftShare = Math.max(0, Math.min(1, roof.panels() / 2.0 - panel));
        return leftShare * wind.left() + (1 - leftShare) * wind.right();
    }

    private Map<String, PlaneVector> atNodes(PanelLoad load) {
        Map<String, PlaneVector> loads = new LinkedHashMap<>();
        for (int panel = 0; panel < roof.panels(); panel++) {
            PlaneVector along = positions.get(panel + 1).minus(positions.get(panel));
            PlaneVector half = load.on(panel, along).times(roof.spacing() * M2_PER_MM2 / 2);
            loads.merge(topNodes.get(panel), half, PlaneVector::plus);
            loads.merge(topNodes.get(panel + 1), half, PlaneVector::plus);
        }
        loads.replaceAll((node, sum) -> sum.rounded());
        return Collections.unmodifiableMap(loads);
    }
}
