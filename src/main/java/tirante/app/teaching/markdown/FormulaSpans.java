package tirante.app.teaching.markdown;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.CustomNode;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;

/** Finds formulas in a paragraph before CommonMark reads their underscores, stars and backslashes as its own. */
final class FormulaSpans implements InlineContentParserFactory {
    /** Each opening with its closing, the longer of two alike first. */
    private static final List<Map.Entry<String, String>> MARKS = List.of(
            Map.entry("$$", "$$"),
            Map.entry("$", "$"),
            Map.entry("\\(", "\\)"),
            Map.entry("\\[", "\\]"),
            environment("equation"),
            environment("equation*"),
            environment("align"),
            environment("align*"));

    private static final Pattern MATHEMATICAL = Pattern.compile("[\\\\_^=<>≤≥]");

    /** Matches a symbol in the notation of the sheets, such as {@code N_t,Sd}, whose subscript runs to its end. */
    private static final Pattern SHEET_SYMBOL = Pattern.compile("(\\p{L}[\\p{L}'′]{0,3})_([\\p{L}\\d,]{1,12})");

    /** One formula, with the text that it was written as. */
    static final class FormulaSpan extends CustomNode {
        final String written;
        final String latex;
        final boolean displayed;

        FormulaSpan(String written, String latex, boolean displayed) {
            this.written = written;
            this.latex = latex;
            this.displayed = displayed;
        }
    }

    @Override
    public Set<Character> getTriggerCharacters() {
        return Set.of('$', '\\');
    }

    @Override
    public InlineContentParser create() {
        // Once a closing is known to be absent it is not sought again, which keeps a paragraph's cost linear.
        Set<String> absent = new HashSet<>();
        return state -> parse(state.scanner(), absent);
    }

    private static @Nullable ParsedInline parse(Scanner scanner, Set<String> absent) {
        boolean afterWord = Character.isLetterOrDigit(scanner.peekPreviousCodePoint());
        for (Map.Entry<String, String> marks : MARKS) {
            String opening = marks.getKey();
            String closing = marks.getValue();
            if (scanner.next(opening)) {
                String inside = absent.contains(closing) || (afterWord && opening.equals("$"))
                        ? null
                        : upTo(closing, scanner, absent);
                if (inside == null || !isFormula(opening, inside, scanner.peek())) {
                    return ParsedInline.none();
                }
                String written = opening + inside + closing;
                Matcher symbol = SHEET_SYMBOL.matcher(inside);
                String latex = opening.startsWith("\\begin")
                        ? written
                        : symbol.matches() ? symbol.replaceFirst("$1_{$2}") : inside;
                return ParsedInline.of(
                        new FormulaSpan(written, latex, !opening.equals("$") && !opening.equals("\\(")),
                        scanner.position());
            }
        }
        return ParsedInline.none();
    }

    /**
     * Tells a formula from prices, as in "de $5 a $6" or "$ 5 ou R$ 6", and from the brackets that Markdown escapes.
     * The sign in "R$" opens nothing, since it follows a letter.
     */
    private static boolean isFormula(String opening, String inside, char after) {
        if (inside.isBlank()) {
            return false;
        }
        boolean mathematical = MATHEMATICAL.matcher(inside).find();
        if (!opening.equals("$")) {
            return mathematical || !opening.equals("\\[") || inside.startsWith(" ");
        }
        boolean currency = inside.matches("(?s).*\\s(?:R|US)");
        return !Character.isDigit(after) && !currency && (mathematical || inside.equals(inside.strip()));
    }

    private static @Nullable String upTo(String closing, Scanner scanner, Set<String> absent) {
        Position start = scanner.position();
        while (scanner.hasNext()) {
            Position end = scanner.position();
            if (scanner.next(closing)) {
                return scanner.getSource(start, end).getContent();
            }
            if (!scanner.next('\\') || scanner.hasNext()) {
                scanner.next();
            }
        }
        absent.add(closing);
        return null;
    }

    private static Map.Entry<String, String> environment(String name) {
        return Map.entry("\\begin{" + name + "}", "\\end{" + name + "}");
    }
}
