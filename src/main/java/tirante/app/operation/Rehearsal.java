package tirante.app.operation;

import jakarta.persistence.EntityManager;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.util.ContentCachingResponseWrapper;
import tirante.app.account.People;
import tirante.app.account.Person;
import tirante.app.account.VerifiedLogin;
import tirante.app.account.access.SignUps;
import tirante.app.account.security.PersonContexts;
import tirante.app.editor.MemberLinks;
import tirante.app.project.Project;
import tirante.app.project.Projects;
import tirante.app.project.member.Members;
import tirante.app.project.member.Selection;
import tirante.app.project.member.StoredMember;
import tirante.engine.text.Language;

/** Opens the main pages as a visitor and as an engineer with the sample project, in a transaction that is rolled back. */
@Component
class Rehearsal {
    /** After the first round, the pages that people use most are repeated until this much time has gone by. */
    private static final Duration BUDGET = Duration.ofMillis(2500);

    private final SignUps signUps;
    private final Projects projects;
    private final Members members;
    private final People people;
    private final EntityManager entities;
    private final TransactionTemplate transactions;

    Rehearsal(
            SignUps signUps,
            Projects projects,
            Members members,
            People people,
            EntityManager entities,
            TransactionTemplate transactions) {
        this.signUps = signUps;
        this.projects = projects;
        this.members = members;
        this.people = people;
        this.entities = entities;
        this.transactions = transactions;
    }

    void perform(HttpServletRequest request, HttpServletResponse response) {
        Instant end = Instant.now().plus(BUDGET);
        Browser browser = new Browser(request, response);
        List.of("/", "/examples", "/design", "/reference").forEach(browser::open);
        transactions.executeWithoutResult(status -> {
            status.setRollbackOnly();
            Person person = signUps.standIn();
            SecurityContextHolder.setContext(PersonContexts.of(person));
            browser.send("/projects/sample?_csrf=" + person.id());
            Project project = projects.of(person).get(0);
            StoredMember member = members.documents(members.select(project, Selection.EVERYTHING))
                    .iterator()
                    .next();
            String sheet = project.addressOf(member.id());
            String form = MemberLinks.query(member.check().member(), Language.PORTUGUESE);
            // Rows that the transaction remembers would never be loaded, as each real request loads them.
            entities.flush();
            entities.clear();
            people.withLogin(new VerifiedLogin(person.id(), 0));
            browser.open(sheet);
            browser.open("/projects");
            int version = 1;
            do {
                List.of(project.address(), sheet + "/edit", sheet).forEach(browser::open);
                browser.send(sheet + "/edit?" + form + "&mark=W" + version + "&version=" + version);
                version++;
            } while (Instant.now().isBefore(end));
        });
    }

    /** Runs pages inside the one real request, and throws away what they write. */
    private record Browser(HttpServletRequest request, HttpServletResponse response) {
        void open(String address) {
            include(address, request);
        }

        void send(String address) {
            include(address, new HttpServletRequestWrapper(request) {
                @Override
                public String getMethod() {
                    return "POST";
                }
            });
        }

        private void include(String address, HttpServletRequest asked) {
            try {
                request.getRequestDispatcher(address).include(asked, new ContentCachingResponseWrapper(response));
            } catch (ServletException | IOException e) {
                throw new IllegalStateException("The page " + address + " failed", e);
            }
        }
    }
}
