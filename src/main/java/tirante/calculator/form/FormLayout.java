package tirante.calculator.form;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import tirante.text.Language;
import tirante.text.Message;

/** Lays the controls out for the template, with what was typed and what the form has to say about it. */
final class FormLayout {
    private final Outline outline;
    private final Situation situation;
    private final Language language;
    private final PlacedErrors errors;
    private final Advice advice;
    private final Predicate<MemberField> included;

    FormLayout(Outline outline, PlacedErrors errors, Advice advice, Predicate<MemberField> included) {
        this.outline = outline;
        this.situation = outline.situation();
        this.language = outline.language();
        this.errors = errors;
        this.advice = advice;
        this.included = included;
    }

    /** Controls that do not apply are there too, hidden, so that they keep their text. */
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
        boolean shown = situation.applies(field);
        String label = FieldLabels.own(field, situation.shape()).in(language);
        FieldView.Entry entry = new FieldView.Entry(field.name(), label, situation.text(field.name()));
        HoleEditor editor = null;
        if (field.kind() == MemberField.Kind.COORDINATES) {
            editor = shown ? HoleEditor.of(field, outline, errors.at(field)) : HoleEditor.NONE;
        }
        return new FieldView(field, outline, entry, shown, shown ? advice.on(field) : FieldView.Feedback.NONE, editor);
    }

    private BlockView block(FieldBlock block, String id) {
        FieldBlock.Rows list = block.rows();
        if (list != null && included.test(list.fields().findFirst().orElseThrow())) {
            boolean applies = list.fields().anyMatch(field -> situation.applies(field.inRow(0)));
            boolean used = situation.form().rowCount(list) > 0;
            return new BlockView(id, title(block), applies, block.folded(), used, List.of(), rows(list, id));
        }
        List<FieldView> views =
                block.fields().stream().filter(included).map(this::field).toList();
        boolean shown = views.stream().anyMatch(FieldView::shown);
        boolean filled =
                views.stream().anyMatch(view -> view.shown() && situation.form().isFilled(view.field()));
        return new BlockView(id, title(block), shown, block.folded(), filled, views, null);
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
}
