package tirante.app.teaching;

import java.util.List;
import org.springframework.beans.factory.annotation.Autowired;
import tirante.app.account.Person;
import tirante.support.RouteRules;
import tirante.support.Routes;

class ExampleRouteRules implements RouteRules {
    @Autowired
    OwnExamples examples;

    @Autowired
    ExampleCollections collections;

    @Override
    public void state(Routes routes) {
        Person author = routes.owner().person();
        routes.variable("id", "course-hanger");
        routes.open("GET /examples", "GET /examples/{id}", "GET /examples/{id}/exercise", "GET /api/v1/examples");
        routes.instructor(
                "GET /teach",
                "GET /teach/new",
                "POST /teach/new",
                "POST /teach/text-preview",
                "GET /teach/collections/new",
                "POST /teach/collections/new");

        OwnExample own = examples.create(author, TeachingTest.hanger("Hanger", ExampleMode.EXERCISE));
        routes.variable("id", own.id());
        routes.author(
                        "GET /teach/examples/{id}",
                        "POST /teach/examples/{id}",
                        "GET /teach/examples/{id}/notes",
                        "POST /teach/examples/{id}/notes",
                        "GET /teach/examples/{id}/questions",
                        "POST /teach/examples/{id}/questions",
                        "GET /teach/examples/{id}/preview",
                        "POST /teach/examples/{id}/publish",
                        "POST /teach/examples/{id}/visibility",
                        "POST /teach/examples/{id}/unpublish",
                        "POST /teach/examples/{id}/revert",
                        "POST /teach/examples/{id}/delete")
                .param("seen", own.draft().version())
                .param("visibility", "link-only");

        routes.variable(
                "id",
                collections
                        .create(author, new Syllabus("Week 1", "", List.of("course-1"), false))
                        .id());
        routes.open("GET /collections/{id}", "GET /collections/{id}/handout");
        routes.author(
                "GET /teach/collections/{id}",
                "POST /teach/collections/{id}",
                "GET /teach/collections/{id}/handout",
                "POST /teach/collections/{id}/delete");
    }
}
