package tirante.engine.report.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.report.SampleSheets;
import tirante.engine.report.html.Markup;
import tirante.engine.sheet.Item;
import tirante.engine.sheet.Item.Figure;
import tirante.engine.text.Language;
import tirante.support.RandomMembers;

class DrawingsTest {
    private static Drawings drawings(String specimen) {
        return Drawings.of(SampleSheets.named(specimen), Language.ENGLISH);
    }

    private static Element page(Markup markup) {
        return Jsoup.parse(markup.toString()).body();
    }

    private static Element figure(String specimen, Figure figure) {
        return page(drawings(specimen).figure(figure));
    }

    private static List<String> texts(String specimen, Figure figure) {
        return figure(specimen, figure).select("text").eachText();
    }

    private static double number(Element element, String attribute) {
        return Double.parseDouble(element.attr(attribute));
    }

    @Test
    void everyDrawingIsWellFormedNamedAndOfAPagesSize() throws Exception {
        List<Calculation> members = new ArrayList<>(SampleSheets.all().values());
        RandomMembers.calculations(300).forEach(members::add);
        IntStream.range(0, 1500)
                .forEach(seed ->
                        RandomMembers.tryToCheck(RandomMembers.extreme(seed)).ifPresent(members::add));
        DocumentBuilder xml = DocumentBuilderFactory.newInstance().newDocumentBuilder();
        for (Calculation member : members) {
            Markup all = allFigures(Drawings.of(member, Language.PORTUGUESE));
            xml.parse(new InputSource(new StringReader("<all>" + all + "</all>")));
            assertThat(all.toString())
                    .as(() -> member.member().toString())
                    .doesNotContain("NaN", "Infinity", "$", " id=")
                    .doesNotContainPattern(" (width|height|r|rx)=\"-");
            assertThat(page(all).select("svg")).isNotEmpty().allSatisfy(svg -> {
                assertThat(svg.attr("aria-label")).isNotBlank();
                assertThat(number(svg, "width"))
                        .as(() -> member.member().toString())
                        .isLessThan(560);
                assertThat(number(svg, "height"))
                        .as(() -> member.member().toString())
                        .isLessThan(700);
            });
        }
    }

    @Test
    void theFlatViewIsToScaleAndTellsAnEditorHow() {
        Element svg = figure("plate-listed", Figure.JOINT).expectFirst("svg.flat");
        assertThat(svg.attr("data-field")).isEqualTo("connection.holes");
        assertThat(svg.select(".hole").eachAttr("data-x")).containsExactly("190", "115", "40", "115", "190");
        double scale = number(svg, "data-scale");
        for (Element hole : svg.select(".hole")) {
            assertThat(number(hole, "cx"))
                    .isCloseTo(number(svg, "data-origin-x") + scale * number(hole, "data-x"), within(0.06));
            assertThat(number(hole, "cy"))
                    .isCloseTo(number(svg, "data-origin-y") + scale * number(hole, "data-y"), within(0.06));
            assertThat(number(hole, "r")).isCloseTo(scale * 11, within(0.06));
        }
    }

    @Test
    void aPairShowsItsGapAndEc() {
        assertThat(texts("course-hanger", Figure.SECTION)).contains("63.5", "6.35", "8", "ec = 18.3");
    }

    @Test
    void distancesThatWereNotGivenGetNoNumber() {
        assertThat(texts("angle-pair-unknown-edges", Figure.JOINT))
                .containsExactlyInAnyOrder("N", "?", "50", "50", "?", "?", "76.2", "ℓc = 100", "1");
        assertThat(figure("angle-pair-unknown-edges", Figure.JOINT).text()).contains("not given");
    }

    @Test
    void manyEqualPitchesAreCounted() {
        assertThat(figure("plate-400-holes", Figure.JOINT).select(".hole")).hasSize(400);
        assertThat(texts("plate-400-holes", Figure.JOINT))
                .containsExactlyInAnyOrder("N", "40", "19 × 60", "80", "19 × 60", "80", "1300", "1");
    }

    @Test
    void rivalPathsAreNumberedAsOnTheSheet() {
        assertThat(texts("plate-staggered", Figure.JOINT)).contains("Path 1", "Path 2", "Path 3");
        assertThat(figure("angle-both-legs", Figure.JOINT).select(".tag-text").eachText())
                .containsOnly("1", "2");
    }

    @Test
    void theWebHasItsOwnCriticalPath() {
        Element web = figure("i-all", Figure.JOINT).select("figure").get(1);
        assertThat(web.select(".path")).hasSize(1);
        assertThat(web.text()).contains("Solid line: Path 2");
    }

    @Test
    void aBlockIsDimensionedFromTheEnd() {
        assertThat(texts("channel-web", Figure.BLOCK)).containsExactlyInAnyOrder("N", "155", "80");
        assertThat(figure("channel-web", Figure.BLOCK).select(".shear")).hasSize(2);
    }

    @Test
    void theHeelsFilletIsTheLowerOne() {
        Element joint = figure("angle-unequal-welds", Figure.JOINT);
        Element toe = joint.select(".weld").get(1);
        Element heel = joint.select(".weld").get(2);
        assertThat(number(heel, "y")).isGreaterThan(number(toe, "y"));
        assertThat(number(heel, "width") / number(toe, "width")).isCloseTo(150.0 / 70, within(0.01));
        assertThat(joint.select("text").eachText()).contains("150", "70", "ℓc = 110");
    }

    @Test
    void aLongStretchBetweenOpeningsIsBrokenOutAndKeepsItsTrueLength() {
        assertThat(texts("plate-openings", Figure.OPENINGS)).contains("40", "1460");
        assertThat(figure("plate-openings", Figure.OPENINGS).select(".cut")).hasSize(2);
    }

    @Test
    void theDataAloneRevealNoResult() {
        for (String specimen : SampleSheets.all().keySet()) {
            Element data = page(allFigures(drawings(specimen).dataOnly()));
            assertThat(data.select(".path, .rival, .block, .shear, .subscript, .tag"))
                    .as(specimen)
                    .isEmpty();
            assertThat(data.text()).as(specimen).doesNotContain("Path", "block");
        }
    }

    private static Markup allFigures(Drawings drawings) {
        Markup out = new Markup();
        for (Item.Figure figure : Item.Figure.values()) {
            out.append(drawings.figure(figure));
        }
        return out;
    }
}
