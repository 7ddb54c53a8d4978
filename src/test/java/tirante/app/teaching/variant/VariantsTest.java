package tirante.app.teaching.variant;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tirante.engine.catalog.Steels;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.member.load.Demand;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.sheet.Verdict;
import tirante.engine.text.Decimals;
import tirante.engine.text.Language;
import tirante.support.TestMembers;
import tools.jackson.databind.JsonNode;

class VariantsTest {
    /** An angle of 3 m under 100 kN, with three bolts 60 mm apart, 40 mm from the end and 30 mm from the toe. */
    private static final Calculation ANGLE = Nbr8800.check(
            TestMembers.json(
                    "{'section':{'catalog':'L 3 x 1/4'},'steel':'A36','length':3000,'demand':{'force':100},'connection':{'type':'bolted',"
                            + "'through':'leg','bolt':{'grade':'A325','size':'5/8'},'grid':{'perLine':3,'pitch':60,'end':40,'edge':30}}}"));

    private static Variants of(String statement, VariedDatum... fixed) {
        return new Variants(ANGLE, "Diagonal", statement, Set.of(fixed));
    }

    private static String plain(double value) {
        return Decimals.plain(value, Language.PORTUGUESE);
    }

    @Test
    void aStatementFollowsItsVariantInTheUnitsAndTheMarkupThatItUses() {
        String pattern =
                "Uma L 3\" x %s de aço %s, com **%s m** (%s cm), recebe $N_{t,Sd} = %s\\,\\text{kN}$. Tem 3 parafusos"
                        + " A325 de 5/8\" a cada %smm, a 40 mm da ponta. Use a NBR 8800:2024, $\\gamma_{a2} = 1,35$, e responda em kN.";
        Variants variants = of(pattern.formatted("1/4\"", "ASTM A36", "3", "300", "100", "60"));

        assertThat(variants.options()).allMatch(Variants.Option::varies).hasSize(6);
        for (int seed = 0; seed < 10; seed++) {
            Variants.Drawn drawn = variants.draw("seed " + seed).orElseThrow();
            JsonNode member = MemberDocument.write(drawn.calculation().member());
            double length = member.get("length").doubleValue();
            assertThat(drawn.statement())
                    .isEqualTo(pattern.formatted(
                            drawn.calculation().profile().designation().split(" x ", -1)[1],
                            Steels.find(member.get("steel").stringValue())
                                    .orElseThrow()
                                    .label(),
                            plain(length / 1000),
                            plain(length / 10),
                            plain(member.at("/demand/force").doubleValue()),
                            plain(member.at("/connection/grid/pitch").doubleValue())));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A força é de 10,2 tf.                    | LOADS
            São duas cargas de 50 kN.                | LOADS
            A laje pesa 3 kN/m².                     | LOADS
            A força vale 100.                        | LOADS
            A força vale 100 nesta barra.            | LOADS
            A força é de cem kN.                     | LOADS
            A barra tem três metros.                 | LENGTH
            Metade do vão dá 1,5 m.                  | LENGTH
            Adote L = 3,0 e resolva.                 | LENGTH
            O aço é o MR250.                         | STEEL
            Adote 40,8 kN/cm² na ruptura.            | STEEL
            A área bruta é de 9,29 cm².              | SECTION
            A cantoneira é uma L 76 x 6,4.           | SECTION
            Os furos ficam a 60 e 120 mm do primeiro | JOINT
            A chapa tem 8 mm.                        | SECTION JOINT
            Mostre que a barra atende.               | VERDICT
            O escoamento dá 211,1 kN.                | LOADS SECTION STEEL LENGTH JOINT
            """)
    void aQuoteThatCannotBeRewrittenHoldsItsDataStill(String statement, String held) {
        assertThat(of(statement).options().stream()
                        .filter(option -> !option.varies())
                        .map(option -> option.datum().name()))
                .containsExactlyInAnyOrder(held.split(" ", -1));
    }

    @Test
    void onlyWhatWasChosenVariesAndTheVerdictCanBeKept() {
        Variants loadsOnly = of(
                "", VariedDatum.SECTION, VariedDatum.STEEL, VariedDatum.LENGTH, VariedDatum.JOINT, VariedDatum.VERDICT);
        for (int seed = 0; seed < 10; seed++) {
            Calculation variant = loadsOnly.draw("seed " + seed).orElseThrow().calculation();

            assertThat(variant.member().withDemand(ANGLE.member().demand())).isEqualTo(ANGLE.member());
            assertThat(variant.member()).isNotEqualTo(ANGLE.member());
            assertThat(variant.sheet().verdict()).isEqualTo(Verdict.PASS);
        }
        assertThat(of("", VariedDatum.values()).draw("seed")).isEmpty();
    }

    @Test
    void aNumberInTheMembersOwnTextHoldsItsDatumStill() {
        Calculation named = Nbr8800.check(
                ANGLE.member().withDemand(new Demand.Force(100, null, "ELU 2: 100 kN", Demand.Combination.NORMAL)));

        assertThat(new Variants(named, "", "", Set.of()).options())
                .contains(new Variants.Option(VariedDatum.LOADS, false, "100 kN"));
    }
}
