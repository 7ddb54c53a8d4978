package tirante.app.spreadsheet.table;

/** What a cell holds, without blanks around it. */
public record Cell(Kind kind, String text) {
    public static final Cell BLANK = new Cell(Kind.TEXT, "");

    private static final int QUOTED_CHARACTERS = 40;

    /** Every cell of a text file is text. A workbook knows better. */
    public enum Kind {
        TEXT,
        /** Written with a decimal point and no thousands mark. */
        NUMBER,
        /** Written as 2026-03-04. */
        DATE,
        /** An error such as #REF!, or a formula that was never computed. */
        BROKEN
    }

    public static Cell of(String text) {
        return new Cell(Kind.TEXT, tidy(text));
    }

    /** Without control characters and outer blanks, and with one kind of line end. */
    public static String tidy(String text) {
        String kept = text;
        for (int i = 0; i < text.length(); i++) {
            if (Character.isISOControl(text.charAt(i))) {
                kept = text.replaceAll("\r\n?", "\n").replaceAll("[\\p{Cc}&&[^\n\t]]", "");
                break;
            }
        }
        int from = 0;
        int to = kept.length();
        while (from < to && isUnseen(kept.charAt(from))) {
            from++;
        }
        while (to > from && isUnseen(kept.charAt(to - 1))) {
            to--;
        }
        return kept.substring(from, to);
    }

    /** The name that spreadsheets give to a column counted from 0: A, B, …, AA. */
    public static String letter(int column) {
        return (column < 26 ? "" : letter(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    public boolean isBlank() {
        return text.isEmpty();
    }

    /** Short enough for a message. */
    public String excerpt() {
        return text.length() > QUOTED_CHARACTERS ? text.substring(0, QUOTED_CHARACTERS) + "…" : text;
    }

    private static boolean isUnseen(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
    }
}
