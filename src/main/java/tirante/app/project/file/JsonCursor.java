package tirante.app.project.file;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import tirante.app.project.ProjectDetails;
import tirante.engine.member.document.FieldReader;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Walks a large JSON document in a known order, and never holds more of it than one small value. */
final class JsonCursor {
    private static final int MOST_VALUE_BYTES = 1024 * 1024;
    private static final JsonMapper STRICT = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private final ValueSizeLimit input;
    private final JsonParser parser;

    JsonCursor(InputStream in) {
        this.input = new ValueSizeLimit(in);
        this.parser = STRICT.createParser(input);
    }

    /** Reads the next token, and returns whether it is this one. */
    boolean nextIs(JsonToken token) {
        input.valueBytes = 0;
        return parser.nextToken() == token;
    }

    boolean nextIsField(String name) {
        return nextIs(JsonToken.PROPERTY_NAME) && name.equals(parser.currentName());
    }

    JsonNode field(String name) {
        expectField(name);
        parser.nextToken();
        return value();
    }

    JsonNode nextValue() {
        parser.nextToken();
        return value();
    }

    void enterArray(String name) {
        expectField(name);
        if (!nextIs(JsonToken.START_ARRAY)) {
            throw error("error.array");
        }
    }

    /** Moves to the next element, or returns false at the end of the array. */
    boolean hasElement() {
        return !nextIs(JsonToken.END_ARRAY);
    }

    /** Moves into the next element, which must be an object, or returns false at the end of the array. */
    boolean entersObject() {
        boolean more = hasElement();
        if (more && !parser.isExpectedStartObjectToken()) {
            throw error("error.object");
        }
        return more;
    }

    void leaveObject() {
        if (!nextIs(JsonToken.END_OBJECT)) {
            throw error("error.unknown-field");
        }
    }

    void expectEnd() {
        if (parser.nextToken() != null) {
            throw error("error.json");
        }
    }

    JsonNode value() {
        return STRICT.readTree(parser);
    }

    /** Reads a value that may be this many bytes longer than others. */
    JsonNode largeValue(int moreBytes) {
        input.valueBytes -= moreBytes;
        return value();
    }

    /** Enters an array that a file may lack as its object's last field, or leaves the object and returns false. */
    boolean entersLastArray(String name) {
        if (nextIs(JsonToken.END_OBJECT)) {
            return false;
        }
        if (!name.equals(parser.currentName())) {
            throw error("error.unknown-field");
        }
        if (!nextIs(JsonToken.START_ARRAY)) {
            throw error("error.array");
        }
        return true;
    }

    byte[] binary() {
        return parser.getBinaryValue();
    }

    /** Reads the current value as an object, whose errors are named by their place in the file. */
    <T> T read(JsonNode object, FieldReader.Reader<T> reader) {
        List<FieldError> errors = new ArrayList<>();
        T result = new FieldReader(object, "", errors).object(object, path(), reader);
        if (result == null || !errors.isEmpty()) {
            throw new InvalidInputException(errors);
        }
        return result;
    }

    InvalidInputException error(String key, Object... arguments) {
        return InvalidInputException.of(path(), key, arguments);
    }

    private void expectField(String name) {
        if (!nextIsField(name)) {
            throw error("project.file.expected", name);
        }
    }

    /** Returns the current place in the file, such as {@code members[3].history[0]}. */
    private String path() {
        String pointer = parser.streamReadContext().pathAsPointer().toString();
        String path = pointer.replaceAll("/(\\d+)", "[$1]").replace('/', '.').replaceFirst("^\\.", "");
        return path.substring(0, Math.min(path.length(), ProjectDetails.LONGEST_TEXT));
    }

    private static final class ValueSizeLimit extends FilterInputStream {

        private long valueBytes;

        ValueSizeLimit(InputStream in) {
            super(in);
        }

        /** Counts the bytes read. The parser reads only in blocks, so the other methods need no count. */
        @Override
        public int read(byte[] buffer, int from, int length) throws IOException {
            int read = super.read(buffer, from, length);
            valueBytes += Math.max(0, read);

            if (valueBytes > MOST_VALUE_BYTES) {
                throw InvalidInputException.of("", "project.file.long-value");
            }
            return read;
        }
    }
}
