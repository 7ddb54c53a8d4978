package tirante.calculator.form;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tirante.catalog.Catalog;
import tirante.member.Connection;
import tirante.member.CtChoice;
import tirante.member.Shape;
import tirante.member.Through;
import tirante.member.geometry.Profile;
import tirante.text.Keyed;

/**
 * What decides which fields apply.
 *
 * @param shape unknown while the section's name is not one of the catalogue
 */
record Situation(MemberForm form, Shape.@Nullable Kind shape, boolean pair) {
    static Situation of(MemberForm form) {
        Optional<Profile> named = form.text("section.shape").equals(MemberFields.CATALOG)
                ? Catalog.find(form.text("section.catalog"))
                : Optional.empty();
        Shape.Kind shape = named.map(Profile::kind).orElse(chosen(form, "section.shape", Shape.Kind.values()));
        boolean two = form.text("section.count").equals("2")
                || named.filter(Profile::pair).isPresent();
        return new Situation(form, shape, two && shape != null && shape.pairs());
    }

    String text(String name) {
        return form.text(name);
    }

    <E extends Keyed> @Nullable E chosen(String name, E[] choices) {
        return chosen(form, name, choices);
    }

    List<Connection.Type> connections() {
        return shape == null ? List.of(Connection.Type.values()) : Through.connections(shape);
    }

    boolean connectionSuits() {
        Connection.Type type = chosen("connection.type", Connection.Type.values());
        return type == null || connections().contains(type);
    }

    List<Through> throughs() {
        Connection.Type type = chosen("connection.type", Connection.Type.values());
        return shape == null || type == null ? List.of(Through.values()) : Through.choices(shape, type);
    }

    boolean isTubeThrough(Through through) {
        return shape != null && shape.isTube() && text("connection.through").equals(through.key());
    }

    List<CtChoice.Case> ctCases() {
        if (shape == Shape.Kind.PLATE) {
            return List.of(CtChoice.Case.AUTO, CtChoice.Case.ECCENTRIC);
        }
        boolean boltedAngle =
                shape == Shape.Kind.ANGLE && text("connection.type").equals(Connection.Type.BOLTED.key());
        return boltedAngle ? List.of(CtChoice.Case.AUTO, CtChoice.Case.EN1993) : List.of(CtChoice.Case.AUTO);
    }

    /** The fields that apply, in the form's order. */
    List<MemberField> fields() {
        return form.fields().stream().filter(field -> field.appliesIn(this)).toList();
    }

    private static <E extends Keyed> @Nullable E chosen(MemberForm form, String name, E[] choices) {
        return Keyed.find(choices, form.text(name)).orElse(null);
    }
}
