package tirante.app.project.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.delete;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.put;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import tirante.app.project.ProjectDetails;
import tirante.app.project.ProjectTest;
import tirante.app.project.member.Selection;
import tirante.app.project.member.StoredMember;
import tirante.engine.member.document.MemberDocument;
import tools.jackson.databind.JsonNode;

class ProjectApiTest extends ProjectTest {
    private static String body(String mark, double force) {
        return "{'mark': '" + mark + "', 'member': " + plate(force) + "}";
    }

    @Test
    void aProjectNeedsOnlyAName() throws Exception {
        send(post("/api/v1/projects"), "{'name': ' Bridge '}")
                .andExpect(status().isCreated())
                .andExpect(jsonPath("$.name").value("Bridge"))
                .andExpect(jsonPath("$.team").value(owner.team().toString()));
        send(get("/api/v1/projects"), "").andExpect(jsonPath("$.items.length()").value(2));
    }

    @Test
    void everyWrongFieldOfAProjectIsNamed() throws Exception {
        send(
                        post("/api/v1/projects"),
                        "{'name': '\u00a0', 'steel': 'butter', 'boltSize': 'M3', 'rules': '1986', 'nmae': 1}")
                .andExpect(status().isUnprocessableContent())
                .andExpect(jsonPath(
                        "$.errors[*].field", containsInAnyOrder("name", "steel", "boltSize", "rules", "nmae")));
    }

    @Test
    void whatIsNotTheCallersIsNotFound() throws Exception {
        String theirs = people.someone("Owner B").team().toString();
        send(post("/api/v1/projects"), "{'name': 'x', 'team': '" + theirs + "'}")
                .andExpect(status().isNotFound());
        send(get("/api/v1/projects/17/members"), "").andExpect(status().isNotFound());
        send(get(api("/members/1-1-1-1-1")), "").andExpect(status().isNotFound());
        StoredMember elsewhere = add("D1", 100);
        project = projects.create(owner.person(), owner.team(), ProjectDetails.named("Other"));
        send(get(api("/members/" + elsewhere.id())), "").andExpect(status().isNotFound());
        assertThat(members.select(project, new Selection(Set.of(elsewhere.id()), null)))
                .isEmpty();
    }

    @Test
    void aMemberComesBackAsSentWithItsResult() throws Exception {
        String answer = send(post(api("/members")), body("D1", 200))
                .andExpect(status().isCreated())
                .andExpect(jsonPath("$.result.verdict").value("pass"))
                .andReturn()
                .getResponse()
                .getContentAsString();
        JsonNode json = MemberDocument.parse(answer);
        assertThat(json.get("member")).isEqualTo(MemberDocument.parse(plate(200)));
        assertThat(json.at("/result/utilisation").doubleValue()).isCloseTo(0.88, within(1e-9));
    }

    @Test
    void aMemberWithoutRulesTakesTheProjects() throws Exception {
        send(put(api("")), "{'version': 1, 'rules': '2008'}")
                .andExpect(jsonPath("$.name").value("Shed"));
        send(put(api("")), "{'version': 1, 'rules': '2024'}").andExpect(status().isConflict());
        send(post(api("/members")), body("D1", 200))
                .andExpect(jsonPath("$.member.rules").value("2008"));
    }

    @Test
    void aWrongMemberNamesAllItsErrorsAndIsNotSaved() throws Exception {
        send(post(api("/members")), "{'quantity': 0, 'member': " + plate(1).replace("A36", "butter") + "}")
                .andExpect(status().isUnprocessableContent())
                .andExpect(jsonPath("$.errors[*].field", containsInAnyOrder("mark", "quantity", "member.steel")));
        send(post(api("/members")), body("x".repeat(300_000), 1)).andExpect(status().isContentTooLarge());
        assertThat(marks()).isEmpty();
    }

