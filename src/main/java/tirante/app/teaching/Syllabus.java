package tirante.app.teaching;

import java.util.List;

/**
 * What an instructor puts in a collection.
 *
 * @param introduction the text above the examples, in Markdown
 * @param items ids of examples, in order; whether each is shown is decided when the collection is read
 * @param sharesLinkOnly whether the author's own link-only examples are shown
 */
public record Syllabus(String title, String introduction, List<String> items, boolean sharesLinkOnly) {
    public static final int MOST_ITEMS = 60;
    public static final Syllabus EMPTY = new Syllabus("", "", List.of(), true);

    public String version() {
        return ExampleIds.versionOf(
                String.join("\n", title, String.join(" ", items), "" + sharesLinkOnly, introduction));
    }
}
