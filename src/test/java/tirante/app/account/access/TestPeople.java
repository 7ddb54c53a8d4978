package tirante.app.account.access;

import java.util.UUID;
import java.util.function.Consumer;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.TestComponent;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.session.Session;
import org.springframework.session.SessionRepository;
import org.springframework.transaction.annotation.Transactional;
import tirante.app.account.PersonRow;
import tirante.app.account.VerifiedLogin;
import tirante.app.account.security.Logins;
import tirante.app.account.team.MembershipRow;
import tirante.app.account.team.MembershipRows;
import tirante.app.account.team.Role;
import tirante.engine.text.Language;
import tirante.engine.text.Message;
import tirante.support.Someone;

/** Makes people for tests without going through the pages. */
@TestComponent
@Transactional
public class TestPeople {
    private static final String PASSWORD = "a password for tests";
    private static final String CHEAP_HASH = "{bcrypt}" + new BCryptPasswordEncoder(4).encode(PASSWORD);

    @Autowired
    private SignUps signUps;

    @Autowired
    private MembershipRows memberships;

    @Autowired
    private ApiTokens tokens;

    @Autowired
    private SessionRepository<? extends Session> sessions;

    public static String newEmail() {
        return "person-" + UUID.randomUUID().toString().substring(0, 8) + "@example.test";
    }

    public Someone someone(String name) {
        return make(name, row -> {});
    }

    public Someone instructor(String name) {
        return make(name, row -> row.setInstructor(true));
    }

    public Someone administrator() {
        return make("Administrator", row -> row.setAdministrator(true));
    }

    /** A new person in the own team of {@code owner}. */
    public Someone colleague(Someone owner, Role role) {
        Someone colleague = someone(Message.of(role.key()).in(Language.ENGLISH) + " B");
        join(colleague, owner.team(), role);
        return colleague;
    }

    public void join(Someone someone, UUID team, Role role) {
        memberships.save(new MembershipRow(team, someone.id(), role));
    }

    private Someone make(String name, Consumer<PersonRow> grant) {
        PersonRow row = signUps.store(name, newEmail(), CHEAP_HASH);
        grant.accept(row);
        return new Someone(row.toPerson(), PASSWORD, logIn(sessions, row.login()), tokens.issue(row.login(), "Tests"));
    }

    private static <S extends Session> String logIn(SessionRepository<S> sessions, VerifiedLogin proof) {
        S session = sessions.createSession();
        session.setAttribute(Logins.PERSON, proof.person());
        session.setAttribute(Logins.EPOCH, proof.epoch());
        sessions.save(session);
        return session.getId();
    }
}
