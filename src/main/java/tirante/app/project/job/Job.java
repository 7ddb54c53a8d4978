package tirante.app.project.job;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Long work as it was last reported.
 *
 * @param title a message key
 * @param outcome the address of the result, once there is one
 * @param failure lines that say why it ended without a result; empty otherwise
 */
public record Job(
        String title, int done, int total, @Nullable String outcome, List<String> failure) {}
