package tirante.engine.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Symbol;
import tirante.engine.formula.Units;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.report.drawing.Drawings;
import tirante.engine.report.html.Markup;
import tirante.engine.sheet.Item;
import tirante.engine.sheet.Part;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.Sign;
import tirante.engine.text.Message;

/** A calculation as HTML, whole or in part, for a page that links {@code sheet.css}. Each option returns a copy. */
public final class SheetView {
    private static final Message LAST_PART = Message.of("report.part.checks");
    private static final String RULES_PAGE = "/help/rules";
    private static final int USUAL_CHARACTERS = 48_000;

    private final Calculation calculation;
    private final Sheet sheet;
    private final Printing printing;
    private final SheetLayout layout;

    private SheetView(Calculation calculation, Printing printing, SheetLayout layout) {
        this.calculation = calculation;
        this.sheet = calculation.sheet();
        this.printing = printing;
        this.layout = layout;
    }

    public static SheetView of(Calculation calculation, Printing printing) {
        return new SheetView(calculation, printing, SheetLayout.DEFAULT);
    }

    /** Sets what the ids of its elements begin with, so that a page can hold several sheets. */
    public SheetView idPrefix(String prefix) {
        return with(
                new SheetLayout(prefix, layout.headingLevel(), layout.attached(), layout.changed(), layout.rules()));
    }

    /** Sets the level of the parts' headings. */
    public SheetView headingLevel(int level) {
        return with(new SheetLayout(layout.idPrefix(), level, layout.attached(), layout.changed(), layout.rules()));
    }

    /** Shows further markup under lines, by the ids of {@link Sheet#lines()}. */
    public SheetView attaching(Map<String, Markup> byLine) {
        return with(new SheetLayout(
                layout.idPrefix(), layout.headingLevel(), Map.copyOf(byLine), layout.changed(), layout.rules()));
    }

    /** Shows these lines as changed. */
    public SheetView marking(Set<String> lines) {
        return with(new SheetLayout(
                layout.idPrefix(), layout.headingLevel(), layout.attached(), Set.copyOf(lines), layout.rules()));
    }

    /** Links each † note and the scope to the application's page about the rules. */
    public SheetView linkingRules() {
        return with(new SheetLayout(
                layout.idPrefix(), layout.headingLevel(), layout.attached(), layout.changed(), RULES_PAGE));
    }

    /** Returns the verdict and every part, down to the conclusion and the scope. */
    public Markup full() {
        Markup out = new Markup(USUAL_CHARACTERS).open("div", "sheet");
        findings(out, true).verdict();
        writeParts(out, 0, sheet.parts().size() + 1, new Markup());
        return out.close();
    }

    /** Returns the verdict alone, for a page that puts something between it and {@link #liveParts}. */
    public Markup verdict() {
        Markup out = begin();
        findings(out, true).verdict();
        return out.close();
    }

    /** Returns every part, with the joint drawn beside the data too, where it is in sight while it is typed. */
    public Markup liveParts() {
        Markup joint = new Markup()
                .open("div", "joint-preview")
                .attr("aria-hidden", "true")
                .append(drawings().figure(Item.Figure.JOINT))
                .close();
        Markup out = new Markup(USUAL_CHARACTERS).open("div", "sheet");
        writeParts(out, 0, sheet.parts().size() + 1, joint);
        return out.close();
    }

    /**
     * Returns the verdict, the data, the drawings and the checks, without the working but with what it assumed.
     */
    public Markup summary() {
        Markup out = begin();
        VerdictWriter findings = findings(out, false);
        findings.verdict();
        writeGivenData(out, drawings());
        Markup buckling =
                drawings().figure(Item.Figure.BUCKLING).append(drawings().figure(Item.Figure.COLUMN_CURVE));
        if (!buckling.isEmpty()) {
            out.open("div", "figures").append(buckling).close();
        }
        findings.table();
        for (Item.Tone tone : List.of(Item.Tone.ASSUMED, Item.Tone.CHOICE, Item.Tone.UNCONFIRMED)) {
            gatherNotes(out, tone);
        }
        scope(out);
        return out.close();
    }

