package tirante.engine.catalog;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import tirante.engine.text.Typography;

/** Rewrites the many spellings of a section's name into the few that {@link SectionName} reads. */
final class SectionSpelling {
    private static final String NUMBER = "\\d+(?:[.,]\\d+)?";
    private static final String FRACTION = "(?:1|3|5|7|9|11|13|15)[/_](?:2|4|8|16)(?![\\d.,])";

    /** They apply in order, to capitals without accents. */
    private static final List<Rewrite> REWRITES = List.of(
            // Gerdau marks the W and HP shapes that are as wide as deep.
            new Rewrite(" ?\\(H\\)$|(?<=\\d) ?H$", ""),
            // Signs and words that stand for a shape or a pair.
            new Rewrite("[⌀∅Φ]|\\b(?:DIAMETRO|DIAMETER|DIAM|DIA|FI)(?![A-Z])[.=]?|\\bD ?=|(?<=[A-Z][ -])D(?=\\d)", "Ø"),
            new Rewrite("^([\\d.,/ \"-]+(?:MM)?) ?Ø$", "Ø$1"),
            new Rewrite("[□◻☐]|^BOX", "TUBO "),
            new Rewrite(
                    "\\b(?:PERFIL|PERFIS|VIGA|TIPO|GERDAU|(?:DE )?ACO|STEEL|(?:DE )?ABAS? (?:DES)?IGUA(?:IS|L)|(?:UN)?EQUAL"
                            + "|LAMINAD[AO]S?|ROLLED|ESTRUTURAL|METALIC[AO]|MACIC[AO]|LIS[AO])(?![A-Z])",
                    " "),
            new Rewrite("^ *(?:DUPL[AO]|DOUBLE|DUAS|DOIS|PAR DE)\\b", "2"),
            new Rewrite("^ *([A-Z]+) (?:DUPL[AO])\\b", "2$1"),
            new Rewrite("^ *(?:L ?L|JL|DL|DCED|┘ ?└)(?![A-WYZ])", "2L"),
            new Rewrite("^ *(?:UU|\\] ?\\[)", "2U"),
            new Rewrite("^ *II(?![A-Z])", "2I"),
            // Before the figures, # marks a plate's thickness. Between them it is a separator.
            new Rewrite("^ *(\\d ?)?(?:(?:CHAPAS?|CH|PL)\\.? ?)?# ?(?=\\d)", "$1# "),
            new Rewrite("[X×*] ?#", "#"),
            // Tekla writes a welded I as depth-web-flange*width.
            new Rewrite("^(?:HI|WI) ?(\\d+)-(" + NUMBER + ")-(" + NUMBER + ")[X*](\\d+)$", "PS $1 X $4 X $2 X $3"),
            // Inches.
            new Rewrite("(?<=\\d) ?(?:POLEGADAS?|POL\\.|INCH(?:ES)?|IN\\.|'(?= ?(?:[X×*]|$)))", "\""),
            new Rewrite("(?<![\\d.,])(\\d)[,_](" + FRACTION + ")", "$1 $2"),
            new Rewrite("(?<![\\d,]|\\d\\d\\.)(1|3|5|7|9|11|13|15)_(2|4|8|16)(?![\\d.,])", "$1/$2"),
            new Rewrite("(\\d)\" ?(\\d{1,2}/\\d{1,2})\"?(?= ?[X×*#])", "$1 $2\""),
            new Rewrite("(Ø ?\\d|BR ?\\d)\" ?(\\d{1,2}/\\d{1,2})\"?$", "$1 $2\""),
            new Rewrite("(?<=[X×*] ?)\\.(?=\\d)", "0."),
            new Rewrite("(?<=\\d) ?\\(?(MM|KG/M)\\)?\\.?$", "$1"));

    private static final Pattern TIMES = Pattern.compile("[X×*#]");
    private static final Pattern PLAIN_NUMBERS = Pattern.compile(
            NUMBER + "\"?(?:(?: ?- ?|[ _])" + NUMBER + ")+(?:MM|KG/M)?|\\d{2,4}(?:[.,]\\d+)?(?:/" + NUMBER + ")+");
    private static final Pattern OTHER_SEPARATOR = Pattern.compile(" ?- ?|[ _/]");
    /** 15/16 is a fraction, and 21/2 is likely a slip for 2 1/2. */
    private static final Pattern LIKE_A_FRACTION = Pattern.compile("\\d[1357]/[248]|\\d?[13579]/(?:16|32|64)");

    private record Rewrite(Pattern spelling, String replacement) {
        Rewrite(String spelling, String replacement) {
            this(Pattern.compile(spelling), replacement);
        }
    }

    private SectionSpelling() {}

    static String plain(String typed) {
        String text = Typography.plain(typed).toUpperCase(Locale.ROOT);
        for (Rewrite rewrite : REWRITES) {
            text = rewrite.spelling().matcher(text).replaceAll(rewrite.replacement());
        }
        return text.strip();
    }

    /** Splits {@code 120 X 8}, and also {@code 200 26.6} and {@code 120/120/8.0}, which hold no fraction. */
    static List<String> figures(String text) {
        boolean plain = PLAIN_NUMBERS.matcher(text).matches()
                && !LIKE_A_FRACTION.matcher(text).matches();
        return List.of((plain ? OTHER_SEPARATOR : TIMES).split(text, -1));
    }
}
