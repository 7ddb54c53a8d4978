package tirante.app.teaching.markdown;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tirante.engine.report.html.Markup;
import tirante.engine.text.Message;

/**
 * Turns one formula of LaTeX into MathML Core, by recursive descent. It knows what structural calculations use, expands
 * no macro, and refuses the rest by name. All that the author typed goes out as text.
 */
final class Latex {
    static final int LONGEST = 2000;
    static final int DEEPEST = 20;

    private static final Pattern COMMAND = Pattern.compile("(?s)\\\\(?:[a-zA-Z]+|.)");
    private static final Pattern NUMBER = Pattern.compile("\\d+(?:(?:[.,]|\\{,\\})\\d+){0,9}");
    private static final Pattern WORD = Pattern.compile("\\p{L}+");
    private static final Pattern PRIMES = Pattern.compile("['′]+");
    private static final Pattern DEGREES = Pattern.compile("\\^\\s*(?:\\\\circ\\b|\\{\\\\circ\\})");
    private static final Pattern ROW_END = Pattern.compile("[}&]|\\\\\\\\|\\\\(?:right|end)(?![a-zA-Z])");
    private static final Pattern SUM = Pattern.compile("\\\\(?:sum|prod)(?![a-zA-Z])");
    private static final Pattern LIMITS = Pattern.compile("\\\\(?:no)?limits(?![a-zA-Z])");
    private static final Pattern BEFORE_A_SIGN =
            Pattern.compile("[=<>(\\[,;≤≥]|\\\\(?:[lg]eq?|approx|cdot|times)(?![a-zA-Z])");
    private static final Pattern LINE_BREAK = Pattern.compile("\\\\\\\\(?:\\[[\\d.]+[a-z]{2}\\])?");
    private static final Pattern IN_TEXT = Pattern.compile("\\\\(?:[a-zA-Z]+\\s?|.)|[{}~$]|\\^\\{?[234]\\}?");

    /** Matches a subscript such as "t,Sd", which the standard and the sheets set upright and tight. */
    private static final Pattern LABEL = Pattern.compile("\\{[\\p{L}\\d][\\p{L}\\d,. ]*\\}");

    /** The environments, each with the brackets around it. */
    private static final Map<String, String> TABLES = Map.ofEntries(
            Map.entry("cases", "{ "),
            Map.entry("pmatrix", "()"),
            Map.entry("bmatrix", "[]"),
            Map.entry("vmatrix", "||"),
            Map.entry("matrix", "  "),
            Map.entry("array", "  "),
            Map.entry("aligned", "  "),
            Map.entry("align", "  "),
            Map.entry("split", "  "),
            Map.entry("gather", "  "),
            Map.entry("gathered", "  "),
            Map.entry("equation", "  "));

    private final LatexSource source;
    private int depth;
    private boolean upright;

    private Latex(String formula) {
        this.source = new LatexSource(formula);
    }

    /** Returns a {@code math} element, as a block of its own if it is {@code displayed}. */
    static Markup toMathMl(String formula, boolean displayed) throws LatexException {
        if (formula.length() > LONGEST) {
            throw new LatexException(Message.of("latex.error.too-long", LONGEST));
        }
        Latex latex = new Latex(formula);
        Markup content = latex.table("aligned");
        if (latex.source.peek() != LatexSource.END) {
            throw latex.stray();
        }
        Markup out = new Markup().open("math");
        // A wide block scrolls on a phone, and must then be reachable by the keyboard.
        return (displayed ? out.attr("display", "block").attr("tabindex", "0") : out)
                .append(content)
                .close();
    }

    /** Reads cells and lines. A single cell needs no table. */
    private Markup table(String kind) throws LatexException {
        Markup first = row(false);
        if (source.peek() != '&' && !source.sees(LINE_BREAK)) {
            return first;
        }
        Markup out = new Markup()
                .open("mtable", kind)
                .open("mtr")
                .open("mtd")
                .append(first)
                .close();
        while (true) {
            if (source.take(LINE_BREAK) != null) {
                out.close().open("mtr");
            } else if (!source.take("&")) {
                return out.close().close();
            }
            // An empty operand lets the relation that begins a cell keep its spaces.
            out.open("mtd")
                    .open("mrow")
                    .element("mi", "")
                    .append(items(false))
                    .close()
                    .close();
        }
    }

