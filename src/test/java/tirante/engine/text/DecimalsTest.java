package tirante.engine.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DecimalsTest {
    @Test
    void smallAndLargeValuesRoundHalfUpAsTheirDecimalsWould() {
        Random random = new Random(8800);
        for (int i = 0; i < 20_000; i++) {
            BigDecimal exact = BigDecimal.valueOf(random.nextInt() >> random.nextInt(31), random.nextInt(8));
            int digits = random.nextInt(11);
            assertThat(Decimals.fixed(exact.doubleValue(), digits, Language.ENGLISH))
                    .isEqualTo(exact.setScale(digits, RoundingMode.HALF_UP).toPlainString());
        }
    }

    @Test
    void trailingZerosAreDroppedDownToTheLeastDigits() {
        assertThat(Decimals.between(-0.05, 0, 4, Language.PORTUGUESE)).isEqualTo("-0,05");
        assertThat(Decimals.between(9.9996, 2, 3, Language.PORTUGUESE)).isEqualTo("10,00");
        assertThat(Decimals.between(100, 0, 3, Language.PORTUGUESE)).isEqualTo("100");
        assertThat(Decimals.between(2e6, 1, 3, Language.PORTUGUESE)).isEqualTo("2000000,0");
    }
}
