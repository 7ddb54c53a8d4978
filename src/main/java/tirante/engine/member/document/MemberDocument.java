package tirante.engine.member.document;

import java.nio.charset.StandardCharsets;
import tirante.engine.member.Member;
import tirante.engine.member.MemberDraft;
import tirante.engine.text.InvalidInputException;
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

    /** Parses any JSON object. Broken syntax or a repeated field throws an {@link InvalidInputException}. */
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
        return MemberCodec.read(document);
    }

    /** Returns the document without the fields that are at their defaults. Reading it gives an equal member. */
    public static ObjectNode write(Member member) {
        return MemberCodec.write(member);
    }
}
