package tirante.app.teaching;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import org.springframework.beans.factory.annotation.Autowired;
import tirante.app.teaching.assignment.Assignment;
import tirante.app.teaching.assignment.AssignmentTerms;
import tirante.app.teaching.assignment.Assignments;
import tirante.app.teaching.assignment.Students;
import tirante.engine.text.Language;
import tirante.support.RouteRules;
import tirante.support.Routes;

class AssignmentRouteRules implements RouteRules {
    @Autowired
    Assignments assignments;

    @Autowired
    Students students;

    @Override
    public void state(Routes routes) {
        Assignment assignment = assignments.create(
                routes.owner().person(),
                new AssignmentTerms(
                        "Week 1", "", ZonedDateTime.now(ZoneId.of("UTC")).plusDays(1), 10, false),
                List.of(ShippedExamples.in(Language.ENGLISH).find("course-3").orElseThrow()));
        routes.variable("id", assignment.id());
        routes.variable("exercise", assignments.exercisesOf(assignment).get(0).id());
        routes.variable(
                "student", students.join(assignment.id(), "Student A", "", null).id());

        // Without a seat, these show only the door. AssignmentTest tries them as another student.
        routes.open(
                "GET /assignments/{id}",
                "POST /assignments/{id}/join",
                "POST /assignments/{id}/resume",
                "POST /assignments/{id}/leave",
                "GET /assignments/{id}/exercises/{exercise}",
                "POST /assignments/{id}/exercises/{exercise}");
        routes.instructor("GET /teach/assignments/new", "POST /teach/assignments/new");
        routes.author(
                "GET /teach/assignments/{id}",
                "GET /teach/assignments/{id}/results.csv",
                "GET /teach/assignments/{id}/edit",
                "POST /teach/assignments/{id}/edit",
                "POST /teach/assignments/{id}/release",
                "POST /teach/assignments/{id}/delete",
                "POST /teach/assignments/{id}/exercises/{exercise}/delete",
                "GET /teach/assignments/{id}/students/{student}",
                "POST /teach/assignments/{id}/students/{student}/code",
                "POST /teach/assignments/{id}/students/{student}/delete");
    }
}
