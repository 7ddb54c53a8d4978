package tirante.example;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tirante.account.Person;
import tirante.nbr8800.Calculation;
import tirante.text.Keyed;
import tirante.web.RefusedException;

/**
 * An instructor's own examples. Another's answers 404. A change names the version that it was made from, and gives
 * false, saving nothing, when the example has moved on since.
 */
@Service
@Transactional
public class OwnExamples {
    public static final int MOST = 500;

    private static final String SELECT = "select id, draft, published, visibility from example where author_id = ?";

    private final JdbcClient sql;

    OwnExamples(JdbcClient sql) {
        this.sql = sql;
    }

    /** The last edited first. */
    public List<OwnExample> of(Person author) {
        return sql.sql(SELECT + " order by updated_at desc, id")
                .param(author.id())
                .query((row, index) -> read(row))
                .list();
    }

    public OwnExample require(Person author, String id) {
        return require(author, id, "");
    }

    public OwnExample create(Person author, Content draft) {
        int count = sql.sql("select count(*) from example where author_id = ?")
                .param(author.id())
                .query(Integer.class)
                .single();
        if (count >= MOST) {
            throw new RefusedException(HttpStatus.CONFLICT, "teach.error.too-many-examples", MOST);
        }
        String id = Ids.next();
        sql.sql("insert into example (id, author_id, draft, updated_at) values (?, ?, ?, current_timestamp)")
                .params(id, author.id(), draft.write())
                .update();
        return new OwnExample(id, draft, null, null);
    }

    /** Replaces all of the draft but its notes. */
    public boolean saveBody(Person author, String id, String seen, Content body) {
        return edit(author, id, seen, Content::bodyVersion, draft -> body.withNotes(draft.notes()));
    }

    public boolean saveNotes(Person author, String id, String seen, Map<String, String> notes) {
        return edit(author, id, seen, Content::notesVersion, draft -> draft.withNotes(notes));
    }

    /** Publishes the draft, provided that it is still the one that was previewed. */
    public boolean publish(Person author, String id, String seen, Visibility visibility) {
        Content draft = locked(author, id).draft();
        Calculation calculation = draft.calculation().orElse(null);
        if (calculation == null || !draft.version().equals(seen)) {
            return false;
        }
        Listing listing = Listing.of(id, draft, calculation);
        sql.sql("""
                        update example set published = draft, visibility = ?,
                            published_at = coalesce(published_at, current_timestamp),
                            title = ?, words = ?, topics = ?, section_kind = ?, rules = ?
                        where id = ?""")
                .params(
                        visibility.key(),
                        listing.title(),
                        listing.words(),
                        listing.topics().stream().map(Topic::key).collect(Collectors.joining(" ")),
                        listing.section().key(),
                        listing.rules().key(),
                        id)
                .update();
        return true;
    }

    /** Changes who finds the published content, and leaves the draft's edits unpublished. */
    public boolean setVisibility(Person author, String id, Visibility visibility) {
        if (locked(author, id).published() == null) {
            return false;
        }
        sql.sql("update example set visibility = ? where id = ?")
                .params(visibility.key(), id)
                .update();
        return true;
    }

    /** The draft and the address stay. */
    public void unpublish(Person author, String id) {
        locked(author, id);
        sql.sql("""
                        update example set published = null, visibility = null, published_at = null,
                            title = null, words = null, topics = null, section_kind = null, rules = null
                        where id = ?""").param(id).update();
    }

    /** Takes the draft back to what is published. */
    public boolean revert(Person author, String id, String seen) {
        Content published = locked(author, id).published();
        return published != null && edit(author, id, seen, Content::version, draft -> published);
    }

    public void delete(Person author, String id) {
        locked(author, id);
        sql.sql("delete from example where id = ?").param(id).update();
    }

    private boolean edit(
            Person author, String id, String seen, Function<Content, String> version, UnaryOperator<Content> change) {
        Content draft = locked(author, id).draft();
        Content changed = change.apply(draft);
        // A form sent twice changes nothing the second time, and is no conflict.
        if (changed.version().equals(draft.version())) {
            return true;
        }
        if (!version.apply(draft).equals(seen)) {
            return false;
        }
        sql.sql("update example set draft = ?, updated_at = current_timestamp where id = ?")
                .params(changed.write(), id)
                .update();
        return true;
    }

    private OwnExample locked(Person author, String id) {
        return require(author, id, " for update");
    }

    private OwnExample require(Person author, String id, String lock) {
        if (!Ids.isWellFormed(id)) {
            throw RefusedException.notFound();
        }
        return sql.sql(SELECT + " and id = ?" + lock)
                .params(author.id(), id)
                .query((row, index) -> read(row))
                .optional()
                .orElseThrow(RefusedException::notFound);
    }

    private static OwnExample read(ResultSet row) throws SQLException {
        String published = row.getString("published");
        return new OwnExample(
                row.getString("id"),
                Content.read(row.getString("draft")),
                published == null ? null : Content.read(published),
                Keyed.find(Visibility.values(), row.getString("visibility")).orElse(null));
    }
}
