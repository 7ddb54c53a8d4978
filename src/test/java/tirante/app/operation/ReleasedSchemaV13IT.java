package tirante.app.operation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

/** That database at schema V13, with an example's chosen questions and a closed assignment that two students joined. */
class ReleasedSchemaV13IT extends ReleasedSchemaV12IT {
    private static final String ASSIGNMENT = "/assignments/c1gmgmk893q5x8wsn68j";

    @Override
    String fixture() {
        return "fixtures/v13/database.zip";
    }

    @Test
    void aStudentsCodeStillOpensTheirProblemAndTheirAnswers() throws Exception {
        owner.open(ASSIGNMENT).submit("/resume", Map.of("code", "6r53-wbmn-x0b8"));
        owner.open(ASSIGNMENT + "/exercises/01a2980a-579a-7000-bbd3-2ffbb5dd7ae7");

        assertThat(owner.page().select(".statement").text()).contains("A588", "44.00 kN");
        assertThat(owner.page().select("#answer-An").val()).isEqualTo("12,86");
        assertThat(owner.page().select("#solution")).hasSize(1);
    }

    @Test
    void scoresSlipsAndChosenQuestionsAreKept() throws Exception {
        assertThat(owner.open("/teach" + ASSIGNMENT).page().text())
                .contains("Amazon time", "Student A 007 33 1 of 3", "Student B", "Left out the 2 mm of a punched hole");
        assertThat(owner.open("/teach/examples/9p0vmzx1mpq98f280nfv/questions")
                        .page()
                        .select("main [checked]")
                        .eachAttr("value"))
                .containsExactly("Ct", "steel");
    }
}
