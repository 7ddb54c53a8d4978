package tirante.engine.joint;

import java.util.List;
import tirante.engine.member.MemberDraft;
import tirante.engine.member.Opening;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.connection.Welded;
import tirante.engine.section.Element;
import tirante.engine.section.Profile;
import tirante.engine.text.FieldError;

/** Finds what does not fit along the member: a joint longer than it, and openings out of place. */
public final class LengthFit {
    private LengthFit() {}

    public static void validate(
            List<FieldError> errors, MemberDraft draft, Profile profile, Connection connection, List<HoleGroup> holes) {
        double joint = jointLength(connection, holes);
        Double length = draft.span().length();
        if (length != null && joint >= length) {
            errors.add(FieldError.of("length", "error.joint-too-long", joint));
        }
        List<Opening> openings = draft.openings();
        for (int i = 0; i < openings.size(); i++) {
            Opening opening = openings.get(i);
            String field = "openings[" + i + "]";
            Element element = profile.geometry().opened(opening.inFlanges()).orElse(null);
            if (element == null || (opening.inFlanges() && !element.isFlange())) {
                errors.add(FieldError.of(element == null ? field : field + ".inFlanges", "error.not-applicable"));
                continue;
            }
            if (!element.holds(opening.y(), opening.width())) {
                errors.add(FieldError.of(
                        field + ".y", "error.opening-outside", element.kind().label(), element.width()));
            }
            // Nearer than this, the opening would share a rupture path or the shear lag with the joint.
            double clearOfJoint =
                    (joint == 0 && !(connection instanceof Welded) ? 0 : joint + element.width()) + opening.width() / 2;
            if (opening.x() <= clearOfJoint) {
                errors.add(FieldError.of(field + ".x", "error.opening-in-joint", clearOfJoint));
            } else if (length != null && opening.x() + opening.width() / 2 >= length) {
                errors.add(FieldError.of(field + ".x", "error.opening-past-length", length));
            }
            if (openings.subList(0, i).stream().anyMatch(other -> overlap(opening, other))) {
                errors.add(FieldError.of(field, "error.openings-overlap"));
            }
        }
    }

    /** Returns how far the joint reaches into the member. */
    public static double jointLength(Connection connection, List<HoleGroup> holes) {
        return switch (connection.type()) {
            case BOLTED -> {
                double length = 0;
                for (HoleGroup group : holes) {
                    length = Math.max(length, group.greatestX() + group.size().along() / 2);
                }
                yield length;
            }
            case WELDED -> ((Welded) connection).longitudinal().stream().reduce(0.0, Math::max);
            case PIN -> ((Connection.Pin) connection).end() + ((Connection.Pin) connection).hole();
            case BUTT, THREADED, CONTINUOUS, UNKNOWN -> 0;
        };
    }

    private static boolean overlap(Opening first, Opening second) {
        return first.inFlanges() == second.inFlanges()
                && Math.hypot(first.x() - second.x(), first.y() - second.y()) <= (first.width() + second.width()) / 2;
    }
}
