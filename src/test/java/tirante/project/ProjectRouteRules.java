package tirante.project;

import java.util.List;
import java.util.Locale;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.util.LinkedMultiValueMap;
import tirante.account.Person;
import tirante.account.Role;
import tirante.project.batch.Batch;
import tirante.project.batch.Batches;
import tirante.project.job.Jobs;
import tirante.project.memo.MemoRequest;
import tirante.project.memo.Revisions;
import tirante.support.RouteRules;
import tirante.support.Routes;
import tirante.web.RefusedException;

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
                "POST /api/v1/projects/{id}/revisions/{number}/check");
    }

    private static void statePages(Routes routes) {
        routes.loggedIn("GET /projects/file", "POST /projects/file");
        routes.team(Role.VIEWER, "GET /projects/{id}/file", "GET /projects/{id}/jobs/{job}");
    }

    /** Work that succeeds at once has no page to name. */
    private String failedJob(Project project, Person owner) {
        String page = jobs.start(project, owner, "project.batch.checking", progress -> {
            throw RefusedException.notFound();
        });
        return page.substring(page.lastIndexOf('/') + 1);
    }
}
