package tirante.engine.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tirante.engine.member.Shape;
import tirante.engine.member.material.Material;
import tirante.engine.member.material.Steel;
import tirante.engine.text.InvalidInputException;

class SteelsTest {
    @ParameterizedTest
    @CsvSource({
        "ASTM A36, ANGLE, A36, 250, 400",
        "aço a-36, PLATE, A36, 250, 400",
        "MR 250, ANGLE, MR250, 250, 400",
        "NBR 7007 AR 350 COR, I, AR350-COR, 350, 485",
        "A572 Gr. 50, I, A572-50, 345, 450",
        "astm a572 grau 42, I, A572-42, 290, 415",
        "A572G60, I, A572-60, 415, 520",
        "Civil 300, PLATE, USI-CIVIL-300, 300, 400",
        "A588, ANGLE, A588, 345, 485",
        "A588, PLATE, A588, 345, 480",
        "A500 Gr. B, ROUND_TUBE, A500-B, 290, 400",
        "A500 Grade B, RECT_TUBE, A500-B, 315, 400",
        "A500-C, RECT_TUBE, A500-C, 345, 427",
        "A500-C, ANGLE, A500-C, 317, 427"
    })
    void findsASteelAsTypedForItsProduct(String typed, Shape.Kind product, String name, double fy, double fu) {
        assertThat(Steels.resolve(new Steel.Named(typed), product, "steel"))
                .extracting(Material::name, Material::fy, Material::fu)
                .containsExactly(name, fy, fu);
    }

    @Test
    void onlySae1020LacksAGuaranteeAndOnlyTubeSteelsSaySo() {
        List<Material> all =
                Steels.all().stream().map(grade -> grade.on(Shape.Kind.PLATE)).toList();

        assertThat(all)
                .filteredOn(steel -> !steel.guaranteed())
                .extracting(Material::name)
                .containsExactly("SAE1020");
        assertThat(all)
                .filteredOn(Material::tubeSteel)
                .extracting(Material::name)
                .containsExactly(
                        "A500-B", "A500-C", "VMB250", "VMB300", "VMB350", "NBR8261-A", "NBR8261-B", "NBR8261-C");
    }

    @Test
    void everyLabelFindsItsSteel() {
        assertThat(Steels.all())
                .allSatisfy(grade -> assertThat(Steels.find(grade.label())).contains(grade));
    }

    @Test
    void aSteelWithoutItsGradeIsAskedAbout() {
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> Steels.resolve(new Steel.Named("ASTM A572"), Shape.Kind.I, "connection.gusset.steel"))
                .withMessageStartingWith("connection.gusset.steel: ")
                .withMessageContaining("A572-42, A572-50, A572-55, A572-60.");
    }
}
