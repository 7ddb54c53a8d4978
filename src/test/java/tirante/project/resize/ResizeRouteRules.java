package tirante.project.resize;

import java.util.List;
import org.springframework.beans.factory.annotation.Autowired;
import tirante.account.Person;
import tirante.account.Role;
import tirante.project.Progress;
import tirante.project.Project;
import tirante.project.ProjectDetails;
import tirante.project.Projects;
import tirante.project.batch.Batch;
import tirante.project.batch.Batches;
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
        routes.team(Role.ENGINEER, "GET /projects/{id}/resize", "POST /projects/{id}/resize");
        routes.team(Role.ENGINEER, "POST /projects/{id}/resize/start").param("mostSections", "0");
        routes.team(Role.VIEWER, "GET /projects/{id}/resize/{batch}");
        routes.variable("id", owner.ownTeam());
        routes.team(Role.VIEWER, "GET /teams/{id}/stock");
        routes.team(Role.ENGINEER, "POST /teams/{id}/stock").param("version", 0);
    }
}
