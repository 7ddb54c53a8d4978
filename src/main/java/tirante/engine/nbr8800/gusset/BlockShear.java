package tirante.engine.nbr8800.gusset;

import static tirante.engine.formula.Term.min;
import static tirante.engine.formula.Term.number;
import static tirante.engine.formula.Term.repeated;
import static tirante.engine.formula.Term.sum;
import static tirante.engine.nbr8800.context.Symbols.*;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Symbol;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.joint.BlockSearch;
import tirante.engine.joint.GussetLap;
import tirante.engine.joint.HoleGroup;
import tirante.engine.joint.HoleLine;
import tirante.engine.joint.ShearBlock;
import tirante.engine.member.connection.Hole;
import tirante.engine.nbr8800.context.GussetPlate;
import tirante.engine.nbr8800.context.JointContext;
import tirante.engine.nbr8800.context.LimitState;
import tirante.engine.nbr8800.tension.BoltHoles;
import tirante.engine.nbr8800.tension.NetArea;
import tirante.engine.section.Element;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Item;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.text.Message;

/** 6.5.6: block shear of a bolted member and of its gusset. */
public final class BlockShear {
    public static final String CLAUSE = "6.5.6";

    private final JointContext joint;
    private final SheetWriter sheet;
    private final BoltHoles holes;
    private final Variable cts;

    /** The plate that a block tears out of. A whole flange shears the web, so it has two thicknesses. */
    private record Plate(Variable t, Variable webThickness, Variable fy, Variable fu) {}

    private record Trial(ShearBlock block, Variable resistance) {}

    public BlockShear(JointContext joint, BoltHoles holes, double cts) {
        this.joint = joint;
        this.sheet = joint.sheet();
        this.holes = holes;
        this.cts = CTS.of(cts);
    }

    public static Term resistance(Term agv, Term anv, Term ant, Term cts, Variable fy, Variable fu, LimitState state) {
        Term shear =
                min(number(0.60).times(fu).times(anv), number(0.60).times(fy).times(agv));
        return shear.plus(cts.times(fu).times(ant)).over(state.gamma());
    }

    /** Checks the member, and returns the governing block of each element that has one. */
    public List<ShearBlock> checkMember(List<HoleGroup> groups) {
        sheet.heading(CheckId.BLOCK_SHEAR);
        List<HoleGroup> tearable = groups.stream().filter(BlockShear::hasBlock).toList();
        List<String> missing = new ArrayList<>();
        tearable.forEach(group -> missing.addAll(group.missing(group.element().kind() != Element.Kind.WEB)));
        if (!missing.isEmpty()) {
            sheet.notChecked(CheckId.BLOCK_SHEAR, CLAUSE, missing);
            return List.of();
        }
        if (!tearable.isEmpty()) {
            sheet.figure(Item.Figure.BLOCK);
            if (cts.value() == 1) {
                sheet.assumed("assumed.cts");
            }
        }
        Variable web = joint.profile().geometry().side().t();
        return check(
                CheckId.BLOCK_SHEAR,
                N_BLOCK,
                groups,
                joint.profile().count(),
                group -> new Plate(
                        group.element().t(),
                        web,
                        joint.member().fy(),
                        joint.member().fu()));
    }

    /** Checks the gussets, and returns the governing block of each by its place among the laps, if it has one. */
    public Map<Integer, ShearBlock> checkGusset(GussetPlate gusset, List<GussetLap> laps) {
        sheet.heading(CheckId.GUSSET_BLOCK_SHEAR);
        List<HoleGroup> plates = plates(gusset, laps, gusset.knownWidth());
        if (gusset.end() == null && plates.stream().anyMatch(BlockShear::hasBlock)) {
            sheet.notChecked(CheckId.GUSSET_BLOCK_SHEAR, CLAUSE, List.of(GussetPlate.END_FIELD));
            return Map.of();
        }
        if (gusset.width() == null) {
            sheet.assumed("note.gusset-sides-unknown");
        }
        Iterator<ShearBlock> blocks = check(
                        CheckId.GUSSET_BLOCK_SHEAR, N_GUSSET_BLOCK, plates, 1, group -> plateOf(gusset))
                .iterator();
        Map<Integer, ShearBlock> byLap = new HashMap<>();
        for (int i = 0; i < plates.size(); i++) {
            if (hasBlock(plates.get(i))) {
                byLap.put(i, blocks.next());
            }
        }
        return byLap;
    }

    /** Returns what gussets of this width would resist, in N, and writes nothing. Their end distance must be known. */
    public double gussetResistance(GussetPlate gusset, List<GussetLap> laps, double width) {
        double total = 0;
        for (HoleGroup group : plates(gusset, laps, width)) {
            double least = Double.MAX_VALUE;
            for (ShearBlock block : BlockSearch.blocks(group, holes.deduction().value())) {
                least = Math.min(
                        least,
                        write(new SheetWriter(), block, group, plateOf(gusset), 0)
                                .value());
            }
            total += group.element().copies() * least;
        }
        return total;
    }

    private static List<HoleGroup> plates(GussetPlate gusset, List<GussetLap> laps, @Nullable Double width) {
        double end = Objects.requireNonNullElse(gusset.end(), 0.0);
        return laps.stream()
                .map(lap -> lap.seenFromGusset(gusset.t().value(), width, end))
                .toList();
    }

