package tirante.app.project.recheck;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.http.HttpStatus;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import tirante.app.project.ProjectLock;
import tirante.app.project.Recomputation;
import tirante.app.project.member.CheckedMember;
import tirante.app.project.member.MemberStatus;
import tirante.app.project.member.MemberTables;
import tirante.app.project.member.Summary;
import tirante.app.project.truss.TrussStore;
import tirante.app.storage.Parameters;
import tirante.app.storage.Sql;
import tirante.app.web.ConcurrencyLimit;
import tirante.app.web.ConcurrencyLimit.Capacity;
import tirante.app.web.RefusedException;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.sheet.CheckId;

/**
 * Replaces the summaries that an older engine computed, and records the verdicts that change. It works in short
 * transactions and marks the project as done last, so after a kill it goes on from where it was.
 */
@Component
class SummaryRecomputation implements Recomputation {

    private static final Logger LOG = LoggerFactory.getLogger(SummaryRecomputation.class);

    private final Sql sql;
    private final ProjectLock lock;
    private final MemberTables tables;
    private final TrussStore trusses;
    private final IssuedVerdicts issued;
    private final VerdictChanges changes;

    /** A second reader of the project waits for the first, and then finds nothing left to do. */
    private final ConcurrencyLimit readers = new ConcurrencyLimit(
            Capacity.UNLIMITED,
            new Capacity(1, 50),
            Duration.ofMinutes(2),
            () -> RefusedException.busy(Duration.ofSeconds(10), "project.recheck.busy"));

    private volatile boolean stopping;

    SummaryRecomputation(
            Sql sql,
            ProjectLock lock,
            MemberTables tables,
            TrussStore trusses,
            IssuedVerdicts issued,
            VerdictChanges changes) {
        this.sql = sql;
        this.lock = lock;
        this.tables = tables;
        this.trusses = trusses;
        this.issued = issued;
        this.changes = changes;
    }

    @Override
    public void refresh(UUID project) {
        Parameters current = Parameters.of("project", project).and("engine", Nbr8800.VERSION);
        ConcurrencyLimit.Place turn = readers.take(project);
        try (turn) {
            if (sql.number("select engine_version from project where id = :project", current) >= Nbr8800.VERSION) {
                return;
            }
            List<List<UUID>> chunks = Sql.chunks(
                    sql.ids("select id from project_member where project_id = :project order by id", current));
            for (List<UUID> chunk : chunks) {
                step(project, () -> recompute(chunk));
            }
            for (UUID truss : trusses.unchecked(project)) {
                step(project, () -> {
                    trusses.recheck(truss, true);
                    return List.of();
                });
            }
            for (IssuedVerdicts.OldRevision revision : issued.olderThanTheEngine(project)) {
                Map<String, MemberStatus> printed = issued.printedIn(revision);
                for (List<UUID> chunk : chunks) {
                    step(project, () -> issued.changedSince(revision, printed, chunk));
                }
            }
            sql.update("update project set engine_version = :engine where id = :project", current);
        }
    }

    /** Goes through the projects soon after the start, so that few visitors have to wait for theirs. */
    @Scheduled(initialDelay = 10, fixedDelay = 3600, timeUnit = TimeUnit.SECONDS)
    void refreshAll() {
        for (UUID project : sql.ids(
                "select id from project where engine_version < :engine and deleted_at is null"
                        + " order by changed_at desc",
                Parameters.of("engine", Nbr8800.VERSION))) {
            try {
                refresh(project);
            } catch (RuntimeException e) {
                if (stopping) {
                    return;
                }
                LOG.error("Project {} could not be checked again", project, e);
            }
        }
    }

    /** Ends the work at its next step. The scheduler would otherwise interrupt it, which closes H2's file. */
    @EventListener(ContextClosedEvent.class)
    void stop() {
        stopping = true;
    }

    private void step(UUID project, Supplier<List<VerdictChanges.Finding>> work) {
        if (stopping) {
            throw new RefusedException(HttpStatus.SERVICE_UNAVAILABLE, "project.job.stopped");
        }
        lock.hold(project, () -> changes.record(project, work.get()));
    }

    private List<VerdictChanges.Finding> recompute(List<UUID> members) {
        Map<UUID, CheckedMember> fresh = new HashMap<>();
        List<VerdictChanges.Finding> findings = new ArrayList<>();
        sql.query("""
                select m.*, v.document
                from project_member m join member_version v on v.member_id = m.id and v.version = m.version
                where m.id in (:ids) and m.engine_version < :engine""", Parameters.of("ids", members).and("engine", Nbr8800.VERSION))
                .query(row -> {
                    UUID id = row.getObject("id", UUID.class);
                    String document = row.getString("document");
                    CheckedMember content =
                            CheckedMember.stored(row.getString("mark"), row.getInt("quantity"), document);
                    fresh.put(id, content);
                    MemberStatus before = MemberStatus.read(row);
                    MemberStatus after = content.summary().memberStatus();
                    if (before != after) {
                        CheckId obstacle = Summary.checkId(row.getString("obstacle"));
                        findings.add(new VerdictChanges.Finding(
                                id,
                                row.getInt("version"),
                                row.getLong("digest"),
                                before,
                                after,
                                null,
                                () -> VerdictReasons.of(document, before, obstacle)));
                    }
                });
        tables.replaceSummaries(fresh);
        return findings;
    }
}
