package tirante.design;

import java.util.List;
import tirante.member.Bolted;
import tirante.member.Connection;
import tirante.member.Welded;

/** The joints of one kind that a request allows on one section. */
public interface JointSearch {
    /** Returns the best joints that pass: one for each bolt size and number of lines, or for each weld leg. */
    List<Proposal> best(int most);

    default boolean anyPasses() {
        return !best(1).isEmpty();
    }

    static JointSearch of(Brief request, JointTrials trials) {
        Connection given = request.given().connection();
        return switch (given.type()) {
            case BOLTED -> new BoltSearch(request, (Bolted) given, trials);
            case WELDED -> new WeldSearch(request, (Welded) given, trials);
            case PIN -> new PinSearch(request, (Connection.Pin) given, trials);
            case BUTT, THREADED -> most -> trials.proposal(given).stream().toList();
        };
    }
}
