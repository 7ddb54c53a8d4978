package tirante.engine.truss.sap;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tirante.engine.member.Limits;
import tirante.engine.text.InvalidInputException;
import tirante.engine.truss.PlaneVector;
import tirante.engine.truss.TrussLimits;

/** The joints and frames of a model, in mm, and the plane that they lie in. */
final class SapGeometry {
    /** A joint within this many mm of a frame lies on it, which is SAP2000's own default. */
    static final double ON_FRAME = 1;

    private static final String JOINTS = "JOINT COORDINATES";
    private static final String FRAMES = "CONNECTIVITY - FRAME";

    private final Map<String, SpaceVector> joints = new LinkedHashMap<>();
    private final Map<String, SapFrame> frames = new LinkedHashMap<>();
    private final Map<String, SpaceVector> connected = new LinkedHashMap<>();
    private final Map<String, SapRow> jointAxes;
    private final ModelPlane plane;

    SapGeometry(SapTables tables, SapUnits units, SapNotes notes) {
        if (tables.size(FRAMES) == 0) {
            throw InvalidInputException.of("", "truss.sap.error.no-frame");
        }
        if (tables.size(FRAMES) > TrussLimits.BARS || tables.size(JOINTS) > TrussLimits.NODES) {
            throw tooLarge();
        }
        for (SapRow row : tables.rows(JOINTS)) {
            if (joints.put(row.text("Joint"), position(row).times(units.length())) != null) {
                throw row.error("truss.sap.error.repeated", SapRow.quoted(row.text("Joint")));
            }
        }
        readFrames(tables, notes);
        connected.putAll(joints);
        connected
                .keySet()
                .retainAll(frames.values().stream()
                        .flatMap(frame -> frame.stops().values().stream())
                        .collect(Collectors.toSet()));
        joints.keySet().stream()
                .filter(joint -> !connected.containsKey(joint))
                .forEach(joint -> notes.about(joint, "loose-joints"));
        plane = ModelPlane.of(connected);
        jointAxes = tables.byKey("JOINT LOCAL AXES ASSIGNMENTS 1 - TYPICAL", "Joint", joints.keySet());
    }

    ModelPlane plane() {
        return plane;
    }

    Map<String, SapFrame> frames() {
        return frames;
    }

    /** Returns the positions in the plane of the joints that frames are connected to. */
    Map<String, PlaneVector> nodes() {
        Map<String, PlaneVector> nodes = new LinkedHashMap<>();
        connected.forEach(
                (joint, position) -> nodes.put(joint, plane.project(position).rounded()));
        return nodes;
    }

    boolean isConnected(String joint) {
        return connected.containsKey(joint);
    }

    /** Returns the joint that a record names in a field, or refuses the record if the model has no such joint. */
    String joint(SapRow row, String key) {
        if (!joints.containsKey(row.text(key))) {
            throw row.error("truss.sap.error.no-joint", SapRow.quoted(row.text(key)));
        }
        return row.text(key);
    }

    SapFrame frame(SapRow row) {
        SapFrame frame = frames.get(row.text("Frame"));
        if (frame == null) {
            throw row.error("truss.sap.error.unknown-frame", SapRow.quoted(row.text("Frame")));
        }
        return frame;
    }

    /** Returns a joint's local axes: the global ones turned about 3, then about the new 2, then about the new 1. */
    List<SpaceVector> axesOf(String joint) {
        SapRow row = jointAxes.get(joint);
        if (row == null) {
            return SpaceVector.GLOBAL_AXES;
        }
        if (row.flag("AdvanceAxes", false)) {
            throw row.error("truss.sap.error.joint-axes", SapRow.quoted(joint));
        }
        return SpaceVector.GLOBAL_AXES.stream()
                .map(axis -> axis.turned(SpaceVector.X, row.number("AngleC", 0))
                        .turned(SpaceVector.Y, row.number("AngleB", 0))
                        .turned(SpaceVector.Z, row.number("AngleA", 0)))
                .toList();
    }

    private static SpaceVector position(SapRow row) {
        boolean global = row.word("CoordSys", "GLOBAL").equals("GLOBAL");
        boolean cartesian = row.word("CoordType", "CARTESIAN").equals("CARTESIAN");
        if (global && cartesian && (row.has("XorR") || row.has("X"))) {
            return new SpaceVector(row.number(row.has("XorR") ? "XorR" : "X"), row.number("Y"), row.number("Z"));
        }
        if (global && !row.has("GlobalX")) {
            return new SpaceVector(row.number("XorR"), 0, row.number("Z")).turned(SpaceVector.Z, row.number("T"));
        }
        return new SpaceVector(row.number("GlobalX"), row.number("GlobalY"), row.number("GlobalZ"));
    }

    private void readFrames(SapTables tables, SapNotes notes) {
        Set<String> names = new HashSet<>();
        tables.rows(FRAMES).forEach(row -> names.add(row.text("Frame")));
        Map<String, SapRow> meshes = tables.byKey("FRAME AUTO MESH ASSIGNMENTS", "Frame", names);
        Map<String, SapRow> axes = tables.byKey("FRAME LOCAL AXES ASSIGNMENTS 1 - TYPICAL", "Frame", names);
        int pieces = 0;
        for (SapRow row : tables.rows(FRAMES)) {
            String name = row.text("Frame");
            SapFrame frame = readFrame(row, axes.get(name));
            SapRow mesh = meshes.get(name);
            if (mesh == null || (mesh.flag("AutoMesh", true) && mesh.flag("AtJoints", true))) {
                addStops(frame);
            }
            if (frames.put(name, frame) != null) {
                throw row.error("truss.sap.error.repeated", SapRow.quoted(name));
            }
            if (row.flag("IsCurved", false)) {
                notes.about(name, "curved");
            }
            pieces += frame.stops().size() - 1;
            if (pieces > TrussLimits.NODES) {
                throw tooLarge();
            }
        }
    }

    private SapFrame readFrame(SapRow row, @Nullable SapRow axes) {
        String first = joint(row, "JointI");
        String second = joint(row, "JointJ");
        SpaceVector start = Objects.requireNonNull(joints.get(first));
        SpaceVector end = Objects.requireNonNull(joints.get(second));
        if (end.minus(start).length() < Limits.SMALLEST) {
            throw row.error("truss.error.zero-length", row.text("Frame"), first, second);
        }
        List<SpaceVector> local = axes != null && axes.flag("AdvanceAxes", false)
                ? List.of()
                : SapFrame.localAxes(end.minus(start).unit(), axes == null ? 0 : axes.number("Angle", 0));
        return new SapFrame(row.text("Frame"), start, end, new TreeMap<>(Map.of(0.0, first, 1.0, second)), local);
    }

    /** SAP2000 connects a frame to every joint that lies on it, so a whole chord is often one frame. */
    private void addStops(SapFrame frame) {
        SpaceVector direction = frame.direction();
        double length = frame.length();
        joints.forEach((joint, position) -> {
            SpaceVector offset = position.minus(frame.start());
            double along = offset.dot(direction);
            if (along > ON_FRAME
                    && along < length - ON_FRAME
                    && offset.cross(direction).length() <= ON_FRAME) {
                frame.stops().putIfAbsent(along / length, joint);
            }
        });
    }

    private static InvalidInputException tooLarge() {
        return InvalidInputException.of("", "truss.sap.error.too-large", TrussLimits.BARS, TrussLimits.NODES);
    }
}
