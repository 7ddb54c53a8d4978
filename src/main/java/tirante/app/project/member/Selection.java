package tirante.app.project.member;

import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import tirante.app.storage.Uuids;

/**
 * The members that an action is for: those ticked, or all that match a filter.
 *
 * @param filter the filter, or null when {@code ids} lists the members
 */
public record Selection(Set<UUID> ids, @Nullable MemberFilter filter) {
    public static final Selection EVERYTHING = new Selection(Set.of(), MemberFilter.NONE);

    /** Reads {@code all=true} with the filter's parameters, or else each {@code member} parameter. */
    public static Selection of(MultiValueMap<String, String> parameters) {
        if ("true".equals(parameters.getFirst("all"))) {
            return new Selection(Set.of(), MemberFilter.of(parameters));
        }
        return new Selection(
                parameters.getOrDefault("member", List.of()).stream()
                        .map(Uuids::parse)
                        .collect(Collectors.toUnmodifiableSet()),
                null);
    }

    /** Returns the parameters from which {@link #of} reads this selection. */
    public MultiValueMap<String, String> parameters() {
        MultiValueMap<String, String> parameters = new LinkedMultiValueMap<>();
        if (filter == null) {
            ids.forEach(id -> parameters.add("member", id.toString()));
        } else {
            parameters.add("all", "true");
            parameters.addAll(filter.parameters());
        }
        return parameters;
    }
}
