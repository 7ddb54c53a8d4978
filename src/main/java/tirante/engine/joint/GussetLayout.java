package tirante.engine.joint;

import org.jspecify.annotations.Nullable;

/**
 * What a drawing shows of one gusset.
 *
 * @param whitmoreWidth null when it could not be found
 * @param block the governing block of a bolted gusset, in the coordinates of {@link GussetLap#seenFromGusset}
 */
public record GussetLayout(
        GussetLap lap,
        @Nullable Double whitmoreWidth,
        @Nullable ShearBlock block) {}
