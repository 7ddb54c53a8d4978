package tirante.app.project.member;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.stereotype.Service;
import tirante.app.project.Marks;
import tirante.app.project.Project;
import tirante.app.storage.Paging;
import tirante.app.storage.Parameters;
import tirante.app.storage.Sql;
import tirante.app.storage.Uuids;
import tirante.app.web.RefusedException;

/** Reads a project's members. */
@Service
public class Members {
    public static final int MOST_IN_A_PROJECT = 50_000;

    private static final RowMapper<ListedMember> LISTED = (row, index) -> ListedMember.read(row);
    static final String FROM_WITH_WARNINGS = " from project_member m left join member_warning on warned_member = m.id";

    /** These tables hold all that a {@link ListedMember} has. The member's own is called {@code m}. */
    public static final String FROM =
            FROM_WITH_WARNINGS + " left join member_group on grouped_member = m.id and grouped_version = m.version";

    private static final String WITH_VERSION = " join member_version v on v.member_id = m.id and v.version = m.version";

    private final Sql sql;
    private final History history;

    /** The lists of members that a project has besides the main one. */
    public enum Subset {
        DELETED("mark_order is null"),
        /** These were added, edited or deleted since their last issue. An edit that was taken back does not count. */
        UNISSUED("case when mark_order is null then issued_digest is not null"
                + " else issued_digest is distinct from digest end");

        private final String condition;

        Subset(String condition) {
            this.condition = condition;
        }
    }

    /** A member beside another in a list. */
    public record Neighbour(UUID id, String mark) {}

    /** Where a member stands in a list. Its {@code place} counts from 0. */
    public record Position(
            int place,
            int total,
            @Nullable Neighbour previous,
            @Nullable Neighbour next) {}

    Members(Sql sql, History history) {
        this.sql = sql;
        this.history = history;
    }

    /** Returns a member, or refuses with 404 if it is deleted or not in this project. */
    public StoredMember require(Project project, String id) {
        StoredMember member = requireEvenDeleted(project, id);
        if (member.listed().deleted()) {
            throw RefusedException.notFound();
        }
        return member;
    }

    public StoredMember requireEvenDeleted(Project project, String id) {
        // The project is compared in Java, because in the query it would make H2 use the slower project index.
        return sql.query(
                        "select m.*, warnings_pt, warnings_en, group_name, v.document" + FROM + WITH_VERSION
                                + " where m.id = :id",
                        Parameters.of("id", Uuids.parse(id)))
                .query((row, index) -> belongs(row, project)
                        ? Optional.of(new StoredMember(ListedMember.read(row), row.getString("document")))
                        : Optional.<StoredMember>empty())
                .optional()
                .flatMap(found -> found)
                .orElseThrow(RefusedException::notFound);
    }

    public long count(Project project, MemberFilter filter) {
        if (filter.equals(MemberFilter.NONE)) {
            return project.memberCount();
        }
        return sql.number("select count(*) from project_member" + filter.where(), filter.values(project));
    }

    public long count(Project project, Subset subset) {
        return sql.number(
                "select count(*) from project_member where project_id = :project and " + subset.condition,
                Parameters.of("project", project.id()));
    }

    public List<ListedMember> page(
            Project project, MemberFilter filter, MemberOrder order, boolean descending, Paging paging) {
        return order.byText() == null
                ? list(project, filter, order.sql(descending) + paging.sql())
                : pageByText(project, filter, order, descending, paging);
    }

    /** Returns a page of the subset: the live members by mark, and then the deleted ones, the newest first. */
    public List<ListedMember> page(Project project, Subset subset, Paging paging) {
        return sql.query(
                        "select *" + FROM + " where project_id = :project and " + subset.condition
                                + " order by mark_order nulls last, id desc" + paging.sql(),
                        Parameters.of("project", project.id()))
                .query(LISTED)
                .list();
    }

