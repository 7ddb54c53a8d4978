package tirante.app.truss.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import tirante.engine.member.Limits;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.member.load.Action;
import tirante.engine.text.FieldError;
import tirante.engine.text.Keyed;
import tirante.engine.text.Language;
import tirante.engine.text.Message;
import tirante.engine.text.TypedNumber;
import tirante.engine.text.TypedUnit;
import tirante.engine.text.Typography;
import tirante.engine.truss.Truss;
import tirante.engine.truss.TrussLimits;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Reads the form's tables as a truss document, and remembers the row that each part of it came from. */
public final class TableReader {
    private static final Set<String> YES = Set.of("sim", "s", "yes", "y", "x", "1", "true");
    private static final Set<String> NO = Set.of("", "nao", "n", "no", "0", "false");
    private static final List<String> OPTIONS = List.of("deflectionLimit", "deflectionSpan", "spacing");

    /** These joints have no size to give, so their type is all that a check needs. */
    private static final Set<Connection.Type> SIZELESS =
            Set.of(Connection.Type.CONTINUOUS, Connection.Type.BUTT, Connection.Type.THREADED);

    private final TrussForm form;
    private final List<TrussProblem> problems;
    private final JsonNode details;
    private final ObjectNode document = JsonNodeFactory.instance.objectNode();
    private final Map<String, TrussTable.Row> rowByPath = new HashMap<>();
    private final Map<String, Connection.Type> jointByGroup = new HashMap<>();

    /** What the bars of each group keep of their own, because its cell was not changed. */
    private final Map<String, List<String>> keptByGroup = new HashMap<>();

    /** Reads the tables, and adds what cannot be read to {@code problems}. */
    public TableReader(TrussForm form, List<TrussProblem> problems) {
        this.form = form;
        this.problems = problems;
        details = form.text(TrussForm.DETAILS).isBlank()
                ? document.objectNode()
                : MemberDocument.parse(form.text(TrussForm.DETAILS));
        document.put("rules", form.text("rules")).put("selfWeight", Boolean.parseBoolean(form.text("selfWeight")));
        List.of("nodes", "supports", "groups").forEach(document::putObject);
        List.of("bars", "cases").forEach(document::putArray);
        read(TrussTable.GROUPS, this::readGroup);
        read(TrussTable.NODES, this::readNode);
        read(
                TrussTable.SUPPORTS,
                row -> document.withObjectProperty("supports")
                        .put(name(row, "supports."), row.cell(1).toLowerCase(Locale.ROOT)));
        read(TrussTable.BARS, this::readBar);
        read(TrussTable.CASES, this::readCase);
        read(TrussTable.LOADS, this::readLoad);
        OPTIONS.stream().filter(name -> !form.text(name).isBlank()).forEach(this::readOption);
    }

    public ObjectNode document() {
        return document;
    }

    /** Returns the document for a design, with its joints and spacers open, and its sections too if asked. */
    public ObjectNode reopened(boolean sections) {
        return OpenGroups.of(document, jointByGroup, sections);
    }

    /** Returns the form with the tables of its designed truss. A group that got no joint keeps the kind that it asked for. */
    public TrussForm formWith(Truss designed, Language language) {
        return form.with(TableWriter.texts(designed, jointByGroup, language));
    }

    /** Puts an error of the document on the row that it came from. */
    public TrussProblem locate(FieldError error) {
        String path = error.field();
        for (int end = path.length(); end > 0; end = path.lastIndexOf('.', end - 1)) {
            TrussTable.Row row = rowByPath.get(path.substring(0, end));
            if (row != null) {
                return TrussProblem.in(row, error.message());
            }
        }
        if (OPTIONS.contains(path) || path.equals("rules")) {
            return TrussProblem.ofField(path, error.message());
        }
        boolean table =
                Stream.of(TrussTable.values()).anyMatch(each -> each.key().equals(path));
        return new TrussProblem(
                table ? path : "", 0, Message.of(table ? "truss.table." + path : "truss.title"), error.message());
    }

    private void read(TrussTable table, Consumer<TrussTable.Row> reader) {
        List<TrussTable.Row> rows = table.rows(form.text(table.key()));
        if (rows.size() > table.mostRows()) {
            problems.add(
                    TrussProblem.in(rows.get(table.mostRows()), Message.of("truss.error.too-many", table.mostRows())));
            return;
        }
        int columns = table.headings().size();
        for (TrussTable.Row row : rows) {
            if (problems.size() >= TrussLimits.ERRORS) {
                return;
            }
            if (row.cells().stream().skip(columns).anyMatch(cell -> !cell.isEmpty())) {
                refuse(row, "truss.form.too-wide", columns);
            } else {
                reader.accept(row);
            }
        }
    }

    /** A cell that was not changed keeps all that its group had, such as a section's own properties. */
    private void readGroup(TrussTable.Row row) {
        String name = name(row, "groups.");
        JsonNode before = details.path("groups").path(name);
        ObjectNode group = before.path("document") instanceof ObjectNode kept ? kept.deepCopy() : document.objectNode();
        if (!group.path("section").isObject()
                || !row.cell(1).equals(before.path("section").asString(""))) {
            group.putObject("section").put("catalog", row.cell(1));
        }
        if (!row.cell(2).equals(before.path("steel").asString(""))) {
            group.put("steel", row.cell(2));
        }
        Connection.Type joint = row.cell(3).isEmpty()
                ? Connection.Type.UNKNOWN
                : choice(row, 3, Connection.Type.values(), TableWriter::joint);
        jointByGroup.put(name, joint);
        List<String> kept = new ArrayList<>();
        if (joint.key().equals(before.path("joint").asString(""))) {
            kept.add("connection");
        } else if (SIZELESS.contains(joint)) {
            group.putObject("connection").put("type", joint.key());
        } else {
            group.remove("connection");
        }
        if (flag(row, 4)) {
            document.withArrayProperty("chords").add(name);
        }
        putNumber(group.withObjectProperty("section"), "gap", row, 5, TypedUnit.MM);
        putNumber(group, "spacers", row, 6, TypedUnit.NONE);
        if (row.cell(6).equals(before.path("spacers").asString(""))) {
            kept.add("spacers");
        }
        keptByGroup.put(name, kept);
        group.put("tensionOnly", flag(row, 7)).put("pretensioned", flag(row, 8));
        document.withObjectProperty("groups").set(name, group);
    }

