package tirante.app.spreadsheet.column;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tirante.engine.member.schema.Field;

class ColumnTest {
    @Test
    void anImportCanSeeEveryChangeThatMakesAColumnStale() {
        List<Field<?>> withColumn =
                Column.FIELDS.stream().<Field<?>>map(Column::field).toList();

        assertThat(withColumn)
                .doesNotHaveDuplicates()
                .allSatisfy(field -> assertThat(withColumn)
                        .as(field.path())
                        .containsAll(field.outdatedBy())
                        .containsAll(field.excludes()));
    }

    @ParameterizedTest
    @CsvSource({
        "connection.longitudinal, welded, WELD_LENGTH",
        "connection.longitudinal[0], welded, WELD_LENGTH",
        "connection.longitudinal[1], welded, SECOND_WELD_LENGTH",
        "connection.holes[3], bolted, HOLES",
        "connection.hole, pin, PIN_HOLE",
        "connection.hole.diameter, bolted, HOLE_DIAMETER",
        "section.tw, butt, SECTION",
        "quantity, butt, QUANTITY",
        "mark, butt, MARK"
    })
    void anErrorIsBlamedOnTheNearestColumn(String path, String connection, Column column) {
        assertThat(Column.blamedFor(path, connection)).isEqualTo(column);
    }
}
