package tirante.app.editor.form;

import static tirante.engine.member.schema.MemberSchema.CATALOG;
import static tirante.engine.member.schema.MemberSchema.COUNT;
import static tirante.engine.member.schema.MemberSchema.SHAPE;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tirante.engine.catalog.Catalog;
import tirante.engine.member.Shape;
import tirante.engine.member.Shapes;
import tirante.engine.member.schema.MemberSchema;
import tirante.engine.section.Profile;
import tirante.engine.text.Language;
import tirante.engine.text.TypedNumber;

/** Fills in the section when its select changes, so that the new shape starts from the one before and not from blanks. */
final class SectionChange {
    private SectionChange() {}

    /** The form has the new option, and {@code shapeBefore} is the one that it replaced. */
    static MemberForm carryOver(MemberForm form, String shapeBefore, Language language) {
        if (form.text(SHAPE.path()).equals(shapeBefore)) {
            return form;
        }
        FormState was = FormState.of(form.with(SHAPE.path(), shapeBefore));
        Profile before = PartialMember.of(was, language).profile();
        if (before == null) {
            return form;
        }
        FormState is = FormState.of(form);
        Shape.Kind kind = is.chosen(SHAPE);
        if (kind == null) {
            return is.shape() != null
                    ? form
                    : nearest(before.kind(), before)
                            .map(section -> form.with(CATALOG.path(), section.name(language)))
                            .orElse(form);
        }
        if (kind == before.kind()) {
            return withSizes(form, before, language).with(COUNT.path(), before.pair() ? "2" : "");
        }
        // A depth typed for an I is no diameter for a bar, but sizes that were typed for this shape alone are kept.
        boolean ownSizes = was.chosen(SHAPE) == null
                || Collections.disjoint(Shapes.dimensionNames(kind), Shapes.dimensionNames(before.kind()));
        if (ownSizes && PartialMember.of(is, language).profile() != null) {
            return form;
        }
        return nearest(kind, before)
                .map(section -> withSizes(form, section, language))
                .orElse(form);
    }

    /** Returns the catalogue's section of a kind whose area is nearest to that of another. */
    private static Optional<Profile> nearest(Shape.Kind kind, Profile other) {
        List<Profile> family = Catalog.family(kind);
        double area = other.pair() && kind.pairs() ? other.area() / 2 : other.area();
        return family.stream().min(Comparator.comparingDouble(section -> Math.abs(section.area() - area)));
    }

    private static MemberForm withSizes(MemberForm form, Profile section, Language language) {
        MemberForm sized = form;
        for (Map.Entry<String, Double> size : section.shape().dimensions().entrySet()) {
            String name = MemberSchema.sectionDimension(size.getKey()).path();
            sized = sized.with(name, TypedNumber.write(size.getValue(), language));
        }
        // Left blank, the other leg of an equal angle follows the first when that is changed.
        return section.shape() instanceof Shape.Angle angle && angle.b() == angle.b2()
                ? sized.with(MemberSchema.sectionDimension("b2").path(), "")
                : sized;
    }
}
