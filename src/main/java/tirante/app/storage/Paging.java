package tirante.app.storage;

/**
 * One page of a list.
 *
 * @param page counted from 0
 */
public record Paging(int page, int size, long total) {
    /** Returns the page asked for, or the nearest one that exists. */
    public static Paging nearest(int page, int size, long total) {
        return new Paging(Math.max(0, Math.min(page, new Paging(0, size, total).pages() - 1)), size, total);
    }

    public long offset() {
        return (long) page * size;
    }

    public long end() {
        return Math.min(total, offset() + size);
    }

    public int pages() {
        return (int) ((total + size - 1) / size);
    }

    /** Returns the end of a query that reads this page. */
    public String sql() {
        return " limit " + size + " offset " + offset();
    }
}
