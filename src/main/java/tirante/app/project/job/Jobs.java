package tirante.app.project.job;

import jakarta.annotation.PreDestroy;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpStatus;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;
import tirante.app.account.Person;
import tirante.app.project.Marks;
import tirante.app.project.Progress;
import tirante.app.project.Project;
import tirante.app.storage.DatabaseHealth;
import tirante.app.storage.Parameters;
import tirante.app.storage.Sql;
import tirante.app.storage.Uuids;
import tirante.app.storage.embedded.EmbeddedDatabase;
import tirante.app.web.ConcurrencyLimit;
import tirante.app.web.RefusedException;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/**
 * Runs long work off the request's thread. Where nodes share a database, the one that runs a job copies its progress
 * there every second, and a job whose copies have stopped is known to have lost its node.
 */
@Service
public class Jobs {
    private static final Logger LOG = LoggerFactory.getLogger(Jobs.class);
    private static final Duration WAIT_FOR_RESULT = Duration.ofMillis(1500);
    private static final Duration LONGEST_QUEUE = Duration.ofHours(6);
    private static final Duration HEARTBEAT = Duration.ofSeconds(1);
    private static final Duration LOST_AFTER = Duration.ofSeconds(15);
    private static final Duration RETENTION = Duration.ofDays(1);

    /** A stopping server lets jobs finish for this long. Container runtimes allow ten seconds for the whole stop. */
    private static final Duration SHUTDOWN_GRACE = Duration.ofSeconds(4);

    private static final int MOST_ERRORS = 100;

    private final Sql sql;
    private final LongWork queue;
    private final DatabaseHealth database;
    private final boolean onlyNode;
    private final Map<UUID, JobProgress> unfinished = new ConcurrentHashMap<>();
    private final ExecutorService workers = Executors.newCachedThreadPool();
    private final ScheduledExecutorService reporter = Executors.newSingleThreadScheduledExecutor();
    private final Future<?> reports;
    private volatile boolean cancelled;

    /** Work that returns the address of its result. It has no request, no language and no transaction. */
    @FunctionalInterface
    public interface Work {
        String run(Progress progress) throws IOException;
    }

