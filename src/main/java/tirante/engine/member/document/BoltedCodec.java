package tirante.engine.member.document;

import static tirante.engine.member.schema.ConnectionSchema.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tirante.engine.member.Limits;
import tirante.engine.member.connection.Bolt;
import tirante.engine.member.connection.BoltSize;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.connection.CtChoice;
import tirante.engine.member.connection.Gusset;
import tirante.engine.member.connection.Hole;
import tirante.engine.member.connection.HolePattern;
import tirante.engine.member.connection.HoleSpec;
import tirante.engine.member.schema.Field;
import tirante.engine.member.schema.HoleFields;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.StringNode;

/** Reads and writes the fields of a bolted connection. */
final class BoltedCodec {
    private BoltedCodec() {}

    static @Nullable Bolted read(
            FieldReader in, @Nullable ConnectedElements through, @Nullable Gusset gusset, CtChoice ct) {
        in.require("bolt");
        Bolt bolt = in.object("bolt", BoltedCodec::readBolt);
        HoleSpec hole = Objects.requireNonNullElse(in.object("hole", BoltedCodec::readHole), HoleSpec.STANDARD);
        if (!in.has(HOLES.gridName()) && !in.has(HOLES.listed())) {
            in.error(HOLES.gridName(), "error.grid-or-holes");
        }
        HolePattern pattern = readPattern(in, HOLES);
        HolePattern webPattern = readPattern(in, WEB_HOLES);
        if (pattern != null && webPattern != null && pattern.count() + webPattern.count() > Limits.HOLES) {
            String name = in.has(WEB_HOLES.listed()) ? WEB_HOLES.listed().name() : WEB_HOLES.gridName();
            in.error(name, "error.too-many-holes", Limits.HOLES);
        }
        Bolted.Options options = readOptions(in);
        Bolted.Slip slip = in.object("slip", BoltedCodec::readSlip);
        if (bolt != null
                && hole.diameter() != null
                && hole.diameter() < bolt.size().diameter()) {
            in.error("hole.diameter", "error.hole-too-small", bolt.size().diameter());
        }
        return bolt == null || pattern == null
                ? null
                : new Bolted(through, bolt, hole, pattern, webPattern, options, slip, gusset, ct);
    }

    static FieldWriter write(FieldWriter out, Bolted bolted) {
        out.object("bolt", bolted.bolt(), BoltedCodec::writeBolt).object("hole", bolted.hole(), BoltedCodec::writeHole);
        writePattern(out, HOLES, bolted.pattern());
        writePattern(out, WEB_HOLES, bolted.webPattern());
        writeOptions(out, bolted.options());
        return out.object("slip", bolted.slip(), BoltedCodec::writeSlip);
    }

    private static @Nullable Bolt readBolt(FieldReader in) {
        Bolt.Grade grade = in.choice(BOLT_GRADE);
        BoltSize size = readSize(in);
        boolean threadsInPlane = in.flag(THREADS_IN_PLANE);
        Integer planes = in.integer(SHEAR_PLANES);
        return grade == null || size == null ? null : new Bolt(grade, size, threadsInPlane, planes);
    }

    private static void writeBolt(FieldWriter out, Bolt bolt) {
        BoltSize size = bolt.size();
        boolean named = size.inch() || size.diameter() % 1 == 0;
        out.put(BOLT_GRADE, bolt.grade());
        out.node().set(BOLT_SIZE.name(), named ? StringNode.valueOf(size.name()) : FieldWriter.number(size.diameter()));
        out.put(THREADS_IN_PLANE, bolt.threadsInPlane()).put(SHEAR_PLANES, bolt.planes());
    }

