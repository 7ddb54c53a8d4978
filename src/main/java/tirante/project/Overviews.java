package tirante.project;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import tirante.formula.Verdict;
import tirante.text.Language;

/** Counts and sums over live members, made in the database. */
@Service
public class Overviews {
    private final JdbcClient jdbc;

    Overviews(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public Overview of(Project project, Language language) {
        Map<Standing, Long> counts = new EnumMap<>(Standing.class);
        Map<List<String>, Overview.SectionMass> sections = new HashMap<>();
        jdbc.sql("""
                        select verdict, %1$s as section, steel, count(*) as members,
                        sum(case when mass_kg is null then quantity else 0 end) as unmeasured,
                        sum(mass_kg * quantity) as mass
                        from project_member where project_id = ? and mark_order is not null
                        group by verdict, %1$s, steel""".formatted(language == Language.ENGLISH ? "section_en" : "section_pt"))
                .param(project.id())
                .query(row -> {
                    Verdict verdict = Summary.verdictIn(row);
                    counts.merge(Standing.of(verdict), row.getLong("members"), Long::sum);
                    if (verdict != null) {
                        var mass = new Overview.SectionMass(
                                row.getString("section"),
                                row.getString("steel"),
                                row.getLong("unmeasured"),
                                row.getDouble("mass"));
                        sections.merge(List.of(mass.section(), mass.steel()), mass, Overview.SectionMass::plus);
                    }
                });
        return new Overview(
                counts,
                sections.values().stream()
                        .sorted(Comparator.comparingDouble(Overview.SectionMass::mass)
                                .reversed()
                                .thenComparing(Overview.SectionMass::section))
                        .toList());
    }

    /** How many members of each project stand where. An empty project has no entry. */
    public Map<UUID, Map<Standing, Long>> counts(List<Project> projects) {
        Map<UUID, Map<Standing, Long>> counts = new HashMap<>();
        for (List<UUID> ids : Sql.chunks(projects.stream().map(Project::id).toList())) {
            jdbc.sql("""
                            select project_id, verdict, count(*) as members from project_member
                            where project_id in (:ids) and mark_order is not null group by project_id, verdict""").param("ids", ids).query(row -> {
                counts.computeIfAbsent(row.getObject("project_id", UUID.class), id -> new EnumMap<>(Standing.class))
                        .put(Standing.of(Summary.verdictIn(row)), row.getLong("members"));
            });
        }
        return counts;
    }
}
