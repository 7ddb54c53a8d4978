package tirante.engine.truss.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tirante.engine.member.Limits;
import tirante.engine.member.Member;
import tirante.engine.member.RuleSet;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.document.FieldReader;
import tirante.engine.member.load.Action;
import tirante.engine.member.schema.DemandSchema;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Message;
import tirante.engine.text.Typography;
import tirante.engine.truss.PlaneVector;
import tirante.engine.truss.Truss;
import tirante.engine.truss.TrussBar;
import tirante.engine.truss.TrussCase;
import tirante.engine.truss.TrussLimits;
import tirante.engine.truss.TrussSupport;
import tools.jackson.databind.JsonNode;

/**
 * Reads one truss document, and notes each error under its field's path. A node or a group that has an error still
 * counts as named, so that the bars which use it add no errors of their own.
 */
final class TrussReader {
    private static final double LEAST_DEFLECTION_LIMIT = 10;
    private static final double GREATEST_DEFLECTION_LIMIT = 10_000;

    private final JsonNode document;
    private final List<FieldError> errors = new ArrayList<>();
    private final FieldReader in;
    private final Map<String, PlaneVector> nodes = new LinkedHashMap<>();
    private final Map<String, Member> groups = new LinkedHashMap<>();
    private final Set<String> marks = new HashSet<>();
    private final Set<String> joinedNodes = new HashSet<>();
    private final Map<Set<String>, String> markByEnds = new HashMap<>();
    private final Set<String> caseNames = new HashSet<>();

    TrussReader(JsonNode document) {
        this.document = document;
        this.in = new FieldReader(document, "", errors);
    }

    Truss read() {
        refuseIfTooLarge();
        in.require("nodes", "supports", "groups", "bars");
        RuleSet rules = in.choice("rules", RuleSet.values(), RuleSet.NBR_2024);
        boolean selfWeight = in.flag("selfWeight", false);
        nodes.putAll(named(in, "nodes", (name, value) -> vector(in, "nodes." + name, value, TrussLimits.COORDINATE)));
        Map<String, TrussSupport> supports = named(in, "supports", (node, value) -> readSupport(node));
        groups.putAll(named(in, "groups", (name, value) -> GroupReader.read(value, "groups." + name, rules, errors)));
        Truss truss = new Truss(
                rules,
                Collections.unmodifiableMap(nodes),
                supports,
                Collections.unmodifiableMap(groups),
                references("chords", "groups"),
                references("braced", "nodes"),
                readBars(),
                objects("cases", TrussLimits.CASES, fields -> readCase(fields, selfWeight)),
                selfWeight,
                readOptions());
        in.rejectUnknown();
        TrussLimits.refuseIfAny(errors);
        return truss;
    }

    /** Refuses by the counts alone, before any work is spent on what they count. */
    private void refuseIfTooLarge() {
        limit("nodes", TrussLimits.NODES);
        limit("groups", TrussLimits.BARS);
        limit("bars", TrussLimits.BARS);
        limit("cases", TrussLimits.CASES);
        InvalidInputException.throwIfAny(errors);
    }

    private void limit(String field, int most) {
        if (document.path(field).size() > most) {
            in.error(field, "truss.error.too-many", most);
        }
    }

    private @Nullable TrussSupport readSupport(String node) {
        FieldReader supports = new FieldReader(document.path("supports"), "supports", errors);
        supports.require(node);
        TrussSupport support = supports.choice(node, TrussSupport.values());
        return exists(supports, node, "nodes", node) ? support : null;
    }

    private List<TrussBar> readBars() {
        if (in.isEmptyArray("bars")) {
            in.error("bars", "truss.error.no-bar");
        }
        List<TrussBar> bars = objects("bars", TrussLimits.BARS, this::readBar);
        if (!joinedNodes.isEmpty() && errors.size() <= TrussLimits.ERRORS) {
            for (String node : nodes.keySet()) {
                if (!joinedNodes.contains(node)) {
                    in.error("nodes." + node, "truss.error.loose-node", node);
                }
            }
        }
        return bars;
    }

    private @Nullable TrussBar readBar(FieldReader bar) {
        bar.require("mark", "from", "to", "group");
        String mark = bar.text("mark", Limits.NAME_CHARACTERS);
        if (mark != null && !marks.add(mark)) {
            bar.error("mark", "truss.error.repeated-mark", mark);
        }
        String label = Objects.requireNonNullElse(mark, "?");
        String from = partOfBar(bar, "from", "nodes", label);
        String to = partOfBar(bar, "to", "nodes", label);
        String group = partOfBar(bar, "group", "groups", label);
        JsonNode own = bar.raw("connection");
        Member shared = groups.get(group);
        Connection connection = own == null || shared == null ? null : GroupReader.connection(own, shared, bar);
        Integer spacers = bar.integer("spacers", 0, Limits.SPACERS);
        Stream.of(from, to).filter(Objects::nonNull).forEach(joinedNodes::add);
        if (from == null || to == null) {
            return null;
        }
        validateEnds(bar, label, from, to);
        return group == null ? null : new TrussBar(label, from, to, group, connection, spacers);
    }

    /** Reads the name of a bar's node or group, or gives null if the document has none of that name. */
    private @Nullable String partOfBar(FieldReader bar, String field, String owner, String mark) {
        String name = name(bar, field, bar.raw(field));
        if (name != null && isUnknown(owner, name)) {
            bar.error(field, "truss.error.of-bar", mark, Message.of("truss.error.not-in-" + owner, name));
            return null;
        }
        return name;
    }

