package tirante.app.project.review;

import java.util.HexFormat;
import java.util.List;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tirante.app.account.Person;
import tirante.app.account.team.Role;
import tirante.app.project.Project;
import tirante.app.project.ProjectLock;
import tirante.app.project.Projects;
import tirante.app.project.StorageQuota;
import tirante.app.project.member.Authors;
import tirante.app.project.member.Members;
import tirante.app.storage.Paging;
import tirante.app.storage.Parameters;
import tirante.app.storage.Sha256;
import tirante.app.storage.Sql;
import tirante.app.web.RefusedException;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.text.InvalidInputException;

/** Records the review of projects, and says where each stands. An approval holds only for the state that it saw. */
@Service("reviews")
public class Reviews {
    private static final String ENTRIES =
            "select e.*, m.mark from review_entry e left join project_member m on m.id = e.member_id"
                    + " where e.project_id = :project";

    private final Sql sql;
    private final Authors authors;
    private final Members members;
    private final Projects projects;
    private final ProjectLock lock;
    private final StorageQuota quota;

    /**
     * A step that someone asks to take.
     *
     * @param member the id of the member that a comment is about, or empty
     * @param stateSeen the state that an approval is given for
     */
    record Step(ReviewEntry.Kind kind, String text, String member, String stateSeen) {}

    Reviews(Sql sql, Authors authors, Members members, Projects projects, ProjectLock lock, StorageQuota quota) {
        this.sql = sql;
        this.authors = authors;
        this.members = members;
        this.projects = projects;
        this.lock = lock;
        this.quota = quota;
    }

    public ReviewStatus status(Project project) {
        return ReviewStatus.of(state(project), authors.of(project), decisions(project));
    }

    /** Returns the status, or null if no review was ever begun. It spares a member list the work of the state. */
    public @Nullable ReviewStatus statusIfBegun(Project project) {
        List<ReviewEntry> decisions = decisions(project);
        return decisions.isEmpty() ? null : ReviewStatus.of(state(project), authors.of(project), decisions);
    }

    public long count(Project project) {
        return sql.number(
                "select count(*) from review_entry where project_id = :project",
                Parameters.of("project", project.id()));
    }

    /** Returns a page of the entries, the oldest or the newest first. */
    public List<ReviewEntry> page(Project project, Paging paging, boolean newestFirst) {
        return entries(
                " order by place" + (newestFirst ? " desc" : "") + paging.sql(),
                Parameters.of("project", project.id()));
    }

    /** Returns the comments on a member, the oldest first. */
    public List<ReviewEntry> commentsOn(Project project, UUID member) {
        return entries(
                " and member_id = :member order by place",
                Parameters.of("project", project.id()).and("member", member));
    }

    /** Keeps an entry from a project file, in a project that nobody else sees yet. */
    @Transactional
    public void receive(Project project, ReviewEntry entry) {
        if (!entry.imported()) {
            throw new IllegalArgumentException("An entry from a file has no author here");
        }
        append(project, entry);
    }

    /** Takes a step. A comment and a return need a text, and a step that is not due is refused with 409. */
    ReviewStatus take(Project seen, Person person, Step step) {
        ReviewEntry.Kind kind = step.kind();
        String remark = ReviewEntry.validRemark(step.text());
        if (remark.isEmpty() && (kind == ReviewEntry.Kind.COMMENT || kind == ReviewEntry.Kind.RETURN)) {
            throw InvalidInputException.of("text", "review.error.no-text." + kind.key());
        }
        if (!step.member().isEmpty() && kind != ReviewEntry.Kind.COMMENT) {
            throw InvalidInputException.of("member", "error.not-applicable");
        }
        UUID member = step.member().isEmpty()
                ? null
                : members.requireEvenDeleted(seen, step.member()).id();
        return lock.write(seen, () -> {
            Project project = projects.require(person, seen.id().toString(), Role.ENGINEER);
            ReviewStatus status = status(project);
            String obstacle = obstacle(step, status, project, person);
            if (obstacle != null) {
                throw new RefusedException(HttpStatus.CONFLICT, "review.error." + obstacle);
            }
            append(
                    project,
                    new ReviewEntry(kind, member, "", person.id(), person.name(), Sql.now(), remark, status.state()));
            return status(project);
        });
    }

    private static @Nullable String obstacle(Step step, ReviewStatus status, Project project, Person person) {
        if (step.kind() == ReviewEntry.Kind.COMMENT) {
            return null;
        }
        if (project.memberCount() == 0) {
            return "empty";
        }
        if (step.kind() == ReviewEntry.Kind.REQUEST) {
            return status.approved() ? "approved" : null;
        }
        if (status.isOnlyAuthor(person)) {
            return "own";
        }
        if (step.kind() == ReviewEntry.Kind.RETURN) {
            return null;
        }
        if (!step.stateSeen().equals(status.state())) {
            return "changed";
        }
        return status.awaitsApprovalBy(person) ? null : "approved";
    }

    private void append(Project project, ReviewEntry entry) {
        quota.charge(project.team().id(), project.id(), StorageQuota.bytesOf(entry.remark()));
        long last = sql.number(
                "select coalesce(max(place), 0) from review_entry where project_id = :project",
                Parameters.of("project", project.id()));
        sql.insert(
                "review_entry",
                Parameters.of("project_id", project.id())
                        .and("place", (int) last + 1)
                        .and("kind", entry.kind())
                        .and("member_id", entry.member())
                        .and("author_id", entry.authorId())
                        .and("author", entry.author())
                        .and("made_at", entry.madeAt())
                        .and("remark", entry.remark())
                        .and("state", entry.state()));
    }

    /** Every change raises a member's or a truss's version, so an edit that is taken back still gives a new state. */
    private String state(Project project) {
        long versions = sql.number("""
                select (select coalesce(sum(version), 0) from project_member where project_id = :project)
                     + (select coalesce(sum(version), 0) from project_truss where project_id = :project)""", Parameters.of("project", project.id()));
        String content = versions + "\n" + Nbr8800.VERSION + "\n"
                + new TreeMap<>(project.details().titleBlock());
        return HexFormat.of().formatHex(Sha256.of(content), 0, Long.BYTES);
    }

    private List<ReviewEntry> decisions(Project project) {
        return entries(
                " and kind <> 'COMMENT' and author_id is not null order by place",
                Parameters.of("project", project.id()));
    }

    private List<ReviewEntry> entries(String tail, Parameters values) {
        return sql.query(ENTRIES + tail, values)
                .query((row, index) -> ReviewEntry.read(row))
                .list();
    }
}
