package tirante.engine.nbr8800.gusset;

import static tirante.engine.formula.Term.millimetres;
import static tirante.engine.formula.Term.min;
import static tirante.engine.formula.Term.repeated;
import static tirante.engine.formula.Term.sum;
import static tirante.engine.nbr8800.context.Symbols.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Symbol;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.formula.Tolerance;
import tirante.engine.joint.GussetLap;
import tirante.engine.joint.GussetLayout;
import tirante.engine.joint.ShearBlock;
import tirante.engine.member.Limits;
import tirante.engine.nbr8800.context.GussetPlate;
import tirante.engine.nbr8800.context.JointContext;
import tirante.engine.nbr8800.context.LimitState;
import tirante.engine.nbr8800.tension.NetArea;
import tirante.engine.section.Element;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.Sign;
import tirante.engine.sheet.Warning;
import tirante.engine.text.Message;

/** The gusset on its Whitmore section: a textbook method, not a clause. */
public final class Whitmore {

    private static final String METHOD = "Whitmore";
    private static final Variable TAN = TAN_30.of(GussetLap.TAN_30);

    private final JointContext joint;
    private final SheetWriter sheet;
    private final GussetPlate gusset;
    private final List<GussetLap> laps;
    private final @Nullable Variable deduction;

    /**
     * A way for the section to give way.
     *
     * @param net whether the holes are deducted from the width that it is proportional to
     */
    private record Mode(
            JointContext loaded, CheckId id, Symbol symbol, Term resistance, LimitState state, boolean net) {}

    /**
     * What the rest of the joint asks of a gusset whose width is not known.
     *
     * @param least the width that its edge distances or its fillets need, in mm
     * @param blockShear its resistance in N at a width, where that depends on the width
     */
    public record WidthNeeds(double least, @Nullable DoubleUnaryOperator blockShear) {}

    private Whitmore(JointContext joint, GussetPlate gusset, List<GussetLap> laps, @Nullable Variable deduction) {
        this.joint = joint;
        this.sheet = joint.sheet();
        this.gusset = gusset;
        this.laps = laps;
        this.deduction = deduction;
    }

    /**
     * Checks the section, and returns what a drawing shows of each gusset.
     *
     * @param deduction the width that a hole takes, or null when the joint is welded
     * @param blocks the governing blocks, by their place among the laps
     */
    public static List<GussetLayout> check(
            JointContext joint,
            GussetPlate gusset,
            List<GussetLap> laps,
            @Nullable Variable deduction,
            Map<Integer, ShearBlock> blocks,
            WidthNeeds needs) {
        SheetWriter sheet = joint.sheet();
        sheet.heading(Message.of("heading.whitmore"));
        sheet.outOfScope("scope.beyond-gusset");
        Double end = gusset.end();
        boolean known = end != null || laps.stream().noneMatch(GussetLap::isOneRow);
        List<GussetLap> spread = laps.stream()
                .map(lap -> end != null && lap.isOneRow() ? lap.spreadBy(end) : lap)
                .toList();
        if (known) {
            new Whitmore(joint, gusset, spread, deduction).verify(needs);
        } else {
            for (CheckId id : CheckId.of(CheckId.Subject.WHITMORE_SECTION)) {
                if (joint.loadings().stream().anyMatch(loading -> id.appliesIn(loading.sign()))) {
                    sheet.notChecked(id, METHOD, List.of(GussetPlate.END_FIELD));
                }
            }
        }
        List<GussetLayout> layouts = new ArrayList<>();
        for (GussetLap lap : spread) {
            Double width = known ? lap.whitmoreWidth(gusset.knownWidth()) : null;
            layouts.add(new GussetLayout(lap, width, blocks.get(layouts.size())));
        }
        return layouts;
    }

    private void verify(WidthNeeds needs) {
        List<Term> gross = new ArrayList<>();
        List<Term> net = new ArrayList<>();
        for (GussetLap lap : laps) {
            int index = laps.size() == 1 ? 0 : gross.size() + 1;
            Variable width = width(lap, index);
            gross.add(repeated(lap.plates(), width));
            Variable netWidth = deduction == null || joint.under(Sign.TENSION) == null
                    ? width
                    : sheet.step(WHITMORE_NET.numbered(index), width.minus(repeated(lap.holesInSection(), deduction)));
            net.add(repeated(lap.plates(), netWidth));
        }
        Term grossArea = sum(gross).times(gusset.t());
        List<Mode> modes = modes(grossArea, sum(net).times(gusset.t()));
        Message condition = null;
        if (gusset.width() == null) {
            Term least = millimetres(leastWidth(modes, needs));
            condition = Message.of("reason.gusset-width", least);
            sheet.outOfScope("scope.gusset-width", least);
        }
        for (Mode mode : modes) {
            if (mode.id == CheckId.GUSSET_BUCKLING) {
                GussetBuckling.check(mode.loaded, gusset, grossArea, condition);
            } else {
                Variable resistance = sheet.step(mode.symbol, mode.resistance, METHOD);
                mode.loaded.verify(
                        mode.state.against(mode.id, METHOD, resistance).onCondition(condition), mode.state);
            }
        }
    }