    private static @Nullable BoltSize readSize(FieldReader in) {
        JsonNode value = in.raw(BOLT_SIZE);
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
            in.error(BOLT_SIZE, "error.bolt-size");
        }
        return size.orElse(null);
    }

    private static HoleSpec readHole(FieldReader in) {
        return new HoleSpec(in.choiceOrDefault(HOLE_KIND), in.flag(DRILLED), in.number(HOLE_DIAMETER));
    }

    private static void writeHole(FieldWriter out, HoleSpec hole) {
        out.put(HOLE_KIND, hole.kind()).put(DRILLED, hole.drilled()).put(HOLE_DIAMETER, hole.diameter());
    }

    private static @Nullable HolePattern readPattern(FieldReader in, HoleFields fields) {
        if (!in.has(fields.listed())) {
            return in.object(fields.gridName(), grid -> readGrid(grid, fields));
        }
        if (in.has(fields.gridName())) {
            in.error(fields.listed(), "error.grid-or-holes");
            return null;
        }
        return readListed(in, fields.listed().name());
    }

    private static void writePattern(FieldWriter out, HoleFields fields, @Nullable HolePattern pattern) {
        if (pattern instanceof HolePattern.Listed listed) {
            ArrayNode holes = out.node().putArray(fields.listed().name());
            for (Hole hole : listed.holes()) {
                holes.addArray().add(FieldWriter.number(hole.x())).add(FieldWriter.number(hole.y()));
            }
        } else {
            out.object(fields.gridName(), (HolePattern.Grid) pattern, (grid, of) -> writeGrid(grid, fields, of));
        }
    }

    private static @Nullable HolePattern readGrid(FieldReader in, HoleFields fields) {
        in.require(fields.perLine());
        Integer perLine = in.integer(fields.perLine());
        int lines = fields.lines().orDefault(in.integer(fields.lines()));
        if (perLine != null && perLine > 1) {
            in.require(fields.pitch());
        }
        if (lines > 1) {
            in.require(fields.gauge());
        }
        if (perLine != null && perLine * lines > Limits.HOLES) {
            in.error(fields.perLine(), "error.too-many-holes", Limits.HOLES);
        }
        Double pitch = readSpacing(in, fields.pitch(), perLine);
        Double gauge = readSpacing(in, fields.gauge(), lines);
        double stagger = fields.stagger().orDefault(in.number(fields.stagger()));
        Double end = in.number(fields.end());
        Double edge = in.number(fields.edge());
        return perLine == null ? null : new HolePattern.Grid(perLine, pitch, lines, gauge, stagger, end, edge);
    }

    private static void writeGrid(FieldWriter out, HoleFields fields, HolePattern.Grid grid) {
        out.put(fields.perLine(), grid.perLine())
                .put(fields.pitch(), grid.pitch())
                .put(fields.lines(), grid.lines())
                .put(fields.gauge(), grid.gauge())
                .put(fields.stagger(), grid.stagger())
                .put(fields.end(), grid.end())
                .put(fields.edge(), grid.edge());
    }

    /** A single hole or line has no neighbour, so its spacing may be 0. */
    private static @Nullable Double readSpacing(FieldReader in, Field<Double> field, @Nullable Integer count) {
        return in.number(field.name(), count != null && count == 1 ? 0 : field.least(), field.most());
    }

    private static HolePattern readListed(FieldReader in, String name) {
        if (in.isEmptyArray(name)) {
            in.error(name, "error.no-hole");
        }
        List<JsonNode> pairs = in.array(name, Limits.HOLES);
        List<Hole> holes = new ArrayList<>();
        for (int i = 0; i < pairs.size(); i++) {
            JsonNode pair = pairs.get(i);
            String element = name + "[" + i + "]";
            if (!pair.isArray() || pair.size() != 2) {
                in.error(element, "error.coordinates");
                continue;
            }
            Double x = in.number(pair.get(0), element, Limits.SMALLEST, Limits.LENGTH);
            Double y = x == null ? null : in.number(pair.get(1), element, Limits.SMALLEST, Limits.LENGTH);
            if (x != null && y != null) {
                holes.add(new Hole(x, y));
            }
        }
        return new HolePattern.Listed(List.copyOf(holes));
    }

    private static Bolted.Options readOptions(FieldReader in) {
        Double cts = in.number(CTS);
        if (cts != null && CTS.options().stream().map(Double::valueOf).noneMatch(cts::equals)) {
            in.error(CTS, "error.cts");
        }
        return new Bolted.Options(
                in.flag(DEFORMATION_LIMITED),
                in.choiceOrDefault(PATHS),
                in.choiceOrDefault(END_FINISH),
                in.choiceOrDefault(SIDE_FINISH),
                in.flag(BARE_WEATHERING),
                CTS.orDefault(cts),
                in.flag(SPLICE));
    }

    private static void writeOptions(FieldWriter out, Bolted.Options options) {
        out.put(DEFORMATION_LIMITED, options.holeDeformationLimited())
                .put(PATHS, options.paths())
                .put(END_FINISH, options.endFinish())
                .put(SIDE_FINISH, options.sideFinish())
                .put(BARE_WEATHERING, options.bareWeathering())
                .put(CTS, options.cts())
                .put(SPLICE, options.splice());
    }

    private static Bolted.@Nullable Slip readSlip(FieldReader in) {
        Bolted.Surface surface = in.choice(SURFACE);
        int fillers = FILLERS.orDefault(in.integer(FILLERS));
        Double serviceForce = in.number(SERVICE_FORCE);
        return surface == null ? null : new Bolted.Slip(surface, fillers, serviceForce);
    }

    private static void writeSlip(FieldWriter out, Bolted.Slip slip) {
        out.put(SURFACE, slip.surface()).put(FILLERS, slip.fillers()).put(SERVICE_FORCE, slip.serviceForce());
    }
}
