package tirante.engine.report.memo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import tirante.engine.report.SampleSheets;
import tirante.engine.text.Language;

class BillOfSteelTest {
    private final BillOfSteel bill = new BillOfSteel();

    @Test
    void membersAddUpBySectionAndSteelInTheOrderOfTheirSizes() {
        bill.add("CH 100 x 10", "A36", 8, 2000.0, 3);
        bill.add("CH 100 x 10", "A572-50", 8, 1000.0, 1);
        bill.add("CH 50 x 10", "A36", 4, 500.0, 2);
        bill.add("CH 100 x 10", "A36", 8, 1500.0, 2);
        assertThat(bill.rows())
                .containsExactly(
                        new BillOfSteel.Row("CH 50 x 10", "A36", 2, 0, 1, 4),
                        new BillOfSteel.Row("CH 100 x 10", "A36", 5, 0, 9, 72),
                        new BillOfSteel.Row("CH 100 x 10", "A572-50", 1, 0, 1, 8));
        assertThat(bill.total(Language.ENGLISH).mass()).isEqualTo(84);
    }

    @Test
    void aPairWeighsBothItsComponents() {
        bill.add(SampleSheets.named("plate-pair-slots"), 2, Language.ENGLISH);
        // 2 members × 2 plates × 0.2 m × 0.01 m × 3 m × 7850 kg/m³
        assertThat(bill.total(Language.ENGLISH).mass()).isCloseTo(188.4, within(1e-9));
    }

    @Test
    void piecesWithoutALengthAreCountedAndFlagged() {
        bill.add("BR 20", "A36", 2.5, null, 4);
        bill.add("BR 20", "A36", 2.5, 2000.0, 1);
        assertThat(bill.total(Language.ENGLISH).piecesWithoutLength()).isEqualTo(4);
        assertThat(Jsoup.parse(bill.table(Language.PORTUGUESE).toString()).text())
                .contains("BR 20 A36 5 2,00* 5,0*", "nem na massa: 4.");
    }
}
