package tirante.app.project.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tirante.app.account.Person;
import tirante.engine.text.Keyed;

/**
 * Where the review of a project stands.
 *
 * @param state changes with every edit of a member, with the title block and with the engine
 * @param authors the names of those who have changed members, by their ids
 * @param approvals those of this state that no return has cancelled, one for each person
 * @param last the latest entry that is not a comment
 */
public record ReviewStatus(
        String state,
        Map<UUID, String> authors,
        List<ReviewEntry> approvals,
        @Nullable ReviewEntry last) {

    public enum Stage implements Keyed {
        UNCHECKED,
        REQUESTED,
        RETURNED,
        /** An author has approved the others' work, and their own still needs someone else's approval. */
        PARTLY_APPROVED,
        APPROVED,
        /** It was approved, and has changed since. */
        WITHDRAWN
    }

    /** Takes the entries that decide, the oldest first. */
    static ReviewStatus of(String state, Map<UUID, String> authors, List<ReviewEntry> decisions) {
        List<ReviewEntry> approvals = new ArrayList<>();
        ReviewEntry last = null;
        for (ReviewEntry entry : decisions) {
            if (entry.kind() == ReviewEntry.Kind.RETURN) {
                approvals.clear();
            } else if (entry.kind() == ReviewEntry.Kind.APPROVAL
                    && entry.state().equals(state)) {
                approvals.add(entry);
            }
            last = entry;
        }
        return new ReviewStatus(state, authors, List.copyOf(approvals), last);
    }

    public Stage stage() {
        if (!approvals.isEmpty()) {
            return approved() ? Stage.APPROVED : Stage.PARTLY_APPROVED;
        }
        if (last == null) {
            return Stage.UNCHECKED;
        }
        return switch (last.kind()) {
            case REQUEST, COMMENT -> Stage.REQUESTED;
            case RETURN -> Stage.RETURNED;
            case APPROVAL -> Stage.WITHDRAWN;
        };
    }

    /** Whether the work of every author has been approved by someone else. */
    public boolean approved() {
        return approvals.size() > 1
                || approvals.stream().anyMatch(approval -> !authors.containsKey(approval.authorId()));
    }

    /** Returns the names of those who approved. */
    public String checkers() {
        return approvals.stream().map(ReviewEntry::author).collect(Collectors.joining("; "));
    }

    public boolean isOnlyAuthor(Person person) {
        return authors.keySet().equals(Set.of(person.id()));
    }

    public boolean awaitsApprovalBy(Person person) {
        return !approved()
                && !isOnlyAuthor(person)
                && approvals.stream().noneMatch(approval -> person.id().equals(approval.authorId()));
    }
}
