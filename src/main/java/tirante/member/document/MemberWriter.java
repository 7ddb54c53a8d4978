package tirante.member.document;

import org.jspecify.annotations.Nullable;
import tirante.member.Action;
import tirante.member.Demand;
import tirante.member.Member;
import tirante.member.Opening;
import tirante.member.Section;
import tirante.member.Shape;
import tirante.member.Span;
import tirante.member.Steel;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Writes a member as its document. */
final class MemberWriter {
    private MemberWriter() {}

    static ObjectNode write(Member member) {
        Span span = member.span();
        Output out = new Output(JsonNodeFactory.instance.objectNode())
                .put("rules", member.rules())
                .object("section", member.section(), MemberWriter::section);
        return steel(out, member.steel())
                .put("length", span.length())
                .object(
                        "unbraced",
                        span,
                        (axes, of) -> axes.put("x", of.unbracedX()).put("y", of.unbracedY()))
                .put("spacers", span.spacers())
                .putUnless("pretensioned", span.pretensioned(), false)
                .object(
                        "slendernessLimit",
                        span.limit(),
                        (limit, of) -> limit.put("value", of.value()).put("reason", of.reason()))
                .put("role", member.role())
                .object("demand", member.demand(), MemberWriter::demand)
                .object("connection", member.connection(), ConnectionWriter::write)
                .objects("openings", member.openings(), MemberWriter::opening)
                .node();
    }

    static Output steel(Output out, @Nullable Steel steel) {
        if (steel instanceof Steel.Own own) {
            return out.object(
                    "steel", own, (fields, of) -> fields.put("fy", of.fy()).put("fu", of.fu()));
        }
        return steel instanceof Steel.Named named ? out.put("steel", named.name()) : out;
    }

    private static void section(Output out, Section section) {
        if (section.source() instanceof Section.Catalogued catalogued) {
            out.put("catalog", catalogued.name()).putUnless("rotated", catalogued.rotated(), false);
        } else if (section.source() instanceof Shape shape) {
            out.put("shape", shape.kind());
            shape.dimensions().forEach(out::put);
        }
        Section.Overrides own = section.overrides();
        out.put("area", own.area())
                .put("centroid", own.centroid())
                .put("rx", own.rx())
                .put("ry", own.ry())
                .put("rmin", own.rmin())
                .put("count", section.count())
                .put("gap", section.gap());
    }

    private static void demand(Output out, Demand demand) {
        if (demand instanceof Demand.Force force) {
            out.put("force", force.force())
                    .put("leastForce", force.leastForce())
                    .put("source", force.source());
        } else if (demand instanceof Demand.Moment moment) {
            out.put("moment", moment.moment()).put("leverArm", moment.leverArm());
        } else if (demand instanceof Demand.Actions actions) {
            out.putUnless("hanger", actions.hanger(), false)
                    .objects("actions", actions.actions(), MemberWriter::action);
        }
        out.putUnless("combination", demand.combination(), Demand.Combination.NORMAL);
    }

    private static void action(Output out, Action action) {
        out.put("name", action.name()).put("category", action.category());
        if (action.load() instanceof Action.Point point) {
            out.put("force", point.force());
        } else if (action.load() instanceof Action.Line line) {
            out.put("line", line.line()).put("tributary", line.tributary());
        }
        out.put("gamma", action.gamma()).put("group", action.group());
    }

    private static void opening(Output out, Opening opening) {
        out.put("x", opening.x())
                .put("y", opening.y())
                .put("width", opening.width())
                .putUnless("inFlanges", opening.inFlanges(), false);
    }
}