    @Test
    void aMarkIsUniqueAmongLiveMembers() throws Exception {
        StoredMember first = add("D1", 100);
        send(post(api("/members")), body(" d1", 50))
                .andExpect(status().isUnprocessableContent())
                .andExpect(jsonPath("$.errors[0].field").value("mark"));
        send(delete(api("/members/" + first.id())), "").andExpect(status().isNoContent());
        send(post(api("/members")), body("D1", 50)).andExpect(status().isCreated());
    }

    @Test
    void pagesCountFromZeroInTheOrderOfMarks() throws Exception {
        List.of("D10", "D2", "B1", "D1").forEach(mark -> add(mark, mark.equals("D2") ? 300 : 100));
        send(get(api("/members?page=1&size=2")), "")
                .andExpect(jsonPath("$.total").value(4))
                .andExpect(jsonPath("$.items[*].mark", contains("D2", "D10")));
        send(get(api("/members?verdict=fail")), "")
                .andExpect(jsonPath("$.items[*].mark").value("D2"));
        send(get(api("/members?q=d1")), "").andExpect(jsonPath("$.total").value(2));
        send(get(api("/members")).param("q", "%"), "")
                .andExpect(jsonPath("$.total").value(0));
        send(get(api("/members?page=2147483647&size=9999")), "")
                .andExpect(jsonPath("$.size").value(500))
                .andExpect(jsonPath("$.items").isEmpty());
        send(get(api("/members?page=-1")), "")
                .andExpect(jsonPath("$.errors[0].field").value("page"));
        send(get(api("/members?size=ten")), "")
                .andExpect(jsonPath("$.errors[0].field").value("size"));
    }

    @Test
    void aChangeMustHaveSeenTheCurrentVersion() throws Exception {
        String address = api("/members/" + add("D1", 100).id());
        String change = body("D1", 300).replaceFirst("\\{", "{'version': 1, ");
        send(put(address), change)
                .andExpect(jsonPath("$.version").value(2))
                .andExpect(jsonPath("$.result.verdict").value("fail"));
        send(put(address), change).andExpect(status().isConflict());
        send(put(address), body("D1", 1))
                .andExpect(jsonPath("$.errors[0].field").value("version"));
        send(delete(address + "?version=1"), "").andExpect(status().isConflict());
    }

    @Test
    void aDeletedProjectIsGoneUntilRestored() throws Exception {
        add("D1", 100);
        send(delete(api("")), "").andExpect(status().isNoContent());
        send(get(api("/members")), "").andExpect(status().isNotFound());
        send(post(api("/restore")), "").andExpect(jsonPath("$.members").value(1));
    }

    @Test
    void anOlderEnginesSummariesAreRecomputed() throws Exception {
        add("D1", 300);
        StoredMember rejected = add("D2", 100);
        jdbc.update(
                "update member_version set document = ? where member_id = ?",
                plate(100).replace("A36", "gone"),
                rejected.id());
        jdbc.update(
                "update project_member set verdict = 'PASS', engine_version = 0 where project_id = ?", project.id());
        jdbc.update("update project set engine_version = 0 where id = ?", project.id());

        send(get(api("/members?verdict=fail")), "")
                .andExpect(jsonPath("$.items[*].mark").value("D1"));
        send(get(api("/members?verdict=not-checked")), "")
                .andExpect(jsonPath("$.items[0].result.verdict").value("not-checked"))
                .andExpect(jsonPath("$.items[0].result.errors[0].field").value("steel"));
    }

    @Test
    void marksThatAreStoredAlikeAreOneMark() throws Exception {
        send(post(api("/members")), "{'mark': 'D\\ud800', 'member': " + plate(1) + "}")
                .andExpect(status().isCreated());

        for (String mark : List.of("D\\ud801", "\\u200bD?\\ufeff")) {
            send(post(api("/members")), "{'mark': '" + mark + "', 'member': " + plate(1) + "}")
                    .andExpect(status().isUnprocessableContent())
                    .andExpect(jsonPath("$.errors[0].field").value("mark"));
        }
    }
}
