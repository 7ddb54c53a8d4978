package tirante.app.account.security;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.context.HttpRequestResponseHolder;
import org.springframework.security.web.context.SecurityContextRepository;
import tirante.app.account.Person;

/**
 * Builds the security context from the database at each request, and stores none. Spring Security asks for it only
 * when something needs to know the person, so a request that does not costs no query.
 */
public final class PersonContexts implements SecurityContextRepository {
    static final String ADMINISTRATOR = "administrator";
    static final String INSTRUCTOR = "instructor";

    private final Function<HttpServletRequest, Optional<Person>> identify;

    PersonContexts(Function<HttpServletRequest, Optional<Person>> identify) {
        this.identify = identify;
    }

    public static SecurityContext of(Person person) {
        List<String> grants = new ArrayList<>();
        if (person.administrator()) {
            grants.add(ADMINISTRATOR);
        }
        if (person.instructor()) {
            grants.add(INSTRUCTOR);
        }
        return new SecurityContextImpl(UsernamePasswordAuthenticationToken.authenticated(
                person, null, AuthorityUtils.createAuthorityList(grants)));
    }

    // This method is deprecated for callers, but the interface's lazy loading is still built on it.
    @Override
    @SuppressWarnings("deprecation")
    public SecurityContext loadContext(HttpRequestResponseHolder holder) {
        return identify.apply(holder.getRequest()).map(PersonContexts::of).orElseGet(SecurityContextImpl::new);
    }

    @Override
    public void saveContext(SecurityContext context, HttpServletRequest request, HttpServletResponse response) {}

    @Override
    public boolean containsContext(HttpServletRequest request) {
        return identify.apply(request).isPresent();
    }
}
