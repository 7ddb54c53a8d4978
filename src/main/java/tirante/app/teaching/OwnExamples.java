package tirante.app.teaching;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tirante.app.account.Person;
import tirante.app.storage.Parameters;
import tirante.app.storage.Sql;
import tirante.app.web.RefusedException;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.text.Keyed;

/**
 * Stores an instructor's own examples, and answers 404 for anyone else's. Edits use optimistic locking: each names the
 * version that it was made from, and returns false without saving if the example has changed since.
 */
@Service
@Transactional
public class OwnExamples {
    public static final int MOST = 500;

    private static final String SELECT =
            "select id, draft, published, visibility from example where author_id = :author";

    private final Sql sql;

    OwnExamples(Sql sql) {
        this.sql = sql;
    }

    /** Returns the author's examples, most recently edited first. */
    public List<OwnExample> of(Person author) {
        return sql.query(SELECT + " order by updated_at desc, id", Parameters.of("author", author.id()))
                .query((row, index) -> read(row))
                .list();
    }

    public OwnExample require(Person author, String id) {
        return require(author, id, "");
    }

    public OwnExample create(Person author, ExampleContent draft) {
        long count = sql.number(
                "select count(*) from example where author_id = :author", Parameters.of("author", author.id()));
        if (count >= MOST) {
            throw new RefusedException(HttpStatus.CONFLICT, "teach.error.too-many-examples", MOST);
        }
        String id = ExampleIds.next();
        sql.update(
                "insert into example (id, author_id, draft, updated_at) values (:id, :author, :draft, current_timestamp)",
                Parameters.of("id", id).and("author", author.id()).and("draft", draft.write()));
        return new OwnExample(id, draft, null, null);
    }

    /** Replaces all of the draft but its notes and its setup. */
    public boolean saveBody(Person author, String id, String seen, ExampleContent body) {
        return edit(
                author,
                id,
                seen,
                ExampleContent::bodyVersion,
                draft -> body.withNotes(draft.notes()).withSetup(draft.setup()));
    }

    public boolean saveNotes(Person author, String id, String seen, Map<String, String> notes) {
        return edit(author, id, seen, ExampleContent::notesVersion, draft -> draft.withNotes(notes));
    }

    public boolean saveSetup(Person author, String id, String seen, ExerciseSetup setup) {
        return edit(author, id, seen, draft -> draft.setup().version(), draft -> draft.withSetup(setup));
    }

    /** Publishes the draft, provided that it is still the one that was previewed. */
    public boolean publish(Person author, String id, String seen, Visibility visibility) {
        ExampleContent draft = locked(author, id).draft();
        Calculation calculation = draft.calculation().orElse(null);
        if (calculation == null || !draft.version().equals(seen)) {
            return false;
        }
        Listing listing = Listing.of(id, draft, calculation);
        sql.update(
                """
                update example set published = draft, visibility = :visibility,
                    published_at = coalesce(published_at, current_timestamp),
                    title = :title, words = :words, topics = :topics, section_kind = :section, rules = :rules
                where id = :id""",
                Parameters.of("id", id)
                        .and("visibility", visibility.key())
                        .and("title", listing.title())
                        .and("words", listing.words())
                        .and("topics", listing.topics().stream().map(Topic::key).collect(Collectors.joining(" ")))
                        .and("section", listing.section().key())
                        .and("rules", listing.rules().key()));
        return true;
    }

    /** Changes who finds the published content, and leaves the draft's edits unpublished. */
    public boolean setVisibility(Person author, String id, Visibility visibility) {
        if (locked(author, id).published() == null) {
            return false;
        }
        sql.update(
                "update example set visibility = :visibility where id = :id",
                Parameters.of("id", id).and("visibility", visibility.key()));
        return true;
    }

    /** Withdraws an example from the public. It keeps its draft and its address, so it can be published again. */
    public void unpublish(Person author, String id) {
        locked(author, id);
        sql.update("""
                        update example set published = null, visibility = null, published_at = null,
                            title = null, words = null, topics = null, section_kind = null, rules = null
                        where id = :id""", Parameters.of("id", id));
    }

    /** Takes the draft back to what is published. */
    public boolean revert(Person author, String id, String seen) {
        ExampleContent published = locked(author, id).published();
        return published != null && edit(author, id, seen, ExampleContent::version, draft -> published);
    }

    public void delete(Person author, String id) {
        locked(author, id);
        sql.update("delete from example where id = :id", Parameters.of("id", id));
    }

    private boolean edit(
            Person author,
            String id,
            String seen,
            Function<ExampleContent, String> version,
            UnaryOperator<ExampleContent> change) {
        ExampleContent draft = locked(author, id).draft();
        ExampleContent changed = change.apply(draft);
        // A form sent twice changes nothing the second time, and is no conflict.
        if (changed.version().equals(draft.version())) {
            return true;
        }
        if (!version.apply(draft).equals(seen)) {
            return false;
        }
        sql.update(
                "update example set draft = :draft, updated_at = current_timestamp where id = :id",
                Parameters.of("id", id).and("draft", changed.write()));
        return true;
    }

    private OwnExample locked(Person author, String id) {
        return require(author, id, " for update");
    }

    private OwnExample require(Person author, String id, String lock) {
        if (!ExampleIds.isWellFormed(id)) {
            throw RefusedException.notFound();
        }
        return sql.query(
                        SELECT + " and id = :id" + lock,
                        Parameters.of("author", author.id()).and("id", id))
                .query((row, index) -> read(row))
                .optional()
                .orElseThrow(RefusedException::notFound);
    }

    private static OwnExample read(ResultSet row) throws SQLException {
        String published = row.getString("published");
        return new OwnExample(
                row.getString("id"),
                ExampleContent.read(row.getString("draft")),
                published == null ? null : ExampleContent.read(published),
                Keyed.find(Visibility.values(), row.getString("visibility")).orElse(null));
    }
}
