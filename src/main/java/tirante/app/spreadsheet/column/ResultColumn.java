package tirante.app.spreadsheet.column;

import tirante.engine.text.Keyed;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/** The columns that an export adds and an import passes over. */
public enum ResultColumn implements Keyed {
    VERDICT(""),
    UTILISATION(""),
    GOVERNING(""),
    OBSTACLE(""),
    CHECKED_FORCE(" (kN)"),
    PIECE_MASS(" (kg)"),
    TOTAL_MASS(" (kg)"),
    WARNINGS("");

    private final String unit;

    ResultColumn(String unit) {
        this.unit = unit;
    }

    public String heading(Language language) {
        return label().in(language) + unit;
    }

    public boolean isText() {
        return this == VERDICT || this == GOVERNING || this == OBSTACLE || this == WARNINGS;
    }

    Message label() {
        return Message.of("spreadsheet.result." + key());
    }
}
