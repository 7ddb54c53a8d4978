package tirante.report.html;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * HTML, MathML or SVG under construction. Texts and attribute values are always escaped; the names of elements and
 * attributes must be the program's own.
 */
public final class Markup {
    private final StringBuilder out;
    private final Deque<String> open = new ArrayDeque<>(8);
    /** What ends the start tag being written, or nothing once it has ended. */
    private String tagEnd = "";

    public Markup() {
        this(256);
    }

    /** With room for about {@code characters}. */
    public Markup(int characters) {
        out = new StringBuilder(characters);
    }

    /** Takes text that is already safe markup, such as a template's output. Never give it what a user typed. */
    public static Markup trusted(String html) {
        Markup markup = new Markup(html.length());
        markup.out.append(html);
        return markup;
    }

    public Markup open(String name) {
        open.push(name);
        return startTag(name, ">");
    }

    public Markup open(String name, String cssClass) {
        return cssClass.isEmpty() ? open(name) : open(name).attr("class", cssClass);
    }

    /** An element with no content and no end tag. */
    public Markup empty(String name) {
        return startTag(name, "/>");
    }

    /** An attribute of the element just begun. */
    public Markup attr(String name, String value) {
        if (tagEnd.isEmpty()) {
            throw new IllegalStateException("The attribute " + name + " comes after its element's content");
        }
        out.append(' ').append(name).append("=\"");
        escape(value);
        out.append('"');
        return this;
    }

    public Markup text(String text) {
        endTag();
        escape(text);
        return this;
    }

    public Markup close() {
        endTag();
        out.append("</").append(open.pop()).append('>');
        return this;
    }

    public Markup element(String name, String text) {
        return open(name).text(text).close();
    }

    public Markup element(String name, String cssClass, String text) {
        return open(name, cssClass).text(text).close();
    }

    public Markup append(Markup finished) {
        if (!finished.open.isEmpty()) {
            throw new IllegalArgumentException("The element " + finished.open.peek() + " was left open");
        }
        endTag();
        out.append(finished.out).append(finished.tagEnd);
        return this;
    }

    public boolean isEmpty() {
        return out.isEmpty();
    }

    /** Hands over what was written so far and forgets it. Open elements stay open. */
    public void drainTo(Writer writer) throws IOException {
        endTag();
        writer.write(out.toString());
        out.setLength(0);
    }

    @Override
    public String toString() {
        return tagEnd.isEmpty() ? out.toString() : out + tagEnd;
    }

    private Markup startTag(String name, String end) {
        endTag();
        out.append('<').append(name);
        tagEnd = end;
        return this;
    }

    private void endTag() {
        if (!tagEnd.isEmpty()) {
            out.append(tagEnd);
            tagEnd = "";
        }
    }

    private void escape(String text) {
        int copied = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c <= '>' && (c == '<' || c == '>' || c == '&' || c == '"' || c < ' ')) {
                out.append(text, copied, i).append(replacement(c));
                copied = i + 1;
            }
        }
        out.append(copied == 0 ? text : text.substring(copied));
    }

    private static String replacement(char c) {
        return switch (c) {
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '&' -> "&amp;";
            case '"' -> "&quot;";
            case '\n' -> "\n";
            default -> " ";
        };
    }
}
