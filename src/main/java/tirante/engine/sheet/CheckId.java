package tirante.engine.sheet;

import static tirante.engine.sheet.CheckId.Kind.DETAILING;
import static tirante.engine.sheet.CheckId.Kind.STRENGTH;
import static tirante.engine.sheet.CheckId.Subject.JOINT;
import static tirante.engine.sheet.CheckId.Subject.MEMBER;
import static tirante.engine.sheet.CheckId.Subject.WHITMORE_SECTION;
import static tirante.engine.sheet.Sign.TENSION;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tirante.engine.text.Keyed;
import tirante.engine.text.Message;

/**
 * Every check that a sheet can hold. Of equal utilisations, the one listed first governs.
 *
 * <p>The database stores these names, so none may change. A check that names no sign applies under both.
 */
public enum CheckId implements Keyed {
    STEEL(MEMBER, DETAILING),
    COMPRESSION(MEMBER, STRENGTH, Sign.COMPRESSION),
    SQUASH_LOAD(MEMBER, STRENGTH, Sign.COMPRESSION),
    COMPRESSION_SLENDERNESS(MEMBER, DETAILING, Sign.COMPRESSION),
    ANGLE_CONDITIONS(MEMBER, DETAILING, Sign.COMPRESSION),
    STRUT_OPENINGS(MEMBER, DETAILING, Sign.COMPRESSION),
    SLENDERNESS(MEMBER, DETAILING, TENSION),
    COMPONENT_SLENDERNESS(MEMBER, DETAILING),
    GROSS_YIELD(MEMBER, STRENGTH, TENSION),
    NET_RUPTURE(MEMBER, STRENGTH, TENSION),
    CONNECTION(JOINT, DETAILING),
    CT_LIMIT(JOINT, DETAILING, TENSION),
    SYMMETRY(JOINT, DETAILING),
    OPENING_RUPTURE(MEMBER, STRENGTH, TENSION),
    THREADED_TUBE(JOINT, DETAILING, TENSION),
    PIN_PLATE_SHEAR(JOINT, STRENGTH, TENSION),
    PIN_BEARING(JOINT, STRENGTH, TENSION),
    PIN_GEOMETRY(JOINT, DETAILING, TENSION),
    PIN_SHEAR(JOINT, STRENGTH, TENSION),
    PIN_BENDING(JOINT, STRENGTH, TENSION),
    BOLT_SHEAR(JOINT, STRENGTH),
    BEARING(JOINT, STRENGTH),
    BOLT_GROUP(JOINT, STRENGTH),
    SPACING(JOINT, DETAILING),
    EDGE_DISTANCE(JOINT, DETAILING),
    HOLE_SIZE(JOINT, DETAILING),
    BOLT_ROOM(JOINT, DETAILING),
    SHEAR_PLANES(JOINT, DETAILING),
    SLIP(JOINT, STRENGTH),
    WELD_METAL(JOINT, STRENGTH),
    WELD_BASE(JOINT, STRENGTH),
    WELD_SIZE(JOINT, DETAILING),
    WELD_LENGTH(JOINT, DETAILING),
    WELD_ROOM(JOINT, DETAILING),
    BLOCK_SHEAR(JOINT, STRENGTH, TENSION),
    GUSSET_THICKNESS(JOINT, DETAILING),
    GUSSET_BEARING(JOINT, STRENGTH),
    GUSSET_BLOCK_SHEAR(JOINT, STRENGTH, TENSION),
    GUSSET_YIELD(WHITMORE_SECTION, STRENGTH, TENSION),
    GUSSET_RUPTURE(WHITMORE_SECTION, STRENGTH, TENSION),
    GUSSET_BUCKLING(WHITMORE_SECTION, STRENGTH, Sign.COMPRESSION),
    MINIMUM_FORCE(JOINT, DETAILING);

    /** The part that a check is about. Net rupture is the member's, although its joint decides the net section. */
    public enum Subject {
        MEMBER,
        JOINT,
        /** This is the part of a joint that the gusset's width and thickness alone decide. */
        WHITMORE_SECTION
    }

    /** A strength check has a resistance in kN, and can govern. Any other limit counts as detailing. */
    public enum Kind {
        STRENGTH,
        DETAILING
    }

    /** Every check of every member asks for its label, so the key is spelled once. */
    private final String labelKey = "check." + key();

    private final Subject subject;
    private final Kind kind;
    private final @Nullable Sign onlySign;

    CheckId(Subject subject, Kind kind) {
        this(subject, kind, null);
    }

    CheckId(Subject subject, Kind kind, @Nullable Sign onlySign) {
        this.subject = subject;
        this.kind = kind;
        this.onlySign = onlySign;
    }

    public static List<CheckId> of(Subject subject) {
        return Stream.of(values()).filter(id -> id.subject == subject).toList();
    }

    public boolean isOfJoint() {
        return subject != MEMBER;
    }

    public Subject subject() {
        return subject;
    }

    public Kind kind() {
        return kind;
    }

    public boolean appliesIn(Sign sign) {
        return onlySign == null || onlySign == sign;
    }

    public Message label() {
        return Message.of(labelKey);
    }
}
