package tirante.engine.truss.roof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tirante.engine.member.Limits;
import tirante.engine.member.RuleSet;
import tirante.engine.member.document.FieldReader;
import tirante.engine.member.load.Action;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tirante.engine.truss.TrussCase;
import tirante.engine.truss.TrussLimits;
import tools.jackson.databind.JsonNode;

/** Reads the JSON form of a {@link Roof}. */
public final class RoofDocument {
    /** The least live load on an ordinary roof, in kN/m². */
    public static final double USUAL_LIVE_LOAD = 0.25;

    /** A Warren truss has 4n + 3 bars, and one with two slopes has an even n. */
    public static final int MOST_PANELS = TrussLimits.BARS / 4 - 2;

    /** Without a count of panels, they are about this many mm long, as purlins usually stand. */
    private static final double USUAL_PANEL = 2_000;

    private static final double SHORTEST_SPAN = 1_000;
    private static final double SHORTEST_PANEL = 100;
    private static final double LEAST_DEPTH = 100;
    private static final double LEAST_SPACING = 100;
    private static final double STEEPEST = 200;

    /** Chords that meet need this slope in per cent, or the truss is nearly flat. It also catches 0.1 meant as 10 %. */
    private static final double LEAST_SLOPE_OF_TRIANGLE = 3;

    /** Bounds a load in kN/m². More than this was probably given in kgf/m² or N/m². */
    private static final double PRESSURE = 20;

    private RoofDocument() {}

    /** Reads a roof, or throws an {@link InvalidInputException} with all that is wrong with it. */
    public static Roof read(JsonNode document) {
        List<FieldError> errors = new ArrayList<>();
        FieldReader in = new FieldReader(document, "", errors);
        in.require("span", "spacing", "loads");
        RuleSet rules = in.choice("rules", RuleSet.values(), RuleSet.NBR_2024);
        Roof.Outline outline = in.choice("outline", Roof.Outline.values(), Roof.Outline.PITCHED);
        in.require(outline == Roof.Outline.PARALLEL ? "depth" : "slope");
        Roof.Web web = in.choice("web", Roof.Web.values(), Roof.Web.PRATT);
        Double span = in.number("span", SHORTEST_SPAN, TrussLimits.COORDINATE);
        int panels = readPanels(in, outline, span);
        Double slope = in.number("slope", 0, STEEPEST);
        Double depth = in.number("depth", outline == Roof.Outline.PARALLEL ? LEAST_DEPTH : 0, Limits.LENGTH);
        if (depth != null && depth > 0 && depth < LEAST_DEPTH) {
            in.error("depth", "truss.roof.depth", LEAST_DEPTH);
        }
        boolean triangle = outline != Roof.Outline.PARALLEL && (depth == null ? !in.has("depth") : depth == 0);
        if (triangle && slope != null && slope < LEAST_SLOPE_OF_TRIANGLE) {
            in.error("slope", "truss.roof.flat", LEAST_SLOPE_OF_TRIANGLE);
        }
        Double spacing = in.number("spacing", LEAST_SPACING, Limits.LENGTH);
        Roof.Bracing bracing = new Roof.Bracing(
                Objects.requireNonNullElse(in.integer("topBracing", 0, MOST_PANELS), 1),
                Objects.requireNonNullElse(in.integer("bottomBracing", 0, MOST_PANELS), 2));
        Roof.Loads loads = in.object("loads", RoofDocument::readLoads);
        in.rejectUnknown();
        TrussLimits.refuseIfAny(errors);
        Roof roof = new Roof(
                rules,
                outline,
                web,
                Objects.requireNonNull(span),
                panels,
                Objects.requireNonNullElse(slope, 0.0),
                Objects.requireNonNullElse(depth, 0.0),
                Objects.requireNonNull(spacing),
                bracing,
                Objects.requireNonNull(loads));
        refuseOversized(roof);
        return roof;
    }

    private static int readPanels(FieldReader in, Roof.Outline outline, @Nullable Double span) {
        Integer panels = in.integer("panels", 2, MOST_PANELS);
        if (panels == null) {
            return span == null ? 2 : (int) Math.min(MOST_PANELS, 2 * Math.max(2, Math.round(span / USUAL_PANEL / 2)));
        }
        if (outline == Roof.Outline.PITCHED && panels % 2 != 0) {
            in.error("panels", "truss.roof.even-panels");
        } else if (span != null && span / panels < SHORTEST_PANEL) {
            in.error("panels", "truss.roof.short-panels", SHORTEST_PANEL);
        }
        return panels;
    }

    /** No bar is longer than the diagonal of the deepest panel. */
    private static void refuseOversized(Roof roof) {
        double panel = roof.span() / roof.panels();
        double highest = roof.outline() == Roof.Outline.PITCHED ? roof.span() / 2 : roof.span();
        double rise = roof.topAt(highest) - roof.bottomAt(highest - panel);
        if (Math.hypot(panel, rise) > Limits.LENGTH || roof.topAt(highest) > TrussLimits.COORDINATE) {
            throw InvalidInputException.of("span", "truss.roof.oversized", Limits.LENGTH);
        }
    }

    private static Roof.@Nullable Loads readLoads(FieldReader in) {
        in.require("permanent");
        Double permanent = in.number("permanent", 0, PRESSURE);
        Action.Category[] permanentCategories = Arrays.stream(Action.Category.values())
                .filter(Action.Category::permanent)
                .toArray(Action.Category[]::new);
        Action.Category category = in.choice("permanentCategory", permanentCategories, Action.Category.GENERAL);
        double live = Objects.requireNonNullElse(in.number("live", 0, PRESSURE), USUAL_LIVE_LOAD);
        Set<String> names = new HashSet<>(Set.of(RoofLoads.PERMANENT, RoofLoads.LIVE, TrussCase.SELF_WEIGHT));
        List<JsonNode> given = in.array("winds", TrussLimits.CASES - names.size());
        List<Roof.Wind> winds = new ArrayList<>();
        for (int i = 0; i < given.size(); i++) {
            String usualName = "V" + (i + 1);
            Roof.Wind wind = in.object(given.get(i), "winds[" + i + "]", fields -> readWind(fields, usualName, names));
            if (wind != null) {
                winds.add(wind);
            }
        }
        return permanent == null ? null : new Roof.Loads(permanent, category, live, List.copyOf(winds));
    }

    private static Roof.@Nullable Wind readWind(FieldReader in, String usualName, Set<String> names) {
        in.require("left");
        String name = Objects.requireNonNullElse(in.text("name", Limits.NAME_CHARACTERS), usualName);
        if (!names.add(name)) {
            in.error("name", "truss.error.repeated-case", name);
        }
        Double left = in.number("left", -PRESSURE, PRESSURE);
        Double right = in.number("right", -PRESSURE, PRESSURE);
        return left == null ? null : new Roof.Wind(name, left, Objects.requireNonNullElse(right, left));
    }
}
