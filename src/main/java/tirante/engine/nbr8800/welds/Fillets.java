package tirante.engine.nbr8800.welds;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Term.Variable;
import tirante.engine.section.Element;

/**
 * The fillets of a welded end, as the sheet names them.
 *
 * @param elements of one component, each of which has all these fillets
 * @param longitudinal none or two
 */
record Fillets(
        List<Element> elements,
        List<Variable> longitudinal,
        @Nullable Variable transverse,
        @Nullable Variable leg) {
    static final String CLAUSE = "6.2.5";
    static final String LIMITS_CLAUSE = "6.2.6.2";
    static final String LEG_FIELD = "connection.leg";

    List<Variable> lengths() {
        List<Variable> lengths = new ArrayList<>(longitudinal);
        if (transverse != null) {
            lengths.add(transverse);
        }
        return lengths;
    }

    /** Returns how many times one component repeats the fillets. */
    int sets() {
        return elements.stream().mapToInt(Element::copies).sum();
    }
}