    /**
     * Returns a live member's position in a list. It counts as listed even if it has left the filter, so that someone who
     * mends the failing members one by one can still go on to the next.
     */
    public Optional<Position> position(
            Project project, MemberFilter filter, MemberOrder order, boolean descending, ListedMember member) {
        if (member.deleted()) {
            return Optional.empty();
        }
        if (filter.equals(MemberFilter.NONE) && order == MemberOrder.MARK && !descending) {
            return Optional.of(positionByMark(project, member));
        }
        boolean byText = order.byText() != null;
        List<Map.Entry<String, Neighbour>> listed = new ArrayList<>(sql.query(
                        "select id, mark, " + (byText ? order.expression() : "''") + from(order)
                                + MemberFilter.NONE.where()
                                + " and (id = :member or (true" + filter.conditions() + "))"
                                + (byText ? MemberOrder.MARK.sql(false) : order.sql(descending)),
                        filter.values(project).and("member", member.id()))
                .query((row, index) ->
                        Map.entry(row.getString(3), new Neighbour(row.getObject(1, UUID.class), row.getString(2))))
                .list());
        if (byText) {
            // The comparators are slow, so only the distinct texts go through them.
            Map<String, Integer> ranks = new HashMap<>();
            listed.stream()
                    .map(Map.Entry::getKey)
                    .distinct()
                    .sorted(order.texts(descending))
                    .forEachOrdered(text -> ranks.put(text, ranks.size()));
            listed.sort(Comparator.comparing(entry -> ranks.getOrDefault(entry.getKey(), 0)));
        }
        return IntStream.range(0, listed.size())
                .filter(place -> listed.get(place).getValue().id().equals(member.id()))
                .mapToObj(place -> new Position(
                        place,
                        listed.size(),
                        place == 0 ? null : listed.get(place - 1).getValue(),
                        place + 1 == listed.size()
                                ? null
                                : listed.get(place + 1).getValue()))
                .findFirst();
    }

    /** Returns the live members of a selection, ordered by mark. */
    public List<ListedMember> select(Project project, Selection selection) {
        MemberFilter filter = selection.filter();
        if (filter != null) {
            return list(project, filter, MemberOrder.MARK.sql(false));
        }
        return byId(project, List.copyOf(selection.ids())).values().stream()
                .filter(member -> !member.deleted())
                .sorted(Comparator.comparing(ListedMember::mark, Marks.ORDER))
                .toList();
    }

    /** Returns all of the project's members, including deleted ones, the oldest first. */
    public List<ListedMember> everIn(Project project) {
        return sql.query(
                        "select *" + FROM + " where project_id = :project order by id",
                        Parameters.of("project", project.id()))
                .query(LISTED)
                .list();
    }

    /** Returns the members with these ids that are in this project, deleted or not. */
    public Map<UUID, ListedMember> byId(Project project, List<UUID> ids) {
        Map<UUID, ListedMember> found = new HashMap<>();
        for (List<UUID> chunk : Sql.chunks(ids)) {
            sql.query("select *" + FROM + " where id in (:ids)", Parameters.of("ids", chunk))
                    .query(row -> {
                        if (belongs(row, project)) {
                            ListedMember member = ListedMember.read(row);
                            found.put(member.id(), member);
                        }
                    });
        }
        return found;
    }

    /**
     * Returns the documents at exactly the listed versions, read a chunk at a time. Versions never change, so each pass
     * gives the same members, with no transaction held open.
     */
    public Iterable<StoredMember> documents(List<ListedMember> members) {
        return () -> Sql.chunks(members).stream()
                .flatMap(chunk -> load(chunk).stream())
                .iterator();
    }

    /** Returns {@code wanted} if no live member has that mark, or else the next free one. */
    public String freeMark(Project project, String wanted) {
        Set<String> taken = new HashSet<>();
        sql.query("select mark from project_member" + MemberFilter.NONE.where(), MemberFilter.NONE.values(project))
                .query(row -> {
                    taken.add(Marks.key(row.getString("mark")));
                });
        String mark = wanted;
        while (!taken.add(Marks.key(mark))) {
            mark = Marks.after(mark);
        }
        return mark;
    }

