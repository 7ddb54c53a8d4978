package tirante.engine.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.Collection;
import org.junit.jupiter.api.Test;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Term;
import tirante.engine.formula.Units;
import tirante.engine.text.Language;
import tirante.support.Cases;
import tirante.support.Specimen;
import tirante.support.TestMembers;
import tools.jackson.databind.node.ObjectNode;

class ResultDocumentTest {
    private static Collection<String> fields(Specimen member, String path) {
        return member.at(path).propertyNames();
    }

    @Test
    void hasTheFieldsOfTheContract() {
        Specimen hanger = new Specimen((ObjectNode) Cases.byId("course-hanger").member());

        assertThat(TestMembers.result(hanger.document()).propertyNames())
                .containsExactly(
                        "verdict", "demand", "resistance", "governing", "utilisation", "values", "checks", "warnings");
        hanger.gives("verdict", "incomplete")
                .gives("governing", "bolt-shear")
                .gives("resistance", 294.890830)
                .gives("utilisation", 216.45 / 294.890830)
                .gives("checks.gross-yield.clause", "5.2.2 a")
                .leavesUnchecked("block-shear", "connection.grid.end", "connection.grid.edge");
        assertThat(fields(hanger, "values"))
                .contains("Ag", "holeDeduction", "An", "ec", "lc", "Ct", "boltShear", "economicLength");
        assertThat(fields(hanger, "checks.gross-yield"))
                .containsExactly("status", "clause", "resistance", "demand", "utilisation");
        assertThat(fields(hanger, "checks.slenderness")).containsExactly("status", "clause", "value", "limit");
        assertThat(fields(hanger, "checks.block-shear")).containsExactly("status", "clause", "missing", "reason");
    }

    @Test
    void withNoDemandTheLeastResistanceGoverns() {
        Specimen member = Specimen.boltedPlate().without("demand");

        member.gives("governing", "net-rupture")
                .gives("resistance", 1520 * 0.4 / 1.35)
                .gives("verdict", "incomplete")
                .lacks("utilisation");
        assertThat(fields(member, "checks.bearing")).containsExactly("status", "clause", "resistance");
    }

    @Test
    void ofEqualsTheFirstGovernsAndAFailureOutranksAnUncheckedItem() {
        Specimen weakBolts = Specimen.boltedPlate().with("connection.bolt.grade", "A307");

        assertThat(weakBolts.at("checks.bolt-group.resistance"))
                .isEqualTo(weakBolts.at("checks.bolt-shear.resistance"));
        weakBolts
                .gives("governing", "bolt-shear")
                .without("length")
                .gives("verdict", "incomplete")
                .with("demand.force", 900)
                .gives("verdict", "fail");
    }

    @Test
    void aFormulaThatIsNotFiniteCannotBeBuilt() {
        assertThatExceptionOfType(ArithmeticException.class)
                .isThrownBy(() -> Term.one().over(0));
        assertThatExceptionOfType(ArithmeticException.class)
                .isThrownBy(() -> Term.number(-1).root());
    }

    @Test
    void digitsGrowNearALimit() {
        Printing printing = new Printing(Language.PORTUGUESE, Units.CM);

        assertThat(printing.utilisation(1.00004)).isEqualTo("1,00004");
        assertThat(printing.utilisation(0.7344)).isEqualTo("0,734");
    }
}
