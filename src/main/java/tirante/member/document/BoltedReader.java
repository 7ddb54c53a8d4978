package tirante.member.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tirante.member.Bolt;
import tirante.member.BoltSize;
import tirante.member.Bolted;
import tirante.member.CtChoice;
import tirante.member.Gusset;
import tirante.member.Hole;
import tirante.member.HolePattern;
import tirante.member.HoleSpec;
import tirante.member.Limits;
import tirante.member.Through;
import tools.jackson.databind.JsonNode;

/** Reads the fields of a bolted connection. */
final class BoltedReader {
    private static final int MOST_FILLERS = 10;
    private static final double NON_UNIFORM_CTS = 0.5;

    private BoltedReader() {}

    static @Nullable Bolted read(Fields fields, @Nullable Through through, @Nullable Gusset gusset, CtChoice ct) {
        fields.require("bolt");
        Bolt bolt = fields.object("bolt", BoltedReader::bolt);
        HoleSpec hole = Objects.requireNonNullElse(fields.object("hole", BoltedReader::hole), HoleSpec.STANDARD);
        if (!fields.has("grid") && !fields.has("holes")) {
            fields.error("grid", "error.grid-or-holes");
        }
        HolePattern pattern = pattern(fields, "grid", "holes");
        HolePattern webPattern = pattern(fields, "webGrid", "webHoles");
        if (pattern != null && webPattern != null && pattern.count() + webPattern.count() > Limits.HOLES) {
            fields.error(
                    webPattern instanceof HolePattern.Grid ? "webGrid" : "webHoles",
                    "error.too-many-holes",
                    Limits.HOLES);
        }
        Bolted.Options options = options(fields);
        Bolted.Slip slip = fields.object("slip", BoltedReader::slip);
        if (bolt != null
                && hole.diameter() != null
                && hole.diameter() < bolt.size().diameter()) {
            fields.error("hole.diameter", "error.hole-too-small", bolt.size().diameter());
        }
        return bolt == null || pattern == null
                ? null
                : new Bolted(through, bolt, hole, pattern, webPattern, options, slip, gusset, ct);
    }

    private static @Nullable Bolt bolt(Fields fields) {
        fields.require("grade", "size");
        Bolt.Grade grade = fields.choice("grade", Bolt.Grade.values());
        BoltSize size = size(fields);
        boolean threadsInPlane = fields.flag("threadsInPlane", true);
        Integer planes = fields.integer("planes", 1, Limits.SHEAR_PLANES);
        return grade == null || size == null ? null : new Bolt(grade, size, threadsInPlane, planes);
    }

    private static @Nullable BoltSize size(Fields fields) {
        JsonNode value = fields.raw("size");
        if (value == null) {
            return null;
        }
        Optional<BoltSize> size = Optional.empty();
        if (value.isString()) {
            size = BoltSize.parse(value.stringValue());
        } else if (value.isNumber() && Double.isFinite(value.numberValue().doubleValue())) {
            size = BoltSize.metric(value.numberValue().doubleValue());
        }
        if (size.isEmpty()) {
            fields.error("size", "error.bolt-size");
        }
        return size.orElse(null);
    }

    private static HoleSpec hole(Fields fields) {
        return new HoleSpec(
                fields.choice("kind", HoleSpec.Kind.values(), HoleSpec.Kind.STANDARD),
                fields.flag("drilled", false),
                fields.dimension("diameter"));
    }

    private static @Nullable HolePattern pattern(Fields fields, String gridName, String listName) {
        boolean hasGrid = fields.has(gridName);
        if (fields.has(listName) && hasGrid) {
            fields.error(listName, "error.grid-or-holes");
            return null;
        }
        return fields.has(listName) ? listed(fields, listName) : fields.object(gridName, BoltedReader::grid);
    }

    private static @Nullable HolePattern grid(Fields fields) {
        fields.require("perLine");
        Integer perLine = fields.integer("perLine", 1, Limits.HOLES);
        int lines = Objects.requireNonNullElse(fields.integer("lines", 1, Limits.HOLES), 1);
        if (perLine != null && perLine > 1) {
            fields.require("pitch");
        }
        if (lines > 1) {
            fields.require("gauge");
        }
        if (perLine != null && perLine * lines > Limits.HOLES) {
            fields.error("perLine", "error.too-many-holes", Limits.HOLES);
        }
        Double pitch = spacing(fields, "pitch", perLine);
        Double gauge = spacing(fields, "gauge", lines);
        double stagger = Objects.requireNonNullElse(fields.number("stagger", -Limits.DIMENSION, Limits.DIMENSION), 0.0);
        Double end = fields.dimension("end");
        Double edge = fields.dimension("edge");
        return perLine == null ? null : new HolePattern.Grid(perLine, pitch, lines, gauge, stagger, end, edge);
    }

    /** Between a single hole and nothing, a spacing of 0 is harmless. */
    private static @Nullable Double spacing(Fields fields, String name, @Nullable Integer count) {
        return fields.number(name, count != null && count == 1 ? 0 : Limits.SMALLEST, Limits.DIMENSION);
    }

    private static HolePattern listed(Fields fields, String name) {
        if (fields.isEmptyArray(name)) {
            fields.error(name, "error.no-hole");
        }
        List<JsonNode> pairs = fields.array(name, Limits.HOLES);
        List<Hole> holes = new ArrayList<>();
        for (int i = 0; i < pairs.size(); i++) {
            JsonNode pair = pairs.get(i);
            String element = name + "[" + i + "]";
            if (!pair.isArray() || pair.size() != 2) {
                fields.error(element, "error.coordinates");
                continue;
            }
            Double x = fields.number(pair.get(0), element, Limits.SMALLEST, Limits.LENGTH);
            Double y = x == null ? null : fields.number(pair.get(1), element, Limits.SMALLEST, Limits.LENGTH);
            if (x != null && y != null) {
                holes.add(new Hole(x, y));
            }
        }
        return new HolePattern.Listed(List.copyOf(holes));
    }

    private static Bolted.Options options(Fields fields) {
        Bolted.Options usual = Bolted.Options.DEFAULT;
        double cts = Objects.requireNonNullElse(fields.number("cts", -Limits.LOAD, Limits.LOAD), usual.cts());
        if (cts != usual.cts() && cts != NON_UNIFORM_CTS) {
            fields.error("cts", "error.cts");
        }
        return new Bolted.Options(
                fields.flag("holeDeformationLimited", usual.holeDeformationLimited()),
                fields.choice("paths", Bolted.Paths.values(), usual.paths()),
                fields.choice("endFinish", Bolted.EdgeFinish.values(), usual.endFinish()),
                fields.choice("sideFinish", Bolted.EdgeFinish.values(), usual.sideFinish()),
                fields.flag("bareWeathering", usual.bareWeathering()),
                cts,
                fields.flag("splice", usual.splice()));
    }

    private static Bolted.@Nullable Slip slip(Fields fields) {
        fields.require("surface");
        Bolted.Surface surface = fields.choice("surface", Bolted.Surface.values());
        int fillers = Objects.requireNonNullElse(fields.integer("fillers", 0, MOST_FILLERS), 0);
        Double serviceForce = fields.number("serviceForce", 0, Limits.LOAD);
        return surface == null ? null : new Bolted.Slip(surface, fillers, serviceForce);
    }
}
