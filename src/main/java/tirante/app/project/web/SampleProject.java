package tirante.app.project.web;

import java.io.IOException;
import java.util.List;
import org.springframework.core.io.ClassPathResource;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tirante.app.account.Person;
import tirante.app.project.Progress;
import tirante.app.project.Project;
import tirante.app.project.ProjectDetails;
import tirante.app.project.Projects;
import tirante.app.project.member.Change;
import tirante.app.project.member.CheckedMember;
import tirante.app.project.member.MemberEdits;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.text.Language;
import tirante.engine.text.Message;
import tools.jackson.databind.JsonNode;

/** Creates a small roof truss to try things on. One member fails and one is incomplete, on purpose. */
@Service
class SampleProject {
    private final Projects projects;
    private final MemberEdits edits;

    SampleProject(Projects projects, MemberEdits edits) {
        this.projects = projects;
        this.edits = edits;
    }

    @Transactional(rollbackFor = IOException.class)
    public Project create(Person person, Language language) throws IOException {
        JsonNode sample = MemberDocument.parse(new ClassPathResource("project/sample.json").getContentAsByteArray());
        Project project = projects.create(
                person,
                person.ownTeam(),
                ProjectDetails.named(Message.of("project.sample.name").in(language)));
        List<Change> members = sample.get("members")
                .valueStream()
                .map(entry -> Change.create(CheckedMember.of(
                        entry.get("mark").stringValue(), entry.get("quantity").intValue(), entry.get("member"))))
                .toList();
        edits.apply(project, person, null, members, Progress.NONE);
        return project;
    }
}
