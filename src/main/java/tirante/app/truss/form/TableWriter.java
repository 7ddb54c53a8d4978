package tirante.app.truss.form;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tirante.engine.catalog.Catalog;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.load.Action;
import tirante.engine.member.material.Steel;
import tirante.engine.text.Language;
import tirante.engine.text.Message;
import tirante.engine.text.TypedNumber;
import tirante.engine.truss.Truss;
import tirante.engine.truss.TrussBar;
import tirante.engine.truss.TrussCase;
import tirante.engine.truss.document.TrussDocument;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Writes a truss as the texts of the form, which {@link TableReader} reads back as an equal truss. */
final class TableWriter {
    private TableWriter() {}

    static Map<String, String> texts(Truss truss, Map<String, Connection.Type> asked, Language language) {
        Function<@Nullable Double, String> number = value -> value == null ? "" : TypedNumber.write(value, language);
        Map<String, String> texts = new HashMap<>();
        Map<TrussTable, StringBuilder> tables = new EnumMap<>(TrussTable.class);
        Function<TrussTable, StringBuilder> text = table -> tables.computeIfAbsent(table, key -> new StringBuilder());
        truss.nodes()
                .forEach((node, at) -> text.apply(TrussTable.NODES)
                        .append(line(
                                node,
                                number.apply(at.x()),
                                number.apply(at.y()),
                                flag(truss.braced().contains(node), language))));
        truss.supports()
                .forEach((node, support) -> text.apply(TrussTable.SUPPORTS).append(line(node, support.key())));
        truss.bars()
                .forEach(
                        bar -> text.apply(TrussTable.BARS).append(line(bar.mark(), bar.from(), bar.to(), bar.group())));
        for (TrussCase loadCase : truss.cases()) {
            text.apply(TrussTable.CASES)
                    .append(line(
                            loadCase.name(),
                            category(loadCase.category(), language),
                            number.apply(loadCase.gamma()),
                            Objects.requireNonNullElse(loadCase.group(), "")));
            loadCase.loads()
                    .forEach((node, load) -> text.apply(TrussTable.LOADS)
                            .append(line(loadCase.name(), node, number.apply(load.x()), number.apply(load.y()))));
        }
        ObjectNode document = TrussDocument.write(truss);
        ObjectNode details = JsonNodeFactory.instance.objectNode();
        Map<String, Connection.Type> types = new HashMap<>();
        for (int i = 0; i < truss.bars().size(); i++) {
            TrussBar bar = truss.bars().get(i);
            Connection.Type type = truss.detailsOf(bar).connection().type();
            if (type != Connection.Type.UNKNOWN) {
                types.putIfAbsent(bar.group(), type);
            }
            if (bar.connection() != null || bar.spacers() != null) {
                details.withObjectProperty("bars")
                        .set(
                                bar.mark(),
                                ((ObjectNode) document.get("bars").get(i)).retain("group", "connection", "spacers"));
            }
        }
        truss.groups().forEach((name, group) -> {
            Connection.Type type = types.getOrDefault(
                    name, asked.getOrDefault(name, group.connection().type()));
            String section = Catalog.resolve(group.section(), null).name(language);
            String steel = group.steel() instanceof Steel.Named named
                    ? named.name()
                    : Message.of("truss.form.own-steel").in(language);
            String spacers = Objects.toString(group.span().spacers(), "");
            text.apply(TrussTable.GROUPS)
                    .append(line(
                            name,
                            section,
                            steel,
                            joint(type, language),
                            flag(truss.chords().contains(name), language),
                            number.apply(group.section().gap()),
                            spacers,
                            group.span().strut().tensionOnly() ? flag(true, language) : "",
                            group.span().pretensioned() ? flag(true, language) : ""));
            details.withObjectProperty("groups")
                    .putObject(name)
                    .put("section", section)
                    .put("steel", steel)
                    .put("joint", type.key())
                    .put("spacers", spacers)
                    .set("document", document.get("groups").get(name));
        });
        Stream.of(TrussTable.values())
                .forEach(table -> texts.put(table.key(), text.apply(table).toString()));
        texts.put(TrussForm.DETAILS, details.toString());
        texts.put("rules", truss.rules().key());
        texts.put("selfWeight", Boolean.toString(truss.selfWeight()));
        texts.put("deflectionLimit", number.apply(truss.options().deflectionLimit()));
        texts.put("deflectionSpan", number.apply(truss.options().deflectionSpan()));
        texts.put("spacing", number.apply(truss.options().spacing()));
        return texts;
    }

    static String line(String... cells) {
        return String.join("\t", cells).stripTrailing() + "\n";
    }

    static String flag(boolean value, Language language) {
        return Message.of(value ? "truss.yes" : "truss.no").in(language);
    }

    /** Returns the type's label without its remark in brackets, which keeps the column narrow. */
    static String joint(Connection.Type type, Language language) {
        return type == Connection.Type.UNKNOWN ? "" : type.label().in(language).split(" \\(", 2)[0];
    }

    static String category(Action.Category category, Language language) {
        return Message.of("category." + category.key()).in(language);
    }
}
