package tirante.app.project;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tirante.app.account.Person;
import tirante.app.account.team.Role;
import tirante.app.account.team.Team;
import tirante.app.account.team.Teams;
import tirante.app.storage.Uuids;
import tirante.app.web.RefusedException;

/** Finds, creates and changes projects, and checks who may do so. */
@Service
public class Projects {
    private final ProjectRows rows;
    private final Teams teams;
    private final ProjectLock lock;
    private final Recomputation recomputation;
    private final StorageQuota quota;

    Projects(ProjectRows rows, Teams teams, ProjectLock lock, Recomputation recomputation, StorageQuota quota) {
        this.rows = rows;
        this.teams = teams;
        this.lock = lock;
        this.recomputation = recomputation;
        this.quota = quota;
    }

    /**
     * Returns the project, with its summaries up to date. Refuses with 404 if it is deleted or belongs to another team,
     * and with 403 if the person's role is too low.
     */
    public Project require(Person person, String id, Role needed) {
        ProjectRow row = arrived(id);
        if (row.deleted()) {
            throw RefusedException.notFound();
        }
        return current(row, teams.require(person, row.team(), needed));
    }

    /** Returns the projects of all the person's teams, including deleted ones, the last changed first. */
    public List<Project> of(Person person) {
        Map<UUID, Team> byId = teams.of(person).stream().collect(Collectors.toMap(Team::id, team -> team));
        return rows.findArrivedIn(byId.keySet()).stream()
                .map(row -> current(row, Objects.requireNonNull(byId.get(row.team()))))
                .toList();
    }

    /** Returns the id of the team that a request names, or of the person's own team if it names none. */
    public static UUID teamOrOwn(Person person, @Nullable String id) {
        return id == null ? person.ownTeam() : Uuids.parse(id);
    }

    public List<Team> teamsToWriteIn(Person person) {
        return teams.of(person).stream()
                .filter(team -> team.allows(Role.ENGINEER))
                .toList();
    }

    @Transactional
    public Project create(Person person, UUID team, ProjectDetails details) {
        Team own = teams.require(person, team, Role.ENGINEER);
        Project project = rows.saveAndFlush(new ProjectRow(team, details)).seenFrom(own);
        quota.charge(team, project.id(), StorageQuota.RECORD_BYTES);
        return project;
    }

    /** Saves the details, or refuses with 409 if they are no longer at {@code versionSeen}. */
    public Project updateDetails(Project project, int versionSeen, ProjectDetails details) {
        return change(project, row -> {
            if (row.seenFrom(project.team()).version() != versionSeen) {
                throw new RefusedException(HttpStatus.CONFLICT, "project.error.details-changed");
            }
            row.setDetails(details);
        });
    }

    public void delete(Project project) {
        change(project, ProjectRow::delete);
    }

    /** Brings a deleted project back. Its row is read again under the lock, since JPA writes all of it. */
    public Project restore(Person person, String id) {
        ProjectRow found = arrived(id);
        Team team = teams.require(person, found.team(), Role.ENGINEER);
        return current(
                lock.hold(found.id(), () -> {
                    ProjectRow row = rows.findById(found.id()).orElseThrow();
                    row.restore();
                    return row;
                }),
                team);
    }

    private ProjectRow arrived(String id) {
        return rows.findArrived(Uuids.parse(id)).orElseThrow(RefusedException::notFound);
    }

    private Project change(Project project, Consumer<ProjectRow> change) {
        return lock.write(project, () -> {
            ProjectRow row = rows.findById(project.id()).orElseThrow();
            change.accept(row);
            return row.seenFrom(project.team());
        });
    }

    private Project current(ProjectRow row, Team team) {
        if (row.hasOldSummaries() && !row.deleted()) {
            recomputation.refresh(row.id());
        }
        return row.seenFrom(team);
    }
}
