package tirante.app.spreadsheet.plan;

import tirante.engine.text.Keyed;

/** Whether a table's forces are still to be combined, or already factored. */
public enum ForceBasis implements Keyed {
    CHARACTERISTIC,
    DESIGN
}
