package tirante.app.calculator.design;

import java.util.List;
import java.util.function.Predicate;
import tirante.app.editor.form.FormField;
import tirante.app.editor.form.FormFields;
import tirante.app.editor.form.MemberForm;
import tirante.app.editor.form.TypedDocument;
import tirante.app.editor.view.FormView;
import tirante.engine.design.DesignRequest;
import tirante.engine.design.Reopened;
import tirante.engine.member.schema.ConnectionSchema;
import tirante.engine.member.schema.MemberSchema;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.text.FieldError;
import tirante.engine.text.Language;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Reads the member form as a design request: a shape with no dimensions is a family, and a blank size is open. */
record DesignForm(MemberForm member) {
    private static final String SHAPE = MemberSchema.SHAPE.path();

    /** The member form asks for these, but a search can choose them. */
    private static final List<String> OPEN = List.of(
            ConnectionSchema.THROUGH.path(),
            ConnectionSchema.BOLT_GRADE.path(),
            ConnectionSchema.BOLT_SIZE.path(),
            ConnectionSchema.GUSSET_T.path(),
            ConnectionSchema.HOLES.perLine().path(),
            ConnectionSchema.WEB_HOLES.perLine().path());

    /** Returns the course's hanger under today's rules, with its section and joint to be found. */
    static DesignForm example(Language language) {
        MemberForm hanger = MemberForm.example(language);
        return reopened(hanger, hanger.calculation(), false, language);
    }

    /** Returns a finished member with its sizes blanked, and its section too unless that is kept. */
    static DesignForm reopened(MemberForm form, Calculation calculation, boolean keepSection, Language language) {
        JsonNode before = form.document().json();
        JsonNode after = keepSection ? Reopened.joint(calculation) : Reopened.member(calculation);
        MemberForm open = form.with("connection.layout", "grid").with("connection.webLayout", "grid");
        for (FormField field : FormFields.all()) {
            boolean typedIn =
                    field.kind() != FormField.Kind.FLAG && !field.kind().isChoice();
            if (typedIn
                    && !field.input().valueIn(before).isMissingNode()
                    && field.input().valueIn(after).isMissingNode()) {
                open = open.with(field.name(), "");
            }
        }
        if (!keepSection) {
            open = open.with(SHAPE, calculation.profile().kind().key())
                    .with(MemberSchema.COUNT.path(), calculation.profile().pair() ? "2" : "");
            // The gap may have come in the name, which has just been blanked.
            String gap = MemberSchema.GAP.path();
            if (open.text(gap).isBlank()) {
                open = open.with(
                        gap,
                        MemberForm.of(DesignRequest.withGapStated(calculation.member()), language)
                                .text(gap));
            }
        }
        return new DesignForm(open);
    }

    /** Returns the design document. What could not be read goes to {@code errors}. */
    ObjectNode document(List<FieldError> errors) {
        TypedDocument typed = member.document();
        ObjectNode document = typed.json();
        for (FieldError error : typed.errors()) {
            int dot = error.field().lastIndexOf('.');
            if (OPEN.contains(error.field()) && member.text(error.field()).isBlank()) {
                document.withObject("/" + error.field().substring(0, dot).replace('.', '/'))
                        .remove(error.field().substring(dot + 1));
            } else {
                errors.add(error);
            }
        }
        if (document.path("connection") instanceof ObjectNode connection
                && connection.path("webGrid").isEmpty()) {
            connection.remove("webGrid");
        }
        if (!hasOwnSection() && document.path("section") instanceof ObjectNode section && section.has("shape")) {
            section.set("family", section.remove("shape"));
        }
        return document;
    }

    FormView view(List<FieldError> errors, Language language, String liveUrl) {
        boolean ownSection = hasOwnSection();
        boolean openings = member.document().json().has("openings");
        Predicate<FormField> included = field -> (ownSection || !MemberSchema.describesOwnSection(field.input()))
                && (openings || !field.name().startsWith("openings."));
        // The document knows the family by a name that the form does not have.
        List<FieldError> placed = errors.stream()
                .map(error -> error.field().equals("section.family") ? new FieldError(SHAPE, error.message()) : error)
                .toList();
        return FormView.partial(member, placed, language, liveUrl, included);
    }

    /** Whether dimensions or properties came along from the calculator. */
    private boolean hasOwnSection() {
        return FormFields.all().stream()
                .anyMatch(field -> MemberSchema.describesOwnSection(field.input()) && member.isFilled(field));
    }
}
