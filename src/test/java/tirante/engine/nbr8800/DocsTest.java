package tirante.engine.nbr8800;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tirante.engine.sheet.CheckId;
import tirante.engine.text.Decimals;
import tirante.engine.text.Language;
import tirante.support.Cases;
import tirante.support.TestMembers;
import tools.jackson.databind.JsonNode;

/** The pages about the rules and their verification say what the engine does. */
class DocsTest {
    private static final Map<String, String> NAMES = Map.of(
            "demand", "Design force, kN",
            "values.Ag", "Ag, mm²",
            "values.An", "An, mm²",
            "values.Ct", "Ct",
            "values.ec", "ec, mm",
            "values.bef", "bef, mm",
            "values.boltShear", "Shear per plane, kN");

    private static final Map<String, String> STRUT_NAMES = Map.of(
            "values.lambda0",
            "λ0",
            "values.chi",
            "χ",
            "values.Leq",
            "Leq, mm",
            "values.Ne",
            "Ne, kN",
            "values.Q",
            "Q",
            "values.Aef",
            "Aef, mm²");

    private static String name(String path) {
        String check = path.replaceFirst("checks\\.(.*)\\.\\w+", "`$1`");
        check = STRUT_NAMES.getOrDefault(path, check);
        return NAMES.getOrDefault(path, path.endsWith("resistance") ? check + ", kN" : check);
    }

    private static Stream<String> rows(Cases.Case example) {
        JsonNode result = TestMembers.result(example.member());
        return example.published().properties().stream().map(entry -> {
            double published = entry.getValue().doubleValue();
            double ours = Cases.at(result, entry.getKey()).doubleValue();
            return "| `%s` | %s | %s | %s | %s |"
                    .formatted(
                            example.id(),
                            name(entry.getKey()),
                            entry.getValue(),
                            Decimals.fixed(ours, ours < 1 ? 4 : 2, Language.ENGLISH),
                            Decimals.fixed(100 * (ours / published - 1), 2, Language.ENGLISH));
        });
    }

    @Test
    void everyPublishedFigureStandsBesideOurResult() throws IOException {
        List<String> table = Files.readAllLines(Path.of("docs/verification.md")).stream()
                .filter(line -> line.matches("\\| `[^`]+` \\|[^|]+(\\| -?[\\d.]+ ){3}\\|"))
                .toList();

        assertThat(String.join("\n", table))
                .isEqualTo(Stream.concat(Cases.all().stream(), Cases.compression().stream())
                        .flatMap(DocsTest::rows)
                        .collect(Collectors.joining("\n")));
    }

    @Test
    void theRulesNameEveryCheckAndOnlyClassesThatExist() throws IOException {
        String page = Files.readString(Path.of("docs/rules.md")) + Files.readString(Path.of("docs/compression.md"));
        List<String> classes;
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            classes = files.map(file -> file.getFileName().toString().replace(".java", ""))
                    .toList();
        }

        assertThat(page)
                .contains(Arrays.stream(CheckId.values())
                        .map(id -> "`" + id.key() + "`")
                        .toList());
        assertThat(Pattern.compile("`([A-Z][a-z]\\w+)`").matcher(page).results().map(match -> match.group(1)))
                .isNotEmpty()
                .isSubsetOf(classes);
    }
}
