package tirante.app.spreadsheet;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import tirante.app.account.Person;
import tirante.app.project.Progress;
import tirante.app.project.Project;
import tirante.app.project.ProjectLock;
import tirante.app.project.batch.Batch;
import tirante.app.project.batch.Batches;
import tirante.app.project.member.Change;
import tirante.app.spreadsheet.column.Answers;
import tirante.app.spreadsheet.column.Table;
import tirante.app.spreadsheet.plan.Plan;
import tirante.app.spreadsheet.plan.Planner;
import tirante.app.web.ConcurrencyLimit;
import tirante.app.web.ConcurrencyLimit.Capacity;
import tirante.app.web.RefusedException;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;

/** Previews and makes imports. */
@Service
class Imports {
    private final Planner planner;
    private final Batches batches;
    private final Uploads uploads;
    private final ProjectLock lock;
    private final ColumnMappings mappings;

    /**
     * The largest file takes a good part of a 512 MB heap, so few are read at once. The queue needs no bound, because
     * the limits on jobs and long work already bound the callers.
     */
    private final ConcurrencyLimit inMemory = new ConcurrencyLimit(
            new Capacity(2, Integer.MAX_VALUE),
            Capacity.UNLIMITED,
            Duration.ofMinutes(2),
            () -> RefusedException.busy(Duration.ofMinutes(1), "spreadsheet.busy"));

    /**
     * An import that was made.
     *
     * @param batch the batch that can undo the import, or null when nothing changed
     */
    record Result(Plan plan, @Nullable Batch batch) {}

    Imports(Planner planner, Batches batches, Uploads uploads, ProjectLock lock, ColumnMappings mappings) {
        this.mappings = mappings;
        this.planner = planner;
        this.batches = batches;
        this.uploads = uploads;
        this.lock = lock;
    }

    /** Imports with no preview, or throws an {@link InvalidInputException} with every error and open question. */
    Result importFile(Project project, Person person, InputStream file, Answers answers) throws IOException {
        return inMemory.run(person.id(), () -> {
            Plan plan = planner.plan(project, Table.read(file.readAllBytes(), answers), answers, Progress.NONE);
            InvalidInputException.throwIfAny(plan.findings().asFieldErrors());
            List<Change> changes = plan.changes();
            return new Result(
                    plan,
                    changes.isEmpty()
                            ? null
                            : batches.apply(project, person, Batch.Kind.IMPORT, changes, Progress.NONE));
        });
    }

    /**
     * Reads an upload with these answers and stores its preview. If the user has agreed to a preview, and the file
     * still makes exactly those changes, it makes them instead.
     *
     * @param agreedFingerprint the fingerprint of that preview, or empty
     * @return the address to go on to
     */
    String review(
            Project project, Person person, Upload upload, Answers answers, String agreedFingerprint, Progress progress)
            throws IOException {
        return inMemory.run(person.id(), () -> {
            Optional<byte[]> content = uploads.content(upload);
            if (content.isEmpty()) {
                return upload.address();
            }
            ImportAttempt attempt = read(project, content.get(), answers, progress);
            Plan plan = attempt.plan();
            if (plan != null && attempt.allowsImport() && plan.fingerprint().equals(agreedFingerprint)) {
                String outcome = lock.write(project, () -> {
                    Batch batch = batches.apply(project, person, Batch.Kind.IMPORT, plan.changes(), progress);
                    uploads.markImported(upload, batch.address());
                    return batch.address();
                });
                uploads.releaseImported(upload);
                mappings.remember(
                        project.team().id(),
                        Objects.requireNonNull(attempt.table()).layout());
                return outcome;
            }
            uploads.keep(upload, attempt.answers(), language -> PreviewWriter.write(attempt, language));
            return upload.address() + (agreedFingerprint.isEmpty() ? "" : "?changed");
        });
    }

    private ImportAttempt read(Project project, byte[] content, Answers answers, Progress progress) {
        try {
            Table table = Table.read(content, answers);
            Answers remembered = mappings.recall(project.team().id(), table.layout());
            if (!remembered.values().isEmpty() && answers.equals(answers.withoutColumns())) {
                return read(project, content, answers.with(remembered.values()), progress);
            }
            return new ImportAttempt(answers, table, planner.plan(project, table, answers, progress), List.of());
        } catch (RefusedException tooLarge) {
            return new ImportAttempt(answers, null, null, List.of(new FieldError("file", tooLarge.explanation())));
        } catch (InvalidInputException invalid) {
            FieldError error = invalid.errors().get(0);
            if (answers.text(error.field()).isEmpty()) {
                return new ImportAttempt(answers, null, null, invalid.errors());
            }
            // Without the faulty answer there is still a preview in which to give a better one.
            ImportAttempt without = read(project, content, answers.with(Map.of(error.field(), "")), progress);
            List<FieldError> problems =
                    Stream.concat(Stream.of(error), without.problems().stream()).toList();
            return new ImportAttempt(without.answers(), without.table(), without.plan(), problems);
        }
    }
}