    private Markup row(boolean endsAtBracket) throws LatexException {
        return wrapped("mrow", items(endsAtBracket));
    }

    private Markup items(boolean endsAtBracket) throws LatexException {
        Markup out = new Markup();
        boolean afterOperand = false;
        while (source.peek() != LatexSource.END && !source.sees(ROW_END) && !(endsAtBracket && source.peek() == ']')) {
            int next = source.peek();
            if (!afterOperand && (next == '-' || next == '+')) {
                out.open("mo")
                        .attr("form", "prefix")
                        .text(source.takeOne().replace('-', '−'))
                        .close();
            } else {
                boolean relation = source.sees(BEFORE_A_SIGN);
                out.append(scripted());
                afterOperand = !relation;
            }
        }
        return out;
    }

    private Markup scripted() throws LatexException {
        boolean large = source.sees(SUM);
        Markup base = source.peek() == '^' || source.peek() == '_' ? wrapped("mrow") : atom(false);
        Markup sub = null;
        Markup sup = null;
        while (true) {
            String primes = source.take(PRIMES);
            if (primes != null) {
                base = wrapped("mrow", base, token("mtext", "′".repeat(primes.length())));
            } else if (source.take(DEGREES) != null) {
                base = wrapped("mrow", base, token("mtext", "°"));
            } else if (sub == null && source.take("_")) {
                String label = source.take(LABEL);
                sub = label == null ? uprightly(() -> argument("_")) : token("mtext", label.replaceAll("[{} ]", ""));
            } else if (sup == null && source.take("^")) {
                sup = argument("^");
            } else if (source.peek() == '_' || source.peek() == '^') {
                throw new LatexException(Message.of("latex.error.twice", source.takeOne()));
            } else if (source.take(LIMITS) == null) {
                return withScripts(base, sub, sup, large);
            }
        }
    }

    private static Markup withScripts(Markup base, @Nullable Markup sub, @Nullable Markup sup, boolean large) {
        if (sub == null) {
            return sup == null ? base : wrapped(large ? "mover" : "msup", base, sup);
        }
        return sup == null
                ? wrapped(large ? "munder" : "msub", base, sub)
                : wrapped(large ? "munderover" : "msubsup", base, sub, sup);
    }

    /** Reads a group, or one character or command, as in {@code \frac12}. */
    private Markup argument(String of) throws LatexException {
        if (source.peek() == LatexSource.END || source.sees(ROW_END) || source.peek() == '^' || source.peek() == '_') {
            throw new LatexException(Message.of("latex.error.argument", of));
        }
        return atom(true);
    }

    /** Every recursion passes here, so this bounds the depth. */
    private Markup atom(boolean single) throws LatexException {
        if (depth >= DEEPEST) {
            throw new LatexException(Message.of("latex.error.too-deep", DEEPEST));
        }
        depth++;
        String command = source.take(COMMAND);
        Markup atom = command == null ? plain(single) : command(command.substring(1));
        depth--;
        return atom;
    }

    private Markup plain(boolean single) throws LatexException {
        if (source.take("{")) {
            return closedBy("}", row(false));
        }
        String number = single ? null : source.take(NUMBER);
        if (number != null) {
            return token("mn", number.replace("{,}", ","));
        }
        String word = single || !upright ? null : source.take(WORD);
        if (word != null) {
            return token("mtext", word);
        }
        int next = source.peek();
        String character = source.takeOne();
        if (Character.isLetter(next)) {
            return token(upright ? "mtext" : "mi", character);
        }
        return switch (character) {
            case "(", ")", "[", "]", "|" -> bracket(character, false);
            case "-" -> token("mo", "−");
            case "*" -> token("mo", "∗");
            case "~" -> space("0.25em");
            case "+", "=", "<", ">", ",", ";", ":", "≤", "≥", "≈", "≠", "×", "·", "±" -> token("mo", character);
            case "\\" -> throw new LatexException(Message.of("latex.error.unknown", character));
            default -> token(Character.isDigit(next) ? "mn" : "mtext", character);
        };
    }

