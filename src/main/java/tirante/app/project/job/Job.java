package tirante.app.project.job;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The state of long work, as it was last reported.
 *
 * @param title a message key
 * @param outcome the address of the result, once there is one
 * @param failure the lines that say why it ended without a result, or none
 */
public record Job(
        String title, int done, int total, @Nullable String outcome, List<String> failure) {}
