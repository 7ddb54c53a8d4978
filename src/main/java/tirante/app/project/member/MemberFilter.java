package tirante.app.project.member;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import tirante.app.project.Marks;
import tirante.app.project.Project;
import tirante.app.storage.Parameters;
import tirante.app.web.ChoiceParameter;
import tirante.engine.text.InvalidInputException;

/**
 * Chooses which of a project's live members a list shows.
 *
 * @param search part of a mark, a section or a steel, or empty for all
 * @param warned whether to show only the members that have warnings
 */
public record MemberFilter(String search, @Nullable MemberStatus status, boolean warned) {
    public static final MemberFilter NONE = new MemberFilter("", null, false);

    /** Reads the parameters {@code q}, {@code verdict} and {@code warnings}. */
    public static MemberFilter of(MultiValueMap<String, String> parameters) {
        return of(
                Objects.requireNonNullElse(parameters.getFirst("q"), ""),
                Objects.requireNonNullElse(parameters.getFirst("verdict"), ""),
                Objects.requireNonNullElse(parameters.getFirst("warnings"), ""));
    }

    public static MemberFilter of(String search, String verdict, String warnings) {
        if (!warnings.isEmpty() && !warnings.equals("true")) {
            throw InvalidInputException.of("warnings", "error.choice", warnings, "true");
        }
        return new MemberFilter(
                Marks.clean(search),
                verdict.isEmpty() ? null : ChoiceParameter.require("verdict", verdict, MemberStatus.values()),
                !warnings.isEmpty());
    }

    public MultiValueMap<String, String> parameters() {
        MultiValueMap<String, String> parameters = new LinkedMultiValueMap<>();
        if (!search.isEmpty()) {
            parameters.add("q", search);
        }
        if (status != null) {
            parameters.add("verdict", status.key());
        }
        if (warned) {
            parameters.add("warnings", "true");
        }
        return parameters;
    }

    /** Returns the {@code where} clause for {@code project_member}, which takes {@link #values}. */
    String where() {
        String verdict = status == null
                ? ""
                : status == MemberStatus.NOT_CHECKED ? " and verdict is null" : " and verdict = :verdict";
        return " where project_id = :project and mark_order is not null" + verdict
                + (warned ? " and exists (select 1 from member_warning w where w.warned_member = id)" : "")
                + (search.isEmpty() ? "" : " and position(:search in search_text) > 0");
    }

    Parameters values(Project project) {
        return Parameters.of("project", project.id()).and("verdict", status).and("search", Marks.searchable(search));
    }
}
