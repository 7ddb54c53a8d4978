package tirante.project.job;

import jakarta.annotation.PreDestroy;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import tirante.account.Person;
import tirante.project.Ids;
import tirante.project.Marks;
import tirante.project.Progress;
import tirante.project.Project;
import tirante.project.Sql;
import tirante.text.FieldError;
import tirante.text.InvalidInputException;
import tirante.text.Language;
import tirante.text.Message;
import tirante.web.RefusedException;

/**
 * Runs long work off the request's thread. The node that runs it copies its progress to the database twice a second,
 * and a job whose copies have stopped is known to have lost its node.
 */
@Service
public class Jobs {
    private static final Logger LOG = LoggerFactory.getLogger(Jobs.class);
    private static final int AT_ONCE = 4;
    private static final int MOST_WAITING = 16;
    private static final Duration QUICK = Duration.ofMillis(1500);
    private static final Duration BEAT = Duration.ofMillis(500);
    private static final Duration LOST_AFTER = Duration.ofMinutes(1);
    private static final Duration KEPT = Duration.ofDays(1);
    private static final int MOST_ERRORS = 100;

    private final JdbcClient jdbc;
    private final Map<UUID, Count> running = new ConcurrentHashMap<>();
    private final ExecutorService workers =
            new ThreadPoolExecutor(AT_ONCE, AT_ONCE, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(MOST_WAITING));
    private final ScheduledExecutorService reporter = Executors.newSingleThreadScheduledExecutor();
    private final Future<?> reports;

    /** Work that gives the address of its result. It has no request, no language and no transaction. */
    @FunctionalInterface
    public interface Work {
        String run(Progress progress) throws IOException;
    }

    Jobs(JdbcClient jdbc) {
        this.jdbc = jdbc;
        this.reports =
                reporter.scheduleWithFixedDelay(this::report, BEAT.toMillis(), BEAT.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** The address to redirect to: the result if it comes quickly, else the page that shows progress or failure. */
    public String start(Project project, Person person, String title, Work work) {
        UUID id = Ids.next();
        jdbc.sql(
                        "insert into job (id, project_id, person_id, title, done, total, beat_at) values (?, ?, ?, ?, 0, 0, ?)")
                .params(id, project.id(), person.id(), title, Sql.time(Sql.now()))
                .update();
        String page = project.address() + "/jobs/" + id;
        Count count = new Count();
        running.put(id, count);
        try {
            return workers.submit(() -> run(id, work, count))
                    .get(QUICK.toMillis(), TimeUnit.MILLISECONDS)
                    .orElse(page);
        } catch (RejectedExecutionException busy) {
            running.remove(id);
            throw new RefusedException(HttpStatus.TOO_MANY_REQUESTS, "problem.429.detail");
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return page;
        } catch (TimeoutException | ExecutionException notDone) {
            return page;
        }
    }

    Job require(Project project, String id, Language language) {
        return jdbc.sql("select * from job where id = ? and project_id = ?")
                .params(Ids.parse(id), project.id())
                .query((row, index) -> {
                    String outcome = row.getString("outcome");
                    String failure = row.getString(language == Language.ENGLISH ? "failure_en" : "failure_pt");
                    if (outcome == null
                            && failure == null
                            && Sql.instant(row, "beat_at").isBefore(Sql.now().minus(LOST_AFTER))) {
                        failure = Message.of("project.job.lost").in(language);
                    }
                    return new Job(
                            row.getString("title"),
                            row.getInt("done"),
                            row.getInt("total"),
                            outcome,
                            failure == null ? List.of() : failure.lines().toList());
                })
                .optional()
                .orElseThrow(RefusedException::notFound);
    }

    @PreDestroy
    void stop() {
        reports.cancel(false);
        // Never shutdownNow: interrupting a thread that is writing closes H2's file.
        workers.shutdown();
        reporter.shutdown();
    }

    private Optional<String> run(UUID id, Work work, Count count) {
        try {
            jdbc.sql("delete from job where beat_at < ?")
                    .param(Sql.time(Sql.now().minus(KEPT)))
                    .update();
            String outcome = work.run(count);
            jdbc.sql("update job set outcome = ? where id = ?")
                    .params(outcome, id)
                    .update();
            return Optional.of(outcome);
        } catch (RefusedException refusal) {
            fail(id, List.of(refusal.explanation()));
        } catch (InvalidInputException invalid) {
            fail(id, lines(invalid.errors()));
        } catch (IOException | RuntimeException fault) {
            LOG.error("Job {} failed", id, fault);
            fail(id, List.of(Message.of("problem.500.detail")));
        } finally {
            running.remove(id);
        }
        return Optional.empty();
    }

    private static List<Message> lines(List<FieldError> errors) {
        List<Message> lines = new ArrayList<>();
        for (FieldError error : errors.subList(0, Math.min(errors.size(), MOST_ERRORS))) {
            lines.add(
                    error.field().isEmpty()
                            ? error.message()
                            : Message.of("project.job.error", error.field(), error.message()));
        }
        if (errors.size() > MOST_ERRORS) {
            lines.add(Message.of("project.job.more-errors", errors.size() - MOST_ERRORS));
        }
        return lines;
    }

    private void fail(UUID id, List<Message> lines) {
        jdbc.sql("update job set failure_pt = ?, failure_en = ? where id = ?")
                .params(text(lines, Language.PORTUGUESE), text(lines, Language.ENGLISH), id)
                .update();
    }

    private static String text(List<Message> lines, Language language) {
        return lines.stream().map(line -> Marks.clean(line.in(language))).collect(Collectors.joining("\n"));
    }

    private void report() {
        try {
            running.forEach((id, count) -> jdbc.sql("update job set done = ?, total = ?, beat_at = ? where id = ?")
                    .params(count.done.get(), count.total.get(), Sql.time(Sql.now()), id)
                    .update());
        } catch (DataAccessException e) {
            // An exception that escaped would end all later reports.
            LOG.warn("Progress could not be stored", e);
        }
    }

    private static final class Count implements Progress {
        private final AtomicInteger done = new AtomicInteger();
        private final AtomicInteger total = new AtomicInteger();

        @Override
        public void expect(int steps) {
            done.set(0);
            total.set(steps);
        }

        @Override
        public void advance(int steps) {
            done.addAndGet(steps);
        }
    }
}
