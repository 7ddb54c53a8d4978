package tirante.app.spreadsheet.plan;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tirante.app.project.member.Change;
import tirante.app.project.member.StoredMember;
import tirante.app.project.member.Summary;
import tirante.app.spreadsheet.column.Column;
import tirante.app.storage.Sha256;
import tirante.engine.member.load.Action;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.Verdict;
import tirante.engine.text.Keyed;
import tools.jackson.databind.JsonNode;

/**
 * What an import would do.
 *
 * @param lines has one for each member that the file names and that could be read
 * @param bars are those of a force table
 * @param tension is the sign that the forces were read with, or null while it is asked for
 */
public record Plan(
        ImportFindings findings,
        List<Line> lines,
        List<Bar> bars,
        @Nullable Tension tension,
        List<Case> cases) {
    /** A load case of the file. Its category is null until the user gives it. */
    public record Case(String name, Action.@Nullable Category category) {}

    /**
     * What a member's summary leaves out.
     *
     * @param unmet are all the checks that fail or are not made
     * @param missing are the columns that the latter wait for
     */
    public record Details(List<CheckId> unmet, List<Column> missing, List<String> assumed) {
        private static final Details NONE = new Details(List.of(), List.of(), List.of());

        static Details of(Calculation calculation) {
            List<Check> unmade = calculation.sheet().checks(Status.NOT_CHECKED);
            String connection = calculation.member().connection().type().key();
            return new Details(
                    Stream.concat(calculation.sheet().checks(Status.FAIL).stream(), unmade.stream())
                            .map(Check::id)
                            .toList(),
                    unmade.stream()
                            .flatMap(check -> check.missing().stream())
                            .distinct()
                            .map(path -> Column.blamedFor(path, connection))
                            .filter(column -> column != Column.MARK)
                            .distinct()
                            .toList(),
                    calculation.member().assumed());
        }

        /** Only a member that does not pass is checked again. */
        static Details of(StoredMember stored) {
            return stored.summary().verdict() == Verdict.PASS
                    ? NONE
                    : stored.calculation().map(Details::of).orElse(NONE);
        }
    }

    /** What happens to a member. */
    public enum Effect implements Keyed {
        CREATE,
        UPDATE,
        LEAVE
    }

    /** A value that changes. Where a member has none, it is null. */
    public record Difference(
            Column column,
            @Nullable JsonNode before,
            @Nullable JsonNode after) {}

    /**
     * What the import would do to one member.
     *
     * @param row is where the file first names it
     * @param before is null for a new member
     * @param change is null when the member stays as it is
     */
    public record Line(
            int row,
            String mark,
            @Nullable Summary before,
            Summary after,
            List<Difference> differences,
            @Nullable Change change,
            Details details) {
        public Effect effect() {
            if (change == null) {
                return Effect.LEAVE;
            }
            return before == null ? Effect.CREATE : Effect.UPDATE;
        }
    }

    /** A bar of a force table, with the mark of the member that it goes to, or an empty text. */
    public record Bar(String name, Envelope envelope, String member) {}

    public List<Change> changes() {
        return lines.stream().map(Line::change).filter(Objects::nonNull).toList();
    }

    public int count(Effect effect) {
        return (int) lines.stream().filter(line -> line.effect() == effect).count();
    }

    /** Returns a digest that is equal for two plans that make the same changes to the same versions of the members. */
    public String fingerprint() {
        MessageDigest digest = Sha256.digester();
        for (Change change : changes()) {
            String target = change.versionSeen() == 0 ? "" : change.member() + "@" + change.versionSeen();
            digest.update(
                    (target + ":" + Objects.requireNonNull(change.content()).digest() + "\n")
                            .getBytes(StandardCharsets.UTF_8));
        }
        return HexFormat.of().formatHex(digest.digest());
    }
}
