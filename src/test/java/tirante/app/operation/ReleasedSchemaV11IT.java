package tirante.app.operation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** That database at schema V11, with a team's mapping of columns and one more project, which has load cases. */
class ReleasedSchemaV11IT extends ReleasedSchemaV10IT {
    private static final String IMPORTED = "/projects/01a2979c-357b-7000-bdbf-6e3043dbab10";

    @Override
    String fixture() {
        return "fixtures/v11/database.zip";
    }

    @Test
    void loadCasesAndAssumedDetailsAreKept() throws Exception {
        assertThat(owner.open(IMPORTED + "/load-cases")
                        .page()
                        .select("input[name=case]")
                        .eachAttr("value"))
                .containsExactly("CP", "V0");
        assertThat(owner.open(IMPORTED + "/memo").page().text()).contains("Taken from customary detailing");
    }
}
