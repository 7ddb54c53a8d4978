package tirante.app.teaching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletResponse;
import tirante.app.editor.form.MemberForm;
import tirante.engine.text.Language;

class PublishingTest extends TeachingTest {
    private static final String HANGER =
            "?" + MemberForm.example(Language.ENGLISH).query();
    private static final String ROD = "?section.shape=round-bar&section.d=20&steel=A36&connection.type=threaded";

    private OwnExample reread(OwnExample own) {
        return examples.require(instructor.person(), own.id());
    }

    private MockHttpServletResponse retitle(OwnExample seen, String title) throws Exception {
        return submit(
                seen.editor() + HANGER,
                "title",
                title,
                "mode",
                "worked",
                "seen",
                seen.draft().bodyVersion());
    }

    private void publish(OwnExample seen) throws Exception {
        submit(seen.editor() + "/publish", "seen", seen.draft().version(), "visibility", "link-only");
    }

    @Test
    void editsStayADraftAndTheAddressNeverChanges() throws Exception {
        OwnExample own = write(instructor, "First", ExampleMode.WORKED, Visibility.LINK_ONLY);
        assertThat(own.id()).matches("[a-z0-9]{20}");
        retitle(own, "Second");
        assertThat(source(own.address())).contains("First").doesNotContain("Second");
        submit(own.editor() + "/visibility", "visibility", "listed");
        assertThat(source("/examples?q=" + word)).contains("First").doesNotContain("Second");

        publish(reread(own));
        assertThat(source(own.address())).contains("Second", "Secret of the net area");
        submit(own.editor() + "/unpublish");
        assertThat(open(own.address()).getStatus()).isEqualTo(404);
        publish(reread(own));
        assertThat(source(own.address())).contains("Second");

        retitle(reread(own), "Third");
        submit(own.editor() + "/revert", "seen", reread(own).draft().version());
        assertThat(reread(own).draft().title()).isEqualTo("Second");
    }

    @Test
    void onlyWhatWasPreviewedIsPublished() throws Exception {
        OwnExample previewed = write(instructor, "Previewed", ExampleMode.WORKED, null);
        retitle(previewed, "Unseen");
        publish(previewed);
        assertThat(open(previewed.address()).getStatus()).isEqualTo(404);
    }

    @Test
    void aStaleFormIsShownAgainBesideWhatWasSavedAndCanThenReplaceIt() throws Exception {
        OwnExample own = write(instructor, "Start", ExampleMode.WORKED, null);
        retitle(own, "From the laptop");
        assertThat(retitle(own, "From the laptop").getStatus()).as("sent twice").isEqualTo(302);

        MockHttpServletResponse conflict = retitle(own, "From the desktop");
        Document form = page(conflict);
        assertThat(conflict.getStatus()).isEqualTo(409);
        assertThat(form.select("#title").val()).isEqualTo("From the desktop");
        assertThat(form.select(".saved-meanwhile").text()).contains("From the laptop");
        assertThat(reread(own).draft().title()).isEqualTo("From the laptop");

        submit(
                own.editor() + HANGER,
                "title",
                "From the desktop",
                "seen",
                form.select("[name=seen]").val());
        assertThat(reread(own).draft().title()).isEqualTo("From the desktop");
    }

    @Test
    void notesConflictOnlyWithNotes() throws Exception {
        OwnExample own = write(instructor, "Start", ExampleMode.WORKED, null);
        String seen = own.draft().notesVersion();
        retitle(own, "Retitled");
        submit(own.editor() + "/notes", "seen", seen, "note.ct", "One\r\ntwo", "note.fy", " ");
        assertThat(reread(own).draft().notes()).isEqualTo(Map.of("ct", "One\ntwo"));

        MockHttpServletResponse conflict = submit(own.editor() + "/notes", "seen", seen, "note.ct", "Three");
        assertThat(conflict.getStatus()).isEqualTo(409);
        assertThat(page(conflict).select("textarea[name=note.ct]").val()).isEqualTo("Three");
        assertThat(page(conflict).select("#problem-ct").text()).contains("One two");
    }

    @Test
    void aNoteOutlivesItsLine() throws Exception {
        OwnExample own = write(instructor, "Start", ExampleMode.WORKED, null);
        submit(own.editor() + ROD, "title", "Rod", "seen", own.draft().bodyVersion());
        assertThat(page(open(instructor, own.editor() + "/notes"))
                        .select(".loose-notes textarea")
                        .eachText())
                .containsExactly("Secret of the net area");
    }

