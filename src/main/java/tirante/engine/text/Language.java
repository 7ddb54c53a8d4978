package tirante.engine.text;

import java.util.Locale;

/** A language that Tirante speaks. */
public enum Language {
    PORTUGUESE(Locale.forLanguageTag("pt-BR"), ','),
    ENGLISH(Locale.ENGLISH, '.');

    private final Locale locale;
    private final char decimalMark;

    Language(Locale locale, char decimalMark) {
        this.locale = locale;
        this.decimalMark = decimalMark;
    }

    /** Returns English for any English locale, and Brazilian Portuguese for the rest. */
    public static Language of(Locale locale) {
        return locale.getLanguage().equals("en") ? ENGLISH : PORTUGUESE;
    }

    public Locale locale() {
        return locale;
    }

    public char decimalMark() {
        return decimalMark;
    }
}
