package tirante.app.operation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The database of version 1.0 after its upgrade to schema V8, with an upload that is dated so as never to expire. */
class ReleasedSchemaV8IT extends ReleasedDatabaseIT {
    private static final String UPLOAD =
            "/projects/01a29705-0b07-7000-9282-6728b03ab850/import/01a29705-0c8b-7000-a98f-9e2fdea278c8";

    @Override
    String fixture() {
        return "fixtures/v8/database.zip";
    }

    @Test
    void aWaitingUploadKeepsItsPreview() throws Exception {
        assertThat(owner.open(UPLOAD).page().text()).contains("rods.csv", "R1", "R3");
    }
}