    private void readNode(TrussTable.Row row) {
        String name = name(row, "nodes.");
        document.withObjectProperty("nodes")
                .putArray(name)
                .add(number(row, 1, TypedUnit.MM))
                .add(number(row, 2, TypedUnit.MM));
        if (flag(row, 3)) {
            document.withArrayProperty("braced").add(name);
        }
    }

    private void readBar(TrussTable.Row row) {
        ObjectNode bar = add("bars", row)
                .put("mark", row.cell(0))
                .put("from", row.cell(1))
                .put("to", row.cell(2))
                .put("group", row.cell(3));
        if (details.path("bars").path(row.cell(0)) instanceof ObjectNode own
                && own.path("group").asString("").equals(row.cell(3))) {
            bar.setAll(own.retain(keptByGroup.getOrDefault(row.cell(3), List.of())));
        }
    }

    private void readCase(TrussTable.Row row) {
        ObjectNode loadCase = add("cases", row)
                .put("name", row.cell(0))
                .put(
                        "category",
                        choice(row, 1, Action.Category.values(), TableWriter::category)
                                .key());
        putNumber(loadCase, "gamma", row, 2, TypedUnit.NONE);
        if (!row.cell(3).isEmpty()) {
            loadCase.put("group", row.cell(3));
        }
        loadCase.putObject("loads");
    }

    /** Loads on one node in one case add up. */
    private void readLoad(TrussTable.Row row) {
        JsonNode cases = document.get("cases");
        for (int i = 0; i < cases.size(); i++) {
            if (cases.get(i).get("name").asString().equals(row.cell(0))) {
                ObjectNode loads = cases.get(i).withObjectProperty("loads");
                JsonNode earlier = loads.path(row.cell(1));
                loads.putArray(row.cell(1))
                        .add(earlier.path(0).asDouble(0) + (row.cell(2).isEmpty() ? 0 : number(row, 2, TypedUnit.KN)))
                        .add(earlier.path(1).asDouble(0) + number(row, 3, TypedUnit.KN));
                rowByPath.put("cases[" + i + "].loads." + row.cell(1), row);
                return;
            }
        }
        refuse(row, "truss.form.no-case", quoted(row.cell(0)));
    }

    private void readOption(String name) {
        TypedNumber number =
                TypedNumber.read(form.text(name), name.equals("deflectionLimit") ? TypedUnit.NONE : TypedUnit.MM);
        if (number.problem() == null) {
            document.put(name, number.value());
        } else {
            problems.add(TrussProblem.ofField(name, number.problem()));
        }
    }

    private ObjectNode add(String list, TrussTable.Row row) {
        ArrayNode elements = document.withArrayProperty(list);
        rowByPath.put(list + "[" + elements.size() + "]", row);
        return elements.addObject();
    }

    private String name(TrussTable.Row row, String prefix) {
        TrussTable.Row earlier = rowByPath.putIfAbsent(prefix + row.cell(0), row);
        if (earlier != null) {
            refuse(row, "truss.form.repeated", quoted(row.cell(0)), earlier.line());
        }
        return row.cell(0);
    }

    private void putNumber(ObjectNode owner, String field, TrussTable.Row row, int column, TypedUnit unit) {
        if (row.cell(column).isEmpty()) {
            owner.remove(field);
        } else {
            owner.put(field, number(row, column, unit));
        }
    }

    private double number(TrussTable.Row row, int column, TypedUnit unit) {
        TypedNumber number = TypedNumber.read(row.cell(column), unit);
        if (number.problem() == null) {
            return number.value();
        }
        refuseCell(row, column, number.problem());
        return 0;
    }

    private boolean flag(TrussTable.Row row, int column) {
        String word = folded(row.cell(column));
        if (!YES.contains(word) && !NO.contains(word)) {
            refuseCell(
                    row,
                    column,
                    Message.of("truss.form.one-of", List.of(Message.of("truss.yes"), Message.of("truss.no"))));
        }
        return YES.contains(word);
    }

    /** Takes a choice by its key, or by its words in either language. */
    private <T extends Keyed> T choice(
            TrussTable.Row row, int column, T[] choices, BiFunction<T, Language, String> words) {
        String typed = folded(row.cell(column));
        for (T choice : choices) {
            if (choice.key().equals(typed)
                    || Stream.of(Language.values())
                            .anyMatch(language ->
                                    folded(words.apply(choice, language)).equals(typed))) {
                return choice;
            }
        }
        refuseCell(row, column, Message.of("truss.form.not-listed", quoted(row.cell(column))));
        return choices[0];
    }

    private void refuseCell(TrussTable.Row row, int column, Message message) {
        refuse(row, "truss.form.cell", row.table().headings().get(column), message);
    }

    private void refuse(TrussTable.Row row, String key, Object... arguments) {
        problems.add(TrussProblem.in(row, Message.of(key, arguments)));
    }

    private static String quoted(String cell) {
        return Typography.abbreviated(cell, Limits.NAME_CHARACTERS);
    }

    private static String folded(String text) {
        return Typography.unaccented(text).toLowerCase(Locale.ROOT);
    }
}
