package tirante.app.project.file;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.springframework.stereotype.Component;
import tirante.app.project.Marks;
import tirante.app.project.Project;
import tirante.app.project.truss.ListedTruss;
import tirante.app.project.truss.TrussContent;
import tirante.app.project.truss.TrussEdits;
import tirante.app.project.truss.TrussStore;
import tirante.app.project.truss.TrussVersion;
import tirante.app.project.truss.Trusses;
import tirante.app.storage.Uuids;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Writes and reads the trusses of a project file. A bar names its member by that member's place in the file. */
@Component
class FileTrusses {
    static final String FIELD = "trusses";

    private final Trusses trusses;
    private final TrussStore store;
    private final ArrivingProjects arriving;

    FileTrusses(Trusses trusses, TrussStore store, ArrivingProjects arriving) {
        this.trusses = trusses;
        this.store = store;
        this.arriving = arriving;
    }

    /** Writes the field, unless the project has never had a truss. */
    void write(JsonGenerator json, Project project, Map<UUID, Integer> places) {
        List<ListedTruss> all = trusses.everIn(project);
        if (all.isEmpty()) {
            return;
        }
        json.writeArrayPropertyStart(FIELD);
        for (ListedTruss truss : all) {
            json.writeStartObject().writeArrayPropertyStart("history");
            for (int number = 1; number <= truss.version(); number++) {
                json.writeTree(entry(truss, trusses.version(truss, number)));
            }
            json.writeEndArray().writeArrayPropertyStart("bars");
            trusses.members(truss.id()).forEach((bar, member) -> {
                Integer place = places.get(member);
                if (place != null) {
                    json.writeTree(JsonNodeFactory.instance
                            .objectNode()
                            .put("bar", bar)
                            .put("member", place));
                }
            });
            json.writeEndArray().writeEndObject();
        }
        json.writeEndArray();
    }

    /** Reads the array that the cursor is in. Each truss is checked, and compared with the members that the file gave it. */
    void read(JsonCursor json, Project project, List<UUID> members) {
        Set<String> liveMarks = new HashSet<>();
        Set<UUID> bars = new HashSet<>();
        while (json.entersObject()) {
            UUID id = Uuids.next();
            readHistory(json, project, id);
            store.link(id, readBars(json, members, bars));
            json.leaveObject();
            ListedTruss truss = trusses.require(project, id.toString());
            if (!truss.deleted()) {
                if (!liveMarks.add(Marks.key(truss.mark()))) {
                    throw json.error("project.error.mark-taken", truss.mark());
                }
                if (liveMarks.size() > TrussEdits.MOST_IN_A_PROJECT) {
                    throw json.error("truss.project.error.full", TrussEdits.MOST_IN_A_PROJECT);
                }
                store.recheck(id, false);
            }
        }
    }

    private static ObjectNode entry(ListedTruss truss, TrussVersion version) {
        ObjectNode entry = JsonNodeFactory.instance
                .objectNode()
                .put("event", version.event().key())
                .put("by", version.author())
                .put("at", version.madeAt().toString());
        if (Objects.equals(truss.issuedVersion(), version.version())) {
            entry.put("lastIssued", true);
        }
        return entry.setAll(version.content().json());
    }

    private void readHistory(JsonCursor json, Project project, UUID id) {
        json.enterArray("history");
        int count = 0;
        while (json.entersObject()) {
            int number = ++count;
            FileEntries.TrussEntry entry = json.read(
                    json.largeValue(TrussContent.MOST_BYTES), fields -> FileEntries.trussVersion(fields, number));
            store.append(project, id, entry.version());
            if (entry.lastIssued()) {
                store.markIssued(id, number);
            }
            arriving.heartbeat(project);
        }
        if (count == 0) {
            throw json.error("error.required");
        }
    }

    private static Map<String, UUID> readBars(JsonCursor json, List<UUID> members, Set<UUID> taken) {
        Map<String, UUID> bars = new LinkedHashMap<>();
        json.enterArray("bars");
        while (json.entersObject()) {
            Map.Entry<String, UUID> bar = json.read(json.value(), fields -> FileEntries.trussBar(fields, members));
            if (!taken.add(bar.getValue()) || bars.put(bar.getKey(), bar.getValue()) != null) {
                throw json.error("truss.error.repeated-mark", bar.getKey());
            }
        }
        return bars;
    }
}
