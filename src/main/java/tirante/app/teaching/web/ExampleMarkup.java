package tirante.app.teaching.web;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tirante.app.teaching.Commentary;
import tirante.app.teaching.Example;
import tirante.app.teaching.exercise.Prompt;
import tirante.app.teaching.exercise.Question;
import tirante.app.teaching.exercise.TabledValues;
import tirante.app.teaching.markdown.Markdown;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Quantity;
import tirante.engine.formula.Symbol;
import tirante.engine.formula.Term;
import tirante.engine.formula.Unit;
import tirante.engine.formula.Units;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.report.Sentences;
import tirante.engine.report.SheetView;
import tirante.engine.report.drawing.Drawings;
import tirante.engine.report.html.Markup;
import tirante.engine.sheet.Item;
import tirante.engine.sheet.Sign;
import tirante.engine.text.Decimals;
import tirante.engine.text.Message;

/** The pieces of an example that its pages and the handout share. */
public record ExampleMarkup(Example example, Printing printing) {

    /** Returns the statement, with the data that the source does not give. */
    public Markup statement() {
        Markup out = prose("prose-text", example.content().statement());
        List<Commentary.Assumed> assumed = example.commentary().assumed();
        if (!assumed.isEmpty()) {
            out.open("div", "assumed-data")
                    .element("b", text("example.assumed"))
                    .open("ul");
            assumed.forEach(
                    each -> out.open("li").append(Markdown.render(each.text())).close());
            out.close().close();
        }
        return out;
    }

    /** Returns the joint, or the section where the joint is of no interest, with no result drawn on it. */
    public Markup drawing() {
        Calculation calculation = example.calculation();
        boolean ofJoint = switch (calculation.member().connection().type()) {
            case BOLTED, WELDED, PIN, THREADED -> true;
            case BUTT -> calculation.sheet().isCheckedIn(Sign.TENSION);
            case CONTINUOUS, UNKNOWN -> false;
        };
        return Drawings.of(calculation, printing.language())
                .dataOnly()
                .figure(ofJoint ? Item.Figure.JOINT : Item.Figure.SECTION);
    }

    /** Returns the data that an exercise gives, with the values that a student would look up. */
    public Markup data() {
        return SheetView.of(example.calculation(), printing)
                .idPrefix("data")
                .statement()
                .append(TabledValues.of(example.calculation().sheet(), printing));
    }

    public Markup remark() {
        return prose("prose-text", example.commentary().remark());
    }

    /** Returns the source's numbers beside ours, or nothing when there are none. */
    public Markup comparison() {
        Markup out = new Markup();
        if (example.commentary().printed().isEmpty()) {
            return out;
        }
        out.open("table", "printed").open("thead").open("tr");
        for (String column : List.of("value", "source", "ours", "reason")) {
            out.open("th", column)
                    .attr("scope", "col")
                    .text(text("example.printed." + column))
                    .close();
        }
        out.close().close().open("tbody");
        for (Commentary.Printed printed : example.commentary().printed()) {
            Term.Variable ours = valueOn(printed.line());
            out.open("tr", printed.reason().isEmpty() ? "" : "differs");
            out.open("th").attr("scope", "row").text(printing.text(ours.symbol().label()) + " ");
            out.append(Sentences.symbol(ours.symbol())).close();
            amountCell(out, "source", asPrinted(printed));
            amountCell(out, "ours", printing.amount(ours));
            out.open("td", "reason");
            out.append(Markdown.render(printed.reason().isEmpty() ? text("example.printed.same") : printed.reason()));
            out.close().close();
        }
        return out.close().close();
    }

    /**
     * Returns the sheet, with the author's notes, the assumed data and the source's other numbers under their lines.
     */
    SheetView solution() {
        Map<String, Markup> under = new HashMap<>();
        for (Commentary.Assumed assumed : example.commentary().assumed()) {
            under.computeIfAbsent(assumed.line(), unused -> new Markup())
                    .element("p", "line-mark", text("example.assumed-line"));
        }
        for (Commentary.Printed printed : example.commentary().printed()) {
            if (!printed.reason().isEmpty()) {
                under.computeIfAbsent(printed.line(), unused -> new Markup())
                        .element("p", "line-mark", text("example.printed-line", asPrinted(printed)));
            }
        }
        example.content()
                .notes()
                .forEach((line, note) ->
                        under.computeIfAbsent(line, unused -> new Markup()).append(prose("step-note", note)));
        return SheetView.of(example.calculation(), printing).headingLevel(3).attaching(under);
    }

    Markup labelOf(Prompt prompt) {
        Markup out = new Markup().text(printing.text(prompt.label()));
        Symbol symbol = prompt instanceof Question question ? question.symbol() : null;
        return symbol == null ? out : out.text(" ").append(Sentences.symbol(symbol));
    }

    private void amountCell(Markup out, String column, String amount) {
        out.open("td", column)
                .attr("data-label", text("example.printed." + column))
                .text(amount)
                .close();
    }

    /** Prints a value with the source's own digits. */
    private String asPrinted(Commentary.Printed printed) {
        Quantity quantity = valueOn(printed.line()).quantity();
        Unit unit = printing.units().of(quantity);
        double value = printed.value() * (quantity == Quantity.FORCE ? Units.KILONEWTON : 1) / unit.size();
        return Decimals.plain(value, printing.language()) + (unit.label().isEmpty() ? "" : "\u00a0" + unit.label());
    }

    private Term.Variable valueOn(String line) {
        Item item = Objects.requireNonNull(example.calculation().sheet().lines().get(line), line);
        return ((Item.Value) item).variable();
    }

    private String text(String key, Object... arguments) {
        return Message.of(key, arguments).in(printing.language());
    }

    static Markup prose(String cssClass, String markdown) {
        return markdown.isEmpty()
                ? new Markup()
                : new Markup()
                        .open("div", cssClass)
                        .append(Markdown.render(markdown))
                        .close();
    }
}
