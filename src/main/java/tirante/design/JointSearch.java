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
        return switch (given.type()) {
            case BOLTED -> new BoltSearch(brief, (Bolted) given, trials);
            case WELDED -> new WeldSearch(brief, (Welded) given, trials);
            case PIN -> new PinSearch(brief, (Connection.Pin) given, trials);
            case BUTT, THREADED -> most -> trials.proposal(given).stream().toList();
        };
    }
}
