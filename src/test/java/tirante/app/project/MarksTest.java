package tirante.app.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MarksTest {
    @Test
    void numbersInMarksSortByValue() {
        List<String> sorted = List.of(
                "2",
                "10",
                "Á1",
                "B1",
                "D",
                "D01",
                "D1",
                "d2",
                "D2a",
                "D10",
                "D10.2",
                "D10.11",
                "D99999999999999999999",
                "DA");
        List<String> shuffled = new ArrayList<>(sorted);
        Collections.reverse(shuffled);
        shuffled.sort(Marks.ORDER);
        assertThat(shuffled).isEqualTo(sorted);
    }

    @Test
    void aNumberOfAnyLengthHasAnOrder() {
        IntStream.range(1, Marks.LONGEST)
                .forEach(digits -> assertThat(Marks.ORDER.compare("9".repeat(digits), "1".repeat(digits + 1)))
                        .isNegative());
    }

    @Test
    void caseAndBlanksDoNotTellMarksApart() {
        assertThat(Marks.key(" T1\u00a0\t D2 ")).isEqualTo(Marks.key("t1 d2"));
        assertThat(Marks.key("D01")).isNotEqualTo(Marks.key("D1"));
    }

    @Test
    void theNextMarkCountsOn() {
        assertThat(Stream.of("D9", "D01", "T", "T-2").map(Marks::after)).containsExactly("D10", "D02", "T-2", "T-3");
        assertThat(Marks.after("x".repeat(Marks.LONGEST)))
                .hasSize(Marks.LONGEST)
                .endsWith("x-2");
    }
}
