package tirante.app.operation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** That database at schema V12, with one more project, which has a truss that sags too much and a deleted one. */
class ReleasedSchemaV12IT extends ReleasedSchemaV11IT {
    private static final String TRUSS =
            "/projects/01a297ff-6863-7000-b06b-85ecb085c978/trusses/01a297ff-6948-7000-8ead-a2df507a0343";

    @Override
    String fixture() {
        return "fixtures/v12/database.zip";
    }

    @Test
    void aTrussKeepsItsHistoryItsNotesAndItsMembers() throws Exception {
        assertThat(owner.open(TRUSS).page().text()).contains("Fails", "0.7 > 0.4 mm", "Confirme a carga.");
        assertThat(owner.open(TRUSS + "/history").page().text()).contains("250 → 10000", "Passes");
        assertThat(owner.open(owner.open(TRUSS).page().select("#bar-0").attr("href"))
                        .page()
                        .text())
                .contains("T1-AB", "belongs to truss T1");
    }
}
