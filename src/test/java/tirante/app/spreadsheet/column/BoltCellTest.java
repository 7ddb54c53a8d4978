package tirante.app.spreadsheet.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tirante.app.spreadsheet.table.Cell;
import tirante.engine.text.TypedUnit;

class BoltCellTest {
    private static String read(String text) {
        return BoltCell.read(Cell.of(text), TypedUnit.NONE, note -> {}).asString();
    }

    @Test
    void aColumnInCentimetresIsNotReadInInches() {
        assertThat(BoltCell.read(Cell.of("2"), TypedUnit.CM, note -> {}).asString())
                .isEqualTo("M20");
        assertThat(BoltCell.read(Cell.of("1,25"), TypedUnit.CM, note -> {}).asDouble())
                .isEqualTo(12.5);
        assertThatThrownBy(() -> BoltCell.read(Cell.of("2"), TypedUnit.MM, note -> {}))
                .isInstanceOf(BadCellException.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        3/4"             | 3/4
        Ø 3/4 pol        | 3/4
        ¾                | 3/4
        1 1/8            | 1.1/8
        1,125            | 1.1/8
        m 16             | M16
        16.0             | M16
        03/abr           | 3/4
        4-Mar            | 3/4
        3 de abril       | 3/4
        03/04/2026       | 3/4
        3/4/26           | 3/4
        2026-03-04       | 3/4
        05/08/2026 00:00 | 5/8
        07/ago           | 7/8
        set/16           | 9/16
        """)
    void aSizeIsRecoveredWhereItIsCertain(String cell, String size) {
        assertThat(read(cell)).isEqualTo(size);
    }

    /** 1-1/4 and 2-1/4 become dates of 2004, and a count of days depends on the workbook's calendar. */
    @ParameterizedTest
    @ValueSource(strings = {"01/01/2004", "02/01/2004", "46115", "05/set", "2026-04-02"})
    void otherwiseTheCauseIsNamed(String cell) {
        assertThatThrownBy(() -> read(cell))
                .isInstanceOfSatisfying(
                        BadCellException.class,
                        bad -> assertThat(bad.problem().key()).isEqualTo("spreadsheet.cell.bolt-date"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"4/3", "5/9", "0,7", "M100", "large", "M16\"", "12 in"})
    void whatIsNoSizeIsRefused(String cell) {
        assertThatThrownBy(() -> read(cell))
                .isInstanceOfSatisfying(
                        BadCellException.class,
                        bad -> assertThat(bad.problem().key()).isEqualTo("spreadsheet.cell.bolt"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '\'',
            value = {
                "4 - 3/4\" A325|4|3/4\"|A325",
                "4x5/8|4|5/8|",
                "4 – 5/8”|4|5/8\"|",
                "3Ø1/2\"|3|Ø1/2\"|",
                "12 M20 8.8|12|M20|8.8",
                "2 - 1/2\"|2|1/2\"|",
                "M16, ASTM A490||M16|ASTM A490",
                "1-1/4||1-1/4|",
                "1 - 1/4||1 - 1/4|",
                "1 1/8\"||1 1/8\"|",
                "16 MM||16 MM|",
                "16 x 50||16 x 50|",
                "M16x50||M16x50|"
            })
    void aCountAndAGradeAreTakenOffOnlyWhereTheyAreCertain(String text, String count, String size, String grade) {
        Map<Column, Cell> parts = BoltCell.parts(Cell.of(text));

        assertThat(Stream.of(Column.BOLT_COUNT, Column.BOLT, Column.GRADE)
                        .map(part -> parts.containsKey(part) ? parts.get(part).text() : null))
                .containsExactly(count, size, grade);
    }
}
