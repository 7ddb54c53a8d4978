package tirante.calculator.design;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import tirante.calculator.form.FormView;
import tirante.calculator.form.MemberField;
import tirante.calculator.form.MemberFields;
import tirante.calculator.form.MemberForm;
import tirante.calculator.form.TypedDocument;
import tirante.design.Brief;
import tirante.member.RuleSet;
import tirante.nbr8800.Calculation;
import tirante.text.FieldError;
import tirante.text.Language;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The member form read as a brief: a shape with no dimensions is a family, and a blank size is left to the search. */
record DesignForm(MemberForm member) {
    private static final String SHAPE = "section.shape";
    private static final List<String> ALWAYS_SHOWN = List.of(
            "rules",
            "units",
            SHAPE,
            "section.catalog",
            "section.count",
            "section.gap",
            "section.rotated",
            "steel",
            "length",
            "spacers",
            "unbraced",
            "pretensioned",
            "slendernessLimit",
            "demand",
            "connection",
            "role");
    private static final List<String> OWN_SECTION = Stream.of(
                    "b", "b2", "t", "d", "h", "bf", "tw", "tf", "area", "centroid", "rx", "ry", "rmin")
            .map(field -> "section." + field)
            .toList();
    private static final List<String> OPEN =
            List.of("connection.bolt.size", "connection.grid.perLine", "connection.webGrid.perLine");

    /** The course's hanger under today's rules, with its section and joint to be found. */
    static DesignForm example(Language language) {
        MemberForm hanger = MemberForm.example(language).with("rules", RuleSet.NBR_2024.key());
        return reopened(hanger, hanger.calculation(), false);
    }

    /** A finished member with its sizes blanked, and its section too unless that is kept. */
    static DesignForm reopened(MemberForm form, Calculation calculation, boolean keepSection) {
        JsonNode before = form.document().json();
        JsonNode after = keepSection ? Brief.jointReopened(calculation) : Brief.reopened(calculation);
        MemberForm open = form.with("connection.layout", "grid").with("connection.webLayout", "grid");
        for (MemberField field : MemberFields.all()) {
            String pointer = "/" + field.name().replace('.', '/');
            boolean reopenable =
                    field.name().matches("(section|connection)\\..*|spacers") && field.kind() != MemberField.Kind.FLAG;
            if (reopenable
                    && !field.kind().isChoice()
                    && !before.at(pointer).isMissingNode()
                    && after.at(pointer).isMissingNode()) {
                open = open.with(field.name(), "");
            }
        }
        if (!keepSection) {
            open = open.with(SHAPE, calculation.profile().kind().key())
                    .with("section.count", calculation.profile().pair() ? "2" : "");
        }
        return new DesignForm(open);
    }

    /** The design document. What could not be read goes to {@code errors}. */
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
        List<String> shown = new ArrayList<>(ALWAYS_SHOWN);
        if (hasOwnSection()) {
            shown.addAll(OWN_SECTION);
        }
        if (member.document().json().has("openings")) {
            shown.add("openings");
        }
        // The document knows the family by a name that the form does not have.
        List<FieldError> placed = errors.stream()
                .map(error -> error.field().equals("section.family") ? new FieldError(SHAPE, error.message()) : error)
                .toList();
        return FormView.partial(member, placed, language, liveUrl, shown.toArray(String[]::new));
    }

    /** Whether dimensions or properties came along from the calculator. */
    private boolean hasOwnSection() {
        return OWN_SECTION.stream().anyMatch(name -> !member.text(name).isBlank());
    }
}
