package tirante.engine.report;

import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Tolerance;
import tirante.engine.report.html.Markup;

/** A utilisation as a number and a bar. The bar is never green, since another check may fail the member. */
public final class UtilisationBar {
    private static final int FULL = 100;

    private UtilisationBar() {}

    public static Markup of(@Nullable Double utilisation, Printing printing) {
        Markup out = new Markup();
        if (utilisation == null) {
            return out.element("span", "utilisation", "–");
        }
        return out.open("span", Tolerance.atMost(utilisation, 1) ? "utilisation" : "utilisation over")
                .open("svg")
                .attr("viewBox", "0 0 100 12")
                .attr("aria-hidden", "true")
                .empty("rect")
                .attr("width", Long.toString(Math.round(FULL * Math.min(1, utilisation))))
                .attr("height", "12")
                .close()
                .text(printing.utilisation(utilisation))
                .close();
    }
}
