package tirante.app.calculator.design;

import java.util.List;
import tirante.engine.section.Profile;

/**
 * The lists of stocked sections that the person who is asking may use. Projects implement this interface, so that the
 * calculator need not depend on them.
 */
public interface VisitorStocks {
    /** One team's list. */
    record TeamStock(String id, String team, List<Profile> sections) {}

    /** Returns the lists that are not empty. A visitor who is not logged in has none. */
    List<TeamStock> ofVisitor();
}
