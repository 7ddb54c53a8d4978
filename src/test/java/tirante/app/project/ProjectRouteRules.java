package tirante.app.project;

import java.util.List;
import java.util.Locale;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.util.LinkedMultiValueMap;
import tirante.app.account.Person;
import tirante.app.account.team.Role;
import tirante.app.project.batch.Batch;
import tirante.app.project.batch.Batches;
import tirante.app.project.job.Jobs;
import tirante.app.project.member.MemberEdits;
import tirante.app.project.memo.MemoRequest;
import tirante.app.project.memo.Revisions;
import tirante.app.web.RefusedException;
import tirante.support.RouteRules;
import tirante.support.Routes;

class ProjectRouteRules implements RouteRules {
    @Autowired
    private Projects projects;

    @Autowired
    private MemberEdits edits;

    @Autowired
    private Batches batches;

    @Autowired
    private Revisions revisions;

    @Autowired
    private Jobs jobs;

    @Override
    public void state(Routes routes) throws Exception {
        Person owner = routes.owner().person();
        Project project = projects.create(owner, owner.ownTeam(), ProjectDetails.named("Routes"));
        routes.variable("id", project.id());
        routes.variable(
                "member",
                edits.add(project, owner, ProjectTest.plate("D1", 1, 100)).id());
        routes.variable(
                "batch",
                batches.propose(project, owner, Batch.Kind.STEEL, List.of(), Progress.NONE)
                        .id());
        routes.variable("job", failedJob(project, owner));
        MemoRequest memo = MemoRequest.of(new LinkedMultiValueMap<>(), Locale.ENGLISH);
        routes.variable(
                "number",
                revisions.issue(project, owner, 0, "", memo, Progress.NONE).number());
        stateApi(routes);
        statePages(routes);
        routes.team(Role.VIEWER, "GET /projects/{id}/review", "GET /api/v1/projects/{id}/review");
        routes.team(Role.ENGINEER, "POST /projects/{id}/review", "POST /api/v1/projects/{id}/review");
        routes.variable("id", owner.ownTeam());
        routes.team(Role.VIEWER, "GET /teams/{id}/logo");
        routes.team(
                Role.OWNER,
                "POST /teams/{id}/logo",
                "POST /teams/{id}/logo/remove",
                "PUT /api/v1/teams/{id}/logo",
                "DELETE /api/v1/teams/{id}/logo");
    }

    private static void stateApi(Routes routes) {
        routes.loggedIn("GET /api/v1/projects", "POST /api/v1/projects", "POST /api/v1/projects/file");
        routes.team(
                Role.VIEWER,
                "GET /api/v1/projects/{id}",
                "GET /api/v1/projects/{id}/file",
                "GET /api/v1/projects/{id}/members",
                "GET /api/v1/projects/{id}/members/{member}",
                "GET /api/v1/projects/{id}/memo",
                "GET /api/v1/projects/{id}/revisions",
                "GET /api/v1/projects/{id}/verdict-changes",
                "GET /api/v1/projects/{id}/revisions/{number}/memo");
        routes.team(
                Role.ENGINEER,
                "PUT /api/v1/projects/{id}",
                "DELETE /api/v1/projects/{id}",
                "POST /api/v1/projects/{id}/restore",
                "POST /api/v1/projects/{id}/members",
                "PUT /api/v1/projects/{id}/members/{member}",
                "DELETE /api/v1/projects/{id}/members/{member}",
                "POST /api/v1/projects/{id}/revisions",
                "POST /api/v1/projects/{id}/verdict-changes/read",
                "POST /api/v1/projects/{id}/revisions/{number}/check");
    }

    private static void statePages(Routes routes) {
        routes.loggedIn(
                "GET /projects",
                "POST /projects",
                "GET /projects/new",
                "POST /projects/sample",
                "GET /projects/save",
                "POST /projects/save",
                "GET /projects/file",
                "POST /projects/file");
        routes.team(
                Role.VIEWER,
                "GET /projects/{id}",
                "GET /projects/{id}/details",
                "GET /projects/{id}/file",
                "GET /projects/{id}/jobs/{job}",
                "GET /projects/{id}/changes",
                "GET /projects/{id}/verdict-changes",
                "GET /projects/{id}/deleted",
                "POST /projects/{id}/selection",
                "GET /projects/{id}/members/{member}",
                "GET /projects/{id}/members/{member}/history",
                "GET /projects/{id}/batches",
                "GET /projects/{id}/batches/{batch}",
                "GET /projects/{id}/memo",
                "POST /projects/{id}/memo",
                "GET /projects/{id}/revisions",
                "GET /projects/{id}/revisions/{number}/memo");
        routes.team(
                        Role.ENGINEER,
                        "POST /projects/{id}/details",
                        "POST /projects/{id}/delete",
                        "POST /projects/{id}/restore",
                        "GET /projects/{id}/members/new",
                        "POST /projects/{id}/members",
                        "GET /projects/{id}/members/{member}/edit",
                        "POST /projects/{id}/members/{member}/edit",
                        "POST /projects/{id}/members/{member}/delete",
                        "POST /projects/{id}/members/{member}/restore",
                        "POST /projects/{id}/members/{member}/rules",
                        "GET /projects/{id}/batches/new",
                        "POST /projects/{id}/batches",
                        "POST /projects/{id}/batches/edit",
                        "POST /projects/{id}/batches/{batch}/apply",
                        "POST /projects/{id}/batches/{batch}/undo",
                        "POST /projects/{id}/revisions",
                        "POST /projects/{id}/verdict-changes/read",
                        "POST /projects/{id}/revisions/{number}/check")
                .param("version", 1)
                .param("to", 1)
                .param("seen", 0)
                .param("kind", "delete");
    }

    /** Work that succeeds at once has no page to name. */
    private String failedJob(Project project, Person owner) {
        String page = jobs.start(project, owner, "project.batch.checking", progress -> {
            throw RefusedException.notFound();
        });
        return page.substring(page.lastIndexOf('/') + 1);
    }
}
