package tirante.app.project.loadcase;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import tirante.app.project.Marks;
import tirante.app.project.Progress;
import tirante.app.project.Project;
import tirante.app.project.TrussBarGuard;
import tirante.app.project.member.Change;
import tirante.app.project.member.CheckedMember;
import tirante.app.project.member.Members;
import tirante.app.project.member.Selection;
import tirante.app.project.member.StoredMember;
import tirante.app.web.RefusedException;
import tirante.engine.member.Member;
import tirante.engine.member.load.Demand;
import tirante.engine.member.schema.DemandSchema;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Reads a project's load cases from its members. Nothing else stores them, so an undo or a project file cannot lose one. */
@Service
public class LoadCases {
    private final Members members;
    private final TrussBarGuard guard;

    /**
     * A case as most of its members have it.
     *
     * @param differing counts the members that give it another category, factor or group
     */
    public record Use(LoadCase loadCase, int members, int differing) {}

    LoadCases(Members members, TrussBarGuard guard) {
        this.guard = guard;
        this.members = members;
    }

    /** Returns the cases in the order in which the members first name them. */
    public List<Use> of(Project project) {
        Map<String, Map<LoadCase, Integer>> byName = new LinkedHashMap<>();
        for (StoredMember stored : all(project)) {
            casesOf(stored)
                    .forEach(each -> byName.computeIfAbsent(Marks.key(each.name()), any -> new LinkedHashMap<>())
                            .merge(each, 1, Integer::sum));
        }
        return byName.values().stream().map(LoadCases::use).toList();
    }

    /** Returns the changes that give a case these fields in every member. An unknown case is refused with 404. */
    List<Change> changing(Project project, String name, JsonNode fields, Progress progress) {
        List<LoadCase> cases = of(project).stream().map(Use::loadCase).toList();
        LoadCase old = cases.stream()
                .filter(each -> same(each.name(), name))
                .findFirst()
                .orElseThrow(RefusedException::notFound);
        LoadCase changed = old.changedBy(fields);
        if (!same(changed.name(), name) && cases.stream().anyMatch(each -> same(each.name(), changed.name()))) {
            throw InvalidInputException.of("name", "project.cases.taken", changed.name());
        }
        List<Change> changes = new ArrayList<>();
        List<FieldError> errors = new ArrayList<>();
        progress.expect(project.memberCount());
        for (StoredMember member : all(project)) {
            if (casesOf(member).anyMatch(each -> same(each.name(), name) && !each.equals(changed))) {
                try {
                    changes.add(change(member, name, changed));
                } catch (InvalidInputException invalid) {
                    errors.add(new FieldError(
                            member.mark(), invalid.errors().get(0).message()));
                }
            }
            progress.advance(1);
        }
        InvalidInputException.throwIfAny(errors);
        return changes;
    }

    private static Change change(StoredMember member, String name, LoadCase changed) {
        JsonNode document = member.json();
        for (JsonNode action : DemandSchema.ACTIONS.valueIn(document)) {
            if (same(action.path("name").asString(""), name)) {
                changed.writtenInto((ObjectNode) action);
            }
        }
        return Change.update(
                member.id(), member.version(), CheckedMember.of(member.mark(), member.quantity(), document));
    }

    /** Leaves out the bars of trusses, whose cases are their trusses' own. */
    private Iterable<StoredMember> all(Project project) {
        Set<UUID> bars = guard.barsIn(project).keySet();
        return members.documents(members.select(project, Selection.EVERYTHING).stream()
                .filter(member -> !bars.contains(member.id()))
                .toList());
    }

    private static Stream<LoadCase> casesOf(StoredMember stored) {
        return stored.member().map(Member::demand).orElse(null) instanceof Demand.Actions demand
                ? demand.actions().stream()
                        .flatMap(action -> Stream.ofNullable(action.name())
                                .map(name -> new LoadCase(name, action.category(), action.gamma(), action.group())))
                : Stream.empty();
    }

    private static Use use(Map<LoadCase, Integer> counts) {
        Map.Entry<LoadCase, Integer> usual = Collections.max(counts.entrySet(), Map.Entry.comparingByValue());
        int all = counts.values().stream().mapToInt(Integer::intValue).sum();
        return new Use(usual.getKey(), all, all - usual.getValue());
    }

    private static boolean same(String name, String other) {
        return Marks.key(name).equals(Marks.key(other));
    }
}