    @Test
    void nothingTypedIsLostOnAnError() throws Exception {
        MockHttpServletResponse untitled = submit("/teach/new" + ROD, "statement", "<b>Kept</b>", "mode", "guided");
        assertThat(untitled.getStatus()).isEqualTo(422);
        assertThat(page(untitled).select("#statement").val()).isEqualTo("<b>Kept</b>");
        assertThat(page(untitled).select("[name=mode][checked]").val()).isEqualTo("guided");
        assertThat(page(untitled).select("#title[aria-invalid]")).hasSize(1);

        Document impossible = page(submit("/teach/new" + ROD, "title", "Kept", "length", "-3"));
        assertThat(impossible.select("#title").val()).isEqualTo("Kept");
        assertThat(impossible.select("[name=length][aria-invalid]").val()).isEqualTo("-3");
        assertThat(examples.of(instructor.person())).isEmpty();

        OwnExample own = write(instructor, "Start", ExampleMode.WORKED, null);
        String tooLong = "n".repeat(AuthoredText.LONGEST_NOTE + 1);
        assertThat(page(submit(own.editor() + "/notes", "note.ct", tooLong))
                        .select("textarea[aria-invalid]")
                        .val())
                .isEqualTo(tooLong);

        submit(own.editor() + "/delete");
        Document orphaned = page(retitle(own, "Typed after the deletion"));
        assertThat(orphaned.select("form[action=/teach/new] #title").val()).isEqualTo("Typed after the deletion");
    }

    @Test
    void aCollectionKeepsItsOrderAndItsTypedText() throws Exception {
        String editor = submit("/teach/collections/new", "title", "Week 2", "add", "course-1", "add", "course-3")
                .getRedirectedUrl();
        String seen = page(open(instructor, editor)).select("[name=seen]").val();
        String[] moved = {"seen", seen, "title", "Week 3", "item", "course-1", "item", "course-3", "up", "course-3"};
        submit(editor, moved);
        ExampleCollection saved = collections.of(instructor.person()).get(0);
        assertThat(saved.syllabus().title()).isEqualTo("Week 3");
        assertThat(page(open(saved.address())).select(".example-card h2").eachText())
                .containsExactly("Angle with three bolts", "Angle welded by one leg");
        assertThat(page(open("/examples/course-3?in=" + saved.id()))
                        .select("a[rel=next]")
                        .attr("href"))
                .isEqualTo("/examples/course-1?in=" + saved.id());

        MockHttpServletResponse stale = submit(editor, "seen", seen, "title", "Week 4", "introduction", "Kept");
        assertThat(stale.getStatus()).isEqualTo(409);
        assertThat(page(stale).select("#introduction").val()).isEqualTo("Kept");
        MockHttpServletResponse untitled = submit(editor, "introduction", "Kept", "add", "course-7");
        assertThat(untitled.getStatus()).isEqualTo(422);
        assertThat(page(untitled).select("[name=item]").val()).isEqualTo("course-7");
    }

    @Test
    void aFormOverItsLimitsNamesEachField() throws Exception {
        String ids = IntStream.rangeClosed(0, 60).mapToObj(i -> "id-" + i).collect(Collectors.joining(","));
        Document collection = page(submit("/teach/collections/new", "title", "t".repeat(161), "add", ids));
        Document example = page(submit("/teach/new" + ROD, "title", " ", "statement", "s".repeat(10_001)));

        assertThat(collection.select("#title-error").text()).isEqualTo("Use at most 160 characters.");
        assertThat(collection.select("p.error").text()).contains("up to 60 examples");
        assertThat(example.select("#title-error, #statement-error")).hasSize(2);
        assertThat(collections.of(instructor.person())).isEmpty();
    }

    @Test
    void aFormulaIsPreviewedAndWhatCannotBeRenderedIsNamedBeforePublishing() throws Exception {
        String statement = "Ache $N_{t,Sd}$ com $\\gama$.";
        Document typed = page(submit("/teach/text-preview", "text", statement));
        assertThat(typed.select("math").text()).isEqualTo("Nt,Sd");
        assertThat(typed.select(".text-warnings").text()).contains("\\gama is not known");

        String editor = submit("/teach/new" + ROD, "title", "Rod $A_e$", "statement", statement)
                .getRedirectedUrl();
        assertThat(page(open(instructor, editor)).select(".text-preview math")).hasSize(1);
        assertThat(page(open(instructor, editor + "/preview")).select(".publication .text-warnings li"))
                .hasSize(2);
        assertThat(page(submit("/teach/text-preview", "text", "x".repeat(10_001)))
                        .text())
                .isEqualTo("Use at most 10000 characters.");
    }
}