    private static Plate plateOf(GussetPlate gusset) {
        return new Plate(gusset.t(), gusset.t(), gusset.fy(), gusset.fu());
    }

    /** One line with no free edge beside it has no block: bearing covers its tear-out. */
    private static boolean hasBlock(HoleGroup group) {
        return group.element().kind() != Element.Kind.WEB || group.lines().size() > 1;
    }

    private List<ShearBlock> check(
            CheckId id, Symbol symbol, List<HoleGroup> groups, int components, Function<HoleGroup, Plate> plateOf) {
        List<ShearBlock> blocks = new ArrayList<>();
        List<Term> resistances = new ArrayList<>();
        for (HoleGroup group : groups) {
            if (hasBlock(group)) {
                Trial weakest = weakest(group, plateOf.apply(group), groups.size() == 1 ? 0 : blocks.size() + 1);
                blocks.add(weakest.block);
                resistances.add(repeated(components * group.element().copies(), weakest.resistance));
            }
        }
        if (blocks.isEmpty()) {
            sheet.note("note.no-block");
            return List.of();
        }
        if (groups.size() > 1) {
            sheet.choice("choice.block-sum");
        }
        joint.verify(id, symbol, sum(resistances), joint.rupture(), CLAUSE);
        return List.copyOf(blocks);
    }

    /** Tries every block, and writes the weakest in full and the weakest of each other kind in a note. */
    private Trial weakest(HoleGroup group, Plate plate, int index) {
        Map<ShearBlock.Kind, Trial> byKind = new EnumMap<>(ShearBlock.Kind.class);
        for (ShearBlock block : BlockSearch.blocks(group, holes.deduction().value())) {
            Trial trial = new Trial(block, write(new SheetWriter(), block, group, plate, index));
            byKind.merge(
                    block.kind(),
                    trial,
                    (first, next) -> next.resistance.value() < first.resistance.value() ? next : first);
        }
        Trial weakest = Collections.min(byKind.values(), Comparator.comparingDouble(trial -> trial.resistance.value()));
        byKind.remove(weakest.block.kind());
        sheet.fact("fact.block", weakest.block.kind().label());
        write(sheet, weakest.block, group, plate, index);
        if (!byKind.isEmpty()) {
            sheet.note(
                    "note.other-blocks",
                    byKind.values().stream()
                            .map(trial -> Message.of(
                                    "fact.named-value", trial.block.kind().label(), trial.resistance))
                            .toList());
        }
        List<Hole> onFaces =
                weakest.block.tensionFaces().stream().flatMap(List::stream).toList();
        if (!group.lines().stream().map(HoleLine::innermost).allMatch(onFaces::contains)) {
            sheet.choice("choice.short-line");
        }
        if (group.lines().size() > 2) {
            sheet.choice("choice.blocks-free-all");
        }
        return weakest;
    }

    private Variable write(SheetWriter onto, ShearBlock block, HoleGroup group, Plate plate, int index) {
        boolean inWeb = block.kind() == ShearBlock.Kind.WHOLE_FLANGE;
        Variable t = inWeb ? plate.webThickness : plate.t;
        List<Term> lengths = new ArrayList<>();
        double holesInShear = 0;
        // A hole at a corner of the block is half in the shear plane and half in the tension face.
        double cornerHalves = 0.5
                * block.shearPlanes().stream().filter(group.holes()::contains).count();
        for (Hole plane : block.shearPlanes()) {
            lengths.add(SHEAR_LENGTH.of(plane.x()));
            holesInShear += holesOn(plane, group);
        }
        Variable agv = onto.step(AGV.numbered(index), sum(lengths).times(t));
        Variable anv = onto.step(
                ANV.numbered(index),
                inWeb
                        ? agv
                        : agv.minus(number(holesInShear - cornerHalves)
                                .times(holes.deductionAlong())
                                .times(t)));
        Variable ant = onto.step(
                ANT.numbered(index), netTensionWidth(block, cornerHalves).times(plate.t));
        return onto.step(
                F_BLOCK.numbered(index), resistance(agv, anv, ant, cts, plate.fy, plate.fu, joint.rupture()), CLAUSE);
    }

    /** Counts the holes that a shear plane cuts, with the one that it ends at. */
    private static int holesOn(Hole plane, HoleGroup group) {
        int count = 0;
        for (Hole hole : group.holes()) {
            if (hole.x() <= plane.x()
                    && Math.abs(hole.y() - plane.y()) < group.size().across() / 2) {
                count++;
            }
        }
        return count;
    }

    private Term netTensionWidth(ShearBlock block, double cornerHalves) {
        List<Term> widths = new ArrayList<>();
        double holesInTension = cornerHalves;
        for (List<Hole> face : block.tensionFaces()) {
            widths.add(
                    TENSION_WIDTH.of(face.get(face.size() - 1).y() - face.get(0).y()));
            holesInTension += face.size() - 2;
        }
        Term net = sum(widths).minus(number(holesInTension).times(holes.deduction()));
        Term diagonals = NetArea.diagonals(block.tensionFaces());
        return diagonals == null ? net : net.plus(diagonals);
    }
}
