package tirante.engine.member.document;

import static tirante.engine.member.schema.ConnectionSchema.ROLE;
import static tirante.engine.member.schema.MemberSchema.*;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.engine.member.Member;
import tirante.engine.member.MemberDraft;
import tirante.engine.member.Opening;
import tirante.engine.member.RuleSet;
import tirante.engine.member.Section;
import tirante.engine.member.Span;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.load.Demand;
import tirante.engine.member.material.Steel;
import tirante.engine.member.schema.Field;
import tirante.engine.member.schema.InputSchema;
import tirante.engine.text.FieldError;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Reads and writes the top level of a member document. */
final class MemberCodec {
    private record Unbraced(
            @Nullable Double x,
            @Nullable Double y,
            @Nullable Double z) {}

    private MemberCodec() {}

    static MemberDraft read(JsonNode document) {
        List<FieldError> errors = new ArrayList<>();
        FieldReader in = new FieldReader(document, "", errors);
        InputSchema.REQUIRED_PARTS.forEach(in::require);
        RuleSet rules = in.choiceOrDefault(RULES);
        Section section = in.object("section", SectionCodec::read);
        Steel steel = SectionCodec.readSteel(in, STEEL);
        Span span = readSpan(in);
        Demand demand = in.object("demand", DemandCodec::read);
        Connection connection =
                in.has("connection") ? in.object("connection", ConnectionCodec::read) : new Connection.Unknown();
        int errorsBeforeOpenings = errors.size();
        List<Opening> openings = in.objects(OPENINGS, MemberCodec::readOpening);
        if (errors.size() > errorsBeforeOpenings) {
            // With some left out, later errors would name the wrong index.
            openings = List.of();
        }
        Member.Role role = in.choice(ROLE);
        List<String> assumed = AssumedFields.read(in, document);
        in.rejectUnknown();
        Member member = section == null || steel == null || connection == null
                ? null
                : new Member(rules, section, steel, span, demand, connection, openings, role, assumed);
        return new MemberDraft(rules, section, steel, span, connection, openings, member, List.copyOf(errors));
    }

    static ObjectNode write(Member member) {
        // The rule set is written even at its default, so that a stored member always says what it was checked to.
        FieldWriter out = new FieldWriter(JsonNodeFactory.instance
                .objectNode()
                .put(RULES.name(), member.rules().key()));
        out.object("section", member.section(), SectionCodec::write);
        SectionCodec.writeSteel(out, STEEL, member.steel());
        writeSpan(out, member.span());
        out.put(ROLE, member.role())
                .object("demand", member.demand(), DemandCodec::write)
                .object("connection", member.connection(), ConnectionCodec::write)
                .objects(OPENINGS, member.openings(), MemberCodec::writeOpening);
        AssumedFields.mark(out.node(), member.assumed());
        return out.node();
    }

    private static Span readSpan(FieldReader in) {
        Double length = in.number(LENGTH);
        Unbraced unbraced = in.object(
                "unbraced",
                axes -> new Unbraced(axes.number(UNBRACED_X), axes.number(UNBRACED_Y), axes.number(UNBRACED_Z)));
        return new Span(
                length,
                unbraced == null ? null : unbraced.x(),
                unbraced == null ? null : unbraced.y(),
                in.integer(SPACERS),
                in.flag(PRETENSIONED),
                in.object("slendernessLimit", limit -> readLimit(limit, LIMIT_VALUE, LIMIT_REASON)),
                new Span.StrutOptions(
                        unbraced == null ? null : unbraced.z(),
                        in.choiceOrDefault(CONNECTORS),
                        in.choiceOrDefault(TRUSS),
                        in.flag(TENSION_ONLY),
                        in.object(
                                "compressionSlendernessLimit",
                                limit -> readLimit(limit, COMPRESSION_LIMIT_VALUE, COMPRESSION_LIMIT_REASON))));
    }

    private static void writeSpan(FieldWriter out, Span span) {
        out.put(LENGTH, span.length())
                .object(
                        "unbraced",
                        span,
                        (axes, of) -> axes.put(UNBRACED_X, of.unbracedX())
                                .put(UNBRACED_Y, of.unbracedY())
                                .put(UNBRACED_Z, of.strut().unbracedZ()))
                .put(SPACERS, span.spacers())
                .put(PRETENSIONED, span.pretensioned())
                .object(
                        "slendernessLimit",
                        span.limit(),
                        (limit, of) -> limit.put(LIMIT_VALUE, of.value()).put(LIMIT_REASON, of.reason()))
                .put(CONNECTORS, span.strut().connectors())
                .put(TRUSS, span.strut().truss())
                .put(TENSION_ONLY, span.strut().tensionOnly())
                .object(
                        "compressionSlendernessLimit",
                        span.strut().limit(),
                        (limit, of) -> limit.put(COMPRESSION_LIMIT_VALUE, of.value())
                                .put(COMPRESSION_LIMIT_REASON, of.reason()));
    }

    private static Span.@Nullable OwnLimit readLimit(
            FieldReader in, Field<Double> valueField, Field<String> reasonField) {
        Double value = in.number(valueField);
        String reason = in.text(reasonField);
        return value == null || reason == null ? null : new Span.OwnLimit(value, reason);
    }

    private static @Nullable Opening readOpening(FieldReader in) {
        Double x = in.number(OPENING_X);
        Double y = in.number(OPENING_Y);
        Double width = in.number(OPENING_WIDTH);
        boolean inFlanges = in.flag(IN_FLANGES);
        return x == null || y == null || width == null ? null : new Opening(x, y, width, inFlanges);
    }

    private static void writeOpening(FieldWriter out, Opening opening) {
        out.put(OPENING_X, opening.x())
                .put(OPENING_Y, opening.y())
                .put(OPENING_WIDTH, opening.width())
                .put(IN_FLANGES, opening.inFlanges());
    }
}
