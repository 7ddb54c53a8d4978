package tirante.engine.design.family;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SectionSubsetSearchTest {
    private static final double[] MASSES = {2, 3, 5, 8};

    private static BitSet sections(int... indexes) {
        BitSet set = new BitSet();
        Arrays.stream(indexes).forEach(set::set);
        return set;
    }

    @Test
    void takesTheChoiceOfLeastMass() {
        SectionSubsetSearch few = new SectionSubsetSearch(
                MASSES, Map.of(sections(0, 1, 2, 3), 10.0, sections(1, 2, 3), 100.0, sections(3), 1.0));
        // The heaviest is needed. Beside it, 3 kg/m gives 338 kg, 5 gives 558, and 2 gives 828.
        assertThat(few.choose(2)).contains(sections(1, 3));
        assertThat(few.mass(sections(1, 3))).isEqualTo(338);
        assertThat(few.byExchanges(2)).isEqualTo(sections(1, 3));
        assertThat(few.choose(1)).contains(sections(3));
    }

    @Test
    void anExchangeMendsAGreedyFirstChoice() {
        // The third serves both alone, and is worthless once each has its own.
        SectionSubsetSearch few = new SectionSubsetSearch(MASSES, Map.of(sections(0, 2), 10.0, sections(1, 2), 10.0));
        assertThat(few.byExchanges(2)).isEqualTo(sections(0, 1));
    }

    @Test
    void findsNoneWhenTooFewAreAllowed() {
        assertThat(new SectionSubsetSearch(MASSES, Map.of(sections(0), 1.0, sections(1), 1.0)).choose(1))
                .isEmpty();
    }
}
