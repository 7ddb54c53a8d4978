package tirante.app.help;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.springframework.core.io.ClassPathResource;
import tirante.app.web.RefusedException;
import tirante.engine.text.Keyed;
import tirante.engine.text.Language;

/** The pages of the manual that the application shows. The English is in {@code docs}, the Portuguese in its pt. */
public enum HelpPage implements Keyed {
    GUIDE,
    RULES,
    COMPRESSION,
    VERIFICATION;

    public String address() {
        return this == GUIDE ? "/help" : "/help/" + key();
    }

    String fileName() {
        return key() + ".md";
    }

    String markdown(Language language) {
        ClassPathResource file =
                new ClassPathResource((language == Language.ENGLISH ? "docs/" : "docs/pt/") + fileName());
        if (!file.exists()) {
            throw RefusedException.notFound();
        }
        try {
            return file.getContentAsString(StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
