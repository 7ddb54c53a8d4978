package tirante.engine.report.html;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * HTML, MathML or SVG under construction. Texts and attribute values are always escaped; the names of elements and
 * attributes must be the program's own.
 */
public final class Markup {
    private final Deque<String> open = new ArrayDeque<>(8);
    /** A StringBuilder would have to be copied before a writer could take it. */
    private char[] characters;

    private int length;
    /** What ends the start tag being written, or nothing once it has ended. */
    private String tagEnd = "";

    public Markup() {
        this(256);
    }

    /** Makes room for about this many characters. */
    public Markup(int room) {
        characters = new char[room];
    }

    /** Takes text that is already safe markup, such as a template's output. Never give it what a user typed. */
    public static Markup trusted(String html) {
        return new Markup(html.length()).put(html);
    }

    public Markup open(String name) {
        open.push(name);
        return startTag(name, ">");
    }

    public Markup open(String name, String cssClass) {
        return cssClass.isEmpty() ? open(name) : open(name).attr("class", cssClass);
    }

    /** Begins an element with no content and no end tag. */
    public Markup empty(String name) {
        return startTag(name, "/>");
    }

    /** Adds an attribute to the element just begun. */
    public Markup attr(String name, String value) {
        if (tagEnd.isEmpty()) {
            throw new IllegalStateException("The attribute " + name + " comes after its element's content");
        }
        return put(' ').put(name).put('=').put('"').escape(value).put('"');
    }

    public Markup text(String text) {
        return endTag().escape(text);
    }

    public Markup close() {
        return endTag().put('<').put('/').put(open.pop()).put('>');
    }

    public Markup element(String name, String text) {
        return open(name).text(text).close();
    }

    public Markup element(String name, String cssClass, String text) {
        return open(name, cssClass).text(text).close();
    }

    public Markup append(Markup finished) {
        finished.requireClosed();
        endTag().makeRoom(finished.length);
        System.arraycopy(finished.characters, 0, characters, length, finished.length);
        length += finished.length;
        return put(finished.tagEnd);
    }

    public boolean isEmpty() {
        return length == 0;
    }

    /** Writes finished markup. */
    public void writeTo(Writer writer) throws IOException {
        requireClosed();
        writer.write(characters, 0, length);
        writer.write(tagEnd);
    }

    /** Hands over what was written so far and forgets it. Open elements stay open. */
    public void drainTo(Writer writer) throws IOException {
        endTag();
        writer.write(characters, 0, length);
        length = 0;
    }

    @Override
    public String toString() {
        return new String(characters, 0, length).concat(tagEnd);
    }

    private void requireClosed() {
        if (!open.isEmpty()) {
            throw new IllegalArgumentException("The element " + open.peek() + " was left open");
        }
    }

    private Markup startTag(String name, String end) {
        endTag().put('<').put(name);
        tagEnd = end;
        return this;
    }

    private Markup endTag() {
        if (!tagEnd.isEmpty()) {
            put(tagEnd);
            tagEnd = "";
        }
        return this;
    }

    /** Copies the text whole, and goes back only if it holds something to escape, which is rare. */
    private Markup escape(String text) {
        int start = length;
        put(text);
        for (int i = start; i < length; i++) {
            char c = characters[i];
            if (c <= '>' && (c == '<' || c == '>' || c == '&' || c == '"' || c < ' ')) {
                length = i;
                return escapeEach(text.substring(i - start));
            }
        }
        return this;
    }

    private Markup escapeEach(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '<' -> put("&lt;");
                case '>' -> put("&gt;");
                case '&' -> put("&amp;");
                case '"' -> put("&quot;");
                default -> put(c < ' ' && c != '\n' ? ' ' : c);
            }
        }
        return this;
    }

    private Markup put(char c) {
        makeRoom(1);
        characters[length++] = c;
        return this;
    }

    private Markup put(String text) {
        makeRoom(text.length());
        text.getChars(0, text.length(), characters, length);
        length += text.length();
        return this;
    }

    private void makeRoom(int more) {
        if (length + more > characters.length) {
            characters = Arrays.copyOf(characters, Math.max(length + more, 2 * characters.length));
        }
    }
}
