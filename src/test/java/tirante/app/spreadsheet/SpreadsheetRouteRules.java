package tirante.app.spreadsheet;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.springframework.beans.factory.annotation.Autowired;
import tirante.app.account.Person;
import tirante.app.account.team.Role;
import tirante.app.project.Progress;
import tirante.app.project.Project;
import tirante.app.project.ProjectDetails;
import tirante.app.project.Projects;
import tirante.app.spreadsheet.column.Answers;
import tirante.support.RouteRules;
import tirante.support.Routes;

class SpreadsheetRouteRules implements RouteRules {
    @Autowired
    private Projects projects;

    @Autowired
    private Uploads uploads;

    @Autowired
    private Imports imports;

    @Override
    public void state(Routes routes) throws Exception {
        Person owner = routes.owner().person();
        Project project = projects.create(owner, owner.ownTeam(), ProjectDetails.named("Shed"));
        byte[] list = ImportTest.sample("members.csv");
        Upload upload = uploads.add(project, owner, "members.csv", new ByteArrayInputStream(list));
        imports.review(project, owner, upload, Answers.NONE, "", Progress.NONE);
        imports.importFile(
                project,
                owner,
                new ByteArrayInputStream("Marca;Perfil;CP (kN)\nX1;L 2 x 1/4;5".getBytes(StandardCharsets.UTF_8)),
                Answers.NONE);
        routes.variable("id", project.id());
        routes.variable("upload", upload.id());

        routes.open(
                "GET /templates/members.csv",
                "GET /templates/members.xlsx",
                "GET /templates/barras.csv",
                "GET /templates/barras.xlsx");
        for (String file : List.of("members.csv", "members.xlsx", "bill.csv")) {
            routes.team(Role.VIEWER, "GET /projects/{id}/" + file, "GET /api/v1/projects/{id}/" + file);
        }
        routes.team(
                Role.ENGINEER,
                "GET /projects/{id}/import",
                "POST /projects/{id}/import",
                "GET /projects/{id}/import/{upload}",
                "POST /projects/{id}/import/{upload}");
        routes.team(Role.VIEWER, "GET /projects/{id}/load-cases", "GET /api/v1/projects/{id}/load-cases");
        routes.team(Role.ENGINEER, "POST /projects/{id}/load-cases");
        routes.team(Role.ENGINEER, "PATCH /api/v1/projects/{id}/load-cases")
                .with(request -> request.queryParam("name", "CP").content("{}"));
        routes.team(Role.ENGINEER, "POST /api/v1/projects/{id}/imports").with(request -> request.content(list));
    }
}
