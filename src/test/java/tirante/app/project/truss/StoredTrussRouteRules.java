package tirante.app.project.truss;

import java.util.List;
import org.springframework.beans.factory.annotation.Autowired;
import tirante.app.account.Person;
import tirante.app.account.team.Role;
import tirante.app.project.Project;
import tirante.app.project.ProjectDetails;
import tirante.app.project.Projects;
import tirante.engine.truss.TestTrusses;
import tirante.support.RouteRules;
import tirante.support.Routes;

class StoredTrussRouteRules implements RouteRules {
    @Autowired
    private Projects projects;

    @Autowired
    private TrussEdits edits;

    @Override
    public void state(Routes routes) {
        Person owner = routes.owner().person();
        Project project = projects.create(owner, owner.ownTeam(), ProjectDetails.named("Trusses"));
        TrussContent content = new TrussContent("T1", 1, List.of(), "", TestTrusses.triangle());
        routes.variable("id", project.id());
        routes.variable(
                "truss", edits.add(project, owner, PreparedTruss.of(content)).id());
        routes.variable("number", 1);
        routes.open("GET /truss/project", "POST /truss/project");
        routes.loggedIn("POST /projects/trusses");
        routes.team(
                Role.VIEWER,
                "GET /projects/{id}/trusses",
                "GET /projects/{id}/trusses/{truss}",
                "GET /projects/{id}/trusses/{truss}/history",
                "GET /api/v1/projects/{id}/trusses",
                "GET /api/v1/projects/{id}/trusses/{truss}",
                "GET /api/v1/projects/{id}/trusses/{truss}/versions/{number}");
        routes.team(
                        Role.ENGINEER,
                        "GET /projects/{id}/trusses/new",
                        "POST /projects/{id}/trusses/new",
                        "POST /projects/{id}/trusses",
                        "GET /projects/{id}/trusses/{truss}/edit",
                        "POST /projects/{id}/trusses/{truss}/edit",
                        "POST /projects/{id}/trusses/{truss}",
                        "POST /projects/{id}/trusses/{truss}/delete",
                        "POST /projects/{id}/trusses/{truss}/restore",
                        "POST /api/v1/projects/{id}/trusses",
                        "PUT /api/v1/projects/{id}/trusses/{truss}",
                        "DELETE /api/v1/projects/{id}/trusses/{truss}",
                        "POST /api/v1/projects/{id}/trusses/{truss}/restore")
                .param("version", 1)
                .param("to", 1);
    }
}
