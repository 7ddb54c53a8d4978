package tirante.app.project.resize;

import java.util.List;
import org.springframework.beans.factory.annotation.Autowired;
import tirante.app.account.Person;
import tirante.app.account.team.Role;
import tirante.app.project.Progress;
import tirante.app.project.Project;
import tirante.app.project.ProjectDetails;
import tirante.app.project.Projects;
import tirante.app.project.batch.Batch;
import tirante.app.project.batch.Batches;
import tirante.support.RouteRules;
import tirante.support.Routes;

class ResizeRouteRules implements RouteRules {
    @Autowired
    private Projects projects;

    @Autowired
    private Batches batches;

    @Override
    public void state(Routes routes) {
        Person owner = routes.owner().person();
        Project project = projects.create(owner, owner.ownTeam(), ProjectDetails.named("Routes"));
        routes.variable("id", project.id());
        routes.variable(
                "batch",
                batches.propose(project, owner, Batch.Kind.RESIZE, List.of(), Progress.NONE)
                        .id());
        routes.team(
                Role.ENGINEER,
                "GET /projects/{id}/resize",
                "POST /projects/{id}/resize",
                "POST /api/v1/projects/{id}/resize");
        routes.team(Role.ENGINEER, "POST /projects/{id}/resize/start").param("mostSections", "0");
        routes.team(Role.VIEWER, "GET /projects/{id}/resize/{batch}");
        routes.variable("id", owner.ownTeam());
        routes.team(Role.VIEWER, "GET /teams/{id}/stock");
        routes.team(Role.ENGINEER, "POST /teams/{id}/stock").param("version", 0);
    }
}
