package tirante.app.spreadsheet.column;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import tirante.app.spreadsheet.table.Cell;
import tirante.engine.catalog.Catalog;
import tirante.engine.section.Profile;
import tirante.engine.text.Language;
import tools.jackson.databind.JsonNode;

class CellPropertiesTest {
    private static Table table(String text) {
        return Table.read(text.getBytes(StandardCharsets.UTF_8), Answers.NONE);
    }

    private static JsonNode firstValue(Table table, Column meaning) {
        FileColumn column = table.layout().find(meaning).orElseThrow();
        Cell cell = table.rows().get(0).cells().get(column.index());
        return new CellReader(new NumberReader(table, Answers.NONE)).read(cell, column, meaning, note -> {});
    }

    @Property(seed = "7", tries = 300)
    void aNumberInEitherConventionReadsRightOnceAnotherCellShowsTheMark(
            @ForAll @LongRange(min = -99_999_999, max = 99_999_999) long digits,
            @ForAll @IntRange(max = 5) int decimals,
            @ForAll boolean grouped,
            @ForAll Language language) {
        BigDecimal value = BigDecimal.valueOf(digits, decimals);
        String written = String.format(language.locale(), "%" + (grouped ? "," : "") + "." + decimals + "f", value);
        Table table = table("Mark;Force (kN)\nA;" + written + "\nB;0" + language.decimalMark() + "5");
        assertThat(firstValue(table, Column.FORCE).doubleValue()).isEqualTo(value.doubleValue());
    }

    @Property(seed = "7", tries = 300)
    void anExportedNumberReadsBackExactlyWithNoQuestion(
            @ForAll long seed, @ForAll @IntRange(min = -40, max = 6) int power, @ForAll Language language) {
        Random random = new Random(seed);
        double value = power == 0 ? random.nextInt(999_999) / 1000.0 : random.nextGaussian() * Math.pow(10, power);
        assertThat(firstValue(table("Mark;Force (kN)\nA;" + CellWriter.number(value, language)), Column.FORCE)
                        .doubleValue())
                .isEqualTo(value);
    }

    @Property(seed = "7", tries = 300)
    void aSectionOfTheCatalogueSurvivesItsCell(@ForAll long seed, @ForAll boolean paired, @ForAll boolean shouted) {
        Profile profile =
                Catalog.all().get(new Random(seed).nextInt(Catalog.all().size()));
        boolean pair = paired && profile.kind().pairs();
        String name = (pair ? "2" : "") + profile.designation();
        String typed = shouted ? name.toUpperCase(Locale.ROOT).replace(" X ", "X") : name;

        JsonNode section = firstValue(table("Mark;Section\nA;" + typed), Column.SECTION);

        assertThat(section.path("catalog").asString()).isEqualTo(profile.designation());
        assertThat(CellWriter.text(Column.SECTION, section, Language.PORTUGUESE))
                .isEqualTo(name);
    }
}
