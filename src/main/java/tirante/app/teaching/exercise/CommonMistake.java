package tirante.app.teaching.exercise;

import tirante.engine.text.Keyed;
import tirante.engine.text.Message;

/**
 * A mistake that students often make. Of two that explain an answer equally well, the first is named. Students' work
 * stores the keys.
 */
public enum CommonMistake implements Keyed {
    NOT_GOVERNING,
    NO_PUNCHING_ALLOWANCE,
    BOLT_AS_HOLE,
    STRAIGHT_PATH,
    NO_DIAGONALS,
    ONE_SHEAR_PLANE,
    ONE_OF_PAIR,
    HOLES_IN_ONE_OF_PAIR,
    NO_TWIST,
    WRONG_AXIS,
    SWAPPED_LENGTHS,
    NO_BRACING,
    LEAST_RADIUS,
    NO_EQUIVALENT_LENGTH,
    OTHER_TRUSS,
    RIGID_SPACERS,
    NO_LOCAL_BUCKLING,
    NO_Q_IN_SLENDERNESS,
    NO_SQUARE_ROOT,
    OTHER_BRANCH,
    NO_BUCKLING,
    HOLES_IN_STRUT,
    OTHER_GAMMA,
    NO_GAMMA,
    OTHER_STRENGTH,
    NO_CT,
    GROSS_AREA,
    PITCH_PER_BOLT,
    ONE_BOLT,
    THREAD_POSITION,
    NO_HANGER_INCREASE,
    NO_PSI,
    UNFACTORED,
    FACTORED_RELIEF,
    OTHER_EDITION,
    MIXED_UNITS,
    UNITS,
    ONLY_STRENGTH;

    /** Returns its name, for the instructor. */
    public Message label() {
        return Message.of("exercise.slip." + key());
    }

    /** Returns what the student is told. */
    public Message hint() {
        return Message.of("exercise.mistake." + key());
    }
}
