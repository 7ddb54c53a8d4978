package tirante.app.teaching.assignment;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tirante.app.account.Person;
import tirante.app.project.StorageQuota;
import tirante.app.storage.Parameters;
import tirante.app.storage.Sql;
import tirante.app.storage.Uuids;
import tirante.app.teaching.ExampleIds;
import tirante.app.web.RefusedException;
import tirante.app.web.TextOrder;

/**
 * The roll of an assignment. Joining makes no account, so it works where sign-up is throttled or by invitation and
 * gives nothing that an account gives. The instructor's number of seats bounds what the link can make the server store.
 */
@Service
public class Students {
    /** Twelve characters hold 60 random bits, which nobody guesses over a network. */
    private static final int CODE_LENGTH = 12;

    private static final String SELECT = "select * from student where assignment_id = :assignment";

    private final Sql sql;
    private final Assignments assignments;
    private final StorageQuota quota;

    Students(Sql sql, Assignments assignments, StorageQuota quota) {
        this.sql = sql;
        this.assignments = assignments;
        this.quota = quota;
    }

    /** Returns the roll, by name. */
    public List<Student> of(Assignment assignment) {
        return select(assignment, "", "").stream()
                .sorted(Comparator.comparing(Student::name, TextOrder.ALPHABETICAL)
                        .thenComparing(Student::joinedAt))
                .toList();
    }

    public Student require(Assignment assignment, UUID id) {
        return select(assignment, " and id = :value", id).stream().findFirst().orElseThrow(RefusedException::notFound);
    }

    public Optional<Student> find(Assignment assignment, Person person) {
        return select(assignment, " and person_id = :value", person.id()).stream()
                .findFirst();
    }

    /** Finds a seat by its code, typed in either case, with any separators, and with O for 0 or I and L for 1. */
    public Optional<Student> findByCode(Assignment assignment, String typed) {
        String code = typed.toLowerCase(Locale.ROOT)
                .replace('o', '0')
                .replaceAll("[il]", "1")
                .replaceAll("[^0-9a-z]", "");
        return code.length() == CODE_LENGTH
                ? select(assignment, " and access_code = :value", code).stream().findFirst()
                : Optional.empty();
    }

    /**
     * Takes a seat. A second seat under one name or number is refused, or a lost cookie would split a student's work.
     */
    @Transactional
    public Student join(String id, String name, String registration, @Nullable Person person) {
        Assignment assignment = assignments.locked(id);
        Optional<Student> seated = person == null ? Optional.empty() : find(assignment, person);
        if (seated.isPresent()) {
            return seated.get();
        }
        List<Student> roll = select(assignment, "", "");
        if (assignment.closed()) {
            throw new RefusedException(HttpStatus.CONFLICT, "assignment.error.closed-to-join");
        }
        if (roll.stream().anyMatch(other -> isSameStudent(other, name, registration))) {
            throw new RefusedException(HttpStatus.CONFLICT, "assignment.error.joined-already");
        }
        if (roll.size() >= assignment.terms().seats()) {
            throw new RefusedException(HttpStatus.CONFLICT, "assignment.error.full");
        }
        Student student = new Student(
                Uuids.next(),
                person == null ? null : person.id(),
                name,
                registration,
                ExampleIds.next(CODE_LENGTH),
                Sql.now());
        sql.insert(
                "student",
                Parameters.of("id", student.id())
                        .and("assignment_id", id)
                        .and("person_id", student.person())
                        .and("name", name)
                        .and("registration", registration)
                        .and("access_code", student.accessCode())
                        .and("joined_at", student.joinedAt()));
        return student;
    }

    /** Gives a seat another code, which shuts out every browser that has the old one. */
    @Transactional
    public void renewCode(Student student) {
        sql.update(
                "update student set access_code = :code where id = :id",
                Parameters.of("id", student.id()).and("code", ExampleIds.next(CODE_LENGTH)));
    }

    /** Frees a seat, and deletes its work. */
    @Transactional
    public void remove(Student student) {
        sql.update("delete from student where id = :id", Parameters.of("id", student.id()));
        quota.release(student.id());
    }

    /** Namesakes are told apart by their numbers, where both gave one. */
    private static boolean isSameStudent(Student other, String name, String registration) {
        boolean numbered = !registration.isEmpty() && !other.registration().isEmpty();
        return TextOrder.ALPHABETICAL.compare(
                        numbered ? other.registration() : other.name(), numbered ? registration : name)
                == 0;
    }

    private List<Student> select(Assignment assignment, String condition, Object value) {
        return sql.query(
                        SELECT + condition,
                        Parameters.of("assignment", assignment.id()).and("value", value))
                .query((row, index) -> new Student(
                        row.getObject("id", UUID.class),
                        row.getObject("person_id", UUID.class),
                        row.getString("name"),
                        row.getString("registration"),
                        row.getString("access_code"),
                        Sql.instant(row, "joined_at")))
                .list();
    }
}
