package tirante.app.project.truss;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import tirante.app.project.Project;
import tirante.app.project.ProjectLock;
import tirante.app.project.StorageQuota;
import tirante.app.project.member.MemberVersion;
import tirante.app.project.member.PrintedLines;
import tirante.app.storage.Parameters;
import tirante.app.storage.PieceTable;
import tirante.app.storage.Sql;
import tirante.app.storage.Uuids;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.report.truss.TrussVerdict;
import tirante.engine.sheet.Verdict;
import tirante.engine.text.InvalidInputException;
import tirante.engine.truss.check.CheckedTruss;

/** Runs the SQL statements that write trusses. The caller holds the {@link ProjectLock}, or has a project that nobody else sees yet. */
@Component
public class TrussStore {
    private static final String TRUSSES = "project_truss";

    private final Sql sql;
    private final Trusses trusses;
    private final StorageQuota quota;

    TrussStore(Sql sql, Trusses trusses, StorageQuota quota) {
        this.sql = sql;
        this.trusses = trusses;
        this.quota = quota;
    }

    static PieceTable contents(Sql sql) {
        return new PieceTable(sql, "truss_piece", "version_id");
    }

    /** Adds a version to a truss's history, and makes the truss with its first. The truss is then still to be checked. */
    @Transactional
    public void append(Project project, UUID truss, TrussVersion version) {
        byte[] content = version.content().bytes();
        quota.charge(project.team().id(), project.id(), StorageQuota.RECORD_BYTES + content.length);
        Parameters row = resultRow(truss, new TrussVerdict(Verdict.INCOMPLETE, List.of()), 0, null, false)
                .and("engine_version", 0)
                .and("verdict_before", null)
                .and("version", version.version())
                .and("mark", version.content().mark())
                .and("quantity", version.content().quantity())
                .and("deleted", version.event() == MemberVersion.Event.DELETED);
        if (version.version() == 1) {
            sql.insert(TRUSSES, row.and("project_id", project.id()));
        } else {
            update(row);
        }
        UUID id = Uuids.next();
        sql.insert(
                "truss_version",
                Parameters.of("id", id)
                        .and("truss_id", truss)
                        .and("version", version.version())
                        .and("event", version.event())
                        .and("author", version.author())
                        .and("made_at", version.madeAt())
                        .and("imported", version.imported()));
        contents(sql).replace(id, zipped(content));
    }

    /** Records which member each of these bars is. */
    @Transactional
    public void link(UUID truss, Map<String, UUID> members) {
        sql.insertEach(
                "truss_bar",
                members.entrySet().stream()
                        .map(bar -> Parameters.of("member_id", bar.getValue())
                                .and("truss_id", truss)
                                .and("bar_key", bar.getKey()))
                        .toList());
    }

    public void markIssued(UUID truss, int version) {
        update(Parameters.of("id", truss).and("issued_version", version));
    }

    /** Returns the live trusses of a project that today's engine has not checked. */
    public List<UUID> unchecked(UUID project) {
        return sql.ids(
                "select id from project_truss where project_id = :project and not deleted and engine_version < :engine",
                Parameters.of("project", project).and("engine", Nbr8800.VERSION));
    }

    /**
     * Checks a stored truss again, and compares its bars with its members. Those are never rewritten without an
     * author: a truss that differs from them is incomplete until someone saves it.
     *
     * @param upgraded whether the stored verdict is an older engine's, which is then kept if it changes
     */
    public void recheck(UUID id, boolean upgraded) {
        ListedTruss truss = trusses.list("id = :id", Parameters.of("id", id)).get(0);
        RecheckedTruss found = RecheckedTruss.of(trusses.content(truss));
        CheckedTruss checked = found.checked();
        boolean inStep = checked != null && hasMembersOf(truss, found.content(), checked);
        TrussVerdict verdict = found.withMembers(inStep).verdict();
        Verdict before = Objects.requireNonNullElse(truss.verdictBefore(), truss.verdict());
        Parameters row = resultRow(
                        truss.id(),
                        verdict,
                        found.content().document().path("bars").size(),
                        checked == null ? null : checked.analysis().mass(),
                        inStep)
                .and("verdict_before", upgraded && before != verdict.verdict() ? before : null);
        update(row);
    }

    void setResult(UUID truss, PreparedTruss prepared) {
        update(resultRow(truss, prepared.verdict(), prepared.bars().size(), prepared.mass(), true));
    }

    private boolean hasMembersOf(ListedTruss truss, TrussContent content, CheckedTruss checked) {
        Map<String, Long> stored = new HashMap<>();
        sql.query(
                        "select bar_key, digest from truss_bar join project_member m on m.id = member_id where truss_id = :truss and mark_order is not null",
                        Parameters.of("truss", truss.id()))
                .query(row -> {
                    stored.put(row.getString("bar_key"), row.getLong("digest"));
                });
        try {
            return stored.equals(PreparedTruss.of(content, checked).bars().entrySet().stream()
                    .collect(Collectors.toMap(
                            Map.Entry::getKey, bar -> bar.getValue().digest())));
        } catch (InvalidInputException noMembers) {
            return false;
        }
    }

    private void update(Parameters row) {
        sql.updateEachById(TRUSSES, List.of(row));
    }

    private static Parameters resultRow(
            UUID id, TrussVerdict verdict, int bars, @Nullable Double mass, boolean inStep) {
        return PrintedLines.of(verdict.remarks())
                .addTo(Parameters.of("id", id), "remarks")
                .and("engine_version", Nbr8800.VERSION)
                .and("verdict", verdict.verdict())
                .and("bar_count", bars)
                .and("mass_kg", mass)
                .and("in_step", inStep);
    }

    private static byte[] zipped(byte[] content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(bytes)) {
            gzip.write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
