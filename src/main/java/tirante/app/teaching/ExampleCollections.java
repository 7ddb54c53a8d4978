package tirante.app.teaching;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tirante.app.account.Person;
import tirante.app.storage.Parameters;
import tirante.app.storage.Sql;
import tirante.app.web.RefusedException;
import tirante.engine.text.Language;

/** Stores instructors' collections, and decides which of their examples a class is shown. */
@Service
public class ExampleCollections {
    public static final int MOST = 200;

    private static final String SELECT = """
            select c.id, c.author_id, p.name, c.title, c.introduction, c.items, c.shares_link_only
            from example_collection c join person p on p.id = c.author_id where not p.disabled""";

    private static final RowMapper<ExampleCollection> ROW = (row, index) -> new ExampleCollection(
            row.getString("id"),
            row.getObject("author_id", UUID.class),
            row.getString("name"),
            new Syllabus(
                    row.getString("title"),
                    row.getString("introduction"),
                    Arrays.stream(row.getString("items").split(" ", -1))
                            .filter(id -> !id.isEmpty())
                            .toList(),
                    row.getBoolean("shares_link_only")));

    private final Sql sql;
    private final Gallery gallery;

    ExampleCollections(Sql sql, Gallery gallery) {
        this.sql = sql;
        this.gallery = gallery;
    }

    /** Finds a collection for any visitor, since knowing its id is the only permission needed. */
    public Optional<ExampleCollection> find(String id) {
        return ExampleIds.isWellFormed(id)
                ? sql.query(SELECT + " and c.id = :id", Parameters.of("id", id))
                        .query(ROW)
                        .optional()
                : Optional.empty();
    }

    public ExampleCollection require(Person author, String id) {
        return find(id).filter(collection -> collection.author().equals(author.id()))
                .orElseThrow(RefusedException::notFound);
    }

    public List<ExampleCollection> of(Person author) {
        return sql.query(
                        SELECT + " and c.author_id = :author order by c.updated_at desc, c.id",
                        Parameters.of("author", author.id()))
                .query(ROW)
                .list();
    }

    /**
     * Returns the examples that a class sees. Drafts are left out, and so is another author's link-only example, even
     * if it was listed when it was added.
     */
    public List<Example> shown(ExampleCollection collection, Language language) {
        Syllabus syllabus = collection.syllabus();
        return syllabus.items().stream()
                .flatMap(id -> gallery
                        .findListed(id, language)
                        .or(() -> gallery.findOf(collection.author(), id, syllabus.sharesLinkOnly()))
                        .stream())
                .toList();
    }

    @Transactional
    public ExampleCollection create(Person author, Syllabus syllabus) {
        if (of(author).size() >= MOST) {
            throw new RefusedException(HttpStatus.CONFLICT, "teach.error.too-many-collections", MOST);
        }
        String id = ExampleIds.next();
        write("""
                insert into example_collection (title, introduction, items, shares_link_only, id, author_id, updated_at)
                values (:title, :introduction, :items, :sharesLinkOnly, :id, :author, current_timestamp)""", syllabus, id, author);
        return new ExampleCollection(id, author.id(), author.name(), syllabus);
    }

    /** Saves a collection. Returns false and saves nothing if it has changed since the version {@code seen}. */
    @Transactional
    public boolean save(Person author, String id, String seen, Syllabus syllabus) {
        require(author, id);
        sql.query("select id from example_collection where id = :id for update", Parameters.of("id", id))
                .query(String.class)
                .list();
        Syllabus current = require(author, id).syllabus();
        if (!current.version().equals(seen)) {
            return current.equals(syllabus);
        }
        write("""
                update example_collection
                set title = :title, introduction = :introduction, items = :items,
                    shares_link_only = :sharesLinkOnly, updated_at = current_timestamp
                where id = :id and author_id = :author""", syllabus, id, author);
        return true;
    }

    @Transactional
    public void delete(Person author, String id) {
        require(author, id);
        sql.update("delete from example_collection where id = :id", Parameters.of("id", id));
    }

    private void write(String statement, Syllabus syllabus, String id, Person author) {
        sql.update(
                statement,
                Parameters.of("id", id)
                        .and("author", author.id())
                        .and("title", syllabus.title())
                        .and("introduction", syllabus.introduction())
                        .and("items", String.join(" ", syllabus.items()))
                        .and("sharesLinkOnly", syllabus.sharesLinkOnly()));
    }
}