    private void validateEnds(FieldReader bar, String mark, String from, String to) {
        PlaneVector start = nodes.get(from);
        PlaneVector end = nodes.get(to);
        if (start == null || end == null) {
            return;
        }
        double length = end.minus(start).length();
        if (length < Limits.SMALLEST) {
            bar.error("to", "truss.error.zero-length", mark, from, to);
            return;
        }
        if (length > Limits.LENGTH) {
            bar.error("to", "truss.error.too-long", mark, Limits.LENGTH);
        }
        String earlier = markByEnds.putIfAbsent(Set.of(from, to), mark);
        if (earlier != null) {
            bar.error("to", "truss.error.repeated-bar", mark, earlier, from, to);
        }
    }

    private @Nullable TrussCase readCase(FieldReader fields, boolean selfWeight) {
        fields.require("name", "category", "loads");
        String name = fields.text("name", Limits.NAME_CHARACTERS);
        if (name != null && !caseNames.add(name)) {
            fields.error("name", "truss.error.repeated-case", name);
        } else if (selfWeight && TrussCase.SELF_WEIGHT.equals(name)) {
            fields.error("name", "truss.error.self-weight-case", TrussCase.SELF_WEIGHT);
        }
        Action.Category category = fields.choice("category", Action.Category.values());
        Double gamma = fields.number("gamma", DemandSchema.GAMMA.least(), DemandSchema.GAMMA.most());
        String group = fields.text("group", Limits.NAME_CHARACTERS);
        Map<String, PlaneVector> loads = named(fields, "loads", (node, value) -> {
            PlaneVector load = vector(fields, "loads." + node, value, Limits.LOAD);
            return exists(fields, "loads." + node, "nodes", node) ? load : null;
        });
        return name == null || category == null ? null : new TrussCase(name, category, gamma, group, loads);
    }

    private Truss.Options readOptions() {
        Double limit = in.number("deflectionLimit", LEAST_DEFLECTION_LIMIT, GREATEST_DEFLECTION_LIMIT);
        return new Truss.Options(
                Objects.requireNonNullElse(limit, Truss.Options.DEFAULT.deflectionLimit()),
                in.number("deflectionSpan", Limits.SMALLEST, 2 * TrussLimits.COORDINATE),
                in.length("spacing"));
    }

    /** Reads a list of names, each of which must be among the document's {@code owner}. */
    private Set<String> references(String field, String owner) {
        Set<String> names = new LinkedHashSet<>();
        List<JsonNode> elements = in.array(field, TrussLimits.NODES);
        for (int i = 0; i < elements.size(); i++) {
            String element = field + "[" + i + "]";
            String name = name(in, element, elements.get(i));
            if (name != null && exists(in, element, owner, name)) {
                names.add(name);
            }
        }
        return Collections.unmodifiableSet(names);
    }

    /** Reads a reference by name. A whole number does for a name that looks like one, as nodes' names often do. */
    private static @Nullable String name(FieldReader owner, String field, @Nullable JsonNode value) {
        if (value == null) {
            return null;
        }
        if (value.isString() || value.isIntegralNumber()) {
            return Typography.abbreviated(value.asString(), Limits.NAME_CHARACTERS);
        }
        owner.error(field, "error.text");
        return null;
    }

    private boolean exists(FieldReader fields, String field, String owner, String name) {
        if (isUnknown(owner, name)) {
            fields.error(field, "truss.error.not-in-" + owner, name);
            return false;
        }
        return true;
    }

    /** When the whole of {@code owner} is missing, that is the one error. */
    private boolean isUnknown(String owner, String name) {
        return document.path(owner).isObject() && !document.path(owner).has(name);
    }

    private <T> List<T> objects(String field, int most, FieldReader.Reader<T> reader) {
        List<T> objects = new ArrayList<>();
        List<JsonNode> elements = in.array(field, most);
        for (int i = 0; i < elements.size(); i++) {
            T object = in.object(elements.get(i), field + "[" + i + "]", reader);
            if (object != null) {
                objects.add(object);
            }
        }
        return List.copyOf(objects);
    }

    /** Reads an object whose fields are names of the user's choice, and returns the values that could be read. */
    private <T> Map<String, T> named(
            FieldReader owner, String field, BiFunction<String, JsonNode, @Nullable T> reader) {
        JsonNode object = owner.raw(field);
        if (object == null) {
            return Map.of();
        }
        if (!object.isObject()) {
            owner.error(field, "error.object");
        }
        Map<String, T> values = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> entry : object.properties()) {
            if (errors.size() > TrussLimits.ERRORS) {
                break;
            }
            String name = entry.getKey();
            if (name.isBlank() || name.length() > Limits.NAME_CHARACTERS || hasControl(name)) {
                String quoted = Typography.abbreviated(Typography.oneLine(name), Limits.NAME_CHARACTERS);
                owner.error(field + "." + quoted, "truss.error.name", Limits.NAME_CHARACTERS);
                continue;
            }
            T value = reader.apply(name, entry.getValue());
            if (value != null) {
                values.put(name, value);
            }
        }
        return Collections.unmodifiableMap(values);
    }

    private static boolean hasControl(String name) {
        return name.chars().anyMatch(Character::isISOControl);
    }

    private static @Nullable PlaneVector vector(FieldReader owner, String field, JsonNode pair, double most) {
        if (!pair.isArray() || pair.size() != 2) {
            owner.error(field, "truss.error.pair");
            return null;
        }
        Double x = owner.number(pair.get(0), field, -most, most);
        Double y = x == null ? null : owner.number(pair.get(1), field, -most, most);
        // Adding zero turns −0 into 0, which is how the writer spells it.
        return x == null || y == null ? null : new PlaneVector(x + 0.0, y + 0.0);
    }
}
