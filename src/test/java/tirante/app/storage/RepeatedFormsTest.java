package tirante.app.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jsoup.Connection;
import org.junit.jupiter.api.Test;
import tirante.app.project.ProjectTest;
import tirante.app.project.member.ListedMember;
import tirante.app.project.member.StoredMember;
import tirante.support.AtOnce;
import tirante.support.Surfer;

class RepeatedFormsTest extends ProjectTest {
    /** Sends one page's form from two threads at once and then again, and returns the answers. */
    private List<Connection.Response> sendThrice(String page, String action, Map<String, String> typed)
            throws Exception {
        Surfer browser =
                new Surfer(url("")).logIn(owner.email(), owner.password()).open(page);
        Map<String, String> fields = new HashMap<>();
        browser.page()
                .expectForm("main form[method=post][action='" + action + "']")
                .formData()
                .forEach(field -> fields.put(field.key(), field.value()));
        fields.putAll(typed);
        Callable<Connection.Response> send = () -> browser.request(action)
                .method(Connection.Method.POST)
                .data(fields)
                .followRedirects(false)
                .execute();
        List<Connection.Response> answers = new ArrayList<>(AtOnce.run(2, send));
        answers.add(send.call());
        assertThat(answers).extracting(Connection.Response::statusCode).containsOnly(302);
        assertThat(answers)
                .extracting(answer -> answer.header("Location"))
                .containsOnly(answers.get(0).header("Location"));
        return answers;
    }

    @Test
    void aNewProjectIsMadeOnceAndAgainFromAFreshPage() throws Exception {
        sendThrice("/projects/new", "/projects", Map.of("name", "Tower"));
        assertThat(projects.of(owner.person())).hasSize(2);

        sendThrice("/projects/new", "/projects", Map.of("name", "Tower"));
        assertThat(projects.of(owner.person())).hasSize(3);
    }

    @Test
    void aMemberIsAddedOnceAndEditedOnce() throws Exception {
        String member = sendThrice(
                        project.address() + "/members/new",
                        project.address() + "/members",
                        Map.of("demand.force", "50"))
                .get(0)
                .header("Location");
        sendThrice(member + "/edit", member + "/edit", Map.of("demand.force", "60"));

        assertThat(members.everIn(project))
                .singleElement()
                .extracting(ListedMember::version)
                .isEqualTo(2);
    }

    @Test
    void eachAnswerCarriesTheOneNewTokenWhichTheDatabaseCannotRead() throws Exception {
        List<String> secrets = sendThrice("/account/tokens", "/account/tokens", Map.of("name", "Script")).stream()
                .map(answer -> answer.cookie("tirante-shown-once"))
                .toList();

        assertThat(secrets).containsOnly(secrets.get(0));
        assertThat(secrets.get(0)).startsWith("tirante_");
        assertThat(jdbc.queryForList("select answer from sent_form where answer is not null", byte[].class))
                .isNotEmpty()
                .noneMatch(answer -> new String(answer, StandardCharsets.ISO_8859_1).contains(secrets.get(0)));
    }

    @Test
    void aFormThatWasRefusedIsHeardAgain() throws Exception {
        StoredMember holder = add("B7", 100);
        Surfer browser =
                new Surfer(url("")).logIn(owner.email(), owner.password()).open(project.address() + "/members/new");
        Connection post = browser.request(project.address() + "/members").method(Connection.Method.POST);
        browser.page()
                .expectForm("form.workbench-form")
                .formData()
                .forEach(field -> post.data(
                        field.key(),
                        switch (field.key()) {
                            case "mark" -> "B7";
                            case "demand.force" -> "50";
                            default -> field.value();
                        }));
        assertThat(post.execute().readFully().statusCode()).isEqualTo(422);

        remove(holder);

        assertThat(post.execute().readFully().statusCode()).isEqualTo(200);
        assertThat(marks()).containsExactly("B7");
    }
}
