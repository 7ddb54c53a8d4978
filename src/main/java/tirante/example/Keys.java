package tirante.example;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tirante.text.Keyed;

/** Finds enum constants by the keys that forms and stored rows use. */
public final class Keys {
    private Keys() {}

    public static <T extends Keyed> Optional<T> find(T[] constants, @Nullable String key) {
        return Arrays.stream(constants)
                .filter(constant -> constant.key().equals(key))
                .findFirst();
    }
}
