package tirante.engine.report;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import tirante.engine.formula.Printing;
import tirante.engine.report.drawing.Drawings;
import tirante.engine.report.html.Markup;
import tirante.engine.sheet.Item;
import tirante.engine.sheet.Part;
import tirante.engine.sheet.Sheet;
import tirante.engine.text.Message;

/** Writes the numbered parts of a sheet, with their drawings. */
final class PartWriter {
    private final Markup out;
    private final SheetLayout layout;
    private final Drawings drawings;
    private final Sentences sentences;
    private final LineWriter lines;
    private final Legends legends;
    /** The ids are kept by identity, since two lines of a sheet can be equal. */
    private final IdentityHashMap<Item, String> ids = new IdentityHashMap<>();

    /** The {@code shown} items are those that will be written, whose symbols need legends. */
    PartWriter(Markup out, Sheet sheet, List<Item> shown, Printing printing, SheetLayout layout, Drawings drawings) {
        this.out = out;
        this.layout = layout;
        this.drawings = drawings;
        this.sentences = new Sentences(out, printing);
        this.lines = new LineWriter(out, printing, layout);
        this.legends = new Legends(shown, printing);
        sheet.lines().forEach((id, line) -> ids.put(line, id));
    }

    void write(Part part, int number) {
        begin(number, part.topic().title());
        List<Item> items = part.items();
        for (int i = 0; i < items.size(); i++) {
            if (i + 1 == items.size() || !repeats(items.get(i), items.get(i + 1))) {
                write(items.get(i));
            }
        }
        out.close();
    }

    /** Opens a part, which the caller closes. */
    void begin(int number, Message title) {
        out.open("section", "part").attr("id", layout.id("part-" + number));
        out.open(layout.heading(0), "part-title")
                .element("span", "part-number", Integer.toString(number))
                .text(" ");
        sentences.write(title);
        out.close();
    }

    /** Writes the data as a table with figures beside it, and then whatever is worked out from them. */
    void data(List<Item> items, Markup figures) {
        List<Item> rest = new ArrayList<>();
        out.open("div", "data").open("div", "data-table");
        boolean tabled = true;
        for (Item item : items) {
            // A note stays with the line before it.
            tabled = item instanceof Item.Note ? tabled : isDatum(item);
            if (tabled) {
                write(item);
            } else if (item != Item.Figure.SECTION) {
                rest.add(item);
            }
        }
        out.close().open("div", "data-figures").append(figures).close().close();
        rest.forEach(this::write);
    }

    static boolean isDatum(Item item) {
        return item instanceof Item.Fact || item instanceof Item.Given;
    }

    /** A check with no working needs no heading over its outcome. */
    private static boolean repeats(Item item, Item next) {
        return item instanceof Item.Heading heading
                && next instanceof Item.Outcome outcome
                && heading.title().equals(outcome.check().id().label());
    }

    void write(Item item) {
        if (item instanceof Item.Figure figure) {
            Markup views = drawings.figure(figure);
            if (!views.isEmpty()) {
                out.open("div", "figures").append(views).close();
            }
        } else if (item instanceof Item.Line line) {
            legends.write(out, line);
            lines.write(line, Objects.requireNonNull(ids.get(line)));
        } else {
            lines.words(item);
        }
    }
}
