package tirante.support;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.springframework.http.MediaType;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;
import tirante.app.account.team.Role;

/** The rules that a {@link RouteRules} states. A route is written as it is mapped: {@code "GET /teams/{id}"}. */
public final class Routes {
    /** Who gets through. */
    public enum Access {
        OPEN,
        LOGGED_IN,
        VIEWER,
        ENGINEER,
        OWNER,
        INSTRUCTOR,
        AUTHOR,
        ADMINISTRATOR
    }

    /** One route, with what a request needs to get as far as the access check. */
    public record Rule(
            String route,
            Access access,
            Map<String, String> variables,
            List<Consumer<MockHttpServletRequestBuilder>> details) {}

    /** Adds to the requests of the rules just stated. */
    public record Requests(List<Consumer<MockHttpServletRequestBuilder>> details) {
        public Requests with(Consumer<MockHttpServletRequestBuilder> detail) {
            details.add(detail);
            return this;
        }

        public Requests param(String name, Object value) {
            return with(request -> request.param(name, value.toString()));
        }

        public Requests json(String body) {
            return with(
                    request -> request.contentType(MediaType.APPLICATION_JSON).content(body));
        }
    }

    private final Someone owner;
    private final Map<String, String> variables = new HashMap<>();
    private final List<Rule> rules = new ArrayList<>();

    public Routes(Someone owner) {
        this.owner = owner;
    }

    /** Owns the team under test, which is their own, and is an instructor. */
    public Someone owner() {
        return owner;
    }

    public List<Rule> rules() {
        return rules;
    }

    /** Fills a path variable in the rules stated from here on. */
    public void variable(String name, Object value) {
        variables.put(name, value.toString());
    }

    public Requests open(String... routes) {
        return add(Access.OPEN, routes);
    }

    public Requests loggedIn(String... routes) {
        return add(Access.LOGGED_IN, routes);
    }

    /** For the owner's team from this role up. Lower roles get 403, and everyone outside the team 404. */
    public Requests team(Role role, String... routes) {
        return add(Access.valueOf(role.name()), routes);
    }

    public Requests instructor(String... routes) {
        return add(Access.INSTRUCTOR, routes);
    }

    /** For the owner alone, and not their colleagues. Another instructor gets 404. */
    public Requests author(String... routes) {
        return add(Access.AUTHOR, routes);
    }

    public Requests administrator(String... routes) {
        return add(Access.ADMINISTRATOR, routes);
    }

    private Requests add(Access access, String... routes) {
        List<Consumer<MockHttpServletRequestBuilder>> details = new ArrayList<>();
        for (String route : routes) {
            rules.add(new Rule(route, access, Map.copyOf(variables), details));
        }
        return new Requests(details);
    }
}
