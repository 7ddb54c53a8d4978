package tirante;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.type.filter.AssignableTypeFilter;
import org.springframework.http.HttpMethod;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.request.RequestPostProcessor;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;
import tirante.app.account.team.Role;
import tirante.support.AppTest;
import tirante.support.RouteRules;
import tirante.support.Routes;
import tirante.support.Routes.Access;
import tirante.support.Routes.Rule;
import tirante.support.Someone;

/** Walks every mapped route as a stranger, as another team and in each role, against the {@link RouteRules}. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RouteAccessIT extends AppTest {
    private static final Pattern VARIABLE = Pattern.compile("\\{\\*?(\\w+)(?::[^/]*)?}");

    private enum Outcome {
        THROUGH,
        LOGIN,
        FORBIDDEN,
        NOT_FOUND,
        FAULT
    }

    @Autowired
    private ApplicationContext context;

    @Autowired
    private TransactionTemplate transaction;

    private Routes ours;
    private Routes theirs;
    private Someone viewer;
    private Someone engineer;
    private Someone administrator;

    @BeforeAll
    void stateRulesForTwoTeams() throws Exception {
        ours = statedFor(people.instructor("Owner A"));
        theirs = statedFor(people.instructor("Owner C"));
        viewer = people.colleague(ours.owner(), Role.VIEWER);
        engineer = people.colleague(ours.owner(), Role.ENGINEER);
        administrator = people.administrator();
    }

    @Test
    void everyMappedRouteHasARule() {
        Set<String> mapped = context.getBeansOfType(RequestMappingInfoHandlerMapping.class).values().stream()
                .flatMap(mapping -> mapping.getHandlerMethods().keySet().stream())
                .flatMap(RouteAccessIT::routesOf)
                .collect(Collectors.toSet());
        Set<String> stated = ours.rules().stream().map(Rule::route).collect(Collectors.toSet());

        assertThat(mapped.stream().filter(route -> !stated.contains(route)).sorted())
                .as("routes that no RouteRules class states")
                .isEmpty();
        assertThat(stated).as("rules for routes that are not mapped").isSubsetOf(mapped);
        assertThat(context.getBeansOfType(RouterFunction.class))
                .as("routes that this walk cannot see")
                .isEmpty();
    }

    @TestFactory
    Stream<DynamicTest> everyRouteKeepsToItsRule() {
        return IntStream.range(0, ours.rules().size()).mapToObj(index -> {
            Rule rule = ours.rules().get(index);
            return DynamicTest.dynamicTest(
                    rule.route(), () -> walk(rule, theirs.rules().get(index)));
        });
    }

    private void walk(Rule rule, Rule theirRule) {
        if (rule.access() == Access.OPEN) {
            expect(rule, "a stranger", Someone.stranger(), Outcome.THROUGH, Outcome.NOT_FOUND);
            return;
        }
        expect(rule, "a stranger", Someone.stranger(), Outcome.LOGIN);
        switch (rule.access()) {
            case LOGGED_IN -> expect(rule, "its owner", ours.owner(), Outcome.THROUGH);
            case INSTRUCTOR -> {
                expect(rule, "a viewer", viewer, Outcome.FORBIDDEN);
                expect(rule, "an instructor", ours.owner(), Outcome.THROUGH);
            }
            case ADMINISTRATOR -> {
                expect(rule, "a viewer", viewer, Outcome.FORBIDDEN);
                expect(rule, "an owner and instructor", ours.owner(), Outcome.FORBIDDEN);
                expect(rule, "an administrator", administrator, Outcome.THROUGH);
            }
            case AUTHOR -> {
                expectHiddenFromOthers(rule, theirRule);
                expect(rule, "a viewer", viewer, Outcome.FORBIDDEN, Outcome.NOT_FOUND);
                expect(rule, "its author", ours.owner(), Outcome.THROUGH);
            }
            default -> {
                Role needed = Role.valueOf(rule.access().name());
                expectHiddenFromOthers(rule, theirRule);
                expect(rule, "an administrator outside the team", administrator, Outcome.NOT_FOUND);
                expect(rule, "a viewer", viewer, needed == Role.VIEWER ? Outcome.THROUGH : Outcome.FORBIDDEN);
                expect(rule, "an engineer", engineer, needed == Role.OWNER ? Outcome.FORBIDDEN : Outcome.THROUGH);
                expect(rule, "an owner", ours.owner(), Outcome.THROUGH);
            }
        }
        if (!isApi(rule) && !rule.route().startsWith("GET ")) {
            Someone rightful = rule.access() == Access.ADMINISTRATOR ? administrator : ours.owner();
            expect(rule, "a form without its CSRF token", rightful.loginWithoutCsrfToken(), Outcome.FORBIDDEN);
        }
    }

    /** Also when the other team puts our inner id under an outer one of their own, as in /teams/theirs/people/ours. */
    private void expectHiddenFromOthers(Rule rule, Rule theirRule) {
        expect(rule, "another team", theirs.owner(), Outcome.NOT_FOUND);
        Matcher outer = VARIABLE.matcher(rule.route());
        if (outer.find()) {
            Map<String, String> variables = new HashMap<>(rule.variables());
            variables.put(outer.group(1), theirRule.variables().get(outer.group(1)));
            Rule mixed = new Rule(rule.route(), rule.access(), variables, rule.details());
            if (!path(mixed).equals(path(theirRule))) {
                expect(mixed, "another team, under an id of their own", theirs.owner(), Outcome.NOT_FOUND);
            }
        }
    }

    private void expect(Rule rule, String who, Someone someone, Outcome... allowed) {
        expect(rule, who, isApi(rule) ? someone.bearer() : someone.login(), allowed);
    }

    private void expect(Rule rule, String who, RequestPostProcessor credentials, Outcome... allowed) {
        MockHttpServletRequestBuilder request = MockMvcRequestBuilders.request(
                HttpMethod.valueOf(rule.route().split(" ", 2)[0]), URI.create(path(rule)));
        rule.details().forEach(detail -> detail.accept(request));
        // Rolled back, so that a route that deletes leaves its target for the next request.
        MockHttpServletResponse response = transaction.execute(work -> {
            work.setRollbackOnly();
            try {
                return mvc.perform(request.with(credentials)).andReturn().getResponse();
            } catch (Exception fault) {
                throw new AssertionError(rule.route() + " failed for " + who, fault);
            }
        });
        assertThat(outcome(rule, response))
                .as("%s answered %d to %s", rule.route(), response.getStatus(), who)
                .isIn(List.of(allowed));
    }

    private static Outcome outcome(Rule rule, MockHttpServletResponse response) {
        if (!isApi(rule) && String.valueOf(response.getRedirectedUrl()).startsWith("/login")) {
            return Outcome.LOGIN;
        }
        return switch (response.getStatus()) {
            case 401 -> Outcome.LOGIN;
            case 403 -> Outcome.FORBIDDEN;
            case 404 -> Outcome.NOT_FOUND;
            default -> response.getStatus() < 500 ? Outcome.THROUGH : Outcome.FAULT;
        };
    }

    private static boolean isApi(Rule rule) {
        return rule.route().contains(" /api/v1/");
    }

    private static String path(Rule rule) {
        return VARIABLE.matcher(rule.route().split(" ", 2)[1].replace("/**", ""))
                .replaceAll(variable -> rule.variables().getOrDefault(variable.group(1), "unknown"));
    }

    /** A mapping that names no method counts as GET. */
    private static Stream<String> routesOf(RequestMappingInfo mapping) {
        Set<?> methods = mapping.getMethodsCondition().isEmpty()
                ? Set.of("GET")
                : mapping.getMethodsCondition().getMethods();
        return methods.stream()
                .flatMap(method -> mapping.getPatternValues().stream().map(pattern -> method + " " + pattern));
    }

    private Routes statedFor(Someone owner) throws Exception {
        var scanner = new ClassPathScanningCandidateComponentProvider(false);
        scanner.addIncludeFilter(new AssignableTypeFilter(RouteRules.class));
        Routes routes = new Routes(owner);
        for (var found : scanner.findCandidateComponents("tirante")) {
            Class<? extends RouteRules> rules =
                    Class.forName(found.getBeanClassName()).asSubclass(RouteRules.class);
            context.getAutowireCapableBeanFactory().createBean(rules).state(routes);
        }
        return routes;
    }
}
