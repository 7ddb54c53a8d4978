package tirante.engine.design.joint;

import java.util.List;
import tirante.engine.design.DesignRequest;
import tirante.engine.design.Proposal;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.connection.Welded;

/** The joints of one kind that a request allows on one section. */
public interface JointSearch {
    /** Returns the best joints that pass: one for each bolt size and number of lines, or for each weld leg. */
    List<Proposal> best(int most);

    default boolean anyPasses() {
        return !best(1).isEmpty();
    }

    /** Returns a search for each way to connect the section, in order of preference. */
    static List<JointSearch> of(DesignRequest request, JointTrials trials) {
        Connection given = request.given().connection();
        return request.throughs().stream()
                .<JointSearch>map(through -> switch (given.type()) {
                    case BOLTED -> new BoltSearch(request, (Bolted) given, trials, through);
                    case WELDED -> new WeldSearch(request, (Welded) given, trials, through);
                    case PIN -> new PinSearch(request, (Connection.Pin) given, trials);
                    case BUTT, THREADED, CONTINUOUS, UNKNOWN ->
                        most -> trials.proposal(given).stream().toList();
                })
                .toList();
    }
}
