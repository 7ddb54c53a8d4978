package tirante.app.operation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** That database at schema V10, with the team's logo and one more project, whose members have groups and were approved. */
class ReleasedSchemaV10IT extends ReleasedSchemaV9IT {
    private static final String REVIEWED = "/projects/01a2978a-47c6-7000-aa7d-4f6b741e96f5";

    @Override
    String fixture() {
        return "fixtures/v10/database.zip";
    }

    @Test
    void groupsTheReviewAndTheLogoAreKept() throws Exception {
        assertThat(owner.open(REVIEWED).page().select(".member-group").eachText())
                .containsExactly("Diagonais", "Diagonais");
        assertThat(owner.open(REVIEWED + "/review").page().text())
                .contains("Work by: Owner A.", "Approval Engineer B", "D2", "Confirme o vento.");
        assertThat(owner.open(REVIEWED + "/memo")
                        .page()
                        .select(".letterhead img")
                        .attr("src"))
                .startsWith("data:image/png;base64,");
    }
}
