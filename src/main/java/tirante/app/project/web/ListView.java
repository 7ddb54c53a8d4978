package tirante.app.project.web;

import jakarta.servlet.http.HttpServletRequest;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.ui.Model;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import tirante.app.project.Project;
import tirante.app.project.member.ListedMember;
import tirante.app.project.member.MemberFilter;
import tirante.app.project.member.MemberOrder;
import tirante.app.project.member.MemberStatus;
import tirante.app.project.member.Members;
import tirante.app.web.ChoiceParameter;
import tirante.app.web.QueryStrings;
import tirante.engine.text.InvalidInputException;

/** The filter and the order of a member list, with the links that change either. */
public record ListView(Project project, MemberFilter filter, MemberOrder order, boolean descending) {
    private static final String CARRIER = "list";

    static ListView of(Project project, MultiValueMap<String, String> parameters) {
        return new ListView(
                project,
                MemberFilter.of(parameters),
                ChoiceParameter.optional(parameters, "sort", MemberOrder.values(), MemberOrder.MARK),
                "true".equals(parameters.getFirst("descending")));
    }

    /** Reads the view that a member's page was opened from, whose query travels whole in the parameter {@code list}. */
    static ListView carriedBy(Project project, HttpServletRequest request) {
        MultiValueMap<String, String> parameters = new LinkedMultiValueMap<>();
        try {
            for (String pair : Objects.requireNonNullElse(request.getParameter(CARRIER), "")
                    .split("&", -1)) {
                String[] parts = pair.split("=", 2);
                parameters.add(parts[0], parts.length == 1 ? "" : URLDecoder.decode(parts[1], StandardCharsets.UTF_8));
            }
            return of(project, parameters);
        } catch (IllegalArgumentException | InvalidInputException damaged) {
            // A damaged link should still open its member.
            return of(project, new LinkedMultiValueMap<>());
        }
    }

    /** Returns the query that makes a member's page keep this view, or "" for the plain list. */
    public String carried() {
        String query = query();
        return query.isEmpty()
                ? ""
                : QueryStrings.of(MultiValueMap.fromSingleValue(Map.of(CARRIER, query.substring(1))));
    }

    /** Returns the address of a member's page with more parameters, such as {@code units=mm}, or with none. */
    public String addressOf(UUID member, String more) {
        String carried = carried();
        return project.addressOf(member) + carried + (more.isEmpty() ? "" : carried.isEmpty() ? "?" : "&") + more;
    }

    /** Adds this view and the member's position in it to the model of a member's page. */
    void addTo(Model model, Members members, ListedMember member) {
        model.addAttribute("view", this)
                .addAttribute(
                        "position",
                        members.position(project, filter, order, descending, member)
                                .orElse(null));
    }

    /** Returns the address of the list's page that holds a position. */
    public String addressAt(Members.Position position) {
        int page = position.place() / MemberListController.PAGE_SIZE;
        return address() + (page == 0 ? "" : (query().isEmpty() ? "?" : "&") + "page=" + page);
    }

    public boolean filtered() {
        return !filter.equals(MemberFilter.NONE);
    }

    public String verdict() {
        MemberStatus status = filter.status();
        return status == null ? "" : status.key();
    }

    /** Returns a column's {@code aria-sort}, or null if the list is not sorted on it. */
    public @Nullable String sortOf(String column) {
        if (!order.key().equals(column)) {
            return null;
        }
        return descending ? "descending" : "ascending";
    }

    /** Returns a column heading's link. A first click puts the worst or greatest on top, and a second reverses that. */
    public String sortedBy(String column) {
        MemberOrder next = ChoiceParameter.require("sort", column, MemberOrder.values());
        boolean byName = switch (next) {
            case MARK, GROUP, SECTION, GOVERNING -> true;
            case QUANTITY, FORCE, UTILISATION, VERDICT -> false;
        };
        return new ListView(project, filter, next, next == order ? !descending : !byName).address();
    }

    /** Returns the link that filters by a verdict, or that clears the filter if it is already on that verdict. */
    public String toggled(MemberStatus status) {
        return with(filter.withStatus(status == filter.status() ? null : status));
    }

    /** Returns the link that keeps only the members with warnings, or that shows the others again. */
    public String toggledWarnings() {
        return with(filter.withWarned(!filter.warned()));
    }

    public String inGroup(String group) {
        return with(filter.withGroup(group));
    }

    private String with(MemberFilter other) {
        return new ListView(project, other, order, descending).address();
    }

    public String address() {
        return project.address() + query();
    }

    private String query() {
        MultiValueMap<String, String> parameters = filter.parameters();
        if (order != MemberOrder.MARK) {
            parameters.add("sort", order.key());
        }
        if (descending) {
            parameters.add("descending", "true");
        }
        return QueryStrings.of(parameters);
    }
}
