package tirante.engine.truss.sap;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tirante.engine.text.InvalidInputException;
import tirante.engine.truss.PlaneVector;
import tirante.engine.truss.TrussLimits;

/** The loads of a model, as forces in kN on the joints, by load pattern. What cannot be moved there is noted. */
final class SapLoads {
    /** A force across the plane is noted from this share of the whole, since below it is rounding. */
    private static final double TRACE = 1e-5;

    private final SapGeometry geometry;
    private final SapUnits units;
    private final SapSections sections;
    private final SapNotes notes;

    /** SAP2000 takes a pattern's name in any case. */
    private final Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private final Map<String, Map<String, PlaneVector>> byPattern = new LinkedHashMap<>();
    private boolean selfWeight;

    SapLoads(SapGeometry geometry, SapUnits units, SapSections sections, SapNotes notes) {
        this.geometry = geometry;
        this.units = units;
        this.sections = sections;
        this.notes = notes;
    }

    void read(SapTables tables, List<SapRow> patterns) {
        patterns.forEach(this::addSelfWeight);
        tables.rows("JOINT LOADS - FORCE").forEach(this::addJointLoad);
        tables.rows("FRAME LOADS - POINT").forEach(this::addPointLoad);
        tables.rows("FRAME LOADS - DISTRIBUTED").forEach(this::addDistributedLoad);
        tables.rows("FRAME LOADS - GRAVITY").forEach(this::addGravityLoad);
    }

    /** Returns the loads by joint of each pattern that has any in the plane. */
    Map<String, Map<String, PlaneVector>> byPattern() {
        return byPattern;
    }

    boolean selfWeight() {
        return selfWeight;
    }

    /** One whole self-weight follows the sections. Whatever else the multipliers ask for is a fixed load. */
    private void addSelfWeight(SapRow definition) {
        String pattern = pattern(definition);
        double multiplier = definition.number("SelfWtMult", 0);
        if (!selfWeight && multiplier >= 1 && geometry.plane().isVertical()) {
            selfWeight = true;
            multiplier -= 1;
            notes.add("self-weight", pattern);
        }
        if (multiplier != 0) {
            notes.add("fixed-weight", pattern, multiplier);
            for (SapFrame frame : geometry.frames().values()) {
                double weight = multiplier * sections.weight(frame.name());
                spread(pattern, frame, SpaceVector.GRAVITY, 0, 1, share -> weight);
            }
        }
    }

    private void addJointLoad(SapRow row) {
        String joint = geometry.joint(row, "Joint");
        String pattern = pattern(row);
        if (Stream.of("F1", "F2", "F3", "M1", "M2", "M3").noneMatch(row::has)) {
            throw row.error("truss.sap.error.missing", "F1, F2, F3");
        }
        if (Stream.of("M1", "M2", "M3").anyMatch(key -> row.number(key, 0) != 0)) {
            notes.about(joint, "joint-moments", pattern);
        }
        String system = row.word("CoordSys", "GLOBAL");
        List<SpaceVector> axes = system.equals("LOCAL") ? geometry.axesOf(joint) : SpaceVector.GLOBAL_AXES;
        SpaceVector force = axes.get(0)
                .times(row.number("F1", 0))
                .plus(axes.get(1).times(row.number("F2", 0)))
                .plus(axes.get(2).times(row.number("F3", 0)))
                .times(units.force());
        if (force.length() == 0) {
            return;
        }
        if (!system.equals("GLOBAL") && !system.equals("LOCAL")) {
            notes.about(joint, "joint-load-axes", pattern);
        } else if (geometry.isConnected(joint)) {
            add(pattern, joint, force);
        } else {
            notes.about(joint, "loose-loads", pattern);
        }
    }

    private void addPointLoad(SapRow row) {
        SapFrame frame = geometry.frame(row);
        SpaceVector direction = direction(row, frame);
        if (direction != null) {
            addAt(pattern(row), frame, place(row, frame, ""), direction.times(row.number("Force") * units.force()));
        }
    }

    private void addDistributedLoad(SapRow row) {
        SapFrame frame = geometry.frame(row);
        SpaceVector direction = direction(row, frame);
        if (direction == null) {
            return;
        }
        // A projected load is given for each length of the frame's shadow, square to the load.
        double shadow = row.word("Dir", "").contains("PROJ")
                ? direction.cross(frame.direction()).length()
                : 1;
        double unit = shadow * units.force() / units.length();
        double start = place(row, frame, "A");
        double end = place(row, frame, "B");
        double first = row.number("FOverLA") * unit;
        double last = row.number("FOverLB") * unit;
        DoubleUnaryOperator intensity = share -> first + (last - first) * (share - start) / (end - start);
        spread(pattern(row), frame, direction, Math.min(start, end), Math.max(start, end), intensity);
    }

