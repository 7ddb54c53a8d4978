package tirante.engine.nbr8800;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.nbr8800.edition.Edition;
import tirante.engine.sheet.Status;
import tirante.support.Specimen;

class EditionComparisonTest {
    private static List<EditionComparison.Difference> differences(Specimen member) {
        return EditionComparison.of(MemberDocument.read(member.document())).differences();
    }

    private static EditionComparison.Difference row(Specimen member, String label) {
        return differences(member).stream()
                .filter(row -> row.label().key().equals(label))
                .findFirst()
                .orElseThrow();
    }

    private static void assertRow(Specimen member, String label, double of2008, double of2024, Edition.Rule... causes) {
        EditionComparison.Difference row = row(member, label);
        assertThat(row.of2008().amount().value()).isCloseTo(of2008, withinPercentage(1e-6));
        assertThat(row.of2024().amount().value()).isCloseTo(of2024, withinPercentage(1e-6));
        assertThat(row.causes()).containsExactly(causes);
    }

    @Test
    void aMemberThatNoChangeTouchesHasNoDifference() {
        Specimen butt = Specimen.weldedPlate().with("connection", "{'type':'butt'}");
        assertThat(differences(butt.with("steel", "{'fy':500,'fu':700}"))).isEmpty();
        assertThat(differences(butt.without("demand"))).isEmpty();
    }

    @Test
    void eachDifferenceNamesItsRules() {
        Specimen plate = Specimen.boltedPlate();
        double area = Math.PI * 100;
        assertRow(plate, "symbol.net-area", 1530, 1520, Edition.Rule.HOLES);
        assertRow(
                plate,
                "check.bolt-shear",
                6 * 0.40 * area * 825 / 1.35,
                6 * 0.45 * area * 830 / 1.35,
                Edition.Rule.BOLT_STRENGTH);
        assertRow(plate, "check.edge-distance", 35, 26, Edition.Rule.EDGES);
        assertRow(
                plate.with("demand", "{'actions':[{'category':'industrialised','force':100}]}"),
                "symbol.design-force",
                135_000,
                130_000,
                Edition.Rule.LOAD_FACTORS);
        assertRow(
                plate.with("connection.slip.surface", "mill-scale"),
                "check.slip",
                4.8 * 0.35 * 142_000,
                4.8 * 0.30 * 142_000,
                Edition.Rule.SLIP);
        Specimen angle = Specimen.boltedAngle().with("connection.ct", "{'ec':5,'lc':100}");
        assertRow(
                angle,
                "check.net-rupture",
                0.90 * 1665 * 400 / 1.35,
                0.95 * 1660 * 400 / 1.35,
                Edition.Rule.CT,
                Edition.Rule.HOLES);
    }

    @Test
    void aCheckMayExistInOneEditionOrChangeOnlyItsStatus() {
        assertThat(row(Specimen.boltedAngle(), "check.ct-limit"))
                .extracting(
                        row -> row.of2008().status(),
                        row -> row.of2024().status(),
                        EditionComparison.Difference::causes)
                .containsExactly(Status.PASS, null, List.of(Edition.Rule.CT));
        assertThat(row(Specimen.weldedPlate().with("steel", "{'fy':400,'fu':465}"), "check.steel")
                        .causes())
                .containsExactly(Edition.Rule.STEEL_LIMITS);
        // 454.5 kN in yield, against 1.35 or 1.30 × 340.
        assertThat(row(
                        Specimen.boltedPlate()
                                .with("demand", "{'actions':[{'category':'industrialised','force':340}]}"),
                        "check.gross-yield"))
                .extracting(row -> row.of2008().status(), row -> row.of2024().status())
                .containsExactly(Status.FAIL, Status.PASS);
    }
}
