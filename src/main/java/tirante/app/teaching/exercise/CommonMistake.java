package tirante.app.teaching.exercise;

import tirante.engine.text.Keyed;
import tirante.engine.text.Message;

/** A mistake that students often make. Of two that explain an answer equally well, the first is named. */
enum CommonMistake implements Keyed {
    NOT_GOVERNING,
    NO_PUNCHING_ALLOWANCE,
    BOLT_AS_HOLE,
    STRAIGHT_PATH,
    NO_DIAGONALS,
    ONE_SHEAR_PLANE,
    ONE_OF_PAIR,
    HOLES_IN_ONE_OF_PAIR,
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
    OTHER_EDITION,
    UNITS;

    Message hint() {
        return Message.of("exercise.mistake." + key());
    }
}
