package tirante.project;

import tirante.text.Keyed;

/** What a list is sorted on. Ties go by mark, and unknown values come last. */
public enum MemberOrder implements Keyed {
    MARK("mark_order"),
    SECTION("section_pt"),
    QUANTITY("quantity"),
    FORCE("design_force"),
    GOVERNING("governing"),
    UTILISATION("utilisation"),
    VERDICT("case verdict when 'PASS' then 1 when 'INCOMPLETE' then 2 when 'FAIL' then 4 else 3 end");

    private final String expression;

    MemberOrder(String expression) {
        this.expression = expression;
    }

    String sql(boolean descending) {
        String direction = descending ? " desc" : "";
        // H2 reads in the order of an index only when the clause names all of its columns.
        return this == MARK
                ? " order by project_id" + direction + ", mark_order" + direction
                : " order by " + expression + direction + " nulls last, mark_order";
    }
}
