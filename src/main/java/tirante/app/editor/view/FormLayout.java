package tirante.app.editor.view;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import tirante.app.editor.form.FieldBlock;
import tirante.app.editor.form.FieldLabels;
import tirante.app.editor.form.FormCommands;
import tirante.app.editor.form.FormField;
import tirante.app.editor.form.FormFields;
import tirante.app.editor.form.FormState;
import tirante.app.editor.form.HoleInputs;
import tirante.app.editor.form.PartialMember;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/** Lays the controls out for the template, with what was typed and what the form has to say about it. */
final class FormLayout {
    /** These folds hold what decides a strut's resistance. */
    private static final Set<String> NEEDED_IN_COMPRESSION = Set.of("slenderness", "buckling", "gusset");

    private final PartialMember partial;
    private final FormState state;
    private final Language language;
    private final PlacedErrors errors;
    private final FieldAdvice advice;
    private final Predicate<FormField> included;

    FormLayout(PartialMember partial, PlacedErrors errors, FieldAdvice advice, Predicate<FormField> included) {
        this.partial = partial;
        this.state = partial.state();
        this.language = partial.language();
        this.errors = errors;
        this.advice = advice;
        this.included = included;
    }

    /** Controls that do not apply are there too, hidden, so that they keep their text. */
    List<BlockView.Panel> panels() {
        return FormFields.PANELS.stream()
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

    FieldView field(FormField field) {
        boolean shown = state.applies(field);
        String label = FieldLabels.own(field, state.shape()).in(language);
        FieldView.Entry entry = new FieldView.Entry(field.name(), label, state.text(field.name()));
        HoleEditor editor = null;
        if (field.kind() == FormField.Kind.COORDINATES) {
            editor = shown ? HoleEditor.of(field, partial, errors.at(field)) : HoleEditor.NONE;
        }
        return new FieldView(field, partial, entry, shown, shown ? advice.on(field) : FieldView.Feedback.NONE, editor);
    }

    private BlockView block(FieldBlock block, String id) {
        FieldBlock.Rows list = block.rows();
        if (list != null && included.test(list.fields().findFirst().orElseThrow())) {
            boolean applies = list.fields().anyMatch(field -> state.applies(field.inRow(0)));
            boolean used = state.form().rowCount(list) > 0;
            return new BlockView(id, title(block), applies, block.folded(), false, used, List.of(), rows(list, id));
        }
        List<FieldView> views =
                block.fields().stream().filter(included).map(this::field).toList();
        boolean shown = views.stream().anyMatch(FieldView::shown);
        boolean filled =
                views.stream().anyMatch(view -> view.shown() && state.form().isFilled(view.field()));
        boolean pinned = state.compressed() && NEEDED_IN_COMPRESSION.contains(block.key());
        return new BlockView(id, title(block), shown, block.folded(), pinned, filled, views, null);
    }

    private BlockView.Rows rows(FieldBlock.Rows list, String id) {
        int count = state.form().rowCount(list);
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
        String ofStrut = state.compressed() ? FieldLabels.optional(key + ".compressed", language) : "";
        if (!ofStrut.isEmpty()) {
            return ofStrut;
        }
        return Optional.of(block)
                .filter(holes -> holes.key().equals(HoleInputs.HOLES))
                .flatMap(holes -> partial.element(HoleInputs.Layout.MAIN))
                .map(element -> FieldLabels.optional(key + "." + element.kind().key(), language))
                .filter(title -> !title.isEmpty())
                .orElse(FieldLabels.optional(key, language));
    }
}
