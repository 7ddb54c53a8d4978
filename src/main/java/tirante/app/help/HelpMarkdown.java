package tirante.app.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import tirante.engine.text.Language;
import tirante.engine.text.Messages;

/** Reads a page of the manual, and renders it for an engineer in the application. */
final class HelpMarkdown {
    private static final List<Extension> TABLES = List.of(TablesExtension.create());
    private static final Parser PARSER = Parser.builder().extensions(TABLES).build();
    private static final HtmlRenderer RENDERER = HtmlRenderer.builder()
            .extensions(TABLES)
            .escapeHtml(true)
            .attributeProviderFactory(context -> (node, tag, attributes) -> {
                if (node instanceof Image) {
                    attributes.put("loading", "lazy");
                } else if (node instanceof TableBlock || tag.equals("pre")) {
                    // It scrolls sideways on a phone, which a keyboard must be able to do too.
                    attributes.put("tabindex", "0");
                }
            })
            .build();

    private HelpMarkdown() {}

    /** Returns the page's blocks, without the column that names the Java class of each rule. */
    static List<Node> blocks(HelpPage page, Language language) {
        Node document = PARSER.parse(page.markdown(language));
        for (Node block : children(document)) {
            List<Node> rows = within(block).filter(TableRow.class::isInstance).toList();
            if (!rows.isEmpty() && text(rows.get(0).getLastChild()).equals("Class")) {
                rows.forEach(row -> row.getLastChild().unlink());
            }
        }
        return children(document);
    }

    /** Renders a block, with links to the application's addresses and names in place of ids. It changes the block. */
    static String render(Node block, Language language) {
        for (Node node : within(block).toList()) {
            if (node instanceof Link link) {
                link.setDestination(address(link.getDestination()));
            } else if (node instanceof Image image) {
                image.setDestination(image.getDestination().replaceFirst("^(\\.\\./)?images/", "/help/images/"));
            } else if (node instanceof Code code) {
                nameInPlaceOf(code, language);
            }
        }
        return RENDERER.render(block);
    }

    /** Returns the anchor that GitHub gives a heading, so that one link works both there and here. */
    static String anchor(Node heading) {
        return text(heading)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\d -]", "")
                .replace(' ', '-');
    }

    static String text(Node parent) {
        return within(parent)
                .map(node -> node instanceof Text text
                        ? text.getLiteral()
                        : node instanceof Code code ? code.getLiteral() : "")
                .collect(Collectors.joining());
    }

    /** Returns a node and all that is in it, in reading order. */
    static Stream<Node> within(Node node) {
        return Stream.concat(Stream.of(node), children(node).stream().flatMap(HelpMarkdown::within));
    }

    private static List<Node> children(Node parent) {
        List<Node> children = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            children.add(child);
        }
        return children;
    }

    private static String address(String destination) {
        return Stream.of(HelpPage.values())
                .filter(page -> destination.startsWith(page.fileName()))
                .map(page ->
                        page.address() + destination.substring(page.fileName().length()))
                .findFirst()
                .orElse(destination);
    }

    /** The manual calls a check or a category of action by its id in the API, which no form or sheet shows. */
    private static void nameInPlaceOf(Code code, Language language) {
        Stream.of("category.", "check.")
                .flatMap(prefix -> Stream.ofNullable(Messages.patterns(language).get(prefix + code.getLiteral())))
                .findFirst()
                .ifPresent(name -> {
                    Emphasis emphasis = new Emphasis("*");
                    emphasis.appendChild(new Text(name));
                    code.insertBefore(emphasis);
                    code.unlink();
                });
    }
}
