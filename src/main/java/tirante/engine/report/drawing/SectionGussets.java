package tirante.engine.report.drawing;

import org.jspecify.annotations.Nullable;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.connection.Gusset;
import tirante.engine.section.Element;

/** The plates that a section is joined to, cut with it. One that was not given is dashed, and of no real size. */
final class SectionGussets {
    private static final double NOMINAL = 7;
    private static final double THICKEST = 60;
    private static final double OVERHANG = 10;

    private final Svg svg;
    private final ScaledOutline outline;
    private final boolean given;
    private final double t;
    private double left;
    private double top;
    private double right;
    private double bottom;
    private boolean drawn;

    SectionGussets(Svg svg, ScaledOutline outline, @Nullable Gusset gusset) {
        this.svg = svg;
        this.outline = outline;
        this.given = gusset != null;
        this.t = gusset == null ? NOMINAL : Math.min(THICKEST, outline.at(gusset.t()));
        this.left = outline.left();
        this.right = outline.right();
        this.bottom = outline.bottom();
    }

    void draw(ConnectedElements through) {
        for (Element element : outline.profile().geometry().bolted(through)) {
            switch (element.kind()) {
                case PLATE, LEG -> atBack(OVERHANG, OVERHANG);
                case UNFOLDED -> {
                    atBack(OVERHANG, 0);
                    level(outline.bottom(), OVERHANG);
                }
                case FLANGE, CHANNEL_FLANGE -> onFlanges(element.copies());
                case WEB, STEM -> onWeb(element, through == ConnectedElements.WEB ? OVERHANG : 0);
                case WALL -> {
                    if (through == ConnectedElements.SLOT) {
                        level((outline.bottom() - t) / 2, 2 * OVERHANG);
                    } else if (through == ConnectedElements.SIDE_PLATES) {
                        onFlanges(2);
                    }
                }
            }
        }
    }

    boolean anyDrawn() {
        return drawn;
    }

    /** Returns what the section and its plates take up, for dimensions to keep clear of. */
    Frame extent() {
        return new Frame(left, top, right, bottom);
    }

    private void onFlanges(int flanges) {
        level(-t, OVERHANG);
        if (flanges == 2) {
            level(outline.bottom(), OVERHANG);
        }
    }

    private void onWeb(Element web, double overhang) {
        if (!outline.profile().geometry().hasCentralWeb()) {
            atBack(overhang, overhang);
            return;
        }
        double clear = outline.at(web.grossWidth());
        double from = outline.at(web.solid().get(0).from()) + clear / 12;
        double height = web.kind().freeAtWidth() ? outline.bottom() + OVERHANG - from : clear * 5 / 6;
        plate(outline.webFace(), from, t, height);
    }

    private void atBack(double above, double below) {
        double height = outline.bottom() + above + below;
        if (!outline.profile().pair()) {
            plate(-t, -above, t, height);
        } else if (outline.back() > 0) {
            double between = given ? Math.min(t, 2 * outline.back()) : 2 * outline.back();
            plate(-between / 2, -above, between, height);
        }
    }

    private void level(double y, double overhang) {
        plate(outline.left() - overhang, y, outline.right() - outline.left() + 2 * overhang, t);
    }

    private void plate(double x, double y, double width, double height) {
        svg.rect(given ? "gusset edge-on" : "gusset assumed", x, y, width, height);
        left = Math.min(left, x);
        top = Math.min(top, y);
        right = Math.max(right, x + width);
        bottom = Math.max(bottom, y + height);
        drawn = true;
    }
}
