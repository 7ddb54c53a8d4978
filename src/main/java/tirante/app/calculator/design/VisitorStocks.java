package tirante.app.calculator.design;

import java.util.List;
import tirante.engine.section.Profile;

/** The lists of stocked sections that the person who is asking may use. The teams' side of the application has them. */
public interface VisitorStocks {
    /** One team's list. */
    record Stock(String id, String team, List<Profile> sections) {}

    /** Those that are not empty; none for a visitor with no login. */
    List<Stock> ofVisitor();
}
