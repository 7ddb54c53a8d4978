package tirante.engine.report.memo;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import tirante.engine.report.html.Markup;
import tirante.engine.text.Language;

/**
 * One HTML file that needs nothing else, written as it is made. It is a run of leaves: each starts a printed page, and
 * repeats its running head on every page that it fills.
 */
public final class PrintDocument {
    private static final String FONT = "/fonts/tirante-math.woff2";
    private static final Markup STYLES =
            Markup.trusted(stylesheet("/report/memo.css") + stylesheet("/static/css/sheet.css") + mathsFont());

    private final Writer writer;
    private final List<String> runningHead;
    private final Markup out = new Markup(16_000);

    private PrintDocument(Writer writer, List<String> runningHead) {
        this.writer = writer;
        this.runningHead = List.copyOf(runningHead);
    }

    /**
     * Writes the head of the file and opens its first leaf.
     *
     * @param runningHead the cells of the title block at the top of every printed page
     * @param extraCss the program's own rules, never a user's text
     */
    public static PrintDocument begin(
            Writer writer, Language language, String title, List<String> runningHead, String extraCss)
            throws IOException {
        PrintDocument document = new PrintDocument(writer, runningHead);
        Markup out = document.out;
        out.append(Markup.trusted("<!doctype html>\n"));
        out.open("html").attr("lang", language.locale().toLanguageTag()).open("head");
        out.empty("meta").attr("charset", "utf-8");
        out.empty("meta").attr("name", "viewport").attr("content", "width=device-width, initial-scale=1");
        // An empty icon keeps the browser from asking for one.
        out.empty("link").attr("rel", "icon").attr("href", "data:,");
        out.element("title", title);
        out.open("style").append(STYLES).append(Markup.trusted(extraCss)).close();
        out.close().open("body").open("main");
        document.openLeaf("");
        out.drainTo(writer);
        return document;
    }

    public void add(Markup markup) throws IOException {
        out.drainTo(writer);
        markup.writeTo(writer);
    }

    /** Starts a printed page. The {@code subject}, if not empty, joins the running head until the next call. */
    public void newPage(String subject) {
        out.close().close();
        openLeaf(subject);
    }

    /** Ends the file. The writer is neither flushed nor closed. */
    public void end() throws IOException {
        out.close().close().close().close().close().text("\n").drainTo(writer);
    }

    private void openLeaf(String subject) {
        out.open("div", "leaf").open("div", "running-head").open("p");
        for (String cell : runningHead) {
            out.element("span", cell);
        }
        if (!subject.isEmpty()) {
            out.element("strong", subject);
        }
        out.close().close().open("div", "leaf-body");
    }

    private static String mathsFont() {
        String font = Base64.getEncoder().encodeToString(read("/static" + FONT));
        return stylesheet("/static/css/math.css").replace(FONT, "data:font/woff2;base64," + font);
    }

    /** Reads a stylesheet, without its comments and indentation. */
    private static String stylesheet(String resource) {
        return new String(read(resource), StandardCharsets.UTF_8)
                .replaceAll("(?s)/\\*.*?\\*/", "")
                .replaceAll("\\s*([{};])\\s*|([:,])\\s+", "$1$2");
    }

    private static byte[] read(String resource) {
        try (InputStream in = Objects.requireNonNull(PrintDocument.class.getResourceAsStream(resource), resource)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