    /**
     * Returns the sheet of a grouped memo: the checks first, then the data, and the working under these signs. The
     * memo states the choices, the † rules and the general scope once for all its sheets.
     *
     * @param drawn false when an earlier sheet has drawn the same section and joint
     */
    public Markup compact(Set<Sign> signs, boolean drawn) {
        Markup out = new Markup(USUAL_CHARACTERS).open("div", "sheet compact");
        VerdictWriter findings = findings(out, false);
        findings.verdict();
        findings.table();
        List<Item> data = givenData();
        List<CompactWorking.Passage> passages = CompactWorking.of(sheet, signs);
        List<Item> shown = new ArrayList<>(data);
        passages.forEach(passage -> shown.addAll(passage.items()));
        PartWriter parts = new PartWriter(out, sheet, shown, printing, layout, drawings());
        Sentences sentences = new Sentences(out, printing);
        if (drawn) {
            out.open("div", "figures")
                    .append(dataFigures(drawings().withoutRivals()))
                    .close();
        }
        out.open("div", "columns");
        sentences.element(layout.heading(0), "subtitle", Part.Topic.DATA.title());
        data.forEach(parts::write);
        for (CompactWorking.Passage passage : passages) {
            sentences.element(layout.heading(0), "subtitle", passage.title());
            passage.items().forEach(parts::write);
        }
        out.close();
        gatherNotes(out, Item.Tone.ASSUMED);
        if (!sheet.scope().isEmpty() || sheet.utilisation() == null) {
            ownScope(out);
            out.close();
        }
        return out.close();
    }

    /** Returns what an exercise gives: the data and their drawings, and no result of any kind. */
    public Markup statement() {
        Markup out = begin();
        writeGivenData(out, drawings().dataOnly());
        return out.close();
    }

    /** Returns the sheet's headings in order, ending with that of the checks and the conclusion. */
    public List<String> partTitles() {
        List<String> titles = new ArrayList<>();
        sheet.parts().forEach(part -> titles.add(printing.text(part.topic().title())));
        titles.add(printing.text(LAST_PART));
        return titles;
    }

    /** Returns the parts from {@code from} up to but not including {@code to}, counted from 0, without the verdict. */
    public Markup parts(int from, int to) {
        Markup out = begin();
        writeParts(out, Math.max(0, from), Math.min(to, sheet.parts().size() + 1), new Markup());
        return out.close();
    }

    /** Returns what a line comes to, without its label and working; nothing when this sheet has no such line. */
    public Markup result(String id) {
        Item.Line item = sheet.lines().get(id);
        if (item == null) {
            return new Markup();
        }
        Markup out = new Markup().open("div", "line-result");
        new LineWriter(out, printing, layout).result(item);
        return out.close();
    }

    /** Returns the name of a line as plain text, or an empty text when this sheet has no such line. */
    public String label(String id) {
        Item.Line item = sheet.lines().get(id);
        if (item == null) {
            return "";
        }
        if (item instanceof Item.Outcome) {
            return printing.text(Message.of("report.label.check", item.label()));
        }
        String key = "report.label.value";
        if (item instanceof Item.Comparison comparison) {
            key = comparison.upper() ? "report.label.upper" : "report.label.lower";
        }
        Symbol symbol = ((Item.Value) item).variable().symbol();
        return printing.text(Message.of(key, symbol.label(), symbol.base() + symbol.subscript()));
    }

    private void writeParts(Markup out, int from, int to, Markup besideData) {
        PartWriter parts = parts(out, drawings());
        for (int i = from; i < to; i++) {
            if (i < sheet.parts().size()) {
                Part part = sheet.parts().get(i);
                if (part.topic() == Part.Topic.DATA) {
                    parts.begin(i + 1, part.topic().title());
                    parts.data(
                            dataAndUnits(part),
                            drawings().figure(Item.Figure.SECTION).append(besideData));
                    out.close();
                } else {
                    parts.write(part, i + 1);
                }
                continue;
            }
            VerdictWriter findings = findings(out, from == 0);
            parts.begin(i + 1, LAST_PART);
            findings.table();
            findings.conclusion(calculation.member().rules().label());
            scope(out);
            out.close();
        }
    }

