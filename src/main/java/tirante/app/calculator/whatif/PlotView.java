package tirante.app.calculator.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import tirante.engine.formula.Term;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.Sign;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.ValueKey;
import tirante.engine.text.Decimals;
import tirante.engine.text.Language;
import tirante.engine.text.Message;
import tirante.engine.text.Messages;

/**
 * A sweep for the page: its chart, its legend and the table of its values.
 *
 * @param sign the key of the sign whose limit states it shows
 * @param chart SVG markup
 */
public record PlotView(
        String axis, String sign, String chart, List<Series> series, List<Row> rows, List<String> notes) {
    /** A curve, with the letters of those that it runs under. */
    public record Series(String letter, String style, String label, boolean offScale, String under) {}

    /**
     * The member at one value.
     *
     * @param verdict as the API writes it, and empty when the member cannot exist
     * @param failing the checks that fail, detailing included
     */
    public record Row(String x, boolean present, List<Value> values, String verdict, String failing) {}

    /** A resistance in kN, or an empty text. */
    public record Value(String text, boolean least) {}

    static PlotView of(Sweep sweep, Language language) {
        Plot plot = new Plot(sweep, language);
        List<CheckId> ids = sweep.series();
        List<Series> series = IntStream.range(0, ids.size())
                .mapToObj(index -> new Series(
                        Plot.letter(index),
                        plot.style(index),
                        ids.get(index).label().in(language),
                        plot.isOffScale(ids.get(index)),
                        String.join(", ", plot.covering(index))))
                .toList();
        return new PlotView(
                sweep.axis().label().in(language),
                sweep.sign().key(),
                plot.draw().toString(),
                series,
                sweep.points().stream()
                        .map(point -> row(sweep, point, ids, language))
                        .toList(),
                notes(sweep).stream().map(note -> note.in(language)).toList());
    }

    private static Row row(Sweep sweep, Sweep.Point point, List<CheckId> ids, Language language) {
        Optional<Double> least = sweep.least(point);
        List<Value> values = ids.stream()
                .map(id -> sweep.allowed(point, id))
                .map(value -> new Value(
                        value.map(force -> Decimals.fixed(force, 2, language)).orElse(""),
                        value.isPresent() && value.equals(least)))
                .toList();
        Sheet sheet = point.sheet();
        return new Row(
                Decimals.plain(point.x(), language),
                point.x() == sweep.present(),
                values,
                sheet == null ? "" : sheet.verdict().key(),
                sheet == null ? "" : Messages.plain(sheet.labels(Status.FAIL), language));
    }

    private static List<Message> notes(Sweep sweep) {
        List<Message> notes = new ArrayList<>(List.of(Message.of("whatif.plot.note")));
        Term.Variable economic = sweep.base().value(ValueKey.ECONOMIC_LENGTH);
        if (sweep.axis() == Axis.LENGTH) {
            notes.add(Message.of("whatif.plot.length-note"));
        }
        if (sweep.base().reverses()) {
            notes.add(Message.of("whatif.plot.both-signs"));
        }
        if (economic != null && sweep.sign() == Sign.TENSION) {
            notes.add(Message.of("whatif.plot.economic-note", Math.ceil(economic.value() * 10) / 10));
        }
        if (sweep.assumedPitch() != null) {
            notes.add(Message.of("whatif.plot.assumed-pitch", sweep.assumedPitch()));
        }
        List<Message> notChecked = sweep.base().checks(Status.NOT_CHECKED).stream()
                .map(Check::id)
                .filter(id -> id.appliesIn(sweep.sign()))
                .map(CheckId::label)
                .toList();
        if (!notChecked.isEmpty()) {
            notes.add(Message.of("whatif.plot.not-checked", notChecked));
        }
        return notes;
    }
}
