package tirante.engine.report.math;

import tirante.engine.report.html.Markup;
import tirante.engine.report.math.MathBox.Kind;

/** Writes boxes. MathML Core never breaks a line, so a wide box becomes several {@code math} elements in a row. */
final class MathMl {
    private static final String FRACTION_HEIGHT = "2.2em";

    private MathMl() {}

    /** Writes one side of an equation, after its relation sign if it has one. */
    static void write(Markup out, String relation, MathBox box) {
        out.open("math");
        if (!relation.isEmpty()) {
            out.element("mo", relation);
        }
        inPieces(out, box, MathBox.WIDEST);
        out.close();
    }

    /** The box's first piece must fit in {@code room}, which is less than a line when a number leads it. */
    private static void inPieces(Markup out, MathBox box, double room) {
        if (box.width() <= room || (box.kind() != Kind.ROW && box.kind() != Kind.BRACKETED)) {
            inRow(out, box);
            return;
        }
        double left = room;
        double lead = 0;
        for (MathBox child : box.children()) {
            switch (child.kind()) {
                case OPERATOR -> {
                    // A lone number stays with what it multiplies, or a line could end on "(2".
                    if (lead > 0) {
                        left -= lead + child.width();
                    } else {
                        out.close().open("math");
                        left = MathBox.WIDEST;
                    }
                    out.open("mo").attr("form", "infix").text(child.text()).close();
                }
                case SEPARATOR -> {
                    out.element("mo", child.text()).close().open("math");
                    left = MathBox.WIDEST;
                }
                case BRACKET -> parted(out, child, box.tall());
                default -> inPieces(out, child, left);
            }
            lead = child.kind() == Kind.NUMBER && child.width() < left / 2 ? child.width() : 0;
        }
    }

    /** Two brackets in different pieces cannot grow alike by themselves, so around a fraction they get one size. */
    private static void parted(Markup out, MathBox bracket, boolean tall) {
        out.open("mo");
        if (tall) {
            out.attr("minsize", FRACTION_HEIGHT).attr("maxsize", FRACTION_HEIGHT);
        }
        bracket(out, bracket, tall).close();
    }

    private static void inRow(Markup out, MathBox box) {
        if (box.kind() != Kind.ROW) {
            whole(out, box);
            return;
        }
        for (MathBox child : box.children()) {
            inRow(out, child);
        }
    }

    private static void whole(Markup out, MathBox box) {
        out.open(box.kind().element());
        switch (box.kind()) {
            case BRACKETED -> {
                bracket(out.open("mo"), box.children().get(0), box.tall()).close();
                inRow(out, box.children().get(1));
                bracket(out.open("mo"), box.children().get(2), box.tall()).close();
            }
            // Alone in its piece, it would grow unlike its partner.
            case BRACKET -> bracket(out, box, false);
            case ROW, ROOT -> box.children().forEach(child -> inRow(out, child));
            case FRACTION, SUBSCRIPT, SUPERSCRIPT, BOTH_SCRIPTS ->
                box.children().forEach(child -> whole(out, child));
            default -> out.text(box.text());
        }
        out.close();
    }

    private static Markup bracket(Markup out, MathBox bracket, boolean grows) {
        return out.attr("stretchy", grows ? "true" : "false").text(bracket.text());
    }
}
