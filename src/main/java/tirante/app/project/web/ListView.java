package tirante.app.project.web;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.MultiValueMap;
import tirante.app.project.Project;
import tirante.app.project.member.MemberFilter;
import tirante.app.project.member.MemberOrder;
import tirante.app.project.member.MemberStatus;
import tirante.app.web.ChoiceParameter;
import tirante.app.web.QueryStrings;

/** How a member list is filtered and sorted, and the addresses that change one thing of that. */
public record ListView(Project project, MemberFilter filter, MemberOrder order, boolean descending) {
    static ListView of(Project project, MultiValueMap<String, String> parameters) {
        return new ListView(
                project,
                MemberFilter.of(parameters),
                ChoiceParameter.require(
                        "sort", Objects.requireNonNullElse(parameters.getFirst("sort"), "mark"), MemberOrder.values()),
                "true".equals(parameters.getFirst("descending")));
    }

    public boolean filtered() {
        return !filter.equals(MemberFilter.NONE);
    }

    public String verdict() {
        MemberStatus standing = filter.standing();
        return standing == null ? "" : standing.key();
    }

    /** A column's {@code aria-sort}. */
    public @Nullable String sortOf(String column) {
        if (!order.key().equals(column)) {
            return null;
        }
        return descending ? "descending" : "ascending";
    }

    /** A second click turns the order round. The first puts the worst or the greatest on top. */
    public String sortedBy(String column) {
        MemberOrder next = ChoiceParameter.require("sort", column, MemberOrder.values());
        boolean byName = next == MemberOrder.MARK || next == MemberOrder.SECTION || next == MemberOrder.GOVERNING;
        return new ListView(project, filter, next, next == order ? !descending : !byName).address();
    }

    /** The list of one verdict, or of all again if it is already that. */
    public String toggled(String verdict) {
        return new ListView(
                        project,
                        MemberFilter.of(filter.search(), verdict.equals(verdict()) ? "" : verdict),
                        order,
                        descending)
                .address();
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
