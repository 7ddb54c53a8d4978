package tirante.app.project.member;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.springframework.stereotype.Component;
import tirante.app.account.Person;
import tirante.app.project.Project;
import tirante.app.project.ProjectLock;
import tirante.app.storage.Parameters;
import tirante.app.storage.Sql;

/** Keeps who has changed each project's members. The history has only names, which can change or be shared. */
@Component
public class Authors {
    private final Sql sql;

    Authors(Sql sql) {
        this.sql = sql;
    }

    /** The caller holds the {@link ProjectLock}, or has a project that nobody else sees yet. */
    public void add(Project project, Person person) {
        Parameters row = Parameters.of("project_id", project.id()).and("person_id", person.id());
        if (sql.number(
                        "select count(*) from project_author where project_id = :project_id and person_id = :person_id",
                        row)
                == 0) {
            sql.insert("project_author", row);
        }
    }

    /** Returns their present names by their ids, in the order of the names. */
    public Map<UUID, String> of(Project project) {
        Map<UUID, String> names = new LinkedHashMap<>();
        sql.query(
                        "select id, name from project_author join person on id = person_id where project_id = :project order by name, id",
                        Parameters.of("project", project.id()))
                .query(row -> {
                    names.put(row.getObject("id", UUID.class), row.getString("name"));
                });
        return names;
    }
}
