package tirante.app.project.resize;

import java.util.Comparator;
import java.util.List;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tirante.app.account.Person;
import tirante.app.account.security.Visitor;
import tirante.app.account.team.Team;
import tirante.app.account.team.Teams;
import tirante.app.calculator.design.VisitorStocks;
import tirante.app.storage.Parameters;
import tirante.app.storage.Sql;
import tirante.engine.catalog.Catalog;
import tirante.engine.section.Profile;
import tirante.engine.text.Language;

/** Stores the sections that each team keeps in stock. */
@Service
class Stocks implements VisitorStocks {
    private final Sql sql;
    private final Teams teams;
    private final Visitor visitor;

    Stocks(Sql sql, Teams teams, Visitor visitor) {
        this.sql = sql;
        this.teams = teams;
        this.visitor = visitor;
    }

    @Override
    public List<TeamStock> ofVisitor() {
        Person person = visitor.person();
        return person == null
                ? List.of()
                : teams.of(person).stream()
                        .map(team -> new TeamStock(team.id().toString(), team.name(), of(team)))
                        .filter(stock -> !stock.sections().isEmpty())
                        .toList();
    }

    /** Returns a team's stock by shape, the lightest first. A name that the catalogue no longer has is left out. */
    List<Profile> of(Team team) {
        return sql
                .query("select name from stocked_section where team_id = :team", Parameters.of("team", team.id()))
                .query((row, index) -> row.getString("name"))
                .list()
                .stream()
                .flatMap(name -> Catalog.find(name).stream())
                .sorted(Comparator.comparing(Profile::kind)
                        .thenComparingDouble(Profile::mass)
                        .thenComparing(Stocks::nameOf))
                .toList();
    }

    /** Returns a number that changes when the list does, so that a form can tell that it is out of date. */
    static int versionOf(List<Profile> sections) {
        return sections.stream().map(Stocks::nameOf).toList().hashCode();
    }

    /** Replaces the stock. It saves nothing and returns false if the list has changed since {@code versionSeen}. */
    @Transactional
    boolean replace(Team team, int versionSeen, List<Profile> sections) {
        sql.ids("select id from team where id = :team for update", Parameters.of("team", team.id()));
        if (versionOf(of(team)) != versionSeen) {
            return false;
        }
        sql.update("delete from stocked_section where team_id = :team", Parameters.of("team", team.id()));
        sql.insertEach(
                "stocked_section",
                sections.stream()
                        .map(Stocks::nameOf)
                        .distinct()
                        .map(name -> Parameters.of("team_id", team.id()).and("name", name))
                        .toList());
        return true;
    }

    private static String nameOf(Profile section) {
        return section.name(Language.ENGLISH);
    }
}
