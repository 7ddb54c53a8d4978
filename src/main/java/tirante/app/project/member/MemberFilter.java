package tirante.app.project.member;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import tirante.app.project.Marks;
import tirante.app.project.Project;
import tirante.app.storage.Parameters;
import tirante.app.web.ChoiceParameter;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Keyed;

/**
 * Chooses which of a project's live members a list shows.
 *
 * @param search part of a mark, a section or a steel, or empty for all
 * @param warned whether to show only the members that have warnings
 * @param group a group's name, {@link #NO_GROUP}, or empty for all
 */
public record MemberFilter(
        String search,
        @Nullable MemberStatus status,
        boolean warned,
        String group,
        @Nullable Band utilisation) {

    public static final MemberFilter NONE = new MemberFilter("", null, false, "", null);

    /** Stands for the members that are in no group. A name is stored without outer blanks, so none can equal it. */
    public static final String NO_GROUP = " ";

    /** The request parameters that a filter is read from. */
    public static final Set<String> PARAMETERS = Set.of("q", "verdict", "warnings", "group", "utilisation");

    /** A range of utilisation, with its upper end. A member that has no force is in none. */
    public enum Band implements Keyed {
        /** A check allows for rounding at 1, and so does this. */
        OVER("utilisation > 1.000000001"),
        HIGH("utilisation > 0.8 and utilisation <= 1.000000001"),
        MEDIUM("utilisation > 0.5 and utilisation <= 0.8"),
        LOW("utilisation <= 0.5");

        private final String condition;

        Band(String condition) {
            this.condition = condition;
        }
    }

    /** Reads the {@link #PARAMETERS}, of which an empty one filters nothing. */
    public static MemberFilter of(MultiValueMap<String, String> parameters) {
        UnaryOperator<String> text = name -> Objects.requireNonNullElse(parameters.getFirst(name), "");
        return of(
                text.apply("q"),
                text.apply("verdict"),
                text.apply("warnings"),
                text.apply("group"),
                text.apply("utilisation"));
    }

    public static MemberFilter of(String search, String verdict, String warnings, String group, String utilisation) {
        if (!warnings.isEmpty() && !warnings.equals("true")) {
            throw InvalidInputException.of("warnings", "error.choice", warnings, "true");
        }
        return new MemberFilter(
                Marks.clean(search),
                verdict.isEmpty() ? null : ChoiceParameter.require("verdict", verdict, MemberStatus.values()),
                !warnings.isEmpty(),
                group.equals(NO_GROUP) ? group : Marks.typed(group),
                utilisation.isEmpty() ? null : ChoiceParameter.require("utilisation", utilisation, Band.values()));
    }

    public MemberFilter withStatus(@Nullable MemberStatus other) {
        return new MemberFilter(search, other, warned, group, utilisation);
    }

    public MemberFilter withWarned(boolean other) {
        return new MemberFilter(search, status, other, group, utilisation);
    }

    public MemberFilter withGroup(String other) {
        return new MemberFilter(search, status, warned, other, utilisation);
    }

    public MultiValueMap<String, String> parameters() {
        MultiValueMap<String, String> parameters = new LinkedMultiValueMap<>();
        parameters.add("q", search);
        parameters.add("verdict", status == null ? "" : status.key());
        parameters.add("warnings", warned ? "true" : "");
        parameters.add("group", group);
        parameters.add("utilisation", utilisation == null ? "" : utilisation.key());
        parameters.values().removeIf(List.of("")::equals);
        return parameters;
    }

    /** Returns the {@code where} clause for {@code project_member}, which takes {@link #values}. */
    String where() {
        return " where project_id = :project and mark_order is not null" + conditions();
    }

    /** Returns what narrows the live members down, with {@code and} before each condition. */
    String conditions() {
        String verdict = status == null
                ? ""
                : status == MemberStatus.NOT_CHECKED ? " and verdict is null" : " and verdict = :verdict";
        String grouped =
                "exists (select 1 from member_group g where g.grouped_member = id and g.grouped_version = version";
        String inGroup = group.equals(NO_GROUP)
                ? " and not " + grouped + ")"
                : " and " + grouped + " and g.group_name = :group)";
        return verdict
                + (warned ? " and exists (select 1 from member_warning w where w.warned_member = id)" : "")
                + (group.isEmpty() ? "" : inGroup)
                + (utilisation == null ? "" : " and " + utilisation.condition)
                + (search.isEmpty() ? "" : " and position(:search in search_text) > 0");
    }

    Parameters values(Project project) {
        return Parameters.of("project", project.id())
                .and("verdict", status)
                .and("group", group)
                .and("search", Marks.searchable(search));
    }
}
