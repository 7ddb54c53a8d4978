package tirante.project.resize;

import java.util.Comparator;
import java.util.List;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tirante.account.Person;
import tirante.account.Team;
import tirante.account.Teams;
import tirante.account.security.Visitor;
import tirante.calculator.design.VisitorStocks;
import tirante.catalog.Catalog;
import tirante.member.geometry.Profile;
import tirante.project.Sql;
import tirante.text.Language;

/** The sections that each team keeps in stock. */
@Service
class Stocks implements VisitorStocks {
    private final JdbcTemplate jdbc;
    private final Teams teams;
    private final Visitor visitor;

    Stocks(JdbcTemplate jdbc, Teams teams, Visitor visitor) {
        this.jdbc = jdbc;
        this.teams = teams;
        this.visitor = visitor;
    }

    @Override
    public List<Stock> ofVisitor() {
        Person person = visitor.person();
        return person == null
                ? List.of()
                : teams.of(person).stream()
                        .map(team -> new Stock(team.id().toString(), team.name(), of(team)))
                        .filter(stock -> !stock.sections().isEmpty())
                        .toList();
    }

    /** By shape, lightest first. A name that the catalogue no longer has is left out. */
    List<Profile> of(Team team) {
        return jdbc
                .query(
                        "select name from stocked_section where team_id = ?",
                        (row, index) -> row.getString("name"),
                        team.id())
                .stream()
                .flatMap(name -> Catalog.find(name).stream())
                .sorted(Comparator.comparing(Profile::kind)
                        .thenComparingDouble(Profile::mass)
                        .thenComparing(Stocks::nameOf))
                .toList();
    }

    /** Changes when the list does, so that a form can tell that it is out of date. */
    static int versionOf(List<Profile> sections) {
        return sections.stream().map(Stocks::nameOf).toList().hashCode();
    }

    /** False, with nothing saved, when the list is no longer the one that was seen. */
    @Transactional
    boolean replace(Team team, int versionSeen, List<Profile> sections) {
        jdbc.queryForList("select id from team where id = ? for update", team.id());
        if (versionOf(of(team)) != versionSeen) {
            return false;
        }
        jdbc.update("delete from stocked_section where team_id = ?", team.id());
        List<String> names = sections.stream().map(Stocks::nameOf).distinct().toList();
        Sql.forEach(
                jdbc,
                "insert into stocked_section (team_id, name) values (?, ?)",
                names,
                name -> Sql.Row.of(team.id(), name));
        return true;
    }

    private static String nameOf(Profile section) {
        return section.name(Language.ENGLISH);
    }
}