    private Markup command(String name) throws LatexException {
        String written = "\\" + name;
        return switch (name) {
            case "frac", "tfrac" -> wrapped("mfrac", argument(written), argument(written));
            case "dfrac", "cfrac" ->
                new Markup()
                        .open("mfrac")
                        .attr("displaystyle", "true")
                        .append(argument(written))
                        .append(argument(written))
                        .close();
            case "sqrt" -> root();
            case "left" -> fenced();
            case "big", "Big", "bigg", "Bigg", "bigl", "bigr", "Bigl", "Bigr", "biggl", "biggr" ->
                bracket(delimiter(written), false);
            case "begin" -> environment(source.takeGroup(name).replace("*", ""));
            case "text", "textrm", "textnormal", "mbox", "si", "unit", "num" -> text("", name);
            case "textbf", "textit" -> text(name, name);
            case "SI", "qty" -> wrapped("mrow", text("", name), space("0.17em"), text("", name));
            case "operatorname" -> function(source.takeGroup(name));
            case "mathrm", "mathsf" -> uprightly(() -> argument(written));
            case "rm" -> uprightly(() -> row(false));
            case "mathit" -> argument(written);
            case "mathbf", "boldsymbol", "bm" ->
                new Markup().open("mrow", "textbf").append(argument(written)).close();
            case "boxed", "underline" ->
                new Markup().open("mrow", name).append(argument(written)).close();
            default -> symbol(name);
        };
    }

    private Markup symbol(String name) throws LatexException {
        String accent = LatexSymbols.ACCENTS.get(name);
        if (accent != null) {
            return new Markup()
                    .open("mover")
                    .attr("accent", "true")
                    .append(argument("\\" + name))
                    .element("mo", accent)
                    .close();
        }
        if (LatexSymbols.FUNCTIONS.contains(name)) {
            return function(name);
        }
        if (LatexSymbols.IGNORED.contains(name)) {
            return wrapped("mrow");
        }
        return lookUp(LatexSymbols.LETTERS, name, letter -> token("mi", letter))
                .or(() -> lookUp(LatexSymbols.UPRIGHT, name, sign -> token("mtext", sign)))
                .or(() -> lookUp(LatexSymbols.OPERATORS, name, sign -> token("mo", sign)))
                .or(() -> lookUp(LatexSymbols.LARGE, name, sign -> token("mo", sign)))
                .or(() -> lookUp(LatexSymbols.BRACKETS, name, sign -> bracket(sign, false)))
                .or(() -> lookUp(LatexSymbols.SPACES, name, Latex::space))
                .orElseThrow(() -> new LatexException(Message.of("latex.error.unknown", "\\" + name)));
    }

    private static Optional<Markup> lookUp(Map<String, String> table, String name, Function<String, Markup> markup) {
        return Optional.ofNullable(table.get(name)).map(markup);
    }

    /** A function's name is parted from its argument, unless a bracket or a script follows. */
    private Markup function(String name) {
        return upright || "([^_}".indexOf(source.peek()) >= 0
                ? token("mtext", name)
                : wrapped("mrow", token("mtext", name), space("0.17em"));
    }

    private Markup root() throws LatexException {
        Markup index = source.take("[") ? closedBy("]", row(true)) : null;
        Markup radicand = argument("\\sqrt");
        return index == null ? wrapped("msqrt", radicand) : wrapped("mroot", radicand, index);
    }

    private Markup fenced() throws LatexException {
        Markup left = bracket(delimiter("\\left"), true);
        Markup content = closedBy("\\right", row(false));
        return wrapped("mrow", left, content, bracket(delimiter("\\right"), true));
    }

