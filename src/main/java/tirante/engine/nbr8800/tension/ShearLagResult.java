package tirante.engine.nbr8800.tension;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Status;
import tirante.engine.text.Message;

/** What 5.2.5 makes of a connection: a coefficient, an effective area, or neither. */
public sealed interface ShearLagResult {
    /**
     * A coefficient Ct.
     *
     * @param length how to find the economic length, where Ct depends on lc
     */
    record Factor(Variable ct, @Nullable LengthFor length) implements ShearLagResult {}

    /** An effective area found without a Ct. */
    record Area(Term ae) implements ShearLagResult {}

    /** No number can be given, and the check says why. */
    record None(Check outcome) implements ShearLagResult {}

    /** Finds the connection's length that gives a Ct. */
    @FunctionalInterface
    interface LengthFor {
        /** Writes and gives that length, or notes why there is none and gives null. */
        @Nullable
        Variable write(Variable ct);
    }

    static ShearLagResult unformed(String key, Object... arguments) {
        return new None(Check.stated(CheckId.NET_RUPTURE, Status.FAIL, NetRupture.CLAUSE, Message.of(key, arguments)));
    }

    static ShearLagResult missing(String field) {
        return new None(Check.notChecked(CheckId.NET_RUPTURE, NetRupture.CLAUSE, List.of(field)));
    }
}
