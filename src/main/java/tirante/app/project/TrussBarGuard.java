package tirante.app.project;

import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import tirante.app.storage.Parameters;
import tirante.app.storage.Sql;
import tirante.app.web.RefusedException;

/** Keeps the members that are bars of a truss from being changed by anything but their truss. */
@Component
public class TrussBarGuard {
    private final Sql sql;

    TrussBarGuard(Sql sql) {
        this.sql = sql;
    }

    /** Returns the mark of the truss of each member that is a bar, or once was. */
    public Map<UUID, String> barsIn(Project project) {
        Map<UUID, String> trusses = new HashMap<>();
        sql.query(
                        "select member_id, mark from project_truss t join truss_bar on truss_id = t.id where project_id = :project",
                        Parameters.of("project", project.id()))
                .query(row -> {
                    trusses.put(row.getObject("member_id", UUID.class), row.getString("mark"));
                });
        return trusses;
    }

    /** Takes the marks of members that are to change, by their ids, and refuses with 422 if any is a bar. */
    public void refuseBars(Project project, Map<UUID, String> marks) {
        Map<UUID, String> bars = barsIn(project);
        bars.keySet().retainAll(marks.keySet());
        if (!bars.isEmpty()) {
            throw new RefusedException(
                    HttpStatus.UNPROCESSABLE_CONTENT,
                    "truss.project.error.bars",
                    Marks.some(marks.entrySet().stream()
                            .filter(member -> bars.containsKey(member.getKey()))
                            .map(Map.Entry::getValue)
                            .sorted(Marks.ORDER)
                            .toList()),
                    Marks.some(bars.values().stream()
                            .distinct()
                            .sorted(Marks.ORDER)
                            .toList()));
        }
    }
}
