package tirante.engine.member.load;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.engine.text.Keyed;
import tirante.engine.text.Message;

/** The axial force, in one of its three forms. Tension is positive. */
public sealed interface Demand {
    /** Returns the kind of ultimate combination, which sets the resistance factors. */
    Combination combination();

    /** The kinds of ultimate combination. */
    enum Combination implements Keyed {
        NORMAL,
        SPECIAL,
        EXCEPTIONAL;

        public Message label() {
            return Message.of("combination." + key());
        }
    }

    /**
     * A design force, in kN.
     *
     * @param leastForce is the other end of the envelope, and is negative when the force reverses
     * @param source says where the force comes from, such as the name of a load combination
     */
    record Force(
            double force,
            @Nullable Double leastForce,
            @Nullable String source,
            Combination combination) implements Demand {
        public static Force of(double force) {
            return new Force(force, null, null, Combination.NORMAL);
        }
    }

    /** A design moment in kN·m on a flange splice, whose lever arm is in mm. */
    record Moment(double moment, double leverArm, Combination combination) implements Demand {}

    /**
     * Characteristic actions to combine. The normal combination is always checked.
     *
     * @param hanger says whether variable gravity loads grow by 33 %
     */
    record Actions(List<Action> actions, boolean hanger, Combination combination) implements Demand {
        /** Returns an action's number among the permanent ones or among the variable ones, as in G1, Q1 and Q2. */
        public int rankInKind(int place) {
            boolean permanent = actions.get(place).category().permanent();
            return (int) actions.subList(0, place + 1).stream()
                    .filter(action -> action.category().permanent() == permanent)
                    .count();
        }

        public Actions withoutHanger() {
            return new Actions(actions, false, combination);
        }
    }
}
