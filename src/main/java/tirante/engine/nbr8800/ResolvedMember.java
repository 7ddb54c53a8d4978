package tirante.engine.nbr8800;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tirante.engine.catalog.Catalog;
import tirante.engine.catalog.Steels;
import tirante.engine.joint.ConnectionFit;
import tirante.engine.joint.HoleFit;
import tirante.engine.joint.HoleGroup;
import tirante.engine.joint.HoleSize;
import tirante.engine.joint.LengthFit;
import tirante.engine.member.Member;
import tirante.engine.member.MemberDraft;
import tirante.engine.member.Section;
import tirante.engine.member.Shape;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.connection.Gusset;
import tirante.engine.member.material.Material;
import tirante.engine.member.material.Steel;
import tirante.engine.nbr8800.compression.StrutEnd;
import tirante.engine.nbr8800.edition.Edition;
import tirante.engine.section.Profile;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;

/**
 * A member whose names have been looked up and whose geometry can exist.
 *
 * @param plateSteel the gusset's steel, or the one that a gusset would be assumed to have
 */
record ResolvedMember(
        Member member,
        Profile profile,
        Material steel,
        ConnectedElements through,
        List<HoleGroup> holes,
        Material plateSteel,
        @Nullable Material pinSteel) {

    /** Nobody cuts a gusset from the steel of a tube, so such a member's gusset is of this one. */
    private static final Steel USUAL_PLATE = new Steel.Named("A36");

    /** Validates every part that could be read, and throws with all the errors together. */
    static ResolvedMember of(MemberDraft draft, Edition edition) {
        List<FieldError> errors = new ArrayList<>(draft.errors());
        Connection connection = draft.connection();
        Gusset gusset = connection == null ? null : connection.gusset();
        Section section = draft.section();
        Profile profile = section == null
                ? null
                : attempt(errors, () -> Catalog.resolve(section, gusset == null ? null : gusset.t()));
        if (section != null && profile != null) {
            OwnProperties.validate(errors, profile, section.overrides());
        }
        Material steel = steel(errors, draft.steel(), profile == null ? Shape.Kind.PLATE : profile.kind(), "steel");
        Steel plate = gusset == null ? null : gusset.steel();
        if (plate == null && steel != null) {
            plate = steel.tubeSteel() ? USUAL_PLATE : draft.steel();
        }
        Material plateSteel = steel(errors, plate, Shape.Kind.PLATE, "connection.gusset.steel");
        Material pinSteel = connection instanceof Connection.Pin pin
                ? steel(errors, pin.steel(), Shape.Kind.ROUND_BAR, "connection.steel")
                : null;
        ConnectedElements through =
                profile == null || connection == null ? null : ConnectionFit.through(errors, profile, connection);
        List<HoleGroup> holes = List.of();
        if (profile != null && connection != null && through != null) {
            if (connection instanceof Bolted bolted) {
                HoleSize size = edition.holes().size(bolted.bolt().size(), bolted.hole());
                holes = HoleFit.groups(errors, profile, through, bolted, size);
            }
            ConnectionFit.validate(errors, profile, through, connection, holes);
            LengthFit.validate(errors, draft, profile, connection, holes);
        }
        InvalidInputException.throwIfAny(errors);
        return new ResolvedMember(
                draft.complete(),
                Objects.requireNonNull(profile),
                Objects.requireNonNull(steel),
                Objects.requireNonNull(through),
                holes,
                Objects.requireNonNull(plateSteel),
                pinSteel);
    }

    StrutEnd strutEnd() {
        int boltsInLine =
                holes.isEmpty() ? 0 : holes.get(0).fullestLine().holes().size();
        return new StrutEnd(profile, member.connection(), through, boltsInLine);
    }

    private static @Nullable Material steel(
            List<FieldError> errors, @Nullable Steel steel, Shape.Kind product, String field) {
        return steel == null ? null : attempt(errors, () -> Steels.resolve(steel, product, field));
    }

    private static <T> @Nullable T attempt(List<FieldError> errors, Supplier<T> lookUp) {
        try {
            return lookUp.get();
        } catch (InvalidInputException unknown) {
            errors.addAll(unknown.errors());
            return null;
        }
    }
}
