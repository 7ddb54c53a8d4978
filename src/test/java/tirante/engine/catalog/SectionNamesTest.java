package tirante.engine.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tirante.engine.member.Section;
import tirante.engine.section.Profile;
import tirante.engine.section.SectionProperties;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Language;

/** Names as offices and programs write them, from the tables in {@code src/test/resources/catalog}. */
class SectionNamesTest {
    private static final double GUSSET = 6.3;

    static Stream<List<String>> read() throws IOException {
        return rows("section-names.txt");
    }

    static Stream<List<String>> refused() throws IOException {
        return rows("refused-names.txt");
    }

    @ParameterizedTest
    @MethodSource
    void read(List<String> row) {
        Profile section = Catalog.resolve(Section.named(row.get(0)), GUSSET);

        assertThat(described(section)).as(row.get(0)).isEqualTo(row.get(1));
        if (section.pair()) {
            assertThat(section.gap())
                    .as(row.get(0))
                    .isEqualTo(row.size() > 2 ? Double.parseDouble(row.get(2)) : GUSSET);
        }
    }

    @ParameterizedTest
    @MethodSource
    void refused(List<String> row) {
        assertThatExceptionOfType(InvalidInputException.class)
                .as(row.get(0))
                .isThrownBy(() -> Catalog.resolve(Section.named(row.get(0)), null))
                .withMessageStartingWith("section.catalog: ")
                .withMessageContaining(row.get(1));
        if (row.get(1).contains("14762")) {
            assertThat(Catalog.suggest(row.get(0), 4)).as(row.get(0)).isEmpty();
        }
    }

    @Test
    void aNameMeansWhatItMeantInTheReleasedVersion() throws IOException {
        List<List<String>> released = rows("released-names.txt").toList();

        assertThat(released).hasSizeGreaterThan(992);
        for (List<String> row : released) {
            Profile section = Catalog.resolve(Section.named(row.get(0)), null);
            SectionProperties is = section.properties();
            Stream<Double> figures = Stream.concat(
                    section.shape().dimensions().values().stream(),
                    Stream.of(is.area(), is.centroid(), is.rx(), is.ry(), is.rmin(), section.mass()));

            assertThat(section.designation()).as(row.get(0)).isEqualTo(row.get(1));
            assertThat(figures)
                    .as(row.get(0))
                    .zipSatisfy(
                            List.of(row.get(2).split(" ")),
                            (now, then) ->
                                    assertThat(now).isCloseTo(Double.parseDouble(then), withinPercentage(0.001)));
        }
    }

    private static String described(Profile section) {
        String name = section.name(Language.ENGLISH);
        return section.designation() != null
                ? name
                : section.shape().dimensions().values().stream()
                        .map(size ->
                                BigDecimal.valueOf(size).stripTrailingZeros().toPlainString())
                        .collect(Collectors.joining(" ", name.substring(0, name.indexOf(' ')) + ": ", ""));
    }

    private static Stream<List<String>> rows(String file) throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/catalog", file)).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("//"))
                .map(line -> List.of(line.split(" \\| ")));
    }
}
