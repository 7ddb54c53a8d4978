package tirante.engine.truss;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import tirante.engine.member.Member;
import tirante.engine.member.RuleSet;

/**
 * The truss document, in mm and kN. Its maps and sets keep the document's order, and every name that it uses exists.
 *
 * @param groups are members with the truss's rules, and with no lengths and no demand
 * @param chords names the groups whose bars buckle out of plane between braced nodes
 * @param braced names the nodes that are held out of plane, besides the supports
 * @param cases leaves out the self-weight, which follows from the sections
 */
public record Truss(
        RuleSet rules,
        Map<String, PlaneVector> nodes,
        Map<String, TrussSupport> supports,
        Map<String, Member> groups,
        Set<String> chords,
        Set<String> braced,
        List<TrussBar> bars,
        List<TrussCase> cases,
        boolean selfWeight,
        Options options) {

    /**
     * What the analysis does not need.
     *
     * @param deflectionLimit divides the span to give the greatest deflection allowed
     * @param deflectionSpan is the engineer's own span for that limit, in place of those between the supports
     * @param spacing runs from this truss to the next, and gives the mass per m²
     */
    public record Options(
            double deflectionLimit,
            @Nullable Double deflectionSpan,
            @Nullable Double spacing) {
        public static final Options DEFAULT = new Options(250, null, null);
    }

    public PlaneVector position(String node) {
        return Objects.requireNonNull(nodes.get(node), node);
    }

    public Member groupOf(TrussBar bar) {
        return Objects.requireNonNull(groups.get(bar.group()), bar.group());
    }

    /** Returns the bar's group, with the connection and the spacers that the bar has of its own. */
    public Member detailsOf(TrussBar bar) {
        Member group = groupOf(bar);
        Member joined = bar.connection() == null ? group : group.withConnection(bar.connection());
        return bar.spacers() == null ? joined : joined.withSpan(group.span().withSpacers(bar.spacers()));
    }

    /** Returns the vector from the bar's first node to its second. */
    public PlaneVector axis(TrussBar bar) {
        return position(bar.to()).minus(position(bar.from()));
    }

    public double length(TrussBar bar) {
        return axis(bar).length();
    }

    public boolean isHeldOutOfPlane(String node) {
        return braced.contains(node) || supports.containsKey(node);
    }

    /** Returns what the bars' sheets call the self-weight, in either language: PP, unless a case has that name. */
    public String selfWeightAction() {
        String name = "PP";
        for (int number = 2; hasCase(name); number++) {
            name = "PP" + number;
        }
        return name;
    }

    private boolean hasCase(String name) {
        return cases.stream().anyMatch(loadCase -> loadCase.name().equalsIgnoreCase(name));
    }

    /** Returns the range of the nodes' positions in one direction, such as {@code PlaneVector::x}. */
    public DoubleSummaryStatistics extent(ToDoubleFunction<PlaneVector> direction) {
        return nodes.values().stream().mapToDouble(direction).summaryStatistics();
    }

    public Truss withGroups(Map<String, Member> others) {
        return new Truss(rules, nodes, supports, others, chords, braced, bars, cases, selfWeight, options);
    }

    public Truss withBars(List<TrussBar> others) {
        return new Truss(rules, nodes, supports, groups, chords, braced, others, cases, selfWeight, options);
    }
}
