package tirante.app.teaching.web;

import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tirante.app.teaching.AuthoredText;
import tirante.app.teaching.ExampleIds;
import tirante.app.teaching.ExampleMode;
import tirante.app.teaching.Syllabus;
import tirante.app.teaching.assignment.AssignmentTerms;
import tirante.app.teaching.assignment.Assignments;
import tirante.engine.text.Keyed;
import tirante.engine.text.Typography;

/**
 * The forms of instructors and students, and their rules. A controller takes one as a {@code @Valid} parameter, and the
 * services trust what it passes on. Each constructor tidies the text before it is checked, and takes a field that was
 * not sent as empty. A {@code seen} is the version that the form was filled from.
 */
public final class TeachingForms {
    private static final String NO_TITLE = "teach.error.no-title";
    private static final String TOO_LONG = "teach.error.too-long";

    private TeachingForms() {}

    /** The fields of an example's editor, apart from its member. */
    public record ExampleForm(
            @NotEmpty(message = NO_TITLE) @Size(max = AuthoredText.LONGEST_TITLE, message = TOO_LONG)
            String title,

            @Size(max = AuthoredText.LONGEST_STATEMENT, message = TOO_LONG)
            String statement,

            String mode,
            String seen) {
        public ExampleForm(
                @Nullable String title, @Nullable String statement, @Nullable String mode, @Nullable String seen) {
            this.title = AuthoredText.line(orEmpty(title));
            this.statement = AuthoredText.paragraphs(orEmpty(statement));
            this.mode = orEmpty(mode);
            this.seen = orEmpty(seen);
        }

        /** A damaged form must not turn an exercise into a worked example. */
        public ExampleMode chosenMode() {
            return Keyed.find(ExampleMode.values(), mode).orElse(ExampleMode.EXERCISE);
        }

        ExampleForm over(String version) {
            return new ExampleForm(title, statement, mode, version);
        }
    }

    /**
     * A collection, after the pressed button has added, removed or moved an example.
     *
     * @param item the ids of the examples, in order
     */
    public record CollectionForm(
            @NotEmpty(message = NO_TITLE) @Size(max = AuthoredText.LONGEST_TITLE, message = TOO_LONG)
            String title,

            @Size(max = AuthoredText.LONGEST_STATEMENT, message = TOO_LONG)
            String introduction,

            @Size(max = Syllabus.MOST_ITEMS, message = "teach.error.too-many-items")
            List<String> item,

            List<String> add,
            String remove,
            String up,
            String down,
            Boolean sharesLinkOnly,
            String seen) {
        public CollectionForm(
                @Nullable String title,
                @Nullable String introduction,
                @Nullable List<String> item,
                @Nullable List<String> add,
                @Nullable String remove,
                @Nullable String up,
                @Nullable String down,
                @Nullable Boolean sharesLinkOnly,
                @Nullable String seen) {
            this.title = AuthoredText.line(orEmpty(title));
            this.introduction = AuthoredText.paragraphs(orEmpty(introduction));
            this.add = ids(add);
            this.remove = orEmpty(remove);
            this.up = orEmpty(up);
            this.down = orEmpty(down);
            this.item = arranged(ids(item), this.add, this.remove, this.up, this.down);
            this.sharesLinkOnly = Boolean.TRUE.equals(sharesLinkOnly);
            this.seen = orEmpty(seen);
        }

        Syllabus syllabus() {
            return new Syllabus(title, introduction, item, sharesLinkOnly);
        }

        /** Returns the fragment of the example that was moved, so that the page comes back to it. */
        String anchor() {
            return item.contains(up + down) ? "#item-" + up + down : "";
        }

        private static List<String> arranged(
                List<String> kept, List<String> added, String removed, String up, String down) {
            List<String> items = Stream.concat(kept.stream(), added.stream())
                    .filter(id -> !id.equals(removed))
                    .distinct()
                    .collect(Collectors.toCollection(ArrayList::new));
            int rising = items.indexOf(up);
            int falling = items.indexOf(down);
            if (rising > 0) {
                Collections.swap(items, rising, rising - 1);
            } else if (falling >= 0 && falling + 1 < items.size()) {
                Collections.swap(items, falling, falling + 1);
            }
            return List.copyOf(items);
        }
    }