    private void addGravityLoad(SapRow row) {
        SapFrame frame = geometry.frame(row);
        if (!row.word("CoordSys", "GLOBAL").equals("GLOBAL")) {
            notes.about(frame.name(), "frame-load-axes", pattern(row));
            return;
        }
        notes.about(frame.name(), "frame-loads", pattern(row));
        SpaceVector multipliers =
                new SpaceVector(row.number("MultiplierX"), row.number("MultiplierY"), row.number("MultiplierZ"));
        spread(pattern(row), frame, multipliers, 0, 1, share -> sections.weight(frame.name()));
    }

    /** Returns the direction of a force along a frame, or null for a load that is left out. Either way it is noted. */
    private @Nullable SpaceVector direction(SapRow row, SapFrame frame) {
        if (!row.word("Type", "FORCE").equals("FORCE")) {
            notes.about(frame.name(), "frame-moments", pattern(row));
            return null;
        }
        String word = row.text("Dir").toUpperCase(Locale.ROOT).replaceFirst(" ?PROJ.*", "");
        int local = List.of("1", "2", "3").indexOf(word);
        int global = List.of("X", "Y", "Z").indexOf(word);
        SpaceVector direction = null;
        if (local >= 0 && !frame.axes().isEmpty()) {
            direction = frame.axes().get(local);
        } else if (row.word("CoordSys", "GLOBAL").equals("GLOBAL") && (global >= 0 || word.startsWith("GRAV"))) {
            direction = global >= 0 ? SpaceVector.GLOBAL_AXES.get(global) : SpaceVector.GRAVITY;
        }
        notes.about(frame.name(), direction == null ? "frame-load-axes" : "frame-loads", pattern(row));
        return direction;
    }

    /** Returns a load's distance from the frame's start, as a share of its length. */
    private double place(SapRow row, SapFrame frame, String end) {
        boolean absolute =
                row.has("AbsDist" + end) && (row.word("DistType", "").equals("ABSDIST") || !row.has("RelDist" + end));
        double share =
                absolute ? row.number("AbsDist" + end) * units.length() / frame.length() : row.number("RelDist" + end);
        double within = Math.max(0, Math.min(1, share));
        if (Math.abs(share - within) * frame.length() > SapGeometry.ON_FRAME) {
            notes.about(frame.name(), "past-the-end", pattern(row));
        }
        return within;
    }

    /** Moves a load in kN/mm to the joints. Between two of them Simpson's rule is exact for a linear load. */
    private void spread(
            String pattern,
            SapFrame frame,
            SpaceVector direction,
            double start,
            double end,
            DoubleUnaryOperator intensity) {
        double left = start;
        while (left < end) {
            double right = Math.min(end, Objects.requireNonNull(frame.stops().higherKey(left)));
            double sixth = (right - left) * frame.length() / 6;
            double middle = (left + right) / 2;
            addAt(pattern, frame, left, direction.times(sixth * intensity.applyAsDouble(left)));
            addAt(pattern, frame, middle, direction.times(4 * sixth * intensity.applyAsDouble(middle)));
            addAt(pattern, frame, right, direction.times(sixth * intensity.applyAsDouble(right)));
            left = right;
        }
    }

    /** Shares a force between the joints on either side of it, by the lever rule. */
    private void addAt(String pattern, SapFrame frame, double place, SpaceVector force) {
        Map.Entry<Double, String> before = Objects.requireNonNull(frame.stops().floorEntry(place));
        Map.Entry<Double, String> after = Objects.requireNonNull(frame.stops().ceilingEntry(place));
        double share = before.equals(after) ? 0 : (place - before.getKey()) / (after.getKey() - before.getKey());
        add(pattern, before.getValue(), force.times(1 - share));
        add(pattern, after.getValue(), force.times(share));
    }

    private void add(String pattern, String joint, SpaceVector force) {
        if (Math.abs(force.dot(geometry.plane().normal())) > TRACE * force.length()) {
            notes.about(joint, "out-of-plane", pattern);
        }
        PlaneVector inPlane = geometry.plane().project(force);
        if (inPlane.length() > TRACE * force.length()) {
            byPattern.computeIfAbsent(pattern, key -> new LinkedHashMap<>()).merge(joint, inPlane, PlaneVector::plus);
        }
        if (byPattern.size() > TrussLimits.CASES) {
            throw tooManyPatterns();
        }
    }

    private String pattern(SapRow row) {
        if (spellings.size() > SapPatterns.MOST_DEFINED) {
            throw tooManyPatterns();
        }
        return spellings.computeIfAbsent(row.pattern(), name -> name);
    }

    static InvalidInputException tooManyPatterns() {
        return InvalidInputException.of("", "truss.sap.error.too-many-patterns", TrussLimits.CASES);
    }
}
