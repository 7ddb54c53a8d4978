package tirante.app.help;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tirante.engine.text.Language;
import tirante.support.AppTest;
import tirante.support.Visitors;

/** Takes the guide's pictures again, into docs/images. No build runs it; docs/help.md gives the command. */
class GuidePictures extends AppTest {
    /** help.css keeps room of this shape for each picture. */
    private static final int WIDTH = 1200;

    private static final int HEIGHT = 720;

    @RegisterExtension
    final Visitors visitors = new Visitors(this::url);

    private Page page;
    private Language language;

    @ParameterizedTest
    @EnumSource
    void take(Language language) throws IOException {
        this.language = language;
        page = visitors.open(new Browser.NewContextOptions()
                .setLocale(language.locale().toLanguageTag())
                .setViewportSize(WIDTH, HEIGHT));
        page.navigate("/");
        save("calculator");
    }

    private void save(String name) throws IOException {
        page.waitForLoadState();
        Path folder =
                Files.createDirectories(Path.of("docs/images", language.locale().getLanguage()));
        SmallPng.write(page.screenshot(), folder.resolve(name + ".png"));
    }
}