    /**
     * The terms of an assignment, and the examples to add to it. A deadline or a zone that cannot be read is empty.
     *
     * @param deadline a local date and time, as {@code datetime-local} sends it
     */
    public record AssignmentForm(
            @NotEmpty(message = NO_TITLE) @Size(max = AuthoredText.LONGEST_TITLE, message = TOO_LONG)
            String title,

            @Size(max = AuthoredText.LONGEST_STATEMENT, message = TOO_LONG)
            String instructions,

            @NotEmpty(message = "assignment.error.deadline") String deadline,
            @NotEmpty(message = "assignment.error.zone") String zone,

            @Pattern(regexp = "[1-9]\\d?|[1-4]\\d\\d|500", message = "assignment.error.seats")
            String seats,

            Boolean opensSolutions,

            @Size(max = Assignments.MOST_EXERCISES, message = "assignment.error.too-many-exercises")
            List<String> add) {
        public AssignmentForm(
                @Nullable String title,
                @Nullable String instructions,
                @Nullable String deadline,
                @Nullable String zone,
                @Nullable String seats,
                @Nullable Boolean opensSolutions,
                @Nullable List<String> add) {
            this.title = AuthoredText.line(orEmpty(title));
            this.instructions = AuthoredText.paragraphs(orEmpty(instructions));
            this.deadline = toTheMinute(orEmpty(deadline));
            this.zone = ZoneId.getAvailableZoneIds().contains(orEmpty(zone)) ? orEmpty(zone) : "";
            this.seats = orEmpty(seats).strip();
            this.opensSolutions = Boolean.TRUE.equals(opensSolutions);
            this.add = ids(add);
        }

        static AssignmentForm of(AssignmentTerms terms, List<String> add) {
            return new AssignmentForm(
                    terms.title(),
                    terms.instructions(),
                    terms.deadline().toLocalDateTime().toString(),
                    terms.deadline().getZone().getId(),
                    String.valueOf(terms.seats()),
                    terms.opensSolutions(),
                    add);
        }

        /** Call it only on a valid form. Of an hour that a change of the clocks repeats, the later one is meant. */
        AssignmentTerms terms() {
            ZonedDateTime last =
                    LocalDateTime.parse(deadline).atZone(ZoneId.of(zone)).withLaterOffsetAtOverlap();
            return new AssignmentTerms(title, instructions, last, Integer.parseInt(seats), opensSolutions);
        }

        private static String toTheMinute(String typed) {
            try {
                LocalDateTime time = LocalDateTime.parse(typed.strip().replace(' ', 'T'));
                return time.getYear() / 1000 == 2
                        ? time.truncatedTo(ChronoUnit.MINUTES).toString()
                        : "";
            } catch (DateTimeParseException unreadable) {
                return "";
            }
        }
    }

    /** What a student types to join an assignment. */
    public record JoinForm(
            @NotEmpty(message = "assignment.error.no-name") @Size(max = 120, message = TOO_LONG)
            String name,

            @Size(max = 40, message = TOO_LONG) String registration) {
        public JoinForm(@Nullable String name, @Nullable String registration) {
            this.name = Typography.oneLine(orEmpty(name));
            this.registration = Typography.oneLine(orEmpty(registration));
        }
    }

    private static List<String> ids(@Nullable List<String> sent) {
        return sent == null
                ? List.of()
                : sent.stream()
                        .filter(Objects::nonNull)
                        .filter(ExampleIds::isWellFormed)
                        .distinct()
                        .toList();
    }

    private static String orEmpty(@Nullable String sent) {
        return Objects.requireNonNullElse(sent, "");
    }
}
