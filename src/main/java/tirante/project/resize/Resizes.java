package tirante.project.resize;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;
import tirante.account.Person;
import tirante.formula.Printing;
import tirante.formula.Units;
import tirante.project.Members;
import tirante.project.Paging;
import tirante.project.Progress;
import tirante.project.Project;
import tirante.project.Selection;
import tirante.project.Sql;
import tirante.project.batch.Batch;
import tirante.project.batch.Batches;
import tirante.text.Language;

/** Proposes a resize as a batch, and keeps why some members were left out of it. */
@Service
class Resizes {
    private static final int LONGEST_REASON = 1000;

    private final Members members;
    private final Batches batches;
    private final JdbcTemplate jdbc;

    /** A member that was left out, in the reader's language. */
    public record LeftOut(String mark, String reason) {}

    Resizes(Members members, Batches batches, JdbcTemplate jdbc) {
        this.members = members;
        this.batches = batches;
        this.jdbc = jdbc;
    }

    /** Gives the address of the preview, or of the list of members left out, which leads on to it. */
    String propose(Project project, Person author, Selection selection, Resizing.Options options, Progress progress) {
        Resizing.Outcome outcome =
                Resizing.of(members.documents(members.select(project, selection)), options, progress);
        Batch batch = batches.propose(project, author, Batch.Kind.RESIZE, outcome.changes(), progress);
        List<Resizing.Unsolved> unsolved = outcome.unsolved();
        Sql.forEach(
                jdbc,
                "insert into resize_left_out (batch_id, place, mark, reason_pt, reason_en) values (?, ?, ?, ?, ?)",
                IntStream.range(0, unsolved.size()).boxed().toList(),
                place -> Sql.Row.of(
                        batch.id(),
                        place,
                        unsolved.get(place).mark(),
                        reason(unsolved.get(place), Language.PORTUGUESE),
                        reason(unsolved.get(place), Language.ENGLISH)));
        return unsolved.isEmpty() ? batch.address() : project.address() + "/resize/" + batch.id();
    }

    long countLeftOut(Batch batch) {
        return Objects.requireNonNull(
                jdbc.queryForObject("select count(*) from resize_left_out where batch_id = ?", Long.class, batch.id()));
    }

    List<LeftOut> leftOut(Batch batch, Paging paging, Language language) {
        return jdbc.query(
                "select * from resize_left_out where batch_id = ? and place >= ? and place < ? order by place",
                (row, index) -> new LeftOut(
                        row.getString("mark"), row.getString(language == Language.ENGLISH ? "reason_en" : "reason_pt")),
                batch.id(),
                paging.offset(),
                paging.end());
    }

    private static String reason(Resizing.Unsolved member, Language language) {
        String text = new Printing(language, Units.MM).text(member.reason());
        return text.substring(0, Math.min(text.length(), LONGEST_REASON));
    }
}
