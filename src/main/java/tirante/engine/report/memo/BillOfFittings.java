package tirante.engine.report.memo;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import tirante.engine.formula.Term;
import tirante.engine.joint.HoleGroup;
import tirante.engine.member.connection.Bolted;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.report.html.Markup;
import tirante.engine.section.Element;
import tirante.engine.section.Profile;
import tirante.engine.sheet.ValueKey;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/** Counts the bolts of both ends of members, and the spacers of pairs. */
public final class BillOfFittings {
    private static final int ENDS = 2;

    private final Language language;
    private final Map<String, Long> bolts = new TreeMap<>();
    private final Map<String, Long> spacers = new TreeMap<>();

    public BillOfFittings(Language language) {
        this.language = language;
    }

    public void add(Calculation calculation, int quantity) {
        if (calculation.member().connection() instanceof Bolted bolted) {
            String name = text(
                    "bill.bolt",
                    bolted.bolt().size().label(),
                    bolted.bolt().grade().key());
            bolts.merge(name, (long) ENDS * quantity * boltsInAnEnd(calculation), Long::sum);
        }
        Profile profile = calculation.profile();
        Integer given = calculation.member().span().spacers();
        Term.Variable least = calculation.sheet().value(ValueKey.LEAST_SPACERS);
        long each = given != null ? given : least == null ? 0 : Math.round(least.value());
        if (profile.pair() && each > 0) {
            String name =
                    text(given == null ? "bill.spacer.least" : "bill.spacer", profile.name(language), profile.gap());
            spacers.merge(name, each * quantity, Long::sum);
        }
    }

    /** Returns the pieces by name, the bolts first. */
    public Map<String, Long> counts() {
        Map<String, Long> counts = new LinkedHashMap<>(bolts);
        counts.putAll(spacers);
        return counts;
    }

    /** Returns the table, or nothing if there are no bolts or spacers. */
    Markup table() {
        Markup out = new Markup();
        if (bolts.isEmpty() && spacers.isEmpty()) {
            return out;
        }
        MemoTables.begin(out, language, "fittings", "fitting", "pieces");
        counts().forEach((name, count) -> MemoTables.row(out, name)
                .element("td", "number", Long.toString(count))
                .close());
        MemoTables.end(out);
        return out.element("p", "table-note", text("bill.fittings.note"));
    }

    /** A bolt passes through both parts of a pair where they lie back to back, but each flange has its own. */
    private static long boltsInAnEnd(Calculation calculation) {
        long count = 0;
        for (HoleGroup group : calculation.joint().holes()) {
            Element.Kind element = group.element().kind();
            boolean shared = element != Element.Kind.CHANNEL_FLANGE
                    && element != Element.Kind.UNFOLDED
                    && !calculation.profile().toeToToe();
            count += (long) group.bolts() * (shared ? 1 : calculation.profile().count());
        }
        return count;
    }

    private String text(String key, Object... arguments) {
        return Message.of("report." + key, arguments).in(language);
    }
}