    private List<Mode> modes(Term grossArea, Term netArea) {
        List<Mode> modes = new ArrayList<>();
        JointContext pulled = joint.under(Sign.TENSION);
        if (pulled != null) {
            Term yield = grossArea.times(gusset.fy()).over(pulled.yielding().gamma());
            Term rupture = netArea.times(gusset.fu()).over(pulled.rupture().gamma());
            modes.add(new Mode(pulled, CheckId.GUSSET_YIELD, N_GUSSET_YIELD, yield, pulled.yielding(), false));
            modes.add(new Mode(pulled, CheckId.GUSSET_RUPTURE, N_GUSSET_RUPTURE, rupture, pulled.rupture(), true));
        }
        JointContext pushed = joint.under(Sign.COMPRESSION);
        if (pushed != null) {
            Variable buckling = GussetBuckling.resistance(new SheetWriter(), gusset, grossArea, pushed.yielding());
            modes.add(new Mode(pushed, CheckId.GUSSET_BUCKLING, buckling.symbol(), buckling, pushed.yielding(), false));
        }
        return modes;
    }

    /** Writes the spread of the 30° lines, no wider than the part of the plate that fits. */
    private Variable width(GussetLap lap, int index) {
        Term spread = spread(lap);
        if (lap.spreadLostToFlange() > 0) {
            spread = spread.minus(BEYOND_FLANGE.of(lap.spreadLostToFlange()));
        }
        Element.Band plate = lap.plate(gusset.knownWidth());
        Variable given = gusset.width();
        if (plate != null) {
            double fits = plate.width();
            spread = min(spread, given != null && Tolerance.same(fits, given.value()) ? given : FITTING_WIDTH.of(fits));
        }
        Variable width = sheet.step(WHITMORE.numbered(index), spread, METHOD);
        if (lap.isOneRow()) {
            sheet.choice("choice.whitmore-one-row");
        }
        if (given != null
                && lap.liesBetweenFlanges()
                && !Tolerance.atMost(given.value(), lap.room().width())) {
            sheet.warning(
                    Warning.Cause.GUSSET_BETWEEN_FLANGES,
                    given,
                    millimetres(lap.room().width()));
        }
        return width;
    }

    private Term spread(GussetLap lap) {
        double spacing = lap.fasteners().width();
        double before = lap.fasteners().from() - lap.spread().from();
        double after = lap.spread().to() - lap.fasteners().to();
        Term sideways;
        if (lap.isOneRow()) {
            sideways = repeated(2, GUSSET_END.of(before));
        } else if (Tolerance.same(before, after)) {
            sideways = repeated(2, SPREAD_LENGTH.of(before / GussetLap.TAN_30)).times(TAN);
        } else {
            sideways = SPREAD_LENGTH
                    .numbered(1)
                    .of(before / GussetLap.TAN_30)
                    .plus(SPREAD_LENGTH.numbered(2).of(after / GussetLap.TAN_30))
                    .times(TAN);
        }
        return spacing == 0 ? sideways : OUTER_SPACING.of(spacing).plus(sideways);
    }

    /** Returns the least whole width that passes every check of the gusset. With no demand it is the whole spread. */
    private double leastWidth(List<Mode> modes, WidthNeeds needs) {
        double whole = 0;
        for (GussetLap lap : laps) {
            whole = Math.max(whole, lap.whitmoreWidth(null) + lap.spreadLostToFlange());
        }
        int least = (int) Math.ceil(NetArea.rounded(needs.least));
        int enough = Math.max(least, (int) Math.ceil(NetArea.rounded(whole)));
        if (joint.rupture().force() == null) {
            return enough;
        }
        int width = first(least, enough, trial -> modes.stream().allMatch(mode -> holds(mode, trial)));
        DoubleUnaryOperator block = needs.blockShear;
        if (block == null) {
            return width;
        }
        double needed = Math.min(
                joint.needed(Objects.requireNonNull(joint.under(Sign.TENSION)).rupture()),
                block.applyAsDouble(Limits.DIMENSION));
        return first(width, (int) Limits.DIMENSION, trial -> Tolerance.atLeast(block.applyAsDouble(trial), needed));
    }

    private boolean holds(Mode mode, double width) {
        double whole = totalWidth(null, mode.net);
        return whole > 0
                && Tolerance.atLeast(
                        mode.resistance.value() * totalWidth(width, mode.net) / whole, joint.needed(mode.state));
    }

    private double totalWidth(@Nullable Double plateWidth, boolean net) {
        double total = 0;
        for (GussetLap lap : laps) {
            double holes = net && deduction != null ? lap.holesInSection() * deduction.value() : 0;
            total += lap.plates() * (lap.whitmoreWidth(plateWidth) - holes);
        }
        return total;
    }

    /** Bisects for the first whole number that holds, and returns {@code last} if none before it does. */
    private static int first(int from, int last, IntPredicate holds) {
        if (from >= last || holds.test(from)) {
            return from;
        }
        int fails = from;
        int enough = last;
        while (enough - fails > 1) {
            int middle = (fails + enough) / 2;
            if (holds.test(middle)) {
                enough = middle;
            } else {
                fails = middle;
            }
        }
        return enough;
    }
}
