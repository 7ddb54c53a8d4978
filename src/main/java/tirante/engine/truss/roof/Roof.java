package tirante.engine.truss.roof;

import java.util.ArrayList;
import java.util.List;
import tirante.engine.member.RuleSet;
import tirante.engine.member.load.Action;
import tirante.engine.text.Keyed;

/**
 * The figures from which a roof truss is generated. Lengths are mm.
 *
 * @param panels counts the equal bays of the top chord, whose nodes take the purlins
 * @param slope is that of the top chord, in per cent
 * @param depth lies between the chords at the left support, and is 0 where they meet there
 * @param spacing runs from one truss to the next
 */
public record Roof(
        RuleSet rules,
        Outline outline,
        Web web,
        double span,
        int panels,
        double slope,
        double depth,
        double spacing,
        Bracing bracing,
        Loads loads) {

    /** The shape of the chords. */
    public enum Outline implements Keyed {
        /** Two slopes over a level bottom chord. */
        PITCHED,
        /** One slope, which rises to the right, over a level bottom chord. */
        MONO_PITCHED,
        /** Both chords have the slope, which may be 0. */
        PARALLEL
    }

    /** The pattern of the bars between the chords. */
    public enum Web implements Keyed {
        /** Verticals, and diagonals that fall towards midspan. */
        PRATT,
        /** Verticals, and diagonals that rise towards midspan. */
        HOWE,
        /** Diagonals that meet the bottom chord in the middle of each panel, and verticals only at the ends. */
        WARREN
    }

    /** Every how many nodes each chord is held out of plane. With 0, only its ends are. */
    public record Bracing(int top, int bottom) {}

    /**
     * The characteristic loads, in kN/m².
     *
     * @param permanent is measured along the slope, and leaves out the truss's own weight
     * @param live is measured on plan
     */
    public record Loads(double permanent, Action.Category permanentCategory, double live, List<Wind> winds) {}

    /** One wind, as the net pressures on the left and right halves of the roof. Suction is negative. */
    public record Wind(String name, double left, double right) {
        private Wind mirrored() {
            return new Wind(name + "'", /* left= */ right, /* right= */ left);
        }

        private boolean mirrors(Wind other) {
            return left == other.right && right == other.left;
        }
    }

    /** Returns the winds on two slopes that the roof does not also get from the other side. */
    public List<Wind> oneSidedWinds() {
        return loads.winds.stream()
                .filter(wind ->
                        outline == Outline.PITCHED && loads.winds.stream().noneMatch(wind::mirrors))
                .toList();
    }

    /** Adds each one-sided wind with its slopes swapped, under its name and a prime. */
    public Roof withMirroredWinds() {
        List<Wind> winds = new ArrayList<>(loads.winds);
        oneSidedWinds().forEach(wind -> winds.add(wind.mirrored()));
        Loads both = new Loads(loads.permanent, loads.permanentCategory, loads.live, List.copyOf(winds));
        return new Roof(rules, outline, web, span, panels, slope, depth, spacing, bracing, both);
    }

    /** Returns the height of the bottom chord over the left support. */
    double bottomAt(double x) {
        return outline == Outline.PARALLEL ? x * slope / 100 : 0;
    }

    /** Returns the height of the top chord over the left support. */
    double topAt(double x) {
        return depth + (outline == Outline.PITCHED ? Math.min(x, span - x) : x) * slope / 100;
    }
}
