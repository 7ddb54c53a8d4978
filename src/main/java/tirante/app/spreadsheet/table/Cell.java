package tirante.app.spreadsheet.table;

import tirante.engine.text.Typography;

/** What a cell holds, without blanks around it. */
public record Cell(Kind kind, String text) {
    public static final Cell BLANK = new Cell(Kind.TEXT, "");

    private static final int QUOTED_CHARACTERS = 40;

    /** The type of a cell. Only a workbook records types, so every cell of a text file is text. */
    public enum Kind {
        TEXT,
        /** The text has a decimal point and no thousands separator. */
        NUMBER,
        /** The text is an ISO date, such as 2026-03-04. */
        DATE,
        /** The cell holds an error such as #REF!, or a formula that was never computed. */
        BROKEN
    }

    public static Cell of(String text) {
        return new Cell(Kind.TEXT, tidy(text));
    }

    /** Removes control characters and outer blanks, and turns every line end into a line feed. */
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

    /** Returns the name that spreadsheets give to a column counted from 0: A, B, …, AA. */
    public static String letter(int column) {
        return (column < 26 ? "" : letter(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    public boolean isBlank() {
        return text.isEmpty();
    }

    /** Returns the text, cut short enough to quote in a message. */
    public String excerpt() {
        return Typography.abbreviated(text, QUOTED_CHARACTERS);
    }

    private static boolean isUnseen(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
    }
}
