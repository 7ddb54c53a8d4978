package tirante.engine.nbr8800.tension;

import static tirante.engine.formula.Term.min;
import static tirante.engine.formula.Term.number;
import static tirante.engine.formula.Term.one;
import static tirante.engine.formula.Term.repeated;
import static tirante.engine.formula.Term.sum;
import static tirante.engine.nbr8800.context.Symbols.*;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.formula.Tolerance;
import tirante.engine.joint.HoleChain;
import tirante.engine.joint.HoleGroup;
import tirante.engine.joint.PathSearch;
import tirante.engine.joint.RupturePath;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.Hole;
import tirante.engine.nbr8800.context.JointContext;
import tirante.engine.section.Element;
import tirante.engine.section.Profile;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.ValueKey;

/** 5.2.4: the net area of a bolted end, along its critical path. */
public final class NetArea {
    public static final String CLAUSE = "5.2.4";
    private static final int PATHS_SHOWN = 4;
    private static final double SPLICE_CAP = 0.85;

    private final JointContext joint;
    private final SheetWriter sheet;
    private final Variable deduction;
    private final List<RupturePath> paths = new ArrayList<>();

    /** The net area and the paths that were tried for it. */
    public record Result(Variable an, List<RupturePath> paths) {}

    private NetArea(JointContext joint, Variable deduction) {
        this.joint = joint;
        this.sheet = joint.sheet();
        this.deduction = deduction;
    }

    public static Result write(JointContext joint, Bolted bolted, List<HoleGroup> groups, Variable deduction) {
        NetArea area = new NetArea(joint, deduction);
        boolean leading = bolted.options().paths() == Bolted.Paths.LEADING;
        Term least =
                groups.size() == 1 ? area.oneElement(groups.get(0), leading) : area.severalElements(groups, leading);
        String clause = CLAUSE;
        if (bolted.options().splice()) {
            least = min(least, number(SPLICE_CAP).times(joint.member().ag()));
            clause = "6.5.3";
        }
        return new Result(joint.sheet().step(AN, least, clause), List.copyOf(area.paths));
    }

    /** Returns σ s²/(4g) over the diagonals of some polylines, or null when they are straight. */
    public static @Nullable Term diagonals(List<List<Hole>> polylines) {
        Map<Hole, Integer> counts = new LinkedHashMap<>();
        for (List<Hole> points : polylines) {
            for (int i = 1; i < points.size(); i++) {
                double stagger = Math.abs(points.get(i).x() - points.get(i - 1).x());
                if (stagger > 0) {
                    counts.merge(
                            new Hole(
                                    rounded(stagger),
                                    rounded(points.get(i).y()
                                            - points.get(i - 1).y())),
                            1,
                            Integer::sum);
                }
            }
        }
        List<Term> terms = new ArrayList<>();
        counts.forEach((step, count) ->
                terms.add(repeated(count, STAGGER.of(step.x()).squared().over(repeated(4, GAUGE.of(step.y()))))));
        return terms.isEmpty() ? null : sum(terms);
    }

    /** Returns the area that a chain takes from the whole member, given the width of its holes. */
    static Term loss(Profile profile, Element element, Term holes, List<Hole> chain) {
        Term diagonals = diagonals(List.of(chain));
        return repeated(profile.count() * element.copies(), diagonals == null ? holes : holes.minus(diagonals))
                .times(element.t());
    }

    /** Drops binary noise, so that equal distances are counted together. */
    public static double rounded(double millimetres) {
        return Math.rint(millimetres * 1e9) / 1e9;
    }

    private Term oneElement(HoleGroup group, boolean leading) {
        Element element = group.element();
        if (element.kind() == Element.Kind.UNFOLDED) {
            sheet.unconfirmed("note.unfolded");
        }
        PathSearch search = new PathSearch(group.holes(), hole -> deduction.value());
        HoleChain straight = search.worstStraight();
        sheet.report(
                ValueKey.STRAIGHT_NET_AREA,
                STRAIGHT_AN.of(
                        joint.member().ag().minus(loss(element, straight)).value()));
        List<HoleChain> chains = rivals(search, straight);
        double width = joint.member().ag().value() / (joint.profile().count() * element.copies() * element.thickness());
        if (leading && chains.get(0).loss() < width) {
            chains = search.worstWithBoltsAhead(PATHS_SHOWN, width);
            sheet.choice("choice.leading-paths");
        }
        List<Term> areas = new ArrayList<>();
        for (HoleChain chain : chains) {
            Term area = joint.member().ag().minus(loss(element, chain));
            if (chain.boltsAhead() > 0) {
                area = area.over(one().minus(BOLTS_AHEAD
                        .of(chain.boltsAhead())
                        .over(BOLTS.of(group.holes().size()))));
            }
            paths.add(new RupturePath(paths.size() + 1, element, chain.holes(), area.value()));
            areas.add(chains.size() == 1 ? area : sheet.step(PATH_AREA.numbered(paths.size()), area, CLAUSE));
        }
        return min(areas.toArray(Term[]::new));
    }

    private Term severalElements(List<HoleGroup> groups, boolean leading) {
        sheet.choice("choice.element-losses");
        if (leading) {
            sheet.note("note.leading-unused");
        }
        Term net = joint.member().ag();
        for (HoleGroup group : groups) {
            PathSearch search = new PathSearch(group.holes(), hole -> deduction.value());
            List<Variable> losses = new ArrayList<>();
            for (HoleChain chain : rivals(search, search.worstStraight())) {
                Variable loss = sheet.step(PATH_LOSS.numbered(paths.size() + 1), loss(group.element(), chain), CLAUSE);
                paths.add(new RupturePath(
                        paths.size() + 1,
                        group.element(),
                        chain.holes(),
                        joint.member().ag().value() - loss.value()));
                losses.add(loss);
            }
            net = net.minus(losses.get(0));
        }
        return net;
    }

    /**
     * Returns the governing chain, its nearest rivals and the straight one. Chains that lose less than the straight one
     * by over half a hole are no rivals, and would only lengthen the sheet.
     */
    private List<HoleChain> rivals(PathSearch search, HoleChain straight) {
        List<HoleChain> chains = new ArrayList<>();
        boolean hasStraight = false;
        for (HoleChain chain : search.worst(PATHS_SHOWN)) {
            boolean likeStraight = Tolerance.same(chain.loss(), straight.loss());
            hasStraight |= likeStraight;
            if (chain.loss() > straight.loss() - deduction.value() / 2) {
                chains.add(likeStraight ? straight : chain);
            }
        }
        if (!hasStraight) {
            chains.add(straight);
        }
        return chains;
    }

    private Term loss(Element element, HoleChain chain) {
        return loss(joint.profile(), element, repeated(chain.holes().size(), deduction), chain.holes());
    }
}
