package tirante.app.project.member;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import org.springframework.stereotype.Service;
import tirante.app.project.Marks;
import tirante.app.project.Project;
import tirante.app.storage.Parameters;
import tirante.app.storage.Sql;
import tirante.engine.sheet.Verdict;
import tirante.engine.text.Language;

/** Counts and sums a project's live members in the database. */
@Service
public class Overviews {
    private final Sql sql;

    Overviews(Sql sql) {
        this.sql = sql;
    }

    public Overview of(Project project, Language language) {
        Map<MemberStatus, Long> counts = new EnumMap<>(MemberStatus.class);
        Map<List<String>, Overview.SectionMass> sections = new HashMap<>();
        AtomicLong warned = new AtomicLong();
        Set<String> groups = new HashSet<>();
        // Identical rows are counted and then multiplied in Java, because H2 sums doubles as decimals, at half speed.
        String columns = "verdict, " + (language == Language.ENGLISH ? "section_en" : "section_pt")
                + ", steel, quantity, mass_kg, group_name";
        sql.query(
                        "select " + columns + ", count(*) as members, count(warned_member) as warned" + Members.FROM
                                + " where project_id = :project and mark_order is not null group by " + columns,
                        Parameters.of("project", project.id()))
                .query(row -> {
                    Verdict verdict = Summary.verdictIn(row);
                    long members = row.getLong("members");
                    counts.merge(MemberStatus.of(verdict), members, Long::sum);
                    warned.addAndGet(row.getLong("warned"));
                    groups.add(MemberVersion.groupIn(row));
                    if (verdict != null) {
                        long pieces = members * row.getInt("quantity");
                        Double each = row.getObject("mass_kg", Double.class);
                        var mass = new Overview.SectionMass(
                                row.getString(2),
                                row.getString("steel"),
                                each == null ? pieces : 0,
                                each == null ? 0 : each * pieces);
                        sections.merge(List.of(mass.section(), mass.steel()), mass, Overview.SectionMass::plus);
                    }
                });
        return new Overview(
                counts,
                warned.get(),
                groups.stream().sorted(Marks.ORDER).toList(),
                sections.values().stream()
                        .sorted(Comparator.comparingDouble(Overview.SectionMass::mass)
                                .reversed()
                                .thenComparing(Overview.SectionMass::section))
                        .toList());
    }

    /** Counts each project's members that have warnings. An empty project has no entry. */
    public Map<UUID, Long> warned(List<Project> projects) {
        Map<UUID, Long> counts = new HashMap<>();
        for (List<UUID> ids : Sql.chunks(projects.stream().map(Project::id).toList())) {
            sql.query(
                            "select project_id, count(warned_member)" + Members.FROM_WITH_WARNINGS
                                    + " where project_id in (:ids) and mark_order is not null" + " group by project_id",
                            Parameters.of("ids", ids))
                    .query(row -> {
                        counts.put(row.getObject(1, UUID.class), row.getLong(2));
                    });
        }
        return counts;
    }

    /** Counts each project's members by status. An empty project has no entry. */
    public Map<UUID, Map<MemberStatus, Long>> counts(List<Project> projects) {
        Map<UUID, Map<MemberStatus, Long>> counts = new HashMap<>();
        for (List<UUID> ids : Sql.chunks(projects.stream().map(Project::id).toList())) {
            sql.query("""
                            select project_id, verdict, count(*) as members from project_member
                            where project_id in (:ids) and mark_order is not null group by project_id, verdict""", Parameters.of("ids", ids)).query(row -> {
                counts.computeIfAbsent(row.getObject("project_id", UUID.class), id -> new EnumMap<>(MemberStatus.class))
                        .put(MemberStatus.read(row), row.getLong("members"));
            });
        }
        return counts;
    }
}
