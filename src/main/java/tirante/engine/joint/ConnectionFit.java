package tirante.engine.joint;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tirante.engine.member.Shape;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.connection.CtChoice;
import tirante.engine.member.connection.Welded;
import tirante.engine.section.Geometry;
import tirante.engine.section.Profile;
import tirante.engine.text.FieldError;
import tirante.engine.text.Keyed;
import tirante.engine.text.Message;

/** Finds what makes a connection impossible on its section. */
public final class ConnectionFit {
    /** A tube's slot is taken to be this much wider than its plate, in mm. */
    public static final double SLOT_CLEARANCE = 2;

    /** A weld's length is often rounded up to the millimetre. */
    public static final double WELD_ROUNDING = 1;

    private ConnectionFit() {}

    /** Returns the connected elements, or null after noting that the section cannot be connected so. */
    public static @Nullable ConnectedElements through(List<FieldError> errors, Profile profile, Connection connection) {
        Shape.Kind shape = profile.kind();
        List<Connection.Type> types = shape.connections();
        if (!types.contains(connection.type()) && connection.type() != Connection.Type.UNKNOWN) {
            errors.add(FieldError.of(
                    "connection.type",
                    "error.connection-for-shape",
                    shape.label(),
                    named(types, Connection.Type::label)));
            return null;
        }
        List<ConnectedElements> choices = shape.connectedElements(connection.type());
        ConnectedElements given = connection.through();
        if (profile.toeToToe() && !choices.isEmpty() && given != ConnectedElements.FLANGES) {
            errors.add(FieldError.of("connection.through", "error.toe-to-toe"));
            return null;
        }
        if (given == ConnectedElements.ALL && shape == Shape.Kind.ANGLE && !choices.isEmpty()) {
            return ConnectedElements.BOTH_LEGS;
        }
        if (choices.isEmpty() && (given == null || given == ConnectedElements.ALL)) {
            return ConnectedElements.ALL;
        }
        if (given != null && choices.contains(given)) {
            return given;
        }
        errors.add(
                choices.isEmpty()
                        ? FieldError.of("connection.through", "error.not-applicable")
                        : FieldError.of(
                                "connection.through",
                                "error.through-for-shape",
                                named(choices, ConnectedElements::label)));
        return null;
    }

    /** Whether there is a transverse fillet, and it runs across the whole width. */
    public static boolean spans(@Nullable Double transverse, double width) {
        return transverse != null && transverse >= width - WELD_ROUNDING;
    }

    public static void validate(
            List<FieldError> errors,
            Profile profile,
            ConnectedElements through,
            Connection connection,
            List<HoleGroup> holes) {
        switch (connection.type()) {
            case WELDED -> {
                fillets(errors, profile.shape(), through, (Welded) connection);
                slot(errors, profile, through, (Welded) connection);
            }
            case PIN -> {
                double width = profile.geometry().side().width();
                if (((Connection.Pin) connection).hole() >= width) {
                    errors.add(FieldError.of("connection.hole", "error.pin-hole", width));
                }
            }
            case BOLTED -> {
                if (((Bolted) connection).options().splice() && profile.kind() != Shape.Kind.PLATE) {
                    errors.add(FieldError.of("connection.splice", "error.not-applicable"));
                }
            }
            case BUTT, THREADED, CONTINUOUS, UNKNOWN -> {}
        }
        CtChoice.Case method = connection.ct().method();
        if (method == CtChoice.Case.ECCENTRIC && profile.kind() != Shape.Kind.PLATE) {
            errors.add(FieldError.of("connection.ct.case", "error.eccentric-plate"));
        }
        boolean oneLineInLeg = through == ConnectedElements.LEG
                && holes.size() == 1
                && holes.get(0).lines().size() == 1;
        if (method == CtChoice.Case.EN1993 && !oneLineInLeg) {
            errors.add(FieldError.of("connection.ct.case", "error.en1993-angle"));
        }
    }

    private static void fillets(List<FieldError> errors, Shape shape, ConnectedElements through, Welded welded) {
        boolean allRound = shape.kind().isTube() && through == ConnectedElements.ALL;
        if (allRound && !welded.longitudinal().isEmpty()) {
            errors.add(FieldError.of("connection.longitudinal", "error.all-round-weld"));
        }
        if (allRound && welded.gusset() != null) {
            errors.add(FieldError.of("connection.gusset", "error.not-applicable"));
        }
        Double transverse = welded.transverse();
        if (transverse == null) {
            return;
        }
        double narrowest = Geometry.of(shape).welded(through).stream()
                .mapToDouble(Geometry.of(shape)::lapWidth)
                .min()
                .orElseThrow();
        if (welded.gusset() != null && welded.gusset().width() != null) {
            narrowest = Math.min(narrowest, welded.gusset().width());
        }
        if (through == ConnectedElements.SLOT) {
            errors.add(FieldError.of("connection.transverse", "error.not-applicable"));
        } else if (transverse > narrowest + WELD_ROUNDING) {
            errors.add(FieldError.of("connection.transverse", "error.transverse-too-long", narrowest));
        }
    }

    private static void slot(List<FieldError> errors, Profile profile, ConnectedElements through, Welded welded) {
        Double slot = welded.slotWidth();
        if (through != ConnectedElements.SLOT) {
            if (slot != null) {
                errors.add(FieldError.of("connection.slotWidth", "error.not-applicable"));
            }
            return;
        }
        double side = profile.geometry().welded(through).get(0).width();
        if (welded.gusset() != null
                && welded.gusset().width() != null
                && welded.gusset().width() <= side) {
            errors.add(FieldError.of("connection.gusset.width", "error.gusset-inside-tube", side));
        }
        double widest = widestSlot(profile);
        double plate = welded.gusset() == null ? 0 : welded.gusset().t();
        if (plate + SLOT_CLEARANCE > widest) {
            errors.add(FieldError.of("connection.gusset.t", "error.slot-too-wide", widest));
        } else if (slot != null && slot > widest) {
            errors.add(FieldError.of("connection.slotWidth", "error.slot-too-wide", widest));
        } else if (slot != null && slot > 0 && slot < plate) {
            errors.add(FieldError.of("connection.slotWidth", "error.slot-too-narrow", plate));
        }
    }

    /** A slot must stay inside the bore, and within half the tube, past which ec would reach zero. */
    private static double widestSlot(Profile profile) {
        double half = profile.geometry().side().width() / 2;
        return profile.shape() instanceof Shape.RoundTube tube ? Math.min(tube.d() - 2 * tube.t(), half) : half;
    }

    private static <E extends Keyed> List<Message> named(List<E> choices, Function<E, Message> label) {
        return choices.stream()
                .map(choice -> Message.of("error.named-choice", label.apply(choice), choice.key()))
                .toList();
    }
}
