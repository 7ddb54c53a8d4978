package tirante.app.project.truss;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tirante.app.project.member.PrintedLines;
import tirante.engine.report.truss.TrussVerdict;
import tirante.engine.sheet.Verdict;
import tirante.engine.text.Message;

/**
 * A project's truss, without its document.
 *
 * @param issuedVersion the version in the last memo that was issued with all its bars
 * @param inStep whether its members are what today's engine makes of its bars
 * @param verdictBefore the verdict that an upgrade took from it, until it is next saved
 * @param mass of one truss, in kg, or null if the engine rejects it
 */
public record ListedTruss(
        UUID id,
        UUID project,
        int version,
        String mark,
        int quantity,
        boolean deleted,
        @Nullable Integer issuedVersion,
        boolean inStep,
        Verdict verdict,
        @Nullable Verdict verdictBefore,
        PrintedLines remarks,
        int barCount,
        @Nullable Double mass) {

    static ListedTruss read(ResultSet row) throws SQLException {
        String before = row.getString("verdict_before");
        return new ListedTruss(
                row.getObject("id", UUID.class),
                row.getObject("project_id", UUID.class),
                row.getInt("version"),
                row.getString("mark"),
                row.getInt("quantity"),
                row.getBoolean("deleted"),
                row.getObject("issued_version", Integer.class),
                row.getBoolean("in_step"),
                Verdict.valueOf(row.getString("verdict")),
                before == null ? null : Verdict.valueOf(before),
                PrintedLines.read(row, "remarks"),
                row.getInt("bar_count"),
                row.getObject("mass_kg", Double.class));
    }

    public String address() {
        return "/projects/" + project + "/trusses/" + id;
    }

    public String tone() {
        return TrussVerdict.toneOf(verdict, !remarks.isEmpty());
    }

    public Message label() {
        return TrussVerdict.labelOf(verdict, !remarks.isEmpty());
    }

    public boolean passes() {
        return verdict == Verdict.PASS;
    }

    public boolean unissued() {
        return !Objects.equals(issuedVersion, version);
    }
}
