package tirante.app.teaching;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.CoreHtmlNodeRenderer;
import org.commonmark.renderer.html.DefaultUrlSanitizer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.html.UrlSanitizer;
import tirante.engine.formula.Quantity;
import tirante.engine.formula.Symbol;
import tirante.engine.report.Sentences;
import tirante.engine.report.html.Markup;

/**
 * Renders CommonMark so that it is safe to show: raw HTML stays text, unsafe links lose their address, and no image is
 * loaded.
 */
public final class Markdown {
    private static final int DEEPEST = 20;
    private static final int FIRST_HEADING = 3;
    private static final int LAST_HEADING = 6;

    /** Matches a symbol such as {@code $A_n$}. It allows no spaces, so that the prices "R$ 5 e R$ 6" stay text. */
    private static final Pattern SYMBOL = Pattern.compile("\\$(\\p{L}[\\p{L}'′]{0,3}(?:_[\\p{L}\\d,]{1,12})?)\\$");

    private static final UrlSanitizer LINKS = new DefaultUrlSanitizer(List.of("http", "https", "mailto"));
    private static final Parser PARSER = Parser.builder()
            .maxOpenBlockParsers(DEEPEST)
            .maxInlineNesting(DEEPEST)
            .build();
    private static final HtmlRenderer RENDERER = HtmlRenderer.builder()
            .escapeHtml(true)
            .sanitizeUrls(true)
            .urlSanitizer(LINKS)
            .nodeRendererFactory(Nodes::new)
            .build();

    private Markdown() {}

    public static Markup render(String text) {
        return Markup.trusted(RENDERER.render(PARSER.parse(text)));
    }

    private static final class Nodes extends CoreHtmlNodeRenderer {
        Nodes(HtmlNodeRendererContext context) {
            super(context);
        }

        /** Demotes a heading, so that it ranks below the headings of the page around it. */
        @Override
        public void visit(Heading heading) {
            heading.setLevel(Math.min(heading.getLevel() + FIRST_HEADING - 1, LAST_HEADING));
            super.visit(heading);
        }

        @Override
        public void visit(Link link) {
            if (LINKS.sanitizeLinkUrl(link.getDestination()).isEmpty()) {
                visitChildren(link);
            } else {
                super.visit(link);
            }
        }

        /** Renders an image as a link, since loading it would tell another host who reads the page. */
        @Override
        public void visit(Image image) {
            Link link = new Link(image.getDestination(), image.getTitle());
            for (Node child = image.getFirstChild(); child != null; child = image.getFirstChild()) {
                link.appendChild(child);
            }
            if (link.getFirstChild() == null) {
                link.appendChild(new Text(image.getDestination()));
            }
            visit(link);
        }

        @Override
        public void visit(Text text) {
            String literal = text.getLiteral();
            Matcher symbols = SYMBOL.matcher(literal);
            int copied = 0;
            while (symbols.find()) {
                Symbol symbol = new Symbol("", Objects.requireNonNull(symbols.group(1)), Quantity.NUMBER);
                context.getWriter().text(literal.substring(copied, symbols.start()));
                context.getWriter().raw(Sentences.symbol(symbol).toString());
                copied = symbols.end();
            }
            context.getWriter().text(literal.substring(copied));
        }
    }
}
