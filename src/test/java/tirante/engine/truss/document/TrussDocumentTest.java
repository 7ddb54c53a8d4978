package tirante.engine.truss.document;

import static org.assertj.core.api.Assertions.assertThat;
import static tirante.engine.truss.TestTrusses.document;
import static tirante.engine.truss.TestTrusses.edit;
import static tirante.engine.truss.TestTrusses.errors;
import static tirante.engine.truss.TestTrusses.roof;
import static tirante.engine.truss.TestTrusses.triangle;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tirante.engine.member.RuleSet;
import tirante.engine.truss.Truss;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

class TrussDocumentTest {
    @Test
    void whatIsWrittenReadsBackEqual() {
        ObjectNode document =
                roof("'rules':'2008','span':13000,'slope':15,'loads':{'permanent':0.2,'winds':[{'left':-1}]}");
        edit(document, "", "'deflectionLimit':350,'deflectionSpan':12000");
        edit(document, "/cases/0", "'gamma':1.35");
        Truss truss = TrussDocument.read(document);

        assertThat(TrussDocument.write(truss)).isEqualTo(document);
        assertThat(truss.groups().values()).allMatch(group -> group.rules() == RuleSet.NBR_2008);
    }

    @Test
    void everyErrorComesAtOnceAndNamesItsNodeOrBar() {
        ObjectNode document = document(
                "'A':[0,0],'B':[4000,0],'C':[2000,1500],'D':[0,0],'E':[9,9],'F':[1]",
                "'A':'xy','B':'z','Q':'y'",
                "AB BA AC AD CZ CB:none CF",
                "'W':[0,-30]");
        edit(document, "", "'chords':['top'],'braced':['X'],'selfweight':true");
        edit(document, "/bars/2", "'mark':'AB'");

        assertThat(errors(() -> TrussDocument.read(document)))
                .containsExactly(
                        "nodes.F: Give two numbers, as [x, y].",
                        "supports.B: “z” is not a choice. The choices are: x, y, xy.",
                        "supports.Q: There is no node “Q”.",
                        "chords[0]: There is no group “top”.",
                        "braced[0]: There is no node “X”.",
                        "bars[1].to: Bar BA repeats bar AB, between nodes B and A.",
                        "bars[2].mark: The mark AB is already that of another bar.",
                        "bars[3].to: Bar AD has zero length: nodes A and D are at the same point.",
                        "bars[4].to: Bar CZ: There is no node “Z”.",
                        "bars[5].group: Bar CB: There is no group “none”.",
                        "nodes.E: No bar ends at node E. Join it or remove it.",
                        "cases[0].loads.W: There is no node “W”.",
                        "selfweight: This field is unknown, or does not apply here. Check its spelling.");
    }

    @Test
    void aGroupsErrorsAreSaidOnceAndNotForEachBar() {
        ObjectNode document = edit(triangle(), "/groups/all", "'steel':'cheese','length':1,'demand':{},'colour':1");

        assertThat(errors(() -> TrussDocument.read(document)))
                .map(error -> error.substring(0, error.indexOf(':')))
                .containsExactlyInAnyOrder(
                        "groups.all.length", "groups.all.demand", "groups.all.colour", "groups.all.steel");
    }

    @Test
    void casesHaveNamesOfTheirOwn() {
        ObjectNode document = edit(triangle(), "", "'selfWeight':true");
        ArrayNode cases = document.withArray("cases");
        cases.add(cases.get(0).deepCopy()).add(cases.get(0).deepCopy());
        edit(document, "/cases/2", "'name':'self-weight'");

        assertThat(errors(() -> TrussDocument.read(document)))
                .map(error -> error.substring(0, error.indexOf(':')))
                .containsExactly("cases[1].name", "cases[2].name");
    }

    @Test
    void aDocumentPastTheLimitsIsRefusedByItsCountsAlone() {
        ObjectNode document = triangle();
        IntStream.range(0, 1998).forEach(i -> document.withArray("bars").addObject());
        IntStream.range(0, 40).forEach(i -> document.withArray("cases").addObject());

        assertThat(errors(() -> TrussDocument.read(document)))
                .containsExactly("bars: The limit is 2000 items.", "cases: The limit is 40 items.");
        assertThat(errors(() -> TrussDocument.read(edit(triangle(), "/nodes", "'C':[0,1000001]"))))
                .containsExactly("nodes.C: Give a value from -1000000 to 1000000.");
    }

    @Test
    void aFloodOfErrorsIsCutShortAndSaysSo() {
        ObjectNode document = triangle();
        IntStream.range(0, 1000).forEach(i -> document.withArray("bars").addObject());

        assertThat(errors(() -> TrussDocument.read(document)))
                .hasSize(201)
                .endsWith(": Only the first 200 errors are listed.");
    }
}
