package tirante.app.project.member;

import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tirante.app.project.Marks;
import tirante.app.web.TextOrder;
import tirante.engine.text.Keyed;

/** The column that a list is sorted on. Ties go by mark, and unknown values come last. */
public enum MemberOrder implements Keyed {
    MARK("mark_order"),
    GROUP("coalesce(group_name, '')"),
    SECTION("section_pt"),
    QUANTITY("quantity"),
    FORCE("design_force"),
    GOVERNING("coalesce(governing, '')"),
    UTILISATION("utilisation"),
    VERDICT("case verdict when 'PASS' then 1 when 'INCOMPLETE' then 2 when 'FAIL' then 4 else 3 end");

    private final String expression;

    MemberOrder(String expression) {
        this.expression = expression;
    }

    String expression() {
        return expression;
    }

    /** Returns the comparator of a text column, or null if the database can order the column itself. */
    @Nullable
    Comparator<String> byText() {
        return switch (this) {
            case GROUP -> Marks.ORDER.thenComparing(Comparator.naturalOrder());
            case SECTION -> TextOrder.BY_SIZE;
            case GOVERNING -> Comparator.naturalOrder();
            case MARK, QUANTITY, FORCE, UTILISATION, VERDICT -> null;
        };
    }

    /** Returns the order of a text column's values, in which the empty one is always last. */
    Comparator<String> texts(boolean descending) {
        Comparator<String> byText = Objects.requireNonNull(byText());
        return Comparator.comparing(String::isEmpty).thenComparing(descending ? byText.reversed() : byText);
    }

    String sql(boolean descending) {
        String direction = descending ? " desc" : "";
        // H2 reads in the order of an index only when the clause names all of its columns.
        return this == MARK
                ? " order by project_id" + direction + ", mark_order" + direction
                : " order by " + expression + direction + " nulls last, mark_order";
    }
}
