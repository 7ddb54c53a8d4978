package tirante.app.teaching;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import tirante.app.storage.Parameters;
import tirante.app.storage.Sql;
import tirante.engine.member.RuleSet;
import tirante.engine.member.Shape;
import tirante.engine.text.Keyed;
import tirante.engine.text.Language;

/**
 * All that the public can read: the shipped examples, and instructors' published content. It never reads a draft.
 * A disabled person's examples are gone; those of one who is no longer an instructor open by their links only.
 */
@Service
public class Gallery {
    private static final String PUBLISHED = """
             from example e join person p on p.id = e.author_id
            where e.visibility is not null and not p.disabled""";

    private record Published(UUID author, String name, boolean instructor, boolean linkOnly, ExampleContent content) {
        Optional<Example> toExample(String id) {
            return content.calculation()
                    .map(calculation ->
                            new Example(id, content, calculation, name, instructor && !linkOnly, Commentary.NONE));
        }
    }

    private final Sql sql;

    Gallery(Sql sql) {
        this.sql = sql;
    }

    /** Finds an example for a visitor who knows its address, so link-only examples are found too. */
    public Optional<Example> find(String id, Language language) {
        return ShippedExamples.in(language).find(id).or(() -> published(id).flatMap(row -> row.toExample(id)));
    }

    /** Finds an example only if it is listed, since its author may have made it link-only after a search. */
    public Optional<Example> findListed(String id, Language language) {
        return find(id, language).filter(Example::listed);
    }

    /** Finds an example among those that this author has published. */
    Optional<Example> findOf(UUID author, String id, boolean linkOnlyToo) {
        return published(id)
                .filter(row -> row.author().equals(author) && (linkOnlyToo || !row.linkOnly()))
                .flatMap(row -> row.toExample(id));
    }

    /** Returns the listed examples that match: the shipped ones in their order, then instructors', newest first. */
    public List<Listing> search(GalleryFilter filter, Language language) {
        List<Listing> instructors = sql.query(
                        "select e.id, e.title, e.words, e.topics, e.section_kind, e.rules, p.name" + PUBLISHED
                                + " and e.visibility = :listed and p.instructor order by e.published_at desc, e.id",
                        Parameters.of("listed", Visibility.LISTED.key()))
                .query((row, index) -> listing(row))
                .list();
        return Stream.concat(ShippedExamples.in(language).listings().stream(), instructors.stream())
                .filter(filter.in(language))
                .toList();
    }

    /** Groups listings so that the variants of one exercise share a card in the gallery. */
    public List<Series> grouped(List<Listing> listings, Language language) {
        Map<Series, List<Series.Variant>> found = new LinkedHashMap<>();
        for (Listing listing : listings) {
            Series series = seriesOf(listing.id(), language)
                    .orElseGet(() -> new Series(listing.title(), List.of(new Series.Variant(listing.id(), ""))));
            series.variants().stream()
                    .filter(variant -> variant.id().equals(listing.id()))
                    .forEach(found.computeIfAbsent(series, unused -> new ArrayList<>())::add);
        }
        return found.entrySet().stream()
                .map(entry -> new Series(entry.getKey().title(), entry.getValue()))
                .toList();
    }

    /** Returns the series of a shipped example. An instructor's example belongs to none. */
    public Optional<Series> seriesOf(String id, Language language) {
        return ShippedExamples.in(language).seriesOf(id);
    }

    private Optional<Published> published(String id) {
        if (!ExampleIds.isWellFormed(id)) {
            return Optional.empty();
        }
        return sql.query(
                        "select e.author_id, e.published, e.visibility, p.name, p.instructor" + PUBLISHED
                                + " and e.id = :id",
                        Parameters.of("id", id))
                .query((row, index) -> new Published(
                        row.getObject("author_id", UUID.class),
                        row.getString("name"),
                        row.getBoolean("instructor"),
                        !Visibility.LISTED.key().equals(row.getString("visibility")),
                        ExampleContent.read(row.getString("published"))))
                .optional();
    }

    private static Listing listing(ResultSet row) throws SQLException {
        return new Listing(
                        row.getString("id"),
                        row.getString("title"),
                        row.getString("words"),
                        Arrays.stream(row.getString("topics").split(" ", -1))
                                .flatMap(key -> Keyed.find(Topic.values(), key).stream())
                                .toList(),
                        Keyed.find(Shape.Kind.values(), row.getString("section_kind"))
                                .orElseThrow(),
                        Keyed.find(RuleSet.values(), row.getString("rules")).orElseThrow())
                .alsoFoundBy(row.getString("name"));
    }
}
