package tirante.engine.member.connection;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where the bolt holes of one element are, in mm. */
public sealed interface HolePattern {
    int count();

    /**
     * Lines of equally spaced holes.
     *
     * @param pitch is the spacing along a line, and is known whenever a line has more than one hole
     * @param gauge is the spacing between lines, and is known whenever there is more than one
     * @param stagger says how far every second line is shifted into the member
     * @param end is the x of the first bolt
     * @param edge is the y of the first line
     */
    record Grid(
            int perLine,
            @Nullable Double pitch,
            int lines,
            @Nullable Double gauge,
            double stagger,
            @Nullable Double end,
            @Nullable Double edge)
            implements HolePattern {
        @Override
        public int count() {
            return perLine * lines;
        }
    }

    /** Holes by their coordinates. */
    record Listed(List<Hole> holes) implements HolePattern {
        @Override
        public int count() {
            return holes.size();
        }
    }
}
