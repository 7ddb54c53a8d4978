package tirante.calculator.form;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import tirante.text.Language;
import tirante.text.Message;

/** Lays the table of fields out for the template, with what was typed and what the form has to say about it. */
final class FormLayout {
    private final Outline outline;
    private final Situation situation;
    private final Language language;
    private final PlacedErrors errors;
    private final Advice advice;
    private final Predicate<String> included;

    FormLayout(Outline outline, PlacedErrors errors, Advice advice, Predicate<String> included) {
        this.outline = outline;
        this.situation = outline.situation();
        this.language = outline.language();
        this.errors = errors;
        this.advice = advice;
        this.included = included;
    }

    /** Fields that do not apply are there too, hidden, so that they keep their text. */
    List<BlockView.Panel> panels() {
        return MemberFields.PANELS.stream()
                .map(panel -> new BlockView.Panel(
                        "panel-" + panel.key(),
                        Message.of("form.panel." + panel.key()).in(language),
                        panel.blocks().stream()
                                .map(block -> block(block, "block-" + block.key()))
                                .filter(block -> !block.fields().isEmpty() || block.rows() != null)
                                .toList()))
                .filter(panel -> !panel.blocks().isEmpty())
                .toList();
    }

    FieldView field(MemberField field) {
        boolean shown = field.appliesIn(situation);
        String text = situation.text(field.name());
        String blank = FieldLabels.optional("form.blank." + field.key(), language);
        boolean coordinates = field.kind() == MemberField.Kind.COORDINATES;
        // A phone's number pad has no minus sign.
        boolean unsigned =
                field.kind() == MemberField.Kind.NUMBER && !field.name().startsWith("demand.");
        return new FieldView(
                field.name(),
                field.kind().isChoice()
                        ? "select"
                        : field.kind() == MemberField.Kind.NUMBER
                                ? "text"
                                : field.kind().key(),
                field.width().key(),
                shown,
                FieldLabels.own(field, situation.shape()).in(language),
                field.unit().symbol(),
                text,
                blank,
                unsigned ? "decimal" : "text",
                field.kind() == MemberField.Kind.FLAG && field.fallback().equals("true"),
                field.kind().isChoice() ? options(field, text, blank) : List.of(),
                field.hasUsualValues(),
                shown ? field.usualFor(outline) : List.of(),
                shown ? advice.on(field) : FieldView.Feedback.NONE,
                coordinates ? (shown ? HoleEditor.of(field, outline, errors.at(field)) : new HoleEditor("")) : null);
    }

    private BlockView block(FieldBlock block, String id) {
        FieldBlock.Rows list = block.rows();
        if (list != null && included.test(list.list())) {
            boolean applies = list.fields().anyMatch(field -> field.inRow(0).appliesIn(situation));
            boolean used = situation.form().rowCount(list) > 0;
            return new BlockView(id, title(block), applies, block.folded(), used, used, List.of(), rows(list, id));
        }
        List<MemberField> fields = block.fields().stream()
                .filter(field -> included.test(field.name()))
                .toList();
        List<FieldView> views = fields.stream().map(this::field).toList();
        boolean filled = fields.stream()
                .anyMatch(
                        field -> field.appliesIn(situation) && situation.form().isFilled(field));
        return new BlockView(
                id,
                title(block),
                views.stream().anyMatch(FieldView::shown),
                block.folded(),
                filled,
                filled || views.stream().anyMatch(FieldView::invalid),
                views,
                null);
    }

    private BlockView.Rows rows(FieldBlock.Rows list, String id) {
        int count = situation.form().rowCount(list);
        List<BlockView.Row> rows = IntStream.range(0, count)
                .mapToObj(index -> new BlockView.Row(
                        id + "-" + index,
                        FieldLabels.of(list.list() + "." + index).in(language),
                        FormCommands.remove(list, index),
                        list.blocks().stream()
                                .map(block -> block(block.inRow(index), id + "-" + index + "-" + block.key()))
                                .toList()))
                .toList();
        String add = Message.of("form.add." + list.list()).in(language);
        return new BlockView.Rows(rows, new FieldView.Offer(FormCommands.add(list), add), count >= list.most());
    }

    private String title(FieldBlock block) {
        String key = "form.block." + block.key();
        return Optional.of(block)
                .filter(holes -> holes.key().equals(ConnectionFields.HOLES))
                .flatMap(holes -> outline.element(ConnectionFields.Layout.MAIN))
                .map(element -> FieldLabels.optional(key + "." + element.kind().key(), language))
                .filter(title -> !title.isEmpty())
                .orElse(FieldLabels.optional(key, language));
    }

    /** A value that no longer suits the rest stays among the options, with its error: nothing changes unseen. */
    private List<FieldView.Option> options(MemberField field, String text, String blank) {
        Set<String> values = new LinkedHashSet<>(field.choices().offered().apply(situation));
        if (!text.isBlank()) {
            values.add(text);
        }
        List<FieldView.Option> options = new ArrayList<>();
        if (field.fallback().isEmpty()) {
            options.add(new FieldView.Option(
                    "", blank.isEmpty() ? Message.of("form.choose").in(language) : blank));
        }
        values.forEach(
                value -> options.add(new FieldView.Option(value, field.choices().label(value, language))));
        return options;
    }
}
