package tirante.app.project.truss;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import tirante.app.project.Marks;
import tirante.app.project.Project;
import tirante.app.project.member.MemberVersion;
import tirante.app.storage.Parameters;
import tirante.app.storage.PieceTable;
import tirante.app.storage.Sql;
import tirante.app.storage.Uuids;
import tirante.app.web.RefusedException;
import tirante.engine.member.document.MemberDocument;

/** Reads a project's trusses. The caller must have checked that the person may see the project. */
@Service("trusses")
public class Trusses {
    public static final String FIRST_MARK = "T1";

    private final Sql sql;
    private final PieceTable contents;

    Trusses(Sql sql) {
        this.sql = sql;
        this.contents = TrussStore.contents(sql);
    }

    /** Returns the live trusses, by mark. */
    public List<ListedTruss> of(Project project) {
        return byMark(list("project_id = :project and not deleted", Parameters.of("project", project.id())));
    }

    /** Returns all of them, including deleted ones, the oldest first. */
    public List<ListedTruss> everIn(Project project) {
        return list("project_id = :project order by id", Parameters.of("project", project.id()));
    }

    /** Returns the live trusses that have changed since their last issue, or were never issued. */
    public List<ListedTruss> unissued(Project project) {
        return of(project).stream().filter(ListedTruss::unissued).toList();
    }

    /** Returns the live trusses that fail or are incomplete. A project with none has no entry. */
    public Map<UUID, List<ListedTruss>> notPassing(List<Project> projects) {
        return Sql.chunks(projects.stream().map(Project::id).toList()).stream()
                .flatMap(
                        ids -> byMark(list(
                                        "project_id in (:ids) and not deleted and verdict <> 'PASS'",
                                        Parameters.of("ids", ids)))
                                .stream())
                .collect(Collectors.groupingBy(ListedTruss::project));
    }

    /** Returns a truss, deleted or not, or refuses with 404 if it is not in this project. */
    public ListedTruss require(Project project, String id) {
        return list(
                        "id = :id and project_id = :project",
                        Parameters.of("id", Uuids.parse(id)).and("project", project.id()))
                .stream()
                .findFirst()
                .orElseThrow(RefusedException::notFound);
    }

    /** Returns the truss that a member is a bar of, or null. */
    public @Nullable ListedTruss owning(UUID member) {
        return list("id = (select truss_id from truss_bar where member_id = :member)", Parameters.of("member", member))
                .stream()
                .findFirst()
                .orElse(null);
    }

    /** Returns the member of each bar that the truss has or once had, by the {@link Marks#key} of the bar's mark. */
    public Map<String, UUID> members(UUID truss) {
        Map<String, UUID> members = new LinkedHashMap<>();
        sql.query("select * from truss_bar where truss_id = :truss order by member_id", Parameters.of("truss", truss))
                .query(row -> {
                    members.put(row.getString("bar_key"), row.getObject("member_id", UUID.class));
                });
        return members;
    }

    /** Returns a version, or refuses with 404. */
    public TrussVersion version(ListedTruss truss, int number) {
        record Entry(UUID id, MemberVersion.Event event, String author, Instant madeAt, boolean imported) {}
        Entry entry = sql.query(
                        "select * from truss_version where truss_id = :truss and version = :version",
                        Parameters.of("truss", truss.id()).and("version", number))
                .query((row, index) -> new Entry(
                        row.getObject("id", UUID.class),
                        MemberVersion.Event.valueOf(row.getString("event")),
                        row.getString("author"),
                        Sql.instant(row, "made_at"),
                        row.getBoolean("imported")))
                .optional()
                .orElseThrow(RefusedException::notFound);
        TrussContent content = TrussContent.of(
                MemberDocument.parse(contents.unzipWhole(entry.id).orElseThrow()));
        return new TrussVersion(number, entry.event, entry.author, entry.madeAt, entry.imported, content);
    }

    public TrussContent content(ListedTruss truss) {
        return version(truss, truss.version()).content();
    }

    /** Checks a version. Only the latest one has members, which it may be out of step with. */
    public RecheckedTruss check(ListedTruss truss, int number) {
        return RecheckedTruss.of(version(truss, number).content())
                .withMembers(truss.inStep() || truss.deleted() || number != truss.version());
    }

    /** Returns {@code wanted}, or the next mark that no live truss has and that begins no live member's mark. */
    public String freeMark(Project project, String wanted) {
        Set<String> taken = new HashSet<>();
        of(project).forEach(truss -> taken.add(Marks.key(truss.mark())));
        sql.query(
                        "select mark from project_member where project_id = :project and mark_order is not null and mark like '%-%'",
                        Parameters.of("project", project.id()))
                .query(row -> {
                    String key = Marks.key(row.getString("mark"));
                    taken.add(key.substring(0, key.indexOf('-')));
                });
        String mark = wanted;
        while (taken.contains(Marks.key(mark))) {
            mark = Marks.after(mark);
        }
        return mark.length() > TrussContent.LONGEST_MARK ? freeMark(project, FIRST_MARK) : mark;
    }

    /** Returns the mark to offer for a new truss. */
    public String nextMark(Project project) {
        return freeMark(project, FIRST_MARK);
    }

    List<ListedTruss> list(String condition, Parameters values) {
        return sql.query("select * from project_truss where " + condition, values)
                .query((row, index) -> ListedTruss.read(row))
                .list();
    }

    private static List<ListedTruss> byMark(List<ListedTruss> trusses) {
        return trusses.stream()
                .sorted(Comparator.comparing(ListedTruss::mark, Marks.ORDER))
                .toList();
    }
}
