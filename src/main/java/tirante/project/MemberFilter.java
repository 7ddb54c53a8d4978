package tirante.project;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/**
 * Which of a project's live members a list shows.
 *
 * @param search part of a mark, a section or a steel; empty for all
 */
public record MemberFilter(String search, @Nullable Standing standing) {
    public static final MemberFilter NONE = new MemberFilter("", null);

    /** From the parameters {@code q} and {@code verdict}. */
    public static MemberFilter of(MultiValueMap<String, String> parameters) {
        return of(
                Objects.requireNonNullElse(parameters.getFirst("q"), ""),
                Objects.requireNonNullElse(parameters.getFirst("verdict"), ""));
    }

    public static MemberFilter of(String search, String verdict) {
        return new MemberFilter(
                Marks.clean(search), verdict.isEmpty() ? null : Choices.require("verdict", verdict, Standing.values()));
    }

    public MultiValueMap<String, String> parameters() {
        MultiValueMap<String, String> parameters = new LinkedMultiValueMap<>();
        if (!search.isEmpty()) {
            parameters.add("q", search);
        }
        if (standing != null) {
            parameters.add("verdict", standing.key());
        }
        return parameters;
    }

    /** The {@code where} clause for {@code project_member}. Its values are added to {@code values}. */
    String where(Project project, List<Object> values) {
        StringBuilder where = new StringBuilder(" where project_id = ? and mark_order is not null");
        values.add(project.id());
        if (standing == Standing.NOT_CHECKED) {
            where.append(" and verdict is null");
        } else if (standing != null) {
            where.append(" and verdict = ?");
            values.add(standing.name());
        }
        if (!search.isEmpty()) {
            where.append(" and position(? in search_text) > 0");
            values.add(Marks.searchable(search));
        }
        return where.toString();
    }
}
