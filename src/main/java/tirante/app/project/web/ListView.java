package tirante.app.project.web;

import org.jspecify.annotations.Nullable;
import org.springframework.util.MultiValueMap;
import tirante.app.project.Project;
import tirante.app.project.member.MemberFilter;
import tirante.app.project.member.MemberOrder;
import tirante.app.project.member.MemberStatus;
import tirante.app.web.ChoiceParameter;
import tirante.app.web.QueryStrings;

/** The filter and the order of a member list, with the links that change either. */
public record ListView(Project project, MemberFilter filter, MemberOrder order, boolean descending) {
    static ListView of(Project project, MultiValueMap<String, String> parameters) {
        return new ListView(
                project,
                MemberFilter.of(parameters),
                ChoiceParameter.optional(parameters, "sort", MemberOrder.values(), MemberOrder.MARK),
                "true".equals(parameters.getFirst("descending")));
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
        boolean byName = next == MemberOrder.MARK || next == MemberOrder.SECTION || next == MemberOrder.GOVERNING;
        return new ListView(project, filter, next, next == order ? !descending : !byName).address();
    }

    /** Returns the link that filters by a verdict, or that clears the filter if it is already on that verdict. */
    public String toggled(String verdict) {
        return with(MemberFilter.of(
                filter.search(), verdict.equals(verdict()) ? "" : verdict, filter.warned() ? "true" : ""));
    }

    /** Returns the link that keeps only the members with warnings, or that shows the others again. */
    public String toggledWarnings() {
        return with(new MemberFilter(filter.search(), filter.status(), !filter.warned()));
    }

    private String with(MemberFilter other) {
        return new ListView(project, other, order, descending).address();
    }

    public String address() {
        MultiValueMap<String, String> parameters = filter.parameters();
        if (order != MemberOrder.MARK) {
            parameters.add("sort", order.key());
        }
        if (descending) {
            parameters.add("descending", "true");
        }
        return project.address() + QueryStrings.of(parameters);
    }
}
