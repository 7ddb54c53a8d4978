package tirante.engine.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedNumberTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            6,35        | MM   | 6.35
            6.35        | MM   | 6.35
            1.234,5     | MM   | 1234.5
            1,234.5     | MM   | 1234.5
            1 234,5     | MM   | 1234.5
            1.234.567   | N    | 1234567
            0,125       | NONE | 0.125
            1234,567    | KN   | 1234.567
            ,5          | NONE | 0.5
            3/16"       | MM   | 4.7625
            3/16        | MM   | 4.7625
            2 1/2"      | MM   | 63.5
            2.1/2’’     | MM   | 63.5
            2-1/2 pol   | MM   | 63.5
            2½”         | MM   | 63.5
            ½"          | CM   | 1.27
            1.125"      | MM   | 28.575
            1/2         | NONE | 0.5
            −12,5       | KN   | -12.5
            +7          | KN   | 7
            4,35 m      | MM   | 4350
            330cm       | M    | 3.3
            216,45 kN   | KN   | 216.45
            10 tf       | KN   | 98.0665
            25 kN/cm²   | MPA  | 250
            7,67 cm2    | MM2  | 767
            1200 kN.cm  | KN_M | 12
            1.234E+03   | KN   | 1234
            """)
    void readsWhatPeopleType(String text, TypedUnit unit, double expected) {
        assertThat(TypedNumber.parse(text, unit, "field")).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "abc",
                "1,2,3",
                "1.23,4",
                "12 5",
                "1/0",
                "11/2",
                "NaN",
                "Infinity",
                "1e999",
                "--1",
                "0x10",
                "5d",
                "10²",
                "2'",
                "1-2",
                "1/2 m",
                "12 kN",
                ".",
                "1.234.56"
            })
    void refusesWhatIsNoLength(String text) {
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> TypedNumber.parse(text, TypedUnit.MM, "length"))
                .withMessageStartingWith("length: ");
    }

    @Test
    void asksWhenThereAreTwoReadings() {
        TypedNumber number = TypedNumber.read("-1.234 m", TypedUnit.MM);
        assertThat(number.readings()).containsExactly(-1234.0, -1234000.0);
        assertThat(number.problem().in(Language.ENGLISH)).contains("-1234 m", "-1.2340 m");
    }

    @Test
    void aSettledMarkDecidesOnlyWhatIsInDoubt() {
        assertThat(TypedNumber.read("1.234", TypedUnit.KN, ',').value()).isEqualTo(1234);
        assertThat(TypedNumber.read("1.234", TypedUnit.KN, '.').value()).isEqualTo(1.234);
        assertThat(TypedNumber.read("6.35", TypedUnit.MM, ',').value()).isEqualTo(6.35);
    }

    @Test
    void aCellMayProveItsDecimalMark() {
        assertThat(Stream.of("6,35", "1.234.567", "1.234,5", "0,125 m").map(TypedNumber::decimalMarkOf))
                .containsOnly(Optional.of(','));
        assertThat(Stream.of("6.35", "1,234.5", "1.234E3").map(TypedNumber::decimalMarkOf))
                .containsOnly(Optional.of('.'));
        assertThat(Stream.of("1.234", "12", "1.1/8", "A36", "").map(TypedNumber::decimalMarkOf))
                .containsOnly(Optional.empty());
    }

    @Property(seed = "1")
    void whatIsWrittenReadsBack(
            @ForAll @LongRange(min = -99_999_999, max = 99_999_999) long digits,
            @ForAll @IntRange(max = 6) int decimals,
            @ForAll Language language) {
        double value = BigDecimal.valueOf(digits, decimals).doubleValue();
        assertThat(TypedNumber.parse(TypedNumber.write(value, language), TypedUnit.KN, "force"))
                .isEqualTo(value);
    }

    @Property(seed = "2")
    void aGroupedNumberIsReadRightOrAskedAbout(
            @ForAll @LongRange(max = 9_999_999_999L) long digits,
            @ForAll @IntRange(max = 4) int decimals,
            @ForAll Language language) {
        BigDecimal value = BigDecimal.valueOf(digits, decimals);
        String text = String.format(language.locale(), "%,." + decimals + "f", value);
        assertThat(TypedNumber.read(text, TypedUnit.KN).readings()).contains(value.doubleValue());
        assertThat(TypedNumber.read(text, TypedUnit.KN, language.decimalMark()).value())
                .isEqualTo(value.doubleValue());
    }

    @Property(seed = "3", tries = 3000)
    void anyTextGivesOneFiniteNumberOrAProblem(
            @ForAll @Chars({'0', '1', '9', '.', ',', '/', ' ', '-', 'e', '"', '½', 'm'}) @StringLength(max = 9)
                    String text,
            @ForAll TypedUnit unit) {
        TypedNumber number = TypedNumber.read(text, unit);
        assertThat(number.readings()).allMatch(Double::isFinite);
        assertThat(number.problem() == null).isEqualTo(number.readings().size() == 1);
    }
}
