package tirante.member.document;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.member.Connection;
import tirante.member.Demand;
import tirante.member.Limits;
import tirante.member.Member;
import tirante.member.MemberDraft;
import tirante.member.Opening;
import tirante.member.RuleSet;
import tirante.member.Section;
import tirante.member.Span;
import tirante.member.Steel;
import tirante.text.FieldError;
import tirante.text.InvalidInputException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The JSON form of a member, which serves the API, storage, examples and export. */
public final class MemberDocument {
    private static final JsonMapper STRICT = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private MemberDocument() {}

    /** Any JSON object. Broken syntax or a repeated field is an {@link InvalidInputException}. */
    public static JsonNode parse(byte[] json) {
        try {
            JsonNode node = STRICT.readTree(json);
            if (!node.isObject()) {
                throw InvalidInputException.of("", "error.object");
            }
            return node;
        } catch (JacksonException e) {
            var at = e.getLocation();
            throw at == null
                    ? InvalidInputException.of("", "error.json")
                    : InvalidInputException.of("", "error.json-at", at.getLineNr(), at.getColumnNr());
        }
    }

    public static JsonNode parse(String json) {
        return parse(json.getBytes(StandardCharsets.UTF_8));
    }

    /** Reads types and ranges only. Names and geometry are validated when the member is checked. */
    public static Member read(JsonNode document) {
        return draft(document).complete();
    }

    public static Member read(String json) {
        return read(parse(json));
    }

    public static MemberDraft draft(JsonNode document) {
        if (!document.isObject()) {
            throw InvalidInputException.of("", "error.object");
        }
        List<FieldError> errors = new ArrayList<>();
        Fields fields = new Fields(document, "", errors);
        fields.require("section", "steel", "connection");
        RuleSet rules = fields.choice("rules", RuleSet.values(), RuleSet.NBR_2024);
        Section section = fields.object("section", SectionReader::read);
        Steel steel = SectionReader.steel(fields);
        Span span = span(fields);
        Demand demand = fields.object("demand", DemandReader::read);
        Connection connection = fields.object("connection", ConnectionReader::read);
        int errorsBeforeOpenings = errors.size();
        List<Opening> openings = fields.objects("openings", Limits.HOLES, MemberDocument::opening);
        if (errors.size() > errorsBeforeOpenings) {
            // With some left out, later errors would name the wrong index.
            openings = List.of();
        }
        Member.Role role = fields.choice("role", Member.Role.values());
        fields.rejectUnknown();
        return new MemberDraft(rules, section, steel, span, demand, connection, openings, role, List.copyOf(errors));
    }

    /** The document, without the fields that are at their defaults. Reading it gives an equal member. */
    public static ObjectNode write(Member member) {
        return MemberWriter.write(member);
    }

    private static Span span(Fields fields) {
        Double length = fields.length("length");
        Span unbraced = fields.object(
                "unbraced", axes -> new Span(null, axes.length("x"), axes.length("y"), null, false, null));
        return new Span(
                length,
                unbraced == null ? null : unbraced.unbracedX(),
                unbraced == null ? null : unbraced.unbracedY(),
                fields.integer("spacers", 0, Limits.SPACERS),
                fields.flag("pretensioned", false),
                fields.object("slendernessLimit", MemberDocument::ownLimit));
    }

    private static Span.@Nullable OwnLimit ownLimit(Fields fields) {
        fields.require("value", "reason");
        Double value = fields.number("value", 1, Limits.LENGTH);
        String reason = fields.text("reason", Limits.REASON_CHARACTERS);
        return value == null || reason == null ? null : new Span.OwnLimit(value, reason);
    }

    private static @Nullable Opening opening(Fields fields) {
        fields.require("x", "y", "width");
        Double x = fields.length("x");
        Double y = fields.length("y");
        Double width = fields.dimension("width");
        boolean inFlanges = fields.flag("inFlanges", false);
        return x == null || y == null || width == null ? null : new Opening(x, y, width, inFlanges);
    }
}
