package tirante.app.project.member;

import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Units;
import tirante.engine.member.material.Material;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.Verdict;
import tirante.engine.sheet.Warning;
import tirante.engine.text.Decimals;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/**
 * The part of a member's result that a list shows.
 *
 * @param verdict null when the engine rejects the stored document, so that nothing was checked
 * @param force the design force of the governing check in kN, negative in compression
 * @param obstacle the first check that keeps the member from passing, which need not be the governing one
 * @param length the member's length, in mm
 * @param mass the mass of one piece in kg, which is unknown without a length
 */
public record Summary(
        @Nullable Verdict verdict,
        String sectionPt,
        String sectionEn,
        String steel,
        @Nullable Double force,
        @Nullable CheckId governing,
        @Nullable Double utilisation,
        @Nullable CheckId obstacle,
        @Nullable Double length,
        @Nullable Double mass,
        PrintedLines warnings) {
    static final Summary NOT_CHECKED =
            new Summary(null, "", "", "", null, null, null, null, null, null, PrintedLines.NONE);

    public static Summary of(Calculation calculation) {
        Sheet sheet = calculation.sheet();
        Double newtons = sheet.demand();
        Double length = calculation.member().span().length();
        return new Summary(
                sheet.verdict(),
                calculation.profile().name(Language.PORTUGUESE),
                calculation.profile().name(Language.ENGLISH),
                steelName(calculation.steel()),
                newtons == null ? null : newtons / Units.KILONEWTON,
                sheet.governing().id(),
                sheet.utilisation(),
                obstacle(sheet),
                length,
                length == null ? null : calculation.profile().mass() * length / 1000,
                PrintedLines.of(sheet.warnings().stream().map(Warning::message).toList()));
    }

    public String section(Language language) {
        return language == Language.ENGLISH ? sectionEn : sectionPt;
    }

    public MemberStatus memberStatus() {
        return MemberStatus.of(verdict);
    }

    /** Whether the utilisation leaves out a strut's buckling, so that the real one may be far greater. */
    public boolean understates() {
        return governing == CheckId.SQUASH_LOAD || (obstacle == CheckId.COMPRESSION && governing != obstacle);
    }

    public boolean hasWarnings() {
        return !warnings.isEmpty();
    }

    /** Returns the verdict as the stylesheet names it. A pass with warnings is set apart from a clean one. */
    public String status() {
        return passesWithWarnings() ? Status.WARNING.key() : memberStatus().key();
    }

    public Message label() {
        return passesWithWarnings() ? Status.WARNING.label() : memberStatus().label();
    }

    private boolean passesWithWarnings() {
        return verdict == Verdict.PASS && hasWarnings();
    }

    /** Returns the mass of so many pieces in kg, or 0 when it is unknown. */
    public double massOf(int pieces) {
        return mass == null ? 0 : mass * pieces;
    }

    static Summary read(ResultSet row) throws SQLException {
        return new Summary(
                verdictIn(row),
                row.getString("section_pt"),
                row.getString("section_en"),
                row.getString("steel"),
                row.getObject("design_force", Double.class),
                checkId(row.getString("governing")),
                row.getObject("utilisation", Double.class),
                checkId(row.getString("obstacle")),
                row.getObject("length_mm", Double.class),
                row.getObject("mass_kg", Double.class),
                PrintedLines.read(row, "warnings"));
    }

    static @Nullable Verdict verdictIn(ResultSet row) throws SQLException {
        String name = row.getString("verdict");
        return name == null ? null : Verdict.valueOf(name);
    }

    public static @Nullable CheckId checkId(@Nullable String name) {
        return name == null ? null : CheckId.valueOf(name);
    }

    private static @Nullable CheckId obstacle(Sheet sheet) {
        Status blocking = sheet.verdict() == Verdict.FAIL ? Status.FAIL : Status.NOT_CHECKED;
        if (sheet.governing().status() == blocking) {
            return sheet.governing().id();
        }
        return sheet.checks(blocking).stream().map(Check::id).findFirst().orElse(null);
    }

    private static String steelName(Material steel) {
        String name = steel.name();
        return name != null
                ? name
                : Decimals.plain(steel.fy(), Language.ENGLISH) + "/" + Decimals.plain(steel.fu(), Language.ENGLISH)
                        + " MPa";
    }
}