    private String delimiter(String of) throws LatexException {
        String command = source.take(COMMAND);
        String sign = command != null
                ? LatexSymbols.BRACKETS.get(command.substring(1))
                : "()[]|.".indexOf(source.peek()) >= 0 ? source.takeOne().replace(".", "") : null;
        if (sign == null) {
            throw new LatexException(Message.of("latex.error.argument", of));
        }
        return sign;
    }

    private Markup environment(String name) throws LatexException {
        String brackets = TABLES.get(name);
        if (brackets == null) {
            throw new LatexException(Message.of("latex.error.unknown", "\\begin{" + name + "}"));
        }
        if (name.equals("array")) {
            source.takeGroup("begin{array}");
        }
        Markup table = table(name.startsWith("align") || name.equals("split") ? "aligned" : name);
        if (!source.take("\\end") || !source.takeGroup("end").replace("*", "").equals(name)) {
            throw new LatexException(Message.of("latex.error.missing", "\\end{" + name + "}"));
        }
        return wrapped(
                "mrow",
                bracket(brackets.substring(0, 1).strip(), true),
                table,
                bracket(brackets.substring(1).strip(), true));
    }

    /** Reads words, in which blanks count and a unit may have a power, as in {@code \text{ cm^2}}. */
    private Markup text(String style, String command) throws LatexException {
        Matcher marks = IN_TEXT.matcher(source.takeGroup(command));
        StringBuilder words = new StringBuilder();
        while (marks.find()) {
            marks.appendReplacement(words, Matcher.quoteReplacement(inText(marks.group())));
        }
        return new Markup()
                .element("mtext", style, marks.appendTail(words).toString().replaceAll("\\s+", "\u00a0"));
    }

    private static String inText(String mark) throws LatexException {
        if (mark.startsWith("^")) {
            return mark.contains("2") ? "²" : mark.contains("3") ? "³" : "⁴";
        }
        if (!mark.startsWith("\\")) {
            return mark.equals("~") ? " " : "";
        }
        String name = mark.length() > 2 ? mark.substring(1).strip() : mark.substring(1);
        return LatexSymbols.SPACES.containsKey(name)
                ? " "
                : Stream.of(LatexSymbols.LETTERS, LatexSymbols.UPRIGHT, LatexSymbols.OPERATORS, LatexSymbols.BRACKETS)
                        .flatMap(table -> Stream.ofNullable(table.get(name)))
                        .findFirst()
                        .orElseThrow(() -> new LatexException(Message.of("latex.error.unknown", "\\" + name)));
    }

    private Markup uprightly(Reading reading) throws LatexException {
        boolean before = upright;
        upright = true;
        Markup read = reading.read();
        upright = before;
        return read;
    }

    private Markup closedBy(String closing, Markup content) throws LatexException {
        if (!source.take(closing)) {
            throw new LatexException(Message.of("latex.error.missing", closing));
        }
        return content;
    }

    private LatexException stray() {
        String command = source.take(COMMAND);
        return new LatexException(Message.of("latex.error.stray", command == null ? source.takeOne() : command));
    }

    private static Markup bracket(String sign, boolean grows) {
        return sign.isEmpty()
                ? wrapped("mrow")
                : new Markup()
                        .open("mo")
                        .attr("stretchy", String.valueOf(grows))
                        .attr("lspace", "0")
                        .attr("rspace", "0")
                        .text(sign)
                        .close();
    }

    private static Markup space(String width) {
        return new Markup().open("mspace").attr("width", width).close();
    }

    private static Markup token(String name, String text) {
        return new Markup(32).element(name, text);
    }

    private static Markup wrapped(String name, Markup... children) {
        Markup out = new Markup().open(name);
        for (Markup child : children) {
            out.append(child);
        }
        return out.close();
    }

    private interface Reading {
        Markup read() throws LatexException;
    }
}
