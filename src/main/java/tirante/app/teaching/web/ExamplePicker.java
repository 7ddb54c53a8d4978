package tirante.app.teaching.web;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tirante.app.teaching.Listing;
import tirante.app.teaching.OwnExample;
import tirante.app.teaching.Syllabus;
import tirante.app.teaching.Visibility;

/** The examples that an instructor can put in a collection or an assignment: their own, and the gallery's. */
public final class ExamplePicker {
    /**
     * An example that is in the collection or could be added to it.
     *
     * @param title null if the example has left the gallery, since this instructor may no longer see its title
     * @param own the example as its author sees it, or null if someone else wrote it
     */
    public record Entry(
            String id, @Nullable String title, @Nullable OwnExample own) {
        public boolean isHiddenIn(Syllabus syllabus) {
            return own == null
                    ? title == null
                    : own.visibility() == null
                            || (own.visibility() == Visibility.LINK_ONLY && !syllabus.sharesLinkOnly());
        }
    }

    private final Map<String, Entry> entries = new LinkedHashMap<>();

    ExamplePicker(List<OwnExample> own, List<Listing> listed) {
        own.forEach(example -> entries.put(
                example.id(), new Entry(example.id(), example.draft().title(), example)));
        listed.forEach(listing -> entries.putIfAbsent(listing.id(), new Entry(listing.id(), listing.title(), null)));
    }

    public List<Entry> itemsOf(Syllabus syllabus) {
        return syllabus.items().stream()
                .map(id -> entries.getOrDefault(id, new Entry(id, null, null)))
                .toList();
    }

    /** Returns the instructor's own examples or the gallery's, apart from those that are taken already. */
    public List<Entry> offered(boolean own, List<String> taken) {
        return entries.values().stream()
                .filter(entry -> (entry.own != null) == own && !taken.contains(entry.id))
                .toList();
    }
}