    Jobs(Sql sql, LongWork queue, DatabaseHealth database, Optional<EmbeddedDatabase> embedded) {
        this.sql = sql;
        this.queue = queue;
        this.database = database;
        this.onlyNode = embedded.isPresent();
        this.reports = reporter.scheduleWithFixedDelay(
                this::report, HEARTBEAT.toMillis(), HEARTBEAT.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Returns where to redirect: to the result if it comes quickly, else to the page that shows progress or failure. */
    public String start(Project project, Person person, String title, Work work) {
        UUID id = Uuids.next();
        String page = project.address() + "/jobs/" + id;
        ConcurrencyLimit.Place place = queue.join(person);
        JobProgress progress = new JobProgress();
        Future<Optional<String>> outcome;
        try {
            unfinished.put(id, progress);
            sql.insert(
                    "job",
                    Parameters.of("id", id)
                            .and("project_id", project.id())
                            .and("person_id", person.id())
                            .and("title", title)
                            .and("done", 0)
                            .and("total", 0)
                            .and("beat_at", Sql.now()));
            outcome = workers.submit(() -> run(id, place, work, progress));
        } catch (RuntimeException notStarted) {
            unfinished.remove(id);
            place.close();
            throw notStarted;
        }
        try {
            return outcome.get(WAIT_FOR_RESULT.toMillis(), TimeUnit.MILLISECONDS)
                    .orElse(page);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return page;
        } catch (TimeoutException | ExecutionException notDone) {
            return page;
        }
    }

    Job require(Project project, String address, Language language) {
        UUID id = Uuids.parse(address);
        // This comes before the row is read, because a job leaves the map only after its row has the outcome.
        JobProgress here = unfinished.get(id);
        return sql.query(
                        "select * from job where id = :id and project_id = :project",
                        Parameters.of("id", id).and("project", project.id()))
                .query((row, index) -> {
                    String outcome = row.getString("outcome");
                    String failure = row.getString(language == Language.ENGLISH ? "failure_en" : "failure_pt");
                    boolean elsewhere = !onlyNode
                            && Sql.instant(row, "beat_at").isAfter(Sql.now().minus(LOST_AFTER));
                    if (outcome == null && failure == null && here == null && !elsewhere) {
                        failure = Message.of("project.job.lost").in(language);
                    }
                    return new Job(
                            row.getString("title"),
                            here == null ? row.getInt("done") : here.done.get(),
                            here == null ? row.getInt("total") : here.total.get(),
                            outcome,
                            failure == null ? List.of() : failure.lines().toList());
                })
                .optional()
                .orElseThrow(RefusedException::notFound);
    }

    /** Lets jobs finish for a moment, and then has the rest roll back at their next step. */
    @PreDestroy
    void stop() throws InterruptedException {
        // Never shutdownNow: interrupting a thread that is writing closes H2's file.
        workers.shutdown();
        cancelled = !workers.awaitTermination(SHUTDOWN_GRACE.toMillis(), TimeUnit.MILLISECONDS);
        if (!workers.awaitTermination(1, TimeUnit.MINUTES)) {
            LOG.warn("A job did not stop. What it had not committed is rolled back");
        }
        reports.cancel(false);
        reporter.shutdown();
    }

    @Scheduled(initialDelay = 1, fixedDelay = 60, timeUnit = TimeUnit.MINUTES)
    void forgetOldJobs() {
        sql.update(
                "delete from job where beat_at < :oldest",
                Parameters.of("oldest", Sql.now().minus(RETENTION)));
    }

    private Optional<String> run(UUID id, ConcurrencyLimit.Place place, Work work, JobProgress progress) {
        try (place) {
            if (!place.awaitTurn(LONGEST_QUEUE)) {
                throw RefusedException.busy(HEARTBEAT, "project.job.busy");
            }
            progress.expect(0);
            String outcome = work.run(progress);
            finish(id, "outcome = :outcome", Parameters.of("outcome", outcome));
            return Optional.of(outcome);
        } catch (RefusedException refusal) {
            fail(id, List.of(refusal.explanation()));
        } catch (InvalidInputException invalid) {
            fail(id, lines(invalid.errors()));
        } catch (IOException | RuntimeException | OutOfMemoryError fault) {
            LOG.error("Job {} failed", id, fault);
            fail(id, List.of(Message.of(database.isOutage(fault) ? "problem.503.detail" : "problem.500.detail")));
        } finally {
            unfinished.remove(id);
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
        finish(
                id,
                "failure_pt = :pt, failure_en = :en",
                Parameters.of("pt", text(lines, Language.PORTUGUESE)).and("en", text(lines, Language.ENGLISH)));
    }

    /** Stores how a job ended. It never throws, since work that was saved must not be reported as failed. */
    private void finish(UUID id, String assignments, Parameters values) {
        try {
            sql.update("update job set " + assignments + " where id = :id", values.and("id", id));
        } catch (DataAccessException e) {
            LOG.warn("The end of job {} could not be stored: {}", id, e.getMessage());
        }
    }

    private static String text(List<Message> lines, Language language) {
        return lines.stream().map(line -> Marks.clean(line.in(language))).collect(Collectors.joining("\n"));
    }

    private void report() {
        if (onlyNode) {
            return;
        }
        try {
            unfinished.forEach((id, progress) -> sql.update(
                    "update job set done = :done, total = :total, beat_at = :now where id = :id",
                    Parameters.of("id", id)
                            .and("done", progress.done.get())
                            .and("total", progress.total.get())
                            .and("now", Sql.now())));
        } catch (DataAccessException e) {
            // An exception that escaped would end all later reports.
            LOG.warn("Progress could not be stored: {}", e.getMessage());
        }
    }

    private final class JobProgress implements Progress {
        private final AtomicInteger done = new AtomicInteger();
        private final AtomicInteger total = new AtomicInteger();

        @Override
        public void expect(int steps) {
            done.set(0);
            total.set(steps);
            advance(0);
        }

        @Override
        public void advance(int steps) {
            if (cancelled) {
                throw new RefusedException(HttpStatus.SERVICE_UNAVAILABLE, "project.job.stopped");
            }
            done.addAndGet(steps);
        }
    }
}
