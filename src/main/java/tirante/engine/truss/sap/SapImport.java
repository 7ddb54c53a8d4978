package tirante.engine.truss.sap;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import tirante.engine.member.RuleSet;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Message;
import tirante.engine.truss.Truss;
import tirante.engine.truss.TrussLimits;
import tirante.engine.truss.analysis.MechanismException;
import tirante.engine.truss.analysis.TrussAnalysis;
import tirante.engine.truss.check.TrussCheck;
import tirante.engine.truss.document.TrussDocument;

/**
 * A SAP2000 text model ({@code .s2k} or {@code .$2k}) as a truss.
 *
 * @param truss is a valid document, but may be a mechanism once its joints are pins: see {@link #requireCheckable}
 * @param notes list all that was left out or reinterpreted
 */
public record SapImport(Truss truss, List<Message> notes) {
    /** A model is several times the size of its truss document. */
    public static final int FILE_BYTES = 8 * 1024 * 1024;

    /** Reads a model, or throws an {@link InvalidInputException} that names the line or the joint. */
    public static SapImport read(byte[] file) {
        SapTables tables = new SapTables(file);
        // A soft spring taken as rigid would draw force that it cannot, so springs are used only when they are needed.
        SapImport withoutSprings = read(tables, false);
        return SapSupports.hasSprings(tables) && !stands(withoutSprings.truss) ? read(tables, true) : withoutSprings;
    }

    /** Throws an {@link InvalidInputException} unless the truss can be checked as it is. */
    public SapImport requireCheckable() {
        if (TrussDocument.write(truss).toString().getBytes(StandardCharsets.UTF_8).length
                > TrussLimits.DOCUMENT_BYTES) {
            throw InvalidInputException.of("", "truss.sap.error.large-document");
        }
        try {
            TrussCheck.of(truss);
        } catch (MechanismException falls) {
            FieldError error = falls.mechanism().error();
            throw InvalidInputException.of(error.field(), "truss.sap.error.mechanism", error.message());
        }
        return this;
    }

    private static SapImport read(SapTables tables, boolean rigidSprings) {
        SapNotes notes = new SapNotes();
        SapUnits units = SapUnits.of(tables);
        SapGeometry geometry = new SapGeometry(tables, units, notes);
        ModelPlane plane = geometry.plane();
        notes.add("plane", ModelPlane.describe(plane.x()), ModelPlane.describe(plane.y()));
        SapOmissions.noteFrames(tables, geometry, notes);
        SapSupports supports = new SapSupports(tables, geometry, rigidSprings, notes);
        SapSections sections = new SapSections(tables, units, geometry.frames().keySet(), notes);
        SapPatterns patterns = new SapPatterns(tables, notes);
        SapLoads loads = new SapLoads(geometry, units, sections, notes);
        loads.read(tables, patterns.definitions());
        SapBars bars = new SapBars(geometry, sections, supports, loads, notes);
        Set<String> braced = new LinkedHashSet<>(supports.braced());
        braced.retainAll(bars.nodes().keySet());
        Truss truss = new Truss(
                RuleSet.NBR_2024,
                bars.nodes(),
                supports.supports(),
                bars.groups(),
                bars.chords(),
                braced,
                bars.bars(),
                patterns.cases(loads.byPattern()),
                loads.selfWeight(),
                Truss.Options.DEFAULT);
        if (!loads.selfWeight() && patterns.definitions().stream().allMatch(row -> row.number("SelfWtMult", 0) == 0)) {
            notes.add("no-self-weight");
        }
        notes.add("bracing");
        bars.chords().forEach(group -> notes.about(group, "chords"));
        notes.add("connections");
        SapOmissions.noteUnread(tables, notes);
        // The document's own reader then finds repeated bars, and whatever is past the limits.
        return new SapImport(TrussDocument.read(TrussDocument.write(truss)), notes.messages());
    }

    private static boolean stands(Truss truss) {
        try {
            TrussAnalysis.of(truss);
            return true;
        } catch (MechanismException falls) {
            return false;
        }
    }
}
