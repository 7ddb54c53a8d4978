package tirante.calculator.form;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import tirante.catalog.Catalog;
import tirante.member.BoltSize;
import tirante.member.Bolted;
import tirante.member.Connection;
import tirante.member.Hole;
import tirante.member.HolePattern;
import tirante.member.HoleSpec;
import tirante.member.Limits;
import tirante.member.MemberDraft;
import tirante.member.RuleSet;
import tirante.member.Section;
import tirante.member.Through;
import tirante.member.document.MemberDocument;
import tirante.member.geometry.Element;
import tirante.member.geometry.Elements;
import tirante.member.geometry.HoleGroup;
import tirante.member.geometry.HoleSize;
import tirante.member.geometry.Profile;
import tirante.member.schema.ConnectionSchema;
import tirante.nbr8800.edition.Edition;
import tirante.text.Decimals;
import tirante.text.InvalidInputException;
import tirante.text.Language;
import tirante.text.TypedNumber;
import tirante.text.TypedUnit;

/**
 * What is already known of the member while other fields may still be wrong. Usual values and the hole editor are
 * drawn from it.
 */
public record Outline(
        Situation situation,
        Language language,
        RuleSet rules,
        @Nullable Profile profile,
        @Nullable Connection connection) {

    public static Outline of(Situation situation, Language language) {
        MemberDraft draft = MemberDocument.draft(TypedDocument.of(situation).json());
        return new Outline(situation, language, draft.rules(), profileOf(draft.section()), draft.connection());
    }

    Optional<BoltSize> boltSize() {
        return BoltSize.parse(situation.text(ConnectionSchema.BOLT_SIZE.path()));
    }

    public Optional<HoleSize> holeSize() {
        return boltSize().map(size -> Edition.of(rules).holes().size(size, HoleSpec.STANDARD));
    }

    /** Returns the flat element that takes the holes of a layout, or the first that takes the fillets. */
    public Optional<Element> element(ConnectionFields.Layout layout) {
        if (profile == null || !situation.isBoltedOrWelded()) {
            return Optional.empty();
        }
        Through through = situation.chosen(ConnectionSchema.THROUGH);
        if (situation.throughs().isEmpty()) {
            through = Through.ALL;
        } else if (through == null
                || (through != Through.ALL && !situation.throughs().contains(through))) {
            return Optional.empty();
        }
        List<Element> elements = situation.chosen(ConnectionSchema.TYPE) == Connection.Type.BOLTED
                ? Elements.bolted(profile.shape(), through)
                : Elements.welded(profile.shape(), through);
        return elements.stream()
                .skip(layout.equals(ConnectionFields.Layout.WEB) ? 1 : 0)
                .findFirst();
    }

    /** Returns the holes of a grid whose end and edge distances are both given. */
    Optional<List<Hole>> placedGrid(ConnectionFields.Layout layout) {
        if (!(connection instanceof Bolted bolted)) {
            return Optional.empty();
        }
        HolePattern pattern = layout.equals(ConnectionFields.Layout.WEB) ? bolted.webPattern() : bolted.pattern();
        return pattern instanceof HolePattern.Grid grid && grid.end() != null && grid.edge() != null
                ? element(layout)
                        .flatMap(element -> holeSize()
                                .map(size -> HoleGroup.of(element, layout.grid(), grid, size)
                                        .holes()))
                : Optional.empty();
    }

    /** Returns the number in another field, when it is clear. */
    public Optional<Double> number(String name, TypedUnit unit) {
        TypedNumber number = TypedNumber.read(situation.text(name), unit);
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
