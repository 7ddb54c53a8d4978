package tirante.app.project.review;

import jakarta.validation.constraints.Size;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tirante.app.web.ChoiceParameter;

/**
 * A step of a review, or a comment on a member, as its form sends it.
 *
 * @param member the id of the member that a comment is about, or empty
 * @param state the state of the project that the page showed
 */
record ReviewForm(
        String kind,

        @Size(max = ReviewEntry.LONGEST_REMARK, message = "error.text-length")
        String text,

        String member,
        String state) {

    ReviewForm(@Nullable String kind, @Nullable String text, @Nullable String member, @Nullable String state) {
        this.kind = kind == null || kind.isEmpty() ? ReviewEntry.Kind.COMMENT.key() : kind;
        this.text = ReviewEntry.tidy(Objects.requireNonNullElse(text, ""));
        this.member = Objects.requireNonNullElse(member, "");
        this.state = Objects.requireNonNullElse(state, "");
    }

    Reviews.Step step() {
        return new Reviews.Step(ChoiceParameter.require("kind", kind, ReviewEntry.Kind.values()), text, member, state);
    }
}