    /** Writes the notes of one tone as one paragraph, each sentence once. */
    private void gatherNotes(Markup out, Item.Tone tone) {
        List<Item> notes = sheet.items().stream()
                .filter(item -> isNote(item, tone))
                .distinct()
                .toList();
        if (notes.isEmpty()) {
            return;
        }
        Sentences sentences = new Sentences(out, printing);
        out.open("p", "note " + tone.key() + "-note");
        sentences.element("b", "", "report.notes." + tone.key());
        for (Item note : notes) {
            out.text(" ");
            sentences.write(((Item.Note) note).text());
        }
        out.close();
    }

    private void scope(Markup out) {
        ownScope(out);
        new Sentences(out.text(" "), printing).write("report.scope.general");
        new LineWriter(out, printing, layout).linkToRules();
        out.close();
    }

    /** Opens the paragraph of the scope, which the caller closes, with what this sheet alone leaves out. */
    private void ownScope(Markup out) {
        Sentences sentences = new Sentences(out, printing);
        out.open("p", "scope");
        sentences.element("b", "", "report.scope.lead");
        for (Message limit : sheet.scope()) {
            out.text(" ");
            sentences.write(limit);
        }
        if (sheet.utilisation() == null) {
            out.text(" ");
            sentences.write("report.scope.no-demand");
        }
    }

    /** Returns the sheet's data, with those of the connection and the span after the opening facts. */
    private List<Item> data(Part part) {
        List<Item> data = new ArrayList<>(part.items());
        data.addAll(data.indexOf(Item.Figure.SECTION) + 1, InputFacts.main(calculation));
        return data;
    }

    /** A sheet in cm says why a thickness of 6.35 mm enters its formulas as 0.635. */
    private List<Item> dataAndUnits(Part part) {
        List<Item> data = data(part);
        if (printing.units() == Units.CM) {
            data.add(new Item.Note(Message.of("report.two-units"), Item.Tone.PLAIN));
        }
        return data;
    }

    /** Writes all that was given, and nothing that was worked out, beside the drawings. */
    private void writeGivenData(Markup out, Drawings drawings) {
        parts(out, drawings).data(givenData(), dataFigures(drawings));
    }

    private List<Item> givenData() {
        List<Item> data = new ArrayList<>();
        for (Part part : sheet.parts()) {
            if (part.topic() == Part.Topic.DATA) {
                data.addAll(data(part));
            }
        }
        data.removeIf(item -> !PartWriter.isDatum(item) && !isNote(item, Item.Tone.PLAIN));
        data.addAll(InputFacts.others(calculation));
        return data;
    }

    private static Markup dataFigures(Drawings drawings) {
        return drawings.figure(Item.Figure.SECTION)
                .append(drawings.figure(Item.Figure.JOINT))
                .append(drawings.figure(Item.Figure.GUSSET))
                .append(drawings.figure(Item.Figure.OPENINGS));
    }

    private static boolean isNote(Item item, Item.Tone tone) {
        return item instanceof Item.Note note && note.tone() == tone;
    }

    private static Markup begin() {
        return new Markup().open("div", "sheet");
    }

    private VerdictWriter findings(Markup out, boolean linked) {
        return new VerdictWriter(out, calculation, printing, layout, linked);
    }

    private PartWriter parts(Markup out, Drawings drawings) {
        return new PartWriter(out, sheet, sheet.items(), printing, layout, drawings);
    }

    private Drawings drawings() {
        return Drawings.of(calculation, printing.language());
    }

    private SheetView with(SheetLayout other) {
        return new SheetView(calculation, printing, other);
    }
}
