package tirante.app.project.member;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import tirante.app.project.Marks;
import tirante.app.storage.Parameters;
import tirante.app.storage.Sql;
import tirante.app.storage.embedded.EmbeddedDatabase;

/**
 * Finds and repairs, at each start on the embedded database, what is left of a change that was stored in part. Writes
 * pass a gate that prevents this, but version 1.0 had none. Only a change that nobody was told had been saved is taken
 * back, and only where nothing has been saved on top of it.
 */
@Component
public class TornProjects implements SmartInitializingSingleton {
    private static final Logger LOG = LoggerFactory.getLogger(TornProjects.class);
    private static final Parameters NONE = new Parameters();

    /** This name is recorded as the author of a history entry that replaces a lost one. */
    private static final String REPAIRER = "Tirante";

    private final Sql sql;
    private final History history;
    private final MemberTables tables;
    private final TransactionTemplate transactions;
    private final Optional<EmbeddedDatabase> embedded;

    TornProjects(
            Sql sql,
            History history,
            MemberTables tables,
            TransactionTemplate transactions,
            Optional<EmbeddedDatabase> embedded) {
        this.sql = sql;
        this.history = history;
        this.tables = tables;
        this.transactions = transactions;
        this.embedded = embedded;
    }

    @Override
    public void afterSingletonsInstantiated() {
        if (embedded.isPresent()) {
            repair();
        }
    }

    public void repair() {
        repairEach(sql.ids("""
                select id from project_member m where not exists (select 1 from project p where p.id = m.project_id)
                union select member_id from member_version v
                where not exists (select 1 from project_member m where m.id = v.member_id)""", NONE), this::removeOrphan);
        repairEach(unfinishedBatches(), this::takeBack);
        repairEach(sql.ids("""
                select id from project_member m
                where version <> (select count(*) from member_version v where v.member_id = m.id)
                or not exists (select 1 from member_version v
                    where v.member_id = m.id and v.version = m.version and v.digest = m.digest)""", NONE), this::agreeWithHistory);
        repairEach(sql.ids("""
                select id from project p where member_count <>
                (select count(mark_order) from project_member m where m.project_id = p.id)""", NONE), this::recount);
    }

    private void repairEach(List<UUID> faulty, Consumer<UUID> repair) {
        if (!faulty.isEmpty()) {
            embedded.ifPresent(EmbeddedDatabase::keepCopyBeforeRepair);
            transactions.executeWithoutResult(status -> faulty.forEach(repair));
        }
    }

    /**
     * Returns the batches that have versions and are not applied. An applied one with too few versions counts only if
     * uncommitted rows were found, which is what a kill in the middle of its commit leaves. Otherwise it was saved.
     */
    private List<UUID> unfinishedBatches() {
        boolean cutShort = embedded.filter(EmbeddedDatabase::wasFoundTorn).isPresent();
        Map<UUID, Long> sizes = new HashMap<>();
        sql.query("select id, created + updated + deleted from batch where state <> 'PROPOSED'", NONE)
                .query(row -> {
                    sizes.put(row.getObject(1, UUID.class), cutShort ? row.getLong(2) : 0);
                });
        List<UUID> unfinished = new ArrayList<>();
        sql.query("select batch_id, count(*) from member_version where batch_id is not null group by batch_id", NONE)
                .query(row -> {
                    UUID batch = row.getObject(1, UUID.class);
                    if (row.getLong(2) < sizes.getOrDefault(batch, Long.MAX_VALUE)) {
                        unfinished.add(batch);
                    }
                });
        return unfinished;
    }

    private void takeBack(UUID batch) {
        Parameters id = Parameters.of("batch", batch);
        int removed = sql.update("""
                delete from member_version v where batch_id = :batch
                and not exists (select 1 from member_version later where later.member_id = v.member_id and later.version > v.version)
                and not exists (select 1 from project_member m where m.id = v.member_id and m.issued_version >= v.version)""", id);
        int kept = sql.update("update member_version set batch_id = null where batch_id = :batch", id);
        sql.update("delete from batch where id = :batch and state <> 'PROPOSED'", id);
        LOG.warn(
                "Repair: batch {} was never finished. {} of its changes were taken back, and {} kept because they"
                        + " have been edited or issued since",
                batch,
                removed,
                kept);
    }

    private void removeOrphan(UUID member) {
        remove(member);
        LOG.warn("Repair: member {} was never saved whole, and was removed", member);
    }

    private void agreeWithHistory(UUID member) {
        Parameters id = Parameters.of("id", member);
        String name = sql.query("select mark || ' in project ' || project_id from project_member where id = :id", id)
                .query(String.class)
                .single();
        List<MemberVersion> versions = history.between(member, 1, Integer.MAX_VALUE);
        if (versions.isEmpty()) {
            remove(member);
            LOG.warn("Repair: {} was never saved whole, and was removed", name);
            return;
        }
        int next = 1;
        for (MemberVersion version : versions) {
            for (; next < version.version(); next++) {
                tables.addVersion(member, substitute(version, next, version.mark()));
                LOG.warn("Repair: version {} of {} was lost, and the one after it stands in its place", next, name);
            }
            next++;
        }
        MemberVersion last = withFreeMark(member, versions.get(versions.size() - 1));
        tables.rewriteRow(member, last);
        sql.update(
                "update project_member set issued_version = null, issued_digest = null where id = :id and issued_version > version",
                id);
        LOG.warn("Repair: {} is now at version {}, the last that was saved", name, last.version());
    }

    /** Renames the member if another took its mark while it seemed to be deleted or renamed. */
    private MemberVersion withFreeMark(UUID member, MemberVersion last) {
        String mark = last.mark();
        while (last.event() != MemberVersion.Event.DELETED
                && sql.number("""
                select count(*) from project_member where mark_order = :mark and id <> :id
                and project_id = (select project_id from project_member where id = :id)""", Parameters.of("id", member).and("mark", Marks.order(mark))) > 0) {
            mark = Marks.after(mark);
        }
        if (mark.equals(last.mark())) {
            return last;
        }
        MemberVersion renamed = substitute(last, last.version() + 1, mark);
        tables.addVersion(member, renamed);
        return renamed;
    }

    private static MemberVersion substitute(MemberVersion like, int number, String mark) {
        MemberVersion.Event event = number == 1 ? MemberVersion.Event.CREATED : MemberVersion.Event.EDITED;
        return new MemberVersion(
                number,
                event,
                mark,
                like.group(),
                like.quantity(),
                like.document(),
                REPAIRER,
                like.madeAt(),
                null,
                false);
    }

    private void recount(UUID project) {
        sql.update("""
                update project set member_count = (select count(mark_order) from project_member where project_id = :id)
                where id = :id""", Parameters.of("id", project));
        LOG.warn("Repair: the members of project {} were counted again", project);
    }

    private void remove(UUID member) {
        sql.update("delete from member_version where member_id = :id", Parameters.of("id", member));
        sql.update("delete from project_member where id = :id", Parameters.of("id", member));
    }
}
