package tirante.app.spreadsheet.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A row that is not empty. Its cells are packed into one string, since an object for each would take ten times the
 * size of the file.
 *
 * @param number the row's number as a spreadsheet shows it, counted from 1
 * @param width the count of its cells, with the blank ones at its end
 */
public record Row(int number, int width, String packed) {
    private static final Cell.Kind[] KINDS = Cell.Kind.values();

    /** Packs the cells. Each ends with a control character that stands for its kind, and that no tidy text holds. */
    public static Row of(int number, List<Cell> cells) {
        int used = cells.size();
        while (used > 0 && cells.get(used - 1).isBlank()) {
            used--;
        }
        if (used > FileLimits.COLUMNS) {
            throw FileLimits.exceeded("columns", FileLimits.COLUMNS);
        }
        StringBuilder packed = new StringBuilder();
        for (Cell cell : cells.subList(0, used)) {
            packed.append(cell.text()).append((char) Arrays.binarySearch(KINDS, cell.kind()));
        }
        return new Row(number, cells.size(), packed.toString());
    }

    /** Returns the cells up to the last one that is not blank. */
    public List<Cell> cells() {
        List<Cell> cells = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < packed.length(); i++) {
            if (packed.charAt(i) < KINDS.length) {
                cells.add(new Cell(KINDS[packed.charAt(i)], packed.substring(start, i)));
                start = i + 1;
            }
        }
        return cells;
    }

    /** Returns the cell in a column, or a blank one if the row is shorter or the column is -1. */
    public static Cell at(List<Cell> cells, int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : Cell.BLANK;
    }
}
