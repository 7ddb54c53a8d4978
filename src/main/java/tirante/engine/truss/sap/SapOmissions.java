package tirante.engine.truss.sap;

import java.util.Map;
import java.util.regex.Pattern;

/** Notes what a model has that a pin-jointed plane truss cannot hold. */
final class SapOmissions {
    /** Tables of settings, display, masses and dynamics, which change no static force. */
    private static final Pattern IDLE = Pattern.compile(String.join(
            "|",
            "ANALYSIS (OPTIONS|CASE DEFINITIONS)",
            "AUTO (WAVE 3|COMBINATION).*",
            "CASE - MODAL.*",
            "COORDINATE SYSTEMS",
            "DATABASE .*",
            "FRAME (DESIGN PROCEDURES|LOAD TRANSFER OPTIONS|OUTPUT STATION ASSIGNMENTS)",
            "(FRAME|AREA) SECTION PROPERT.*",
            "(CABLE|TENDON) SECTION DEFINITIONS",
            "(LINK|SOLID) PROPERTY DEFINITIONS.*",
            "FUNCTION - .*",
            "GRID LINES",
            "GROUPS .*",
            "JOINT PATTERN DEFINITIONS",
            "MASS(ES 1 - MASS)? SOURCE",
            "MATERIAL PROPERTIES .*",
            "(OPTIONS|PREFERENCES) - .*",
            "PROJECT INFORMATION",
            "REBAR SIZES"));

    private SapOmissions() {}

    /** Notes the frames whose ends are not plain pins, and those whose sections lie turned. */
    static void noteFrames(SapTables tables, SapGeometry geometry, SapNotes notes) {
        Map<String, SapRow> releases = tables.byKey(
                "FRAME RELEASE ASSIGNMENTS 1 - GENERAL",
                "Frame",
                geometry.frames().keySet());
        for (SapFrame frame : geometry.frames().values()) {
            boolean turned = frame.axes().isEmpty()
                    || Math.abs(frame.axes().get(1).dot(geometry.plane().normal())) > ModelPlane.SQUARE;
            String moment = turned ? "M2" : "M3";
            SapRow row = releases.get(frame.name());
            if (row == null || !row.flag(moment + "I", false) || !row.flag(moment + "J", false)) {
                notes.about(frame.name(), "rigid");
            }
            if (row != null && (row.flag("PI", false) || row.flag("PJ", false))) {
                notes.about(frame.name(), "axial-release");
            }
            if (turned) {
                notes.about(frame.name(), "turned");
            }
        }
        for (SapRow row : tables.rows("FRAME TENSION AND COMPRESSION LIMITS")) {
            if (row.flag("TensLimit", false) || row.flag("CompLimit", false)) {
                notes.about(row.text("Frame"), "force-limits");
            }
        }
    }

    /** Notes every table that nothing has read, so it must be called last. */
    static void noteUnread(SapTables tables, SapNotes notes) {
        for (String table : tables.unread()) {
            if (IDLE.matcher(table).matches()) {
                continue;
            }
            if (table.contains("LOADS") || table.startsWith("AUTO ")) {
                noteLoads(tables, table, notes);
            } else if (table.startsWith("CONNECTIVITY - ")) {
                notes.add("other-elements", table, tables.size(table));
            } else {
                notes.add("unread-table", table, tables.size(table));
            }
        }
        if (!tables.isWhole()) {
            notes.add("no-end");
        }
    }

    private static void noteLoads(SapTables tables, String table, SapNotes notes) {
        String key = table.contains("TEMPERATURE")
                ? "temperature"
                : table.contains("DISPLACEMENT") ? "settlements" : "other-loads";
        for (SapRow row : tables.rows(table)) {
            notes.about(row.text("LoadPat", row.text("LoadCase", "?")), key, table, tables.size(table));
        }
    }
}
