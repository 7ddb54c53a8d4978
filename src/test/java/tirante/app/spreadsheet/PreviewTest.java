package tirante.app.spreadsheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import tirante.app.project.member.StoredMember;
import tirante.engine.member.load.Demand;

class PreviewTest extends ImportTest {
    private static final byte[] LONGER = "Mark;Length (m);Steel\nD1;0,6;A36\nD2;0,5;A36".getBytes(UTF_8);

    @Test
    void itTellsWhatChangesAndWhatStays() throws Exception {
        add("D1", 100);
        add("D2", 100);

        Document preview = preview(LONGER);

        assertThat(preview.select("#lines tbody tr").eachText())
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("D1 Change Length (mm): 500 → 600"),
                        line -> assertThat(line).startsWith("D2 Leave"));
    }

    @Test
    void aMemberEditedSinceThePreviewIsShownAgainAndNotOverwritten() throws Exception {
        StoredMember first = add("D1", 100);
        add("D2", 100);
        Document preview = preview(LONGER);
        edit(first, 150);

        Document again = confirm(preview);

        assertThat(again.select("main [role=alert]").text()).startsWith("Nothing was saved");
        assertThat(member("D1").span().length()).isEqualTo(500);
        confirm(again);
        assertThat(member("D1").span().length()).isEqualTo(600);
        assertThat(member("D1").demand()).isEqualTo(Demand.Force.of(150));
    }

    @Test
    void anAnswerChangedWithTheConfirmationIsPreviewedFirst() throws Exception {
        add("D1", 100);
        Document again = confirm(
                preview("Frame;OutputCase;P (kN)\nD1;ELU;50".getBytes(UTF_8)), "signChecked=on", "tension=negative");

        assertThat(again.select("#bars .taken").eachText()).containsOnly("-50.0 kN");
        assertThat(member("D1").demand()).isEqualTo(Demand.Force.of(100));
    }

    @Test
    void confirmingTwiceImportsOnceAndItCanBeUndone() throws Exception {
        Document preview = preview(sample("members.csv"));
        confirm(preview);
        Document batch = confirm(preview);
        assertSampleMembers();

        page(post(batch.selectFirst("form[action$=undo]").attr("action")));
        assertThat(marks()).isEmpty();
    }

    @Test
    void errorsStandByRowAndColumnAndThereIsNoImportButton() throws Exception {
        Document preview = preview("Mark,Section,Connection\nT1,BR 1/2,threaded\nT2,<b>,threaded".getBytes(UTF_8));

        assertThat(preview.select("#errors tbody tr").text()).startsWith("3 B “Section” “<b>”");
        assertThat(preview.select("button[name=fingerprint]")).isEmpty();
        assertThat(submit(preview, "fingerprint=any").select("#errors")).isNotEmpty();
        assertThat(marks()).isEmpty();
    }

    @Test
    void aFaultyAnswerLeavesThePreviewInPlace() throws Exception {
        Document again = submit(preview(sample("members.csv")), "headingRow=99");
        assertThat(again.select("#questions").text()).startsWith("Row 99 cannot be the heading");
        confirm(submit(again));
        assertSampleMembers();
    }

    @Test
    void aFileThatCannotBeReadSaysWhy() throws Exception {
        assertThat(preview(new byte[0]).select("main [role=alert]").text())
                .isEqualTo("The file is empty. Export it again.");
    }
}
