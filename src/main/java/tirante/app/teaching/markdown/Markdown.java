package tirante.app.teaching.markdown;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.CustomNode;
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
import tirante.app.teaching.markdown.FormulaSpans.FormulaSpan;
import tirante.engine.report.html.Markup;
import tirante.engine.text.Message;

/**
 * Renders CommonMark and its formulas so that it is safe to show: raw HTML stays text, unsafe links lose their address,
 * and no image is loaded.
 */
public final class Markdown {
    private static final int DEEPEST = 20;
    private static final int FIRST_HEADING = 3;
    private static final int LAST_HEADING = 6;

    private static final int LONGEST_QUOTE = 60;

    /** Matches LaTeX that no formula holds: a command, or the start of a formula that is never closed. */
    private static final Pattern LOOSE_LATEX =
            Pattern.compile("\\$?\\\\[a-zA-Z]{2,}|\\$\\p{L}{1,4}[_^]\\S*|\\$\\$|\\b\\p{L}[_^]\\{\\S*");

    private static final UrlSanitizer LINKS = new DefaultUrlSanitizer(List.of("http", "https", "mailto"));
    private static final Parser PARSER = Parser.builder()
            .maxOpenBlockParsers(DEEPEST)
            .maxInlineNesting(DEEPEST)
            .customInlineContentParserFactory(new FormulaSpans())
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

    /** Returns a warning for each piece of LaTeX that is shown as it was typed. */
    public static List<Message> problems(String text) {
        Set<Message> problems = new LinkedHashSet<>();
        PARSER.parse(text).accept(new AbstractVisitor() {
            @Override
            public void visit(CustomNode node) {
                FormulaSpan formula = (FormulaSpan) node;
                try {
                    Latex.toMathMl(formula.latex, formula.displayed);
                } catch (LatexException refused) {
                    problems.add(Message.of("latex.problem", shortened(formula.written), refused.reason()));
                }
            }

            @Override
            public void visit(Text words) {
                LOOSE_LATEX
                        .matcher(words.getLiteral())
                        .results()
                        .limit(1)
                        .forEach(loose -> problems.add(Message.of("latex.loose", shortened(loose.group()))));
            }
        });
        return List.copyOf(problems);
    }

    private static String shortened(String text) {
        return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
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
        public Set<Class<? extends Node>> getNodeTypes() {
            Set<Class<? extends Node>> types = new HashSet<>(super.getNodeTypes());
            types.add(FormulaSpan.class);
            return types;
        }

        /** A formula that cannot be rendered is shown as it was typed, so that a student can still read it. */
        @Override
        public void visit(CustomNode node) {
            FormulaSpan formula = (FormulaSpan) node;
            try {
                context.getWriter()
                        .raw(Latex.toMathMl(formula.latex, formula.displayed).toString());
            } catch (LatexException refused) {
                context.getWriter()
                        .raw(new Markup()
                                .element("code", "unrendered", formula.written)
                                .toString());
            }
        }
    }
}
