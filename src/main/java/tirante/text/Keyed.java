package tirante.text;

import java.util.Locale;

/** An enum constant that documents and bundles know by a key: {@code BOTH_LEGS} is {@code both-legs}. */
public interface Keyed {
    String name();

    default String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
