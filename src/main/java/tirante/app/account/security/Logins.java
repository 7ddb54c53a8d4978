package tirante.app.account.security;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.util.Optional;
import java.util.UUID;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.stereotype.Component;
import tirante.app.account.People;
import tirante.app.account.Person;
import tirante.app.account.VerifiedLogin;

/** Keeps a browser's login in its session, as an id and a number that any node and any later version can read. */
@Component
public class Logins {
    public static final String PERSON = "tirante.person";
    public static final String EPOCH = "tirante.epoch";

    private static final String FOUND = Logins.class.getName();

    private final People people;

    Logins(People people) {
        this.people = people;
    }

    /** Logs in with a new session, so that a session id that an attacker knew beforehand is worthless. */
    public void start(VerifiedLogin login, HttpServletRequest request) {
        HttpSession earlier = request.getSession(false);
        if (earlier != null) {
            earlier.invalidate();
        }
        HttpSession session = request.getSession();
        session.setAttribute(PERSON, login.person());
        session.setAttribute(EPOCH, login.epoch());

        person(request).map(PersonContexts::of).ifPresent(SecurityContextHolder::setContext);
    }

    public Optional<VerifiedLogin> current(HttpServletRequest request) {
        HttpSession session = request.getSession(false);
        return session != null
                        && session.getAttribute(PERSON) instanceof UUID person
                        && session.getAttribute(EPOCH) instanceof Integer epoch
                ? Optional.of(new VerifiedLogin(person, epoch))
                : Optional.empty();
    }

    /** Looks the person up if nothing has yet, for the menu of the error page that follows. */
    void prepareErrorPage(HttpServletRequest request) {
        if (request.getAttribute(FOUND) == null) {
            person(request);
        }
    }

    /** Returns who is logged in. An error page gets whoever was found before the error, and costs no query. */
    Optional<Person> person(HttpServletRequest request) {
        if (request.getDispatcherType() != DispatcherType.ERROR) {
            request.setAttribute(
                    FOUND, current(request).flatMap(people::withLogin).orElse(null));
        }
        return Optional.ofNullable((Person) request.getAttribute(FOUND));
    }
}
