package tirante.app.help;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import tirante.engine.text.Language;

/** A help page in one language, cut at its headings. Its first section has the title. */
public record HelpDocument(List<HelpSection> sections) {
    /**
     * A heading, with the HTML that runs from it to the next.
     *
     * @param id is the anchor of the English heading, so that an address leads to the same place in both languages
     */
    public record HelpSection(String id, int level, String title, String html) {}

    static HelpDocument of(HelpPage page, Language language) {
        Iterator<String> ids = HelpMarkdown.blocks(page, Language.ENGLISH).stream()
                .filter(Heading.class::isInstance)
                .map(HelpMarkdown::anchor)
                .iterator();
        List<Node> blocks = HelpMarkdown.blocks(page, language);
        List<HelpSection> sections = new ArrayList<>();
        for (int i = 0; i < blocks.size(); i++) {
            if (blocks.get(i) instanceof Heading heading) {
                String html = blocks.stream()
                        .skip(i + 1L)
                        .takeWhile(block -> !(block instanceof Heading))
                        .map(block -> HelpMarkdown.render(block, language))
                        .collect(Collectors.joining());
                String id = ids.hasNext() ? ids.next() : HelpMarkdown.anchor(heading);
                sections.add(new HelpSection(id, heading.getLevel(), HelpMarkdown.text(heading), html));
            }
        }
        return new HelpDocument(List.copyOf(sections));
    }

    public String title() {
        return sections.get(0).title();
    }

    Optional<HelpSection> section(String id) {
        return sections.stream().filter(section -> section.id().equals(id)).findFirst();
    }
}
