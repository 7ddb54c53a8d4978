package tirante.engine.truss.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import tirante.engine.catalog.Catalog;
import tirante.engine.member.Member;
import tirante.engine.member.connection.Gusset;
import tirante.engine.member.load.Action;
import tirante.engine.section.Profile;
import tirante.engine.truss.PlaneVector;
import tirante.engine.truss.Truss;
import tirante.engine.truss.TrussBar;
import tirante.engine.truss.TrussCase;

/**
 * A truss that has been analysed as linear and pin-jointed.
 *
 * @param sections has that of each bar, in the order of {@link Truss#bars()}
 * @param cases are in the document's order, followed by the self-weight when the truss has it
 * @param slackBars are {@code tensionOnly} and shortened by every combination, so they carry nothing
 */
public record TrussAnalysis(Truss truss, List<Profile> sections, List<CaseResult> cases, List<TrussBar> slackBars) {
    /** The weight of one kg, in kN. */
    public static final double WEIGHT_OF_KILOGRAM = 9.81e-3;

    private static final double MM_PER_M = 1_000;

    /**
     * Analyses a truss.
     *
     * @throws MechanismException if it is a mechanism, or nearly one
     * @throws InvalidInputException if its {@code tensionOnly} bars cannot be kept out of compression
     */
    public static TrussAnalysis of(Truss truss) {
        Map<String, Profile> byGroup = new HashMap<>();
        List<Profile> sections = truss.bars().stream()
                .map(bar -> byGroup.computeIfAbsent(bar.group(), group -> section(truss.groupOf(bar))))
                .toList();
        List<TrussCase> cases = new ArrayList<>(truss.cases());
        if (truss.selfWeight()) {
            cases.add(selfWeight(truss, sections));
        }
        SlackBars.Solution solution = new SlackBars(new TrussSolver(truss, sections, cases)).solve();
        return new TrussAnalysis(
                truss,
                sections,
                solution.results(),
                solution.slack().stream().mapToObj(truss.bars()::get).toList());
    }

    /** Returns the mass of the bars between their nodes, in kg. Gussets, spacers and bolts are not in it. */
    public double mass() {
        return IntStream.range(0, sections.size())
                .mapToDouble(bar -> mass(truss, sections, bar))
                .sum();
    }

    /** Returns the greatest force that any case leaves unbalanced at a node, in kN. */
    public double residual() {
        return cases.stream().mapToDouble(CaseResult::residual).max().orElse(0);
    }

    /** Whether any case has a load. */
    public boolean isLoaded() {
        return cases.stream()
                .anyMatch(result -> result.loadCase().loads().values().stream().anyMatch(load -> load.length() > 0));
    }

    /** Returns the characteristic actions on a bar, one for each case. */
    public List<Action> actions(int bar) {
        List<Action> actions = new ArrayList<>(cases.size());
        cases.forEach(result -> actions.add(result.action(result.force(bar))));
        if (truss.selfWeight()) {
            Action weight = actions.remove(actions.size() - 1);
            actions.add(new Action(truss.selfWeightAction(), weight.category(), weight.load(), null, null));
        }
        return Collections.unmodifiableList(actions);
    }

    private static Profile section(Member group) {
        Gusset gusset = group.connection().gusset();
        return Catalog.resolve(group.section(), gusset == null ? null : gusset.t());
    }

    private static double mass(Truss truss, List<Profile> sections, int bar) {
        return sections.get(bar).mass() * truss.length(truss.bars().get(bar)) / MM_PER_M;
    }

    /** Puts half of each bar's weight at each of its nodes. */
    private static TrussCase selfWeight(Truss truss, List<Profile> sections) {
        Map<String, PlaneVector> loads = new LinkedHashMap<>();
        for (int i = 0; i < sections.size(); i++) {
            PlaneVector half = new PlaneVector(0, -mass(truss, sections, i) * WEIGHT_OF_KILOGRAM / 2);
            loads.merge(truss.bars().get(i).from(), half, PlaneVector::plus);
            loads.merge(truss.bars().get(i).to(), half, PlaneVector::plus);
        }
        return new TrussCase(
                TrussCase.SELF_WEIGHT, Action.Category.STEEL, null, null, Collections.unmodifiableMap(loads));
    }
}
