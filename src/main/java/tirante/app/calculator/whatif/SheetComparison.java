package tirante.app.calculator.whatif;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tirante.app.editor.view.Headline;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Quantity;
import tirante.engine.formula.Tolerance;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.report.SheetView;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Item;
import tirante.engine.sheet.Sheet;
import tirante.engine.text.Decimals;
import tirante.engine.text.Language;

/** Two calculations side by side, with the lines that differ marked. */
public final class SheetComparison {
    /**
     * A check on both sheets.
     *
     * @param variation of its resistance, such as {@code +33,3 %}, or empty
     */
    public record CheckRow(String label, Cell before, Cell after, String variation, boolean changed) {}

    /** A check on one sheet. Where the sheet has no such check, all three are empty. */
    public record Cell(String figure, String status, String statusLabel) {
        static final Cell ABSENT = new Cell("", "", "");
    }

    /** A step on both sheets, as markup that is empty where the sheet has no such step. */
    public record StepRow(String label, String before, String after) {}

    /** One part of both sheets, as markup. */
    public record PartRow(String title, boolean same, String before, String after) {}

    private final Sheet before;
    private final Sheet after;
    private final Printing printing;
    private final SheetView was;
    private final SheetView is;
    private final Set<String> changedLines;

    SheetComparison(Calculation before, Calculation after, Printing printing) {
        this.before = before.sheet();
        this.after = after.sheet();
        this.printing = printing;
        this.changedLines = changedLines(this.before.lines(), this.after.lines());
        this.was = SheetView.of(before, printing)
                .idPrefix("before")
                .headingLevel(3)
                .marking(changedLines);
        this.is =
                SheetView.of(after, printing).idPrefix("after").headingLevel(3).marking(changedLines);
    }

    public List<Headline> headlines() {
        return List.of(Headline.of(before, printing), Headline.of(after, printing));
    }

    public List<CheckRow> checks() {
        return Arrays.stream(CheckId.values())
                .filter(id -> before.check(id).isPresent() || after.check(id).isPresent())
                .map(this::row)
                .toList();
    }

    /** Returns the computed values that differ. Checks have their own table. */
    public List<StepRow> steps() {
        Map<String, Item.Line> old = before.lines();
        Map<String, Item.Line> current = after.lines();
        return changedLines.stream()
                .filter(id -> old.get(id) instanceof Item.Step || current.get(id) instanceof Item.Step)
                .map(id -> new StepRow(
                        (current.containsKey(id) ? is : was).label(id),
                        was.result(id).toString(),
                        is.result(id).toString()))
                .filter(row -> !row.before().equals(row.after()))
                .toList();
    }

    /** Pairs the sheets part by part, or whole when one has a part that the other lacks. */
    public List<PartRow> parts() {
        int count = was.partTitles().size();
        if (!was.partTitles().equals(is.partTitles())) {
            return List.of(new PartRow(
                    "",
                    false,
                    was.parts(0, count).toString(),
                    is.parts(0, is.partTitles().size()).toString()));
        }
        return IntStream.range(0, count)
                .mapToObj(part -> new PartRow(
                        was.partTitles().get(part),
                        part < count - 1
                                && before.parts().get(part).equals(after.parts().get(part)),
                        was.parts(part, part + 1).toString(),
                        is.parts(part, part + 1).toString()))
                .toList();
    }

    private static Set<String> changedLines(Map<String, Item.Line> before, Map<String, Item.Line> after) {
        return Stream.concat(after.keySet().stream(), before.keySet().stream())
                .filter(id -> !Objects.equals(before.get(id), after.get(id)))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private CheckRow row(CheckId id) {
        Cell old = before.check(id).map(this::cell).orElse(Cell.ABSENT);
        Cell current = after.check(id).map(this::cell).orElse(Cell.ABSENT);
        String variation = resistance(before, id)
                .flatMap(from -> resistance(after, id).map(to -> variation(from, to, printing.language())))
                .orElse("");
        return new CheckRow(printing.text(id.label()), old, current, variation, !old.equals(current));
    }

    /** Returns the change as a signed percentage, or an empty text when there is none. */
    static String variation(double from, double to, Language language) {
        return from <= 0 || Tolerance.same(from, to)
                ? ""
                : (to > from ? "+" : "−") + Decimals.fixed(Math.abs(to / from - 1) * 100, 1, language) + "\u00a0%";
    }

    private static Optional<Double> resistance(Sheet sheet, CheckId id) {
        return sheet.strength(id).map(strength -> strength.resistance().value());
    }

    private Cell cell(Check check) {
        String figure = check.match(this::figure, limit -> figure(limit.decisive()), statement -> "");
        return new Cell(
                figure, check.status().key(), printing.text(check.status().label()));
    }

    private String figure(Check.Strength strength) {
        Double utilisation = strength.utilisation();
        return printing.amount(strength.resistance())
                + (utilisation == null ? "" : " (" + printing.utilisation(utilisation) + ")");
    }

    private String figure(Item.Comparison bound) {
        double value = bound.variable().value();
        double limit = bound.limit().value();
        Quantity quantity = bound.variable().quantity();
        int extra = printing.digitsToTellApart(value, limit, quantity);
        String sign = bound.holds() ? (bound.upper() ? " ≤ " : " ≥ ") : (bound.upper() ? " > " : " < ");
        return printing.number(value, quantity, extra) + sign + printing.amount(limit, quantity, extra);
    }
}
