package tirante.app.teaching.markdown;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tirante.engine.text.Message;

/** A cursor over the source of one formula. Every look ahead skips blanks, as LaTeX does in a formula. */
final class LatexSource {
    static final int END = -1;

    private final String text;
    private int at;

    LatexSource(String text) {
        this.text = text;
    }

    /** Returns the next character without taking it, or {@link #END}. */
    int peek() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at < text.length() ? text.codePointAt(at) : END;
    }

    /** Takes one character. Call it only before the end. */
    String takeOne() {
        String character = Character.toString(peek());
        at += character.length();
        return character;
    }

    boolean take(String expected) {
        boolean found = peek() != END && text.startsWith(expected, at);
        at += found ? expected.length() : 0;
        return found;
    }

    /** Takes what a pattern matches here, or returns null. */
    @Nullable
    String take(Pattern pattern) {
        Matcher matcher = here(pattern);
        if (!matcher.lookingAt()) {
            return null;
        }
        at = matcher.end();
        return matcher.group();
    }

    boolean sees(Pattern pattern) {
        return here(pattern).lookingAt();
    }

    /** Takes a group in braces as it is written, blanks and all. */
    String takeGroup(String command) throws LatexException {
        if (!take("{")) {
            throw new LatexException(Message.of("latex.error.argument", "\\" + command));
        }
        int start = at;
        int depth = 1;
        while (at < text.length()) {
            char c = text.charAt(at);
            at += c == '\\' ? 2 : 1;
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
            if (depth == 0) {
                return text.substring(start, at - 1);
            }
        }
        throw new LatexException(Message.of("latex.error.missing", "}"));
    }

    private Matcher here(Pattern pattern) {
        return pattern.matcher(text).region(peek() == END ? text.length() : at, text.length());
    }
}
