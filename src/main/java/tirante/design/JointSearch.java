package tirante.design;

import java.util.List;
import tirante.member.Bolted;
import tirante.member.Connection;
import tirante.member.Welded;

/** The joints of one kind that a brief allows on one section. */
interface JointSearch {
    /** At most so many that pass, best first: one for each bolt size and number of lines, or for each weld leg. */
    List<Proposal> best(int most);

    default boolean anyPasses() {
        return !best(1).isEmpty();
    }

    static JointSearch of(Brief brief, Trials trials) {
        Connection given = brief.given().connection();
        if (given instanceof Bolted bolted) {
            return new BoltSearch(brief, bolted, trials);
        }
        if (given instanceof Welded welded) {
            return new WeldSearch(brief, welded, trials);
        }
        if (given instanceof Connection.Pin pin) {
            return new PinSearch(brief, pin, trials);
        }
        return most -> trials.proposal(given).stream().toList();
    }
}
