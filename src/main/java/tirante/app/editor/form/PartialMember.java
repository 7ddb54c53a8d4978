package tirante.app.editor.form;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import tirante.engine.catalog.Catalog;
import tirante.engine.joint.HoleGroup;
import tirante.engine.joint.HoleSize;
import tirante.engine.member.Limits;
import tirante.engine.member.MemberDraft;
import tirante.engine.member.RuleSet;
import tirante.engine.member.Section;
import tirante.engine.member.connection.BoltSize;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.connection.Hole;
import tirante.engine.member.connection.HolePattern;
import tirante.engine.member.connection.HoleSpec;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.member.schema.ConnectionSchema;
import tirante.engine.nbr8800.edition.Edition;
import tirante.engine.section.Element;
import tirante.engine.section.Profile;
import tirante.engine.text.Decimals;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Language;
import tirante.engine.text.TypedNumber;
import tirante.engine.text.TypedUnit;

/**
 * What is already known of the member while other fields may still be wrong. Usual values and the hole editor are
 * drawn from it.
 */
public record PartialMember(
        FormState state,
        Language language,
        RuleSet rules,
        @Nullable Profile profile,
        @Nullable Connection connection) {

    public static PartialMember of(FormState state, Language language) {
        MemberDraft draft = MemberDocument.draft(TypedDocument.of(state).json());
        return new PartialMember(state, language, draft.rules(), profileOf(draft.section()), draft.connection());
    }

    Optional<BoltSize> boltSize() {
        return BoltSize.parse(state.text(ConnectionSchema.BOLT_SIZE.path()));
    }

    public Optional<HoleSize> holeSize() {
        return boltSize().map(size -> Edition.of(rules).holes().size(size, HoleSpec.STANDARD));
    }

    /** Returns the flat element that takes the holes of a layout, or the first that takes the fillets. */
    public Optional<Element> element(HoleInputs.Layout layout) {
        if (profile == null || !state.isBoltedOrWelded()) {
            return Optional.empty();
        }
        ConnectedElements through = state.chosen(ConnectionSchema.THROUGH);
        if (state.throughs().isEmpty()) {
            through = ConnectedElements.ALL;
        } else if (through == null
                || (through != ConnectedElements.ALL && !state.throughs().contains(through))) {
            return Optional.empty();
        }
        List<Element> elements = state.chosen(ConnectionSchema.TYPE) == Connection.Type.BOLTED
                ? profile.geometry().bolted(through)
                : profile.geometry().welded(through);
        return elements.stream()
                .skip(layout.equals(HoleInputs.Layout.WEB) ? 1 : 0)
                .findFirst();
    }

    /** Returns the holes of a grid whose end and edge distances are both given. */
    Optional<List<Hole>> placedGrid(HoleInputs.Layout layout) {
        if (!(connection instanceof Bolted bolted)) {
            return Optional.empty();
        }
        HolePattern pattern = layout.equals(HoleInputs.Layout.WEB) ? bolted.webPattern() : bolted.pattern();
        return pattern instanceof HolePattern.Grid grid && grid.end() != null && grid.edge() != null
                ? element(layout)
                        .flatMap(element -> holeSize()
                                .map(size -> HoleGroup.of(element, layout.grid(), grid, size)
                                        .holes()))
                : Optional.empty();
    }

    /** Returns the number in another field, when it is clear. */
    public Optional<Double> number(String name, TypedUnit unit) {
        TypedNumber number = TypedNumber.read(state.text(name), unit);
        return number.problem() == null ? Optional.of(number.value()) : Optional.empty();
    }

    /** Returns those values that a dimension can take, as the user would type them. */
    List<String> typed(DoubleStream values) {
        return values.filter(value -> value > 0 && value <= Limits.DIMENSION)
                .mapToObj(value -> Decimals.between(value, 0, 2, language))
                .distinct()
                .toList();
    }

    private static @Nullable Profile profileOf(@Nullable Section section) {
        try {
            return section == null ? null : Catalog.resolve(section, null);
        } catch (InvalidInputException shownBesideItsField) {
            return null;
        }
    }
}
