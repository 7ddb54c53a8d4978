package tirante.engine.report.drawing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Term;
import tirante.engine.joint.GussetLayout;
import tirante.engine.joint.HoleGroup;
import tirante.engine.joint.RupturePath;
import tirante.engine.joint.ShearBlock;
import tirante.engine.member.Opening;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.connection.Gusset;
import tirante.engine.member.connection.Welded;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.report.html.Markup;
import tirante.engine.section.Buckling;
import tirante.engine.section.Element;
import tirante.engine.section.Geometry;
import tirante.engine.sheet.Item;
import tirante.engine.sheet.Sign;
import tirante.engine.sheet.ValueKey;
import tirante.engine.text.Language;

/** The drawings of a calculation. They hold no ids, so a page may show one more than once. */
public final class Drawings {
    private final Calculation calculation;
    private final Language language;
    private final Scene scene;
    private final boolean results;
    private final boolean rivals;

    private Drawings(Calculation calculation, Language language, boolean results, boolean rivals) {
        this.calculation = calculation;
        this.language = language;
        this.scene = new Scene(
                language,
                calculation.sheet().isCheckedIn(Sign.TENSION),
                calculation.sheet().isCheckedIn(Sign.COMPRESSION));
        this.results = results;
        this.rivals = rivals;
    }

    public static Drawings of(Calculation calculation, Language language) {
        return new Drawings(calculation, language, true, true);
    }

    /** Returns the same drawings with nothing that an exercise asks for: no path, block, ec, lc or buckling. */
    public Drawings dataOnly() {
        return new Drawings(calculation, language, false, false);
    }

    /** Returns the same drawings with only the rupture path that governs. */
    public Drawings withoutRivals() {
        return new Drawings(calculation, language, results, false);
    }

    /** Returns a {@code figure} element for each view that this member has, which may be none. */
    public Markup figure(Item.Figure figure) {
        return switch (figure) {
            case SECTION -> new SectionView(calculation, language).draw(result(ValueKey.ECCENTRICITY));
            case JOINT -> joint();
            case BLOCK -> blocks();
            case GUSSET -> gussets();
            case BUCKLING -> buckling();
            case COLUMN_CURVE -> columnCurve();
            case OPENINGS -> openings();
        };
    }

    /** Returns the section alone, without dimensions or caption. */
    public Markup thumbnail() {
        Svg svg = new Svg();
        ScaledOutline.of(calculation.profile()).draw(svg);
        return svg.toMarkup("thumbnail", calculation.profile().name(language));
    }

    private Markup joint() {
        Connection connection = calculation.member().connection();
        EndViews ends = new EndViews(calculation.profile(), scene);
        return switch (connection.type()) {
            case BOLTED -> bolted();
            case WELDED -> welded((Welded) connection);
            case BUTT -> ends.butt();
            case THREADED -> ends.thread();
            case CONTINUOUS, UNKNOWN -> new Markup();
            case PIN -> ends.pin((Connection.Pin) connection, result(ValueKey.PIN_EFFECTIVE_WIDTH));
        };
    }

    private Markup bolted() {
        Markup out = new Markup();
        for (HoleGroup group : calculation.joint().holes()) {
            List<RupturePath> paths =
                    pathsIn(group.element(), calculation.joint().paths());
            BoltView view =
                    new BoltView(group, calculation.member().connection().gusset(), scene);
            if (paths.size() <= PathLines.MOST_TOGETHER) {
                out.append(view.withPaths(paths, result(ValueKey.CONNECTION_LENGTH)));
            } else {
                out.append(view.withPaths(paths.subList(0, 1), result(ValueKey.CONNECTION_LENGTH)));
                out.append(RivalsView.draw(group, paths, language));
            }
        }
        return out;
    }

    private Markup welded(Welded weld) {
        Markup out = new Markup();
        Geometry geometry = calculation.profile().geometry();
        ConnectedElements through = calculation.joint().through();
        boolean tube = calculation.profile().kind().isTube();
        WeldView view = new WeldView(weld, scene);
        geometry.welded(through).stream()
                .distinct()
                .forEach(element -> out.append(view.flat(
                        element, tube && through == ConnectedElements.ALL, result(ValueKey.CONNECTION_LENGTH))));
        return tube && through != ConnectedElements.ALL ? out.append(view.edgeOn(geometry.side(), through)) : out;
    }

    private Markup blocks() {
        Markup out = new Markup();
        for (ShearBlock block : results ? calculation.joint().blocks() : List.<ShearBlock>of()) {
            for (HoleGroup group : calculation.joint().holes()) {
                if (group.element().equals(block.element())) {
                    out.append(new BoltView(group, null, scene).withBlock(block));
                }
            }
        }
        return out;
    }

    private Markup gussets() {
        Connection connection = calculation.member().connection();
        Gusset gusset = connection.gusset();
        Markup out = new Markup();
        if (gusset != null) {
            Welded weld = connection instanceof Welded welded ? welded : null;
            for (GussetLayout layout : calculation.joint().gussets()) {
                out.append(new GussetView(gusset, layout, weld, scene).draw(results));
            }
        }
        return out;
    }

    private Markup buckling() {
        Buckling buckling = results ? calculation.buckling() : null;
        if (buckling == null) {
            return new Markup();
        }
        return new AxesView(calculation.profile(), buckling, language)
                .draw()
                .append(new BarView(calculation, buckling, result(ValueKey.EQUIVALENT_LENGTH), language).draw());
    }

    private Markup columnCurve() {
        Double slenderness = result(ValueKey.REDUCED_SLENDERNESS);
        Double chi = result(ValueKey.CHI);
        return slenderness == null || chi == null ? new Markup() : CurveView.draw(slenderness, chi, language);
    }

    private Markup openings() {
        Map<Element, List<Opening>> byElement = new LinkedHashMap<>();
        for (Opening opening : calculation.member().openings()) {
            calculation
                    .profile()
                    .geometry()
                    .opened(opening.inFlanges())
                    .ifPresent(element -> byElement
                            .computeIfAbsent(element, unused -> new ArrayList<>())
                            .add(opening));
        }
        Markup out = new Markup();
        byElement.forEach((element, openings) -> out.append(
                new OpeningView(element, openings).draw(pathsIn(element, calculation.openingPaths()), scene)));
        return out;
    }

    private List<RupturePath> pathsIn(Element element, List<RupturePath> paths) {
        return paths.stream()
                .filter(path -> results
                        && path.element().equals(element)
                        && !path.holes().isEmpty())
                .limit(rivals ? paths.size() : 1)
                .toList();
    }

    private @Nullable Double result(ValueKey key) {
        Term.Variable value = results ? calculation.sheet().value(key) : null;
        return value == null ? null : value.value();
    }
}
