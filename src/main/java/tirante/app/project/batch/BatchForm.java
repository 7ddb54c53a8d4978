package tirante.app.project.batch;

import jakarta.validation.constraints.Size;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tirante.app.web.ChoiceParameter;
import tirante.engine.member.Limits;

/**
 * A change to a selection that takes at most one value: its deletion, or another rule set or steel.
 *
 * @param value the rule set or the steel
 */
record BatchForm(
        String kind,

        @Size(max = Limits.NAME_CHARACTERS, message = "error.text-length")
        String value) {

    private static final Batch.Kind[] KINDS = {Batch.Kind.STEEL, Batch.Kind.RULES, Batch.Kind.DELETE};

    BatchForm(@Nullable String kind, @Nullable String value) {
        this.kind = Objects.requireNonNullElse(kind, "");
        this.value = Objects.requireNonNullElse(value, "");
    }

    Batch.Kind chosen() {
        return ChoiceParameter.require("kind", kind, KINDS);
    }
}
