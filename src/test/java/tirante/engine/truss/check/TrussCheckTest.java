package tirante.engine.truss.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static tirante.engine.truss.TestTrusses.check;
import static tirante.engine.truss.TestTrusses.document;
import static tirante.engine.truss.TestTrusses.edit;
import static tirante.engine.truss.TestTrusses.errors;
import static tirante.engine.truss.TestTrusses.roof;
import static tirante.engine.truss.TestTrusses.triangle;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import tirante.engine.member.Span;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.sheet.ResultDocument;
import tirante.engine.sheet.Verdict;
import tirante.engine.text.Language;
import tirante.engine.truss.document.TrussDocument;
import tirante.support.TestMembers;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class TrussCheckTest {
    private static final String LEVEL = "'outline':'parallel','span':12000,'panels':6,'depth':1000";

    private static CheckedBar bar(CheckedTruss checked, String mark) {
        return checked.bars().stream()
                .filter(bar -> bar.bar().mark().equals(mark))
                .findFirst()
                .orElseThrow();
    }

    private static Span span(JsonNode document, String mark) {
        return bar(check(document), mark).member().span();
    }

    private static ObjectNode stout() {
        return edit(triangle(), "/groups/all", "'section':{'shape':'round-tube','d':88.9,'t':4}");
    }

    @Test
    void eachBarIsAnOrdinaryMemberWithTheCasesAsActions() {
        CheckedTruss checked = check(edit(stout(), "", "'braced':['C']"));
        CheckedBar strut = bar(checked, "AC");

        assertThat(strut.envelope().least().value()).isCloseTo(1.5 * -25, within(1e-9));
        assertThat(strut.governing().key()).isEqualTo("compression");
        assertThat(TestMembers.result(MemberDocument.write(strut.member())))
                .isEqualTo(ResultDocument.of(strut.calculation().sheet(), Language.ENGLISH));
        assertThat(checked.verdict()).isEqualTo(Verdict.PASS);
        assertThat(checked.findings()).isEmpty();
    }

    @Test
    void aStrutThatEndsAtANodeWhichNothingHoldsIsWarnedOf() {
        assertThat(check(stout()).findings()).singleElement().satisfies(finding -> {
            assertThat(finding.kind()).isEqualTo(TrussFinding.Kind.UNHELD_NODE);
            assertThat(finding.message().in(Language.ENGLISH)).contains(": C.");
        });
    }

    @Test
    void theSheetsCallTheSelfWeightByANameThatNoCaseHas() {
        ObjectNode document = edit(edit(stout(), "", "'selfWeight':true"), "/cases/0", "'name':'pp'");

        assertThat(MemberDocument.write(bar(check(document), "AB").member()).findValuesAsString("name"))
                .containsExactly("pp", "PP2");
    }

    @Test
    void aChordBucklesOutOfPlaneBetweenBracedNodes() {
        ObjectNode document = edit(roof(LEVEL), "", "'braced':['S1','S3','S7']");
        edit(document, "/bars/9", "'group':'bottom'");

        assertThat(span(document, "BS2").unbracedY()).isEqualTo(4000);
        assertThat(span(document, "BS3").unbracedY())
                .as("across a change of group")
                .isEqualTo(8000);
        assertThat(span(document, "BI4").unbracedY()).isEqualTo(12000);
        assertThat(span(document, "BS3").aboutX()).isEqualTo(2000);
        assertThat(span(document, "M2").aboutY()).isEqualTo(1000);
    }

    @Test
    void aChordIsMeasuredRoundAnUnbracedRidgeAndStraightThroughABranch() {
        assertThat(span(edit(triangle(), "", "'chords':['all']"), "AC").unbracedY())
                .isEqualTo(5000);
        ObjectNode branching = edit(roof(LEVEL), "", "'chords':['top','bottom','verticals']");
        assertThat(span(branching, "BI1").unbracedY()).isEqualTo(4000);
        assertThat(span(branching, "M2").unbracedY()).isEqualTo(1000 + 2000);
    }

    @Test
    void aCompressedChordWithAFreeEndIsDoubledAndNotFullyChecked() {
        ObjectNode document = edit(roof(LEVEL), "", "'braced':['S2','S3','S4','S5','S6','S7']");
        document.withObject("groups")
                .forEach(
                        group -> edit(
                                (ObjectNode) group,
                                "",
                                "'section':{'shape':'round-tube','d':114.3,'t':5},'spacers':null,'connection':{'type':'continuous'}"));
        CheckedTruss checked = check(edit(document, "/groups/bottom/section", "'d':168.3"));

        assertThat(bar(checked, "BS1").member().span().unbracedY()).isEqualTo(4000);
        assertThat(checked.bars()).allMatch(bar -> bar.verdict() == Verdict.PASS);
        assertThat(checked.findings()).map(TrussFinding::kind).containsExactly(TrussFinding.Kind.FREE_CHORD_END);
        assertThat(checked.verdict()).isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void aChordJoinedByItsFlangesTakesTheOutOfPlaneLengthAboutBothAxes() {
        ObjectNode document = edit(
                roof(LEVEL),
                "/groups",
                "'bottom':{'section':{'catalog':'W 150 x 13'},'steel':'A36',"
                        + "'connection':{'type':'welded','through':'flanges','longitudinal':[200,200]}}");

        assertThat(span(document, "BI1").unbracedX()).isEqualTo(4000);
        assertThat(span(document, "BI1").unbracedY()).isEqualTo(4000);
    }

    @Test
    void roundOffDoesNotMakeAnIdleBarAStrut() {
        // D is a thousandth of a mm off the line of the tie, so the post gets 0.00002 kN of compression.
        CheckedBar post = bar(
                check(document(
                        "'A':[0,0],'B':[4000,0],'C':[2000,1500],'D':[2000,-0.001]",
                        "'A':'xy','B':'y'",
                        "AD DB AC CB DC",
                        "'C':[0,-30]")),
                "DC");

        assertThat(post.envelope().least().value()).isZero();
        assertThat(post.calculation().sheet().checks())
                .noneMatch(each -> each.id().key().startsWith("compression"));
    }

    /** Each kN at the apex moves it 0.02625 mm. Down is 10 + 30 kN, and up is 100 − 10 kN, with one wind at a time. */
    @Test
    void deflectionIsTheWorseDirectionOfTheRareCombinations() {
        ObjectNode document = triangle();
        document.withArray("cases").add(TestMembers.json("{'name':'G','category':'general','loads':{'C':[0,-10]}}"));
        assertThat(check(document).deflection().displacement()).isCloseTo(-40 * 0.02625, within(1e-9));

        for (String name : List.of("V0", "V90")) {
            document.withArray("cases")
                    .add(TestMembers.json(
                            "{'name':'" + name + "','category':'wind','group':'V','loads':{'C':[0,100]}}"));
        }
        Deflection deflection = check(document).deflection();
        assertThat(deflection.displacement()).isCloseTo(90 * 0.02625, within(1e-9));
        assertThat(deflection)
                .extracting(Deflection::node, Deflection::leader, Deflection::limit)
                .containsExactly("C", "V0", 16.0);
    }

    @Test
    void deflectionAloneCanFailTheTruss() {
        CheckedTruss checked = check(edit(stout(), "", "'deflectionLimit':10000"));

        assertThat(checked.bars()).allMatch(bar -> bar.verdict() == Verdict.PASS);
        assertThat(checked.verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void aSpanRunsBetweenSupportsOrIsTwiceACantilever() {
        DeflectionSpans spans = new DeflectionSpans(
                TrussDocument.read(edit(roof(LEVEL), "", "'supports':{'I1':'xy','I2':'y','I5':'y','S7':'x'}")));

        assertThat(DoubleStream.of(1000, 2000, 4000, 10000).map(spans::at))
                .containsExactly(2000.0, 6000.0, 6000.0, 8000.0);
        assertThat(check(edit(roof(LEVEL), "", "'supports':{'I1':'xy','S1':'x'}"))
                        .deflection()
                        .span())
                .isEqualTo(24000);
        assertThat(check(edit(roof(LEVEL), "", "'deflectionSpan':5000"))
                        .deflection()
                        .limit())
                .isEqualTo(20);
    }

    @Test
    void aTrussWithNoLoadNeverPasses() {
        CheckedTruss checked = check(edit(stout(), "/cases/0", "'loads':{}"));

        assertThat(checked.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(checked.deflection()).isNull();
    }

    @Test
    void massIsSpreadOverTheWidthAndTheSpacing() {
        assertThat(check(edit(triangle(), "", "'spacing':5000")).massPerArea()).isCloseTo(70.65 / 20, within(1e-9));
    }

    @Test
    void fortyCasesAndTheSelfWeightStillGiveMembersThatCanBeRead() {
        ObjectNode document = edit(stout(), "", "'selfWeight':true");
        for (int i = 1; i < 40; i++) {
            document.withArray("cases")
                    .add(TestMembers.json("{'name':'G" + i + "','category':'general','loads':{'C':[0,-1.2]}}"));
        }
        CheckedBar strut = bar(check(document), "AC");
        double weight = 2.5 * Math.PI * 84.9 * 4 * 0.00785 * 0.00981 / 1.2;

        assertThat(TestMembers.result(MemberDocument.write(strut.member()))
                        .get("demand")
                        .asDouble())
                .isCloseTo(-1.5 * (25 + 39) - 1.25 * weight, within(1e-6));
    }

    @Test
    void whatOnlyABarCanGetWrongIsSaidOnceWithItsMarks() {
        ObjectNode document =
                edit(triangle(), "/groups/all", "'connection':{'type':'welded','longitudinal':[3000,3000]}");

        assertThat(errors(() -> check(document))).singleElement().asString().startsWith("groups.all: Bar AC, CB: ");
    }

    @Test
    void aNodeThatTouchesABarWithoutJoiningItIsWarnedOf() {
        ObjectNode document = document(
                "'A':[0,0],'B':[4000,0],'C':[2000,1500],'D':[2000,0]",
                "'A':'xy','B':'y'",
                "AB AC CB DC DA",
                "'D':[0,-30]");

        assertThat(check(document).findings())
                .anyMatch(finding -> finding.message().in(Language.ENGLISH).contains("D (AB)"));
    }
}
