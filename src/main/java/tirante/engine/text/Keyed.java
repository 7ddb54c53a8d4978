package tirante.engine.text;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An enum constant that documents and bundles know by a key: {@code BOTH_LEGS} is {@code both-legs}. */
public interface Keyed {
    String name();

    default String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static <T extends Keyed> Optional<T> find(T[] constants, @Nullable String key) {
        return Arrays.stream(constants)
                .filter(constant -> constant.key().equals(key))
                .findFirst();
    }
}
