package tirante.app.project;

import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import jakarta.servlet.http.Cookie;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.http.MediaType;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.ResultActions;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;
import tirante.app.project.member.Change;
import tirante.app.project.member.CheckedMember;
import tirante.app.project.member.ListedMember;
import tirante.app.project.member.MemberEdits;
import tirante.app.project.member.Members;
import tirante.app.project.member.Selection;
import tirante.app.project.member.StoredMember;
import tirante.app.web.NoticeCookie;
import tirante.engine.member.document.MemberDocument;
import tirante.support.AppTest;
import tirante.support.Someone;

/** A test with a project of its own, and the members that the tests of this feature share. */
public abstract class ProjectTest extends AppTest {
    @Autowired
    protected Projects projects;

    @Autowired
    protected Members members;

    @Autowired
    protected MemberEdits edits;

    @Autowired
    protected JdbcTemplate jdbc;

    protected Someone owner;
    protected Project project;

    /**
     * A butt-welded A36 plate of 100 × 10 mm, 500 mm long. It yields at 1000 mm² × 250 MPa / 1.10 = 227.27 kN, its
     * slenderness is 500 / (10 / √12) = 173, and it weighs 7.85 kg/m × 0.5 m = 3.925 kg.
     */
    public static String plate(double force) {
        return "{\"section\":{\"shape\":\"plate\",\"b\":100,\"t\":10},\"steel\":\"A36\",\"length\":500,"
                + "\"demand\":{\"force\":" + force + "},\"connection\":{\"type\":\"butt\"}}";
    }

    public static CheckedMember plate(String mark, int quantity, double force) {
        return CheckedMember.of(mark, quantity, MemberDocument.parse(plate(force)));
    }

    @BeforeEach
    protected void makeProject() {
        owner = people.someone("Owner A");
        project = projects.create(owner.person(), owner.team(), ProjectDetails.named("Shed"));
    }

    protected StoredMember add(String mark, double force) {
        return edits.add(project, owner.person(), plate(mark, 1, force));
    }

    protected void addMany(int count) {
        List<Change> changes = IntStream.rangeClosed(1, count)
                .mapToObj(i -> Change.create(plate("B" + i, 1, 100 + i % 200)))
                .toList();
        edits.apply(project, owner.person(), null, changes, Progress.NONE);
    }

    protected StoredMember edit(StoredMember member, double force) {
        return edits.apply(
                project,
                owner.person(),
                Change.update(member.id(), member.version(), plate(member.mark(), member.quantity(), force)));
    }

    protected StoredMember remove(StoredMember member) {
        return edits.apply(project, owner.person(), Change.delete(member.id(), member.version()));
    }

    protected StoredMember current(StoredMember member) {
        return members.requireEvenDeleted(project, member.id().toString());
    }

    protected List<String> marks() {
        return members.select(project, Selection.EVERYTHING).stream()
                .map(ListedMember::mark)
                .toList();
    }

    protected String api(String path) {
        return "/api/v1" + project.address() + path;
    }

    protected ResultActions send(MockHttpServletRequestBuilder request, String json) throws Exception {
        return mvc.perform(request.with(owner.bearer())
                .header("Accept-Language", "en")
                .contentType(MediaType.APPLICATION_JSON)
                .content(json.replace('\'', '"')));
    }

    /** What the owner's browser gets, in English. */
    protected MockHttpServletResponse browse(MockHttpServletRequestBuilder request) throws Exception {
        return mvc.perform(request.with(owner.login()).header("Accept-Language", "en"))
                .andReturn()
                .getResponse();
    }

    /** The page that a request ends on, after redirects and after any long work. */
    protected Document page(MockHttpServletRequestBuilder request) throws Exception {
        String address = request.buildRequest(mvc.getDispatcherServlet().getServletContext())
                .getRequestURI();
        MockHttpServletResponse response = browse(request);
        while (response.getRedirectedUrl() != null || response.getHeader("Refresh") != null) {
            address = Objects.requireNonNullElse(response.getRedirectedUrl(), address);
            Cookie notice = response.getCookie(NoticeCookie.NAME);
            response = browse(
                    notice == null
                            ? get(URI.create(address))
                            : get(URI.create(address)).cookie(notice));
        }
        return Jsoup.parse(response.getContentAsString(StandardCharsets.UTF_8));
    }
}
