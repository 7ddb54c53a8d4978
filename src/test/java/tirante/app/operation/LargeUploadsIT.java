package tirante.app.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tirante.support.Office;
import tirante.support.RunningJar;

class LargeUploadsIT {
    /** From the eleventh on, each upload also removes the oldest. */
    private static final int UPLOADS = 14;

    @Test
    void manyLargeUploadsLeaveTheDatabaseOpenForOthers(@TempDir Path folder) throws Exception {
        try (RunningJar app = RunningJar.start(folder, Map.of())) {
            byte[] workbook = Office.workbookWithAPhotograph();
            Office uploader = Office.at(app);
            Office other = Office.at(app);

            for (int i = 1; i <= UPLOADS; i++) {
                assertThat(uploader.upload(workbook).status())
                        .as("upload %d", i)
                        .isEqualTo(200);
                other.api().post(other.project() + "/members", Office.plate("D" + i, i));
            }

            await().atMost(Duration.ofMinutes(1))
                    .until(() -> uploader.browser()
                            .open(uploader.browser().path())
                            .page()
                            .text()
                            .contains("R1"));
            assertThat(other.browser().open(other.project()).page().text()).contains("D" + UPLOADS);
            assertThat(app.health()).isEqualTo(200);
            assertThat(app.log()).doesNotContain("OutOfMemoryError");
        }
    }
}
