package tirante.app.storage.embedded;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.h2.engine.SessionLocal;
import org.h2.index.Index;
import org.h2.message.DbException;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.db.MVIndex;
import org.h2.mvstore.db.MVPrimaryIndex;
import org.h2.mvstore.db.MVSecondaryIndex;
import org.h2.result.Row;
import org.h2.result.SearchRow;
import org.h2.table.Table;
import org.h2.value.VersionedValue;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Repairs, below the level of SQL, what a kill could leave in a file that was written without the {@link WriteGate}.
 * A row that has lost its undo log stays uncommitted for ever, and shows or not by the id of the transaction that reads
 * it. An index may also hold a row that its table lacks, or lack one that it has.
 */
final class TornStore {
    private static final Logger LOG = LoggerFactory.getLogger(TornStore.class);

    /** The store version that marks a file as repaired. H2 itself leaves that number at 0. */
    private static final int REPAIRED = 1;

    private final SessionLocal session;
    private final Runnable beforeAnyChange;

    private TornStore(SessionLocal session, Runnable beforeAnyChange) {
        this.session = session;
        this.beforeAnyChange = beforeAnyChange;
    }

    /** Reads every row, unless the file is marked as repaired. Returns whether it did. */
    static boolean repairOnce(StoreFile file, Runnable beforeAnyChange) throws SQLException {
        if (file.store().getStoreVersion() >= REPAIRED) {
            return false;
        }
        TornStore repair = new TornStore(file.session(), beforeAnyChange);
        // The maps are changed while they are read, so the pages of this version must outlive the reading.
        MVStore.TxCounter reading = file.store().registerVersionUsage();
        for (Table table : file.session().getDatabase().getMainSchema().getAllTablesAndViews(null)) {
            if (table.isPersistData() && table.getScanIndex(file.session()) instanceof MVPrimaryIndex rows) {
                repair.repair(table, rows);
            }
        }
        file.store().deregisterVersionUsage(reading);
        file.store().setStoreVersion(REPAIRED);
        file.store().commit();
        return true;
    }

    private void repair(Table table, MVPrimaryIndex rows) {
        List<MVSecondaryIndex> indexes = new ArrayList<>();
        for (Index index : table.getIndexes()) {
            if (index instanceof MVSecondaryIndex secondary) {
                indexes.add(secondary);
            }
        }
        int rolledBack = rollBackUncommitted(rows);
        int entries = 0;
        for (MVSecondaryIndex index : indexes) {
            entries += rollBackUncommitted(index) + removeEntriesWithoutRow(index, rows);
        }
        for (MVSecondaryIndex index : indexes) {
            entries += addMissingEntries(index, rows);
        }
        // A row that an index refused has been removed, and its entries in the others follow it.
        if (entries > 0) {
            indexes.forEach(index -> removeEntriesWithoutRow(index, rows));
        }
        if (rolledBack + entries > 0) {
            LOG.warn(
                    "Repair: in {}, {} uncommitted rows were rolled back and {} index entries mended",
                    table.getName(),
                    rolledBack,
                    entries);
        }
    }

    /** H2's rows and values are their own committed versions, hence the cast. */
    @SuppressWarnings("unchecked")
    private <K, V> int rollBackUncommitted(MVIndex<K, V> index) {
        MVMap<K, VersionedValue<V>> map = index.getMVMap();
        int count = 0;
        for (Map.Entry<K, VersionedValue<V>> entry : map.entrySet()) {
            if (!entry.getValue().isCommitted()) {
                beforeAnyChange.run();
                V committed = entry.getValue().getCommittedValue();
                if (committed == null) {
                    map.remove(entry.getKey());
                } else {
                    map.put(entry.getKey(), (VersionedValue<V>) committed);
                }
                count++;
            }
        }
        return count;
    }

    private int removeEntriesWithoutRow(MVSecondaryIndex index, MVPrimaryIndex rows) {
        int count = 0;
        for (SearchRow entry : index.getMVMap().keySet()) {
            VersionedValue<SearchRow> row = rows.getMVMap().get(entry.getKey());
            if (row == null || index.compareRows(entry, row.getCurrentValue()) != 0) {
                beforeAnyChange.run();
                index.getMVMap().remove(entry);
                count++;
            }
        }
        return count;
    }

    private int addMissingEntries(MVSecondaryIndex index, MVPrimaryIndex rows) {
        // Every entry has a row by now, so equal counts mean that every row has an entry.
        if (index.getMVMap().sizeAsLong() == rows.getMVMap().sizeAsLong()) {
            return 0;
        }
        beforeAnyChange.run();
        int count = 0;
        for (Map.Entry<Long, VersionedValue<SearchRow>> stored : rows.getMVMap().entrySet()) {
            Row row = (Row) stored.getValue().getCurrentValue();
            row.setKey(stored.getKey());
            if (!index.getMVMap().containsKey(row)) {
                count++;
                try {
                    index.add(session, row);
                } catch (DbException duplicate) {
                    // The row that the index has is the one that people have seen and edited.
                    LOG.warn(
                            "Repair: a row that {} never had, and that repeats a later one, was removed",
                            index.getName());
                    rows.getMVMap().remove(stored.getKey());
                }
            }
        }
        session.commit(false);
        return count;
    }
}