    private List<ListedMember> list(Project project, MemberFilter filter, String tail) {
        return sql.query("select *" + FROM + filter.where() + tail, filter.values(project))
                .query(LISTED)
                .list();
    }

    /**
     * Each database orders text in its own way, and none by the numbers in it. So the distinct texts are ordered here,
     * and the database is asked only for the few that the page holds, by their rank.
     */
    private List<ListedMember> pageByText(
            Project project, MemberFilter filter, MemberOrder order, boolean descending, Paging paging) {
        Map<String, Long> counts = new TreeMap<>(order.texts(descending));
        Parameters values = filter.values(project);
        sql.query(
                        "select " + order.expression() + ", count(*)" + from(order) + filter.where() + " group by "
                                + order.expression(),
                        values)
                .query(row -> {
                    counts.put(row.getString(1), row.getLong(2));
                });
        List<String> texts = new ArrayList<>();
        StringBuilder rank = new StringBuilder("case " + order.expression());
        long seen = 0;
        long skipped = 0;
        for (Map.Entry<String, Long> text : counts.entrySet()) {
            if (seen + text.getValue() <= paging.offset()) {
                skipped += text.getValue();
            } else if (seen < paging.offset() + paging.size()) {
                rank.append(" when :text" + texts.size() + " then " + texts.size());
                values.and("text" + texts.size(), text.getKey());
                texts.add(text.getKey());
            }
            seen += text.getValue();
        }
        return texts.isEmpty()
                ? List.of()
                : sql.query(
                                "select *" + FROM + filter.where() + " and " + order.expression()
                                        + " in (:texts) order by " + rank
                                        + " end, mark_order limit :size offset :offset",
                                values.and("texts", texts)
                                        .and("size", paging.size())
                                        .and("offset", paging.offset() - skipped))
                        .query(LISTED)
                        .list();
    }

    /** Reads the index alone, since every page of a member asks for this and a project may have 50,000. */
    private Position positionByMark(Project project, ListedMember member) {
        Parameters values = Parameters.of("project", project.id()).and("own", Marks.order(member.mark()));
        String others = " from project_member" + MemberFilter.NONE.where() + " and mark_order ";
        Function<String, Optional<Neighbour>> first =
                tail -> sql.query("select id, mark" + others + tail + " limit 1", values)
                        .query((row, index) -> new Neighbour(row.getObject(1, UUID.class), row.getString(2)))
                        .optional();
        return new Position(
                (int) sql.number("select count(*)" + others + "< :own", values),
                project.memberCount(),
                first.apply("< :own" + MemberOrder.MARK.sql(true)).orElse(null),
                first.apply("> :own" + MemberOrder.MARK.sql(false)).orElse(null));
    }

    /** Returns the fewest tables that hold the column of an order. */
    private static String from(MemberOrder order) {
        return order == MemberOrder.GROUP ? FROM : " from project_member";
    }

    private List<StoredMember> load(List<ListedMember> chunk) {
        Map<UUID, Integer> versions = chunk.stream().collect(Collectors.toMap(ListedMember::id, ListedMember::version));
        Map<UUID, String> documents = new HashMap<>();
        sql.query(
                        "select m.id, m.version, v.document from project_member m" + WITH_VERSION
                                + " where m.id in (:ids)",
                        Parameters.of("ids", versions.keySet()))
                .query(row -> {
                    UUID id = row.getObject("id", UUID.class);
                    if (Objects.equals(versions.get(id), row.getInt("version"))) {
                        documents.put(id, row.getString("document"));
                    }
                });
        return chunk.stream()
                .map(member -> new StoredMember(
                        member,
                        documents.computeIfAbsent(
                                member.id(),
                                id -> history.require(id, member.version()).document())))
                .toList();
    }

    private static boolean belongs(ResultSet row, Project project) throws SQLException {
        return project.id().equals(row.getObject("project_id", UUID.class));
    }
}
