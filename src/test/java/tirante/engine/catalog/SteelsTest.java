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
        "A992Fy50, I, A992, 345, 450",
        "STEEL A992-50, I, A992, 345, 450",
        "A572Gr50, I, A572-50, 345, 450",
        "A-572 345MPa, I, A572-50, 345, 450",
        "ASTM A572/A572M Gr. 60, I, A572-60, 415, 520",
        "A-36 250Mpa, ANGLE, A36, 250, 400",
        "A36 / MR250, ANGLE, A36, 250, 400",
        "A588 Gr. K, ANGLE, A588, 345, 485",
        "A500GrB42, ROUND_TUBE, A500-B, 290, 400",
        "A500GrB46, RECT_TUBE, A500-B, 315, 400",
        "A500GrB46, ROUND_TUBE, A500-B, 290, 400",
        "SAE 1020, ROUND_BAR, SAE1020, 210, 380",
        "Aço 1020, ROUND_BAR, SAE1020, 210, 380",
        "AISI 1020, ROUND_BAR, SAE1020, 210, 380",
        "NBR 8261 A, ROUND_TUBE, NBR8261-A, 228, 310",
        "NBR 8261 A, RECT_TUBE, NBR8261-A, 269, 310",
        "ABNT NBR 8261 grau B, ROUND_TUBE, NBR8261-B, 290, 400",
        "nbr8261-b, RECT_TUBE, NBR8261-B, 317, 400",
        "NBR 8261:2019 Gr. C, ROUND_TUBE, NBR8261-C, 317, 427",
        "NBR 8261 C, RECT_TUBE, NBR8261-C, 345, 427",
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

    @ParameterizedTest
    @CsvSource({"NBR 8261", "A500", "A572Gr65", "A992Fy65", "SAE 1045", "SAE 1010/1020", "A36 / A572-50", "A53GrB"})
    void anotherGradeIsNeverTaken(String typed) {
        assertThat(Steels.find(typed)).isEmpty();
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
