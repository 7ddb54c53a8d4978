package tirante.engine.truss.design;

import static org.assertj.core.api.Assertions.assertThat;
import static tirante.engine.truss.TestTrusses.check;
import static tirante.engine.truss.TestTrusses.crossedPanel;
import static tirante.engine.truss.TestTrusses.edit;
import static tirante.engine.truss.TestTrusses.errors;
import static tirante.engine.truss.TestTrusses.open;
import static tirante.engine.truss.TestTrusses.roof;
import static tirante.engine.truss.TestTrusses.triangle;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Units;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.sheet.Verdict;
import tirante.engine.text.Language;
import tirante.engine.truss.TrussLimits;
import tirante.engine.truss.check.CheckedBar;
import tirante.engine.truss.check.CheckedTruss;
import tirante.engine.truss.document.TrussDocument;
import tirante.support.TestMembers;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

class TrussDesignTest {
    private static final String PAIR = "'family':'angle','count':2";
    private static final String ROOF =
            "'span':12000,'slope':10,'depth':800,'loads':{'permanent':0.3,'winds':[{'left':-0.7,'right':-0.4}]}";

    private static CheckedTruss passing(ObjectNode document) {
        DesignedTruss designed = TrussDesign.of(document);
        assertThat(reasons(designed)).isEmpty();
        CheckedTruss again = check(MemberDocument.parse(
                TrussDocument.write(designed.checked().truss()).toString()));
        assertThat(again.verdict()).isEqualTo(Verdict.PASS);
        assertThat(again.truss()).isEqualTo(designed.checked().truss());
        return again;
    }

    private static String reasons(DesignedTruss designed) {
        return designed.obstacles().stream()
                .map(new Printing(Language.ENGLISH, Units.MM)::text)
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {PAIR + "|bolted", PAIR + "|welded", "'family':'angle'|bolted", "'family':'round-tube'|welded"})
    void aRoofPassesAsItIsHandedBackAndItsGussetsFillItsGaps(String section, String joint) {
        Set<Double> thicknesses = new HashSet<>();
        for (CheckedBar bar : passing(open(roof(ROOF), section, joint)).bars()) {
            Optional.ofNullable(bar.member().section().gap()).ifPresent(thicknesses::add);
            Optional.ofNullable(bar.member().connection().gusset()).ifPresent(gusset -> thicknesses.add(gusset.t()));
        }
        assertThat(thicknesses).hasSize(1);
    }

    @Test
    void aTieGetsTheLightestListedSectionThatDoesNotYield() {
        // The tie carries 1.5 × 200 kN, so it needs 300,000 × 1.1 / 250 = 1,320 mm².
        ObjectNode document = edit(edit(triangle(), "", "'braced':['C']"), "/cases/0/loads", "'C':[0,-300]");
        edit(document, "/groups/all", "'section':{'family':'i'}");
        edit(
                document,
                "/groups/rod",
                "'section':{'family':'plate'},'limits':{'sections':['CH 26 x 50','CH 27 x 50','CH 40 x 50']},'pretensioned':true");
        edit(document, "/bars/0", "'group':'rod'");
        assertThat(passing(document).analysis().sections().get(0).area()).isEqualTo(1350);
    }

    @Test
    void aTightDeflectionLimitIsMetWithLittleToSpare() {
        CheckedTruss strong = passing(open(roof(ROOF), PAIR, "bolted"));
        CheckedTruss stiff = passing(edit(open(roof(ROOF), PAIR, "bolted"), "", "'deflectionLimit':1500"));
        assertThat(strong.deflection().value()).isGreaterThan(8);
        assertThat(stiff.deflection().value()).isBetween(7.0, 8.0);
        assertThat(stiff.analysis().mass()).isGreaterThan(strong.analysis().mass());
    }

    @Test
    void anIndeterminateTrussAndIdleBarsSettle() {
        ObjectNode crossed = edit(crossedPanel("chord"), "", "'selfWeight':true,'braced':['C','D']");
        passing(open(crossed, PAIR, "bolted"));
        passing(edit(open(roof("'span':8000,'slope':25"), PAIR, "bolted"), "", "'selfWeight':false"));
    }

    @Test
    void manyCasesDoNotStopTheSearch() {
        ObjectNode document = open(edit(triangle(), "", "'braced':['C']"), PAIR, "bolted");
        ArrayNode cases = document.withArrayProperty("cases");
        while (cases.size() < TrussLimits.CASES) {
            cases.add(TestMembers.json("{'name':'V%d','category':'wind','group':'V','loads':{'C':[%d,40]}}"
                    .formatted(cases.size(), cases.size())));
        }
        passing(document);
    }

    @Test
    void whatIsGivenStays() {
        ObjectNode document =
                edit(open(roof(ROOF), PAIR, "bolted"), "/groups/top", "'section':{'catalog':'2L 4 x 1/4','gap':9.5}");
        edit(document, "/bars/0", "'spacers':5");
        CheckedTruss checked = passing(document);
        assertThat(checked.bars().get(0).member().span().spacers()).isEqualTo(5);
        assertThat(checked.bars()).allMatch(bar -> bar.member().section().gap() == 9.5);
        assertThat(TrussDocument.write(checked.truss())
                        .at("/groups/top/section/catalog")
                        .asString())
                .contains("4");
    }

    @Test
    void whenNothingPassesItSaysWhy() {
        DesignedTruss crushed =
                TrussDesign.of(open(edit(triangle(), "/cases/0/loads", "'C':[0,-9000]"), PAIR, "bolted"));
        assertThat(crushed.checked().verdict()).isEqualTo(Verdict.FAIL);
        assertThat(reasons(crushed)).contains("Group all", "AC");
        assertThat(crushed.checked().analysis().sections().get(0).name(Language.ENGLISH))
                .startsWith("2L 6");

        DesignedTruss sagging = TrussDesign.of(
                edit(open(roof(ROOF), PAIR, "bolted"), "", "'deflectionLimit':10000,'deflectionSpan':1000"));
        assertThat(sagging.checked().verdict()).isEqualTo(Verdict.FAIL);
        assertThat(reasons(sagging)).contains("deflection limit");
    }

    @Test
    void errorsNameTheirGroupOrBar() {
        ObjectNode document = edit(open(triangle(), PAIR, "bolted"), "/groups/all", "'section':{'family':'rope'}");
        edit(document, "/bars/1", "'to':'Z'");
        assertThat(errors(() -> TrussDesign.of(document)))
                .hasSize(2)
                .anyMatch(error -> error.startsWith("groups.all.section.family"))
                .anyMatch(error -> error.startsWith("bars[1].to"));
        assertThat(errors(() -> check(edit(triangle(), "/bars/2", "'connection':{'type':'glued'}"))))
                .singleElement()
                .asString()
                .startsWith("bars[2].connection.type");
    }
}
