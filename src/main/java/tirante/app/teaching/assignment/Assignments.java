package tirante.app.teaching.assignment;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tirante.app.account.Person;
import tirante.app.project.StorageQuota;
import tirante.app.storage.Parameters;
import tirante.app.storage.Sql;
import tirante.app.storage.Uuids;
import tirante.app.teaching.Example;
import tirante.app.teaching.ExampleContent;
import tirante.app.teaching.ExampleIds;
import tirante.app.teaching.ExampleMode;
import tirante.app.teaching.ExerciseSetup;
import tirante.app.teaching.exercise.Exercise;
import tirante.app.teaching.exercise.Prompt;
import tirante.app.web.RefusedException;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.text.InvalidInputException;

/** Stores instructors' assignments and their exercises, and answers 404 for anyone else's. */
@Service
public class Assignments {
    public static final int MOST = 200;
    public static final int MOST_EXERCISES = 20;

    private static final String SELECT = """
            select a.*, p.name, p.own_team_id from assignment a join person p on p.id = a.author_id
            where not p.disabled""";

    private final Sql sql;
    private final StorageQuota quota;
    private final StudentWorks works;

    Assignments(Sql sql, StorageQuota quota, StudentWorks works) {
        this.sql = sql;
        this.quota = quota;
        this.works = works;
    }

    /** Finds an assignment for any visitor, since knowing its id is the only permission needed to join it. */
    public Optional<Assignment> find(String id) {
        return ExampleIds.isWellFormed(id)
                ? sql.query(SELECT + " and a.id = :id", Parameters.of("id", id))
                        .query((row, index) -> read(row))
                        .optional()
                : Optional.empty();
    }

    public Assignment require(Person author, String id) {
        return find(id).filter(assignment -> assignment.author().equals(author.id()))
                .orElseThrow(RefusedException::notFound);
    }

    /** Returns the author's assignments, the latest deadline first. */
    public List<Assignment> of(Person author) {
        return sql.query(
                        SELECT + " and a.author_id = :author order by a.deadline desc, a.id",
                        Parameters.of("author", author.id()))
                .query((row, index) -> read(row))
                .list();
    }

    public List<AssignedExercise> exercisesOf(Assignment assignment) {
        return sql.query(
                        "select id, credit, content from assigned_exercise where assignment_id = :id order by place",
                        Parameters.of("id", assignment.id()))
                .query((row, index) -> new AssignedExercise(
                        row.getObject("id", UUID.class),
                        row.getString("credit"),
                        ExampleContent.read(row.getString("content"))))
                .list();
    }

    @Transactional
    public Assignment create(Person author, AssignmentTerms terms, List<Example> examples) {
        if (of(author).size() >= MOST) {
            throw new RefusedException(HttpStatus.CONFLICT, "assignment.error.too-many", MOST);
        }
        String id = ExampleIds.next();
        sql.insert(
                "assignment", columns(id, terms).and("author_id", author.id()).and("created_at", Sql.now()));
        Assignment created = require(author, id);
        add(created, examples);
        return created;
    }

    /**
     * Changes the terms and the exercises' setups, and adds examples. Other questions count for the whole class at
     * once, while other data vary only for the students who join afterwards.
     */
    @Transactional
    public void save(
            Person author, String id, AssignmentTerms terms, Map<UUID, ExerciseSetup> setups, List<Example> added) {
        Assignment assignment = locked(author, id);
        sql.updateEachById("assignment", List.of(columns(id, terms)));
        for (AssignedExercise exercise : exercisesOf(assignment)) {
            ExerciseSetup setup = setups.get(exercise.id());
            if (setup != null) {
                sql.update(
                        "update assigned_exercise set content = :content where id = :id",
                        Parameters.of("id", exercise.id())
                                .and(
                                        "content",
                                        exercise.content().withSetup(setup).write()));
            }
        }
        add(assignment, added);
    }

    /** Closes the assignment if it is still open, and shows each student their solutions. */
    @Transactional
    public void release(Person author, String id) {
        sql.updateEachById(
                "assignment", List.of(columns(id, locked(author, id).terms().releasedAt(Sql.now()))));
    }

    @Transactional
    public void removeExercise(Person author, String id, UUID exercise) {
        Assignment assignment = locked(author, id);
        if (exercisesOf(assignment).stream().noneMatch(each -> each.id().equals(exercise))) {
            throw RefusedException.notFound();
        }
        works.refund(assignment, exercise);
        quota.release(exercise);
        sql.update("delete from assigned_exercise where id = :id", Parameters.of("id", exercise));
    }

    @Transactional
    public void delete(Person author, String id) {
        locked(author, id);
        Parameters assignment = Parameters.of("id", id);
        sql.ids("""
                select id from student where assignment_id = :id
                union all select id from assigned_exercise where assignment_id = :id""", assignment).forEach(quota::release);
        sql.update("delete from assignment where id = :id", assignment);
    }

    /** Waits for other changes to an assignment and its roll, and reads it again. Call it in a transaction. */
    Assignment locked(String id) {
        sql.query("select id from assignment where id = :id for update", Parameters.of("id", id))
                .query(String.class)
                .list();
        return find(id).orElseThrow(RefusedException::notFound);
    }

    private Assignment locked(Person author, String id) {
        return locked(require(author, id).id());
    }

    private void add(Assignment assignment, List<Example> examples) {
        if (exercisesOf(assignment).size() + examples.size() > MOST_EXERCISES) {
            throw InvalidInputException.of("add", "assignment.error.too-many-exercises", MOST_EXERCISES);
        }
        long place = sql.number(
                "select coalesce(max(place), 0) from assigned_exercise where assignment_id = :id",
                Parameters.of("id", assignment.id()));
        for (Example example : examples) {
            UUID id = Uuids.next();
            String content = copyOf(example).write();
            place++;
            quota.charge(assignment.team(), id, StorageQuota.bytesOf(content));
            sql.insert(
                    "assigned_exercise",
                    Parameters.of("id", id)
                            .and("assignment_id", assignment.id())
                            .and("place", place)
                            .and("credit", example.credit())
                            .and("content", content));
        }
    }

    /** The notes speak of the example's own numbers, which no student gets. */
    private static ExampleContent copyOf(Example example) {
        ExampleContent content = example.content();
        Set<String> asked = new Exercise(example.calculation(), content.units())
                .asked(content.setup().asked()).stream().map(Prompt::key).collect(Collectors.toUnmodifiableSet());
        return new ExampleContent(
                content.title(),
                content.statement(),
                ExampleMode.EXERCISE,
                content.units(),
                MemberDocument.write(example.calculation().member()),
                Map.of(),
                new ExerciseSetup(asked, content.setup().fixed()));
    }

    private static Parameters columns(String id, AssignmentTerms terms) {
        return Parameters.of("id", id)
                .and("title", terms.title())
                .and("instructions", terms.instructions())
                .and("deadline", terms.deadline().toInstant())
                .and("time_zone", terms.deadline().getZone().getId())
                .and("seats", terms.seats())
                .and("opens_solutions", terms.opensSolutions());
    }

    private static Assignment read(ResultSet row) throws SQLException {
        AssignmentTerms terms = new AssignmentTerms(
                row.getString("title"),
                row.getString("instructions"),
                Sql.instant(row, "deadline").atZone(ZoneId.of(row.getString("time_zone"))),
                row.getInt("seats"),
                row.getBoolean("opens_solutions"));
        return new Assignment(
                row.getString("id"),
                row.getObject("author_id", UUID.class),
                row.getString("name"),
                row.getObject("own_team_id", UUID.class),
                terms,
                terms.isClosedAt(Sql.now()));
    }
}
