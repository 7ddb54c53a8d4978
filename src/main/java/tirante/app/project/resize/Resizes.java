package tirante.app.project.resize;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;
import tirante.app.account.Person;
import tirante.app.project.Progress;
import tirante.app.project.Project;
import tirante.app.project.TrussBarGuard;
import tirante.app.project.batch.Batch;
import tirante.app.project.batch.Batches;
import tirante.app.project.member.ListedMember;
import tirante.app.project.member.Members;
import tirante.app.project.member.Selection;
import tirante.app.storage.Paging;
import tirante.app.storage.Parameters;
import tirante.app.storage.Sql;
import tirante.engine.catalog.Catalog;
import tirante.engine.design.Families;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Units;
import tirante.engine.member.Shape;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/** Proposes a resize as a batch, and stores the reasons why some members were left out of it. */
@Service
class Resizes {
    private static final int LONGEST_REASON = 1000;

    private final Members members;
    private final Batches batches;
    private final TrussBarGuard guard;
    private final Sql sql;
    private final TransactionTemplate transactions;

    /** A member that was left out, with the reason in the reader's language. */
    public record LeftOut(String mark, String reason) {}

    Resizes(Members members, Batches batches, TrussBarGuard guard, Sql sql, TransactionTemplate transactions) {
        this.members = members;
        this.batches = batches;
        this.guard = guard;
        this.sql = sql;
        this.transactions = transactions;
    }

    /** Returns the address of the preview, or of the list of members left out, which links to the preview. */
    String propose(Project project, Person author, Selection selection, Resizing.Options options, Progress progress) {
        Resizing.Outcome outcome = workOut(project, selection, options, progress);
        return Objects.requireNonNull(transactions.execute(status -> store(project, author, outcome, progress)));
    }

    /** Returns what a resize would change, and stores nothing. A truss designs its own bars, so they are left out. */
    Resizing.Outcome workOut(Project project, Selection selection, Resizing.Options options, Progress progress) {
        Map<UUID, String> bars = guard.barsIn(project);
        List<ListedMember> free = new ArrayList<>();
        List<Resizing.Unsolved> leftOut = new ArrayList<>();
        for (ListedMember member : members.select(project, selection)) {
            String truss = bars.get(member.id());
            if (truss == null) {
                free.add(member);
            } else {
                leftOut.add(new Resizing.Unsolved(member.mark(), Message.of("truss.project.owner", truss)));
            }
        }
        Resizing.Outcome outcome = Resizing.of(members.documents(free), options, anglesOf(project), progress);
        leftOut.addAll(0, outcome.unsolved());
        return new Resizing.Outcome(outcome.changes(), leftOut);
    }

    /** Returns the line, inch or metric, that most of a project's angles belong to. */
    private Families.Line anglesOf(Project project) {
        Map<String, Long> bySection = members.select(project, Selection.EVERYTHING).stream()
                .collect(Collectors.groupingBy(
                        member -> member.summary().section(Language.ENGLISH), Collectors.counting()));
        Map<Families.Line, Long> byLine = new EnumMap<>(Families.Line.class);
        bySection.forEach((name, count) -> Catalog.find(name)
                .filter(section -> section.kind() == Shape.Kind.ANGLE)
                .ifPresent(angle -> byLine.merge(Families.Line.of(angle), count, Long::sum)));
        return byLine.getOrDefault(Families.Line.METRIC_ANGLES, 0L) > byLine.getOrDefault(Families.Line.STANDARD, 0L)
                ? Families.Line.METRIC_ANGLES
                : Families.Line.STANDARD;
    }

    private String store(Project project, Person author, Resizing.Outcome outcome, Progress progress) {
        Batch batch = batches.propose(project, author, Batch.Kind.RESIZE, outcome.changes(), progress);
        List<Parameters> leftOut = new ArrayList<>();
        for (Resizing.Unsolved member : outcome.unsolved()) {
            leftOut.add(Parameters.of("batch_id", batch.id())
                    .and("place", leftOut.size())
                    .and("mark", member.mark())
                    .and("reason_pt", reason(member, Language.PORTUGUESE))
                    .and("reason_en", reason(member, Language.ENGLISH)));
        }
        sql.insertEach("resize_left_out", leftOut);
        return leftOut.isEmpty() ? batch.address() : project.address() + "/resize/" + batch.id();
    }

    long countLeftOut(Batch batch) {
        return sql.number(
                "select count(*) from resize_left_out where batch_id = :batch", Parameters.of("batch", batch.id()));
    }

    List<LeftOut> leftOut(Batch batch, Paging paging, Language language) {
        return sql.query(
                        "select * from resize_left_out where batch_id = :batch and place >= :first and place < :end order by place",
                        Parameters.of("batch", batch.id())
                                .and("first", paging.offset())
                                .and("end", paging.end()))
                .query((row, index) -> new LeftOut(
                        row.getString("mark"), row.getString(language == Language.ENGLISH ? "reason_en" : "reason_pt")))
                .list();
    }

    static String reason(Resizing.Unsolved member, Language language) {
        String text = new Printing(language, Units.MM).text(member.reason());
        return text.substring(0, Math.min(text.length(), LONGEST_REASON));
    }
}
