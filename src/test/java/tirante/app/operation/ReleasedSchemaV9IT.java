package tirante.app.operation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** That database at schema V9, with one more project, whose member engine 2 issued as passing and engine 3 failed. */
class ReleasedSchemaV9IT extends ReleasedSchemaV8IT {

    @Override
    String fixture() {
        return "fixtures/v9/database.zip";
    }

    @Test
    void aChangedVerdictKeepsItsReasonItsRevisionAndItsReader() throws Exception {
        assertThat(owner.open("/projects/01a29759-ded8-7000-a19c-bb19027c7b06/verdict-changes")
                        .page()
                        .select(".records")
                        .text())
                .contains("D1", "before Passes after Fails", "304.34", "R0", "Marked as read by Owner A");
    }
}
