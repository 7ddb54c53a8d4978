package tirante.app.spreadsheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.multipart;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockMultipartFile;
import tirante.app.project.ProjectTest;
import tirante.app.project.member.CheckedMember;
import tirante.app.project.member.Selection;
import tirante.app.project.member.StoredMember;
import tirante.engine.member.Member;
import tirante.engine.member.document.MemberDocument;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A test that imports files into a project of its own, through the API or through the page. */
public abstract class ImportTest extends ProjectTest {
    /** The five members of the sample lists, as the API tells them. */
    protected static final Map<String, String> SAMPLE_MEMBERS = Map.of(
            "D1", diagonal(62.5),
            "D2", diagonal(118),
            "P1", """
                {'section': {'catalog': 'L 2.1/2^ x 1/4^', 'count': 2}, 'steel': 'MR250', 'length': 3300, 'spacers': 2,
                 'demand': {'force': 216.45}, 'connection': {'type': 'bolted', 'through': 'leg', 'gusset': {'t': 8},
                 'bolt': {'grade': 'A325', 'size': 'M16'}, 'grid': {'perLine': 4, 'pitch': 50, 'end': 35, 'edge': 28}}}""",
            "B1", """
                {'section': {'catalog': 'L 3^ x 1/4^', 'count': 2}, 'steel': 'A572-50', 'length': 4200, 'spacers': 3,
                 'demand': {'force': 380}, 'connection': {'type': 'welded', 'through': 'leg', 'gusset': {'t': 9.5},
                 'longitudinal': [200, 200], 'leg': 5, 'electrode': 'E70'}}""",
            "T1", """
                {'section': {'catalog': 'BR 3/4^'}, 'steel': 'A36', 'length': 1500, 'demand': {'force': 48},
                 'connection': {'type': 'threaded'}}""");

    public record Answer(int status, JsonNode body) {
        /** Created, updated and unchanged. */
        public List<Integer> counts() {
            assertThat(status).as(body.toString()).isEqualTo(200);
            return Stream.of("created", "updated", "unchanged")
                    .map(name -> body.path(name).asInt())
                    .toList();
        }

        public List<String> fields() {
            assertThat(status).as(body.toString()).isEqualTo(422);
            return body.path("errors").findValuesAsString("field");
        }

        public List<String> texts(String list) {
            return body.path(list)
                    .valueStream()
                    .map(item -> item.isObject() ? item.path("message").asString() : item.asString())
                    .toList();
        }
    }

    private static String diagonal(double force) {
        return """
            {'section': {'catalog': 'L 2^ x 3/16^'}, 'steel': 'A36', 'length': 2400, 'demand': {'force': %s},
             'connection': {'type': 'bolted', 'through': 'leg', 'bolt': {'grade': 'A325', 'size': '1/2'},
             'grid': {'perLine': 4, 'pitch': 40, 'end': 25, 'edge': 22}}}""".formatted(force);
    }

    /** From a document with single quotes, and ^ for the inch mark. */
    protected static Member parse(String document) {
        return MemberDocument.read(document.replace('\'', '"').replace("^", "\\\""));
    }

    protected static byte[] sample(String name) {
        try (InputStream in = ImportTest.class.getResourceAsStream("/imports/" + name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    protected Answer importing(String text, String... query) throws Exception {
        return importing(text.getBytes(UTF_8), query);
    }

    /** Each of {@code query} is name=value. */
    protected Answer importing(byte[] file, String... query) throws Exception {
        var request = post(api("/imports"))
                .with(owner.bearer())
                .header("Accept-Language", "en")
                .content(file);
        Stream.of(query).map(pair -> pair.split("=", 2)).forEach(pair -> request.queryParam(pair[0], pair[1]));
        MockHttpServletResponse response = mvc.perform(request).andReturn().getResponse();
        return new Answer(response.getStatus(), JsonMapper.shared().readTree(response.getContentAsByteArray()));
    }

    protected Document preview(byte[] file) throws Exception {
        MockHttpServletResponse response = mvc.perform(multipart(project.address() + "/import")
                        .file(new MockMultipartFile("file", "list.csv", null, file))
                        .with(owner.login()))
                .andReturn()
                .getResponse();
        return page(get(URI.create(response.getRedirectedUrl())));
    }

    /** Sends the preview's form as a browser would, with some fields set to name=value. */
    protected Document submit(Document preview, String... answers) throws Exception {
        var form = (org.jsoup.nodes.FormElement) preview.selectFirst("form.import-preview");
        Map<String, String> fields = new LinkedHashMap<>();
        form.formData().forEach(field -> fields.put(field.key(), field.value()));
        fields.remove("fingerprint");
        Stream.of(answers).map(pair -> pair.split("=", 2)).forEach(pair -> fields.put(pair[0], pair[1]));
        var request = post(form.attr("action"));
        fields.forEach(request::param);
        return page(request);
    }

    protected Document confirm(Document preview, String... answers) throws Exception {
        Element button = preview.selectFirst("button[name=fingerprint]");
        assertThat(button).as(preview.text()).isNotNull();
        return submit(
                preview,
                Stream.concat(Stream.of(answers), Stream.of("fingerprint=" + button.val()))
                        .toArray(String[]::new));
    }

    protected Map<String, StoredMember> stored() {
        Map<String, StoredMember> stored = new LinkedHashMap<>();
        members.documents(members.select(project, Selection.EVERYTHING))
                .forEach(member -> stored.put(member.mark(), member));
        return stored;
    }

    protected Member member(String mark) {
        return stored().get(mark).member().orElseThrow();
    }

    protected void add(String mark, String document) {
        edits.add(project, owner.person(), CheckedMember.of(mark, 1, parse(document)));
    }

    protected void assertSampleMembers() {
        Map<String, StoredMember> stored = stored();
        assertThat(stored.keySet()).containsExactly("B1", "D1", "D2", "P1", "T1");
        stored.forEach(
                (mark, member) -> assertThat(member.member()).as(mark).contains(parse(SAMPLE_MEMBERS.get(mark))));
        assertThat(stored.values()).extracting(StoredMember::quantity).containsExactly(2, 4, 4, 2, 12);
    }
}
