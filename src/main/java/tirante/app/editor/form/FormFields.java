package tirante.app.editor.form;

import static tirante.engine.member.schema.DemandSchema.ACTION_FORCE;
import static tirante.engine.member.schema.DemandSchema.FORCE;
import static tirante.engine.member.schema.MemberSchema.RULES;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tirante.app.editor.form.FieldBlock.Panel;
import tirante.app.editor.form.FieldBlock.Rows;
import tirante.engine.formula.Units;
import tirante.engine.member.schema.Field;
import tirante.engine.member.schema.FieldGroup;
import tirante.engine.member.schema.InputSchema;
import tirante.engine.text.Message;

/** The controls of the member form: one for each field of the schema, and the few selects that only a form needs. */
public final class FormFields {
    /** Names the select for the units of the sheet, which are no part of the member. */
    static final String UNITS = "units";

    /** A select, and its place in the block of the field that it is shown with. */
    private record Mode(int position, FormField select) {}

    private static final List<Mode> MODES = List.of(
            new Mode(1, FormField.mode(UNITS, RULES, FieldOptions.units(), Units.CM.key())),
            new Mode(0, layout(HoleInputs.Layout.MAIN)),
            new Mode(0, layout(HoleInputs.Layout.WEB)),
            new Mode(
                    0,
                    FormField.mode(
                            Variant.DEMAND_KIND,
                            FORCE,
                            FieldOptions.labelled(
                                    "form.option.demand.kind", List.of("force", "moment", "actions", "none")),
                            "none")),
            new Mode(
                    1,
                    FormField.mode(
                            Variant.ACTION_LOAD,
                            ACTION_FORCE,
                            FieldOptions.labelled("form.option.demand.actions.load", List.of("force", "line")),
                            "force")));

    public static final List<Panel> PANELS = InputSchema.TOPICS.stream()
            .map(topic -> new Panel(topic.key(), blocksOf(topic)))
            .toList();

    private static final List<FormField> ALL = blocks().flatMap(block -> block.rows() == null
                    ? block.fields().stream()
                    : block.rows().fields())
            .toList();
    private static final Map<String, FormField> BY_NAME =
            ALL.stream().collect(Collectors.toUnmodifiableMap(FormField::name, field -> field));
    private static final Pattern IN_ROW = Pattern.compile("(.+)\\.(0|[1-9]\\d{0,3})\\.(\\w+)");

    private FormFields() {}

    /** Returns every control in the form's order. Those of a list's rows have {@code #} for the index. */
    public static List<FormField> all() {
        return ALL;
    }

    public static Optional<FormField> named(String name) {
        FormField plain = name.contains("#") ? null : BY_NAME.get(name);
        if (plain != null) {
            return Optional.of(plain);
        }
        Matcher row = IN_ROW.matcher(name);
        return row.matches()
                ? Optional.ofNullable(BY_NAME.get(row.group(1) + ".#." + row.group(3)))
                        .map(field -> field.inRow(Integer.parseInt(row.group(2))))
                : Optional.empty();
    }

    /** Returns a label that stands alone for any path that an error can name, such as {@code openings[2].x}. */
    public static Message label(String documentPath) {
        return FieldLabels.of(nameOf(documentPath));
    }

    public static String nameOf(String documentPath) {
        return documentPath.replace('[', '.').replace("]", "");
    }

    static Stream<FieldBlock> blocks() {
        return PANELS.stream().flatMap(panel -> panel.blocks().stream());
    }

    static Stream<Rows> lists() {
        return blocks().flatMap(block -> Stream.ofNullable(block.rows()));
    }

    private static FormField layout(HoleInputs.Layout layout) {
        FieldOptions options = FieldOptions.labelled("form.option.layout", List.of(HoleInputs.GRID, HoleInputs.HOLES));
        return FormField.mode(layout.mode(), layout.fields().perLine(), options, HoleInputs.GRID);
    }

    private static List<FieldBlock> blocksOf(FieldGroup parent) {
        return parent.groups().stream().map(FormFields::blockOf).toList();
    }

    private static FieldBlock blockOf(FieldGroup group) {
        Field<?> first = group.fields().get(0);
        if (first.type() == Field.Type.LIST) {
            Rows rows = new Rows(first.path(), (int) first.least(), (int) first.most(), blocksOf(group));
            return new FieldBlock(group.key(), group.isSeldomUsed(), List.of(), rows);
        }
        List<FormField> controls = new ArrayList<>();
        group.fields().forEach(field -> controls.add(FormField.of(field)));
        MODES.stream()
                .filter(mode -> group.fields().contains(mode.select().input()))
                .forEach(mode -> controls.add(mode.position(), mode.select()));
        return new FieldBlock(group.key(), group.isSeldomUsed(), List.copyOf(controls), null);
    }
}
