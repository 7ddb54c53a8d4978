package tirante.app.help;

import static org.assertj.core.api.Assertions.assertThat;
import static tirante.engine.text.Language.ENGLISH;
import static tirante.engine.text.Language.PORTUGUESE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tirante.engine.text.Language;
import tirante.engine.text.Messages;

/** A page in docs/pt says what its English page says, and a change to one fails here until the other has it too. */
class HelpSourcesTest {
    private static final Pattern FIGURE_OR_MARK = Pattern.compile("\\d+(?:[.,]\\d+)*|†|\\bours\\b|critérios? nossos?");
    private static final Pattern JAVA_CLASS = Pattern.compile("[A-Z][a-z]\\w+|tirante\\..*");

    @ParameterizedTest
    @EnumSource
    void bothLanguagesHaveTheSameStructureFiguresAndMarks(HelpPage page) {
        List<Node> english = passages(page, ENGLISH);
        List<Node> portuguese = passages(page, PORTUGUESE);
        for (int i = 0; i < Math.min(english.size(), portuguese.size()); i++) {
            assertThat(facts(portuguese.get(i)))
                    .as("docs/pt/%s at: %s", page.fileName(), HelpMarkdown.text(english.get(i)))
                    .containsExactlyInAnyOrderElementsOf(facts(english.get(i)));
        }
        assertThat(portuguese).hasSameSizeAs(english).isNotEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void whatTheGuideSetsInBoldIsALabelOfTheApplication(Language language) {
        Map<String, String> labels = Messages.patterns(language);
        assertThat(nodes(HelpPage.GUIDE, language)
                        .filter(StrongEmphasis.class::isInstance)
                        .map(HelpMarkdown::text))
                .isNotEmpty()
                .filteredOn(bold -> !bold.equals("?") && !labels.containsValue(bold))
                .isEmpty();
    }

    private static Stream<Node> nodes(HelpPage page, Language language) {
        return HelpMarkdown.blocks(page, language).stream().flatMap(HelpMarkdown::within);
    }

    private static List<Node> passages(HelpPage page, Language language) {
        return nodes(page, language)
                .filter(node -> node instanceof Heading || node instanceof Paragraph || node instanceof TableCell)
                .toList();
    }

    /** Returns what a translation must keep. It may leave out the names of Java classes. */
    private static List<String> facts(Node passage) {
        List<String> facts = new ArrayList<>();
        facts.add(
                passage instanceof Heading heading
                        ? "heading " + heading.getLevel()
                        : passage.getClass().getSimpleName() + " in "
                                + passage.getParent().getClass().getSimpleName());
        HelpMarkdown.within(passage).forEach(node -> {
            if (node instanceof Code code
                    && !JAVA_CLASS.matcher(code.getLiteral()).matches()) {
                facts.add(code.getLiteral().replace(',', '.'));
            } else if (node instanceof Link link) {
                facts.add(link.getDestination().replaceFirst("#.*", ""));
            } else if (node instanceof Image image) {
                facts.add(image.getDestination().replaceFirst(".*/", ""));
            }
        });
        String words = HelpMarkdown.within(passage)
                .map(node -> node instanceof Text text ? text.getLiteral() : " ")
                .collect(Collectors.joining());
        FIGURE_OR_MARK
                .matcher(words)
                .results()
                .map(MatchResult::group)
                .forEach(found -> facts.add(found.startsWith("crit") ? "ours" : found.replace(',', '.')));
        return facts;
    }
}
