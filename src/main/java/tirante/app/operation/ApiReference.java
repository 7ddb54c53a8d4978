package tirante.app.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** An OpenAPI document, laid out for a page. */
record ApiReference(String description, List<Route> routes, List<Shape> shapes) {
    private static final List<String> COMBINERS = List.of("oneOf", "anyOf", "allOf");

    /** A word of a type. One that names a schema is a link to it. */
    record Word(String text, boolean link) {}

    /** A parameter, a body, a response or a property. */
    record Row(String name, boolean required, List<Word> type, String description) {}

    record Route(
            String method,
            String path,
            String summary,
            String description,
            boolean needsToken,
            List<Row> parameters,
            List<Row> bodies,
            List<String> examples,
            List<Row> responses) {
        public String anchor() {
            return method.toLowerCase(Locale.ROOT) + path.replaceAll("\\W+", "-");
        }
    }

    /** A named schema. */
    record Shape(String name, List<Word> type, String description, List<Row> properties) {}

    static ApiReference of(JsonNode document) {
        List<Route> routes = new ArrayList<>();
        sorted(document.path("paths"))
                .forEach((path, methods) ->
                        sorted(methods).forEach((method, operation) -> routes.add(route(method, path, operation))));
        List<Shape> shapes = new ArrayList<>();
        sorted(document.at("/components/schemas"))
                .forEach((name, schema) ->
                        shapes.add(new Shape(name, type(schema), description(schema), properties("", schema))));
        return new ApiReference(description(document.path("info")), routes, shapes);
    }

    private static Route route(String method, String path, JsonNode operation) {
        List<Row> parameters = operation
                .path("parameters")
                .valueStream()
                .map(parameter -> new Row(
                        parameter.path("name").asString("") + " ("
                                + parameter.path("in").asString("") + ")",
                        parameter.path("required").asBoolean(false),
                        type(parameter.path("schema")),
                        description(parameter)))
                .toList();
        List<Row> bodies = new ArrayList<>();
        JsonNode body = operation.path("requestBody");
        sorted(body.path("content")).forEach((mediaType, content) -> {
            bodies.add(new Row(mediaType, false, type(content.path("schema")), description(body)));
            bodies.addAll(properties("", content.path("schema")));
        });
        List<Row> responses = new ArrayList<>();
        sorted(operation.path("responses")).forEach((status, response) -> {
            responses.add(new Row(status, false, contentTypes(response.path("content")), description(response)));
            response.path("content").forEach(content -> responses.addAll(properties("", content.path("schema"))));
        });
        return new Route(
                method.toUpperCase(Locale.ROOT),
                path,
                operation.path("summary").asString(""),
                description(operation),
                !operation.path("security").isEmpty(),
                parameters,
                bodies,
                body.path("content")
                        .valueStream()
                        .flatMap(ApiReference::examples)
                        .toList(),
                responses);
    }

    private static Stream<String> examples(JsonNode content) {
        Stream<JsonNode> named = content.path("examples").valueStream().map(example -> example.path("value"));
        return Stream.concat(Stream.of(content.path("example")), named)
                .filter(example -> !example.isMissingNode())
                .map(example -> example.isString() ? example.asString() : example.toPrettyString());
    }

    private static List<Word> contentTypes(JsonNode content) {
        return either(content.propertyStream()
                .map(entry -> entry.getKey().contains("json")
                        ? type(entry.getValue().path("schema"))
                        : List.of(new Word(entry.getKey(), false))));
    }

    /** Returns the schema's properties, each followed by those of any unnamed schema within it. */
    private static List<Row> properties(String prefix, JsonNode schema) {
        List<Row> rows = new ArrayList<>();
        schema.path("properties").forEachEntry((name, property) -> {
            boolean required = schema.path("required").valueStream().anyMatch(entry -> name.equals(entry.asString("")));
            rows.add(new Row(prefix + name, required, type(property), description(property)));
            rows.addAll(properties(prefix + name + ".", property));
        });
        if (schema.has("items")) {
            rows.addAll(properties(prefix.replaceFirst("\\.?$", "[]."), schema.path("items")));
        }
        if (schema.path("additionalProperties").isObject()) {
            rows.addAll(properties(prefix + "*.", schema.path("additionalProperties")));
        }
        alternatives(schema).forEach(alternative -> rows.addAll(properties(prefix, alternative)));
        return rows;
    }

    private static List<Word> type(JsonNode schema) {
        if (schema.has("$ref")) {
            return List.of(new Word(schema.path("$ref").asString().replaceFirst(".*/", ""), true));
        }
        if (schema.has("items")) {
            return container("array of", schema.path("items"));
        }
        if (schema.path("additionalProperties").isObject()) {
            return container("map of", schema.path("additionalProperties"));
        }
        if (alternatives(schema).findAny().isPresent()) {
            return either(alternatives(schema).map(ApiReference::type));
        }
        if (schema.has("enum") || schema.has("const")) {
            return either(values(schema.path(schema.has("enum") ? "enum" : "const"))
                    .map(value -> List.of(new Word(value.toString(), false))));
        }
        return either(values(schema.path("type")).map(name -> List.of(new Word(name.asString(""), false))));
    }

    private static List<Word> container(String kind, JsonNode element) {
        return Stream.concat(Stream.of(new Word(kind, false)), type(element).stream())
                .toList();
    }

    private static List<Word> either(Stream<List<Word>> types) {
        return types.distinct()
                .flatMap(type -> Stream.concat(Stream.of(new Word("|", false)), type.stream()))
                .skip(1)
                .toList();
    }

    private static Stream<JsonNode> alternatives(JsonNode schema) {
        return COMBINERS.stream().flatMap(combiner -> schema.path(combiner).valueStream());
    }

    private static Stream<JsonNode> values(JsonNode oneOrMany) {
        return oneOrMany.isValueNode() ? Stream.of(oneOrMany) : oneOrMany.valueStream();
    }

    private static String description(JsonNode node) {
        return node.path("description").asString("");
    }

    private static Map<String, JsonNode> sorted(JsonNode object) {
        Map<String, JsonNode> entries = new TreeMap<>();
        object.forEachEntry(entries::put);
        return entries;
    }
}
