package tirante.app.help;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.http.CacheControl;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import tirante.app.web.RefusedException;
import tirante.engine.text.Keyed;
import tirante.engine.text.Language;

/** Serves the help pages and their pictures. A page is rendered when it is first asked for, and not at start-up. */
@Controller
class HelpController implements WebMvcConfigurer {
    private record Translation(HelpPage page, Language language) {}

    private final Map<Translation, HelpDocument> rendered = new ConcurrentHashMap<>();

    @Override
    public void addResourceHandlers(ResourceHandlerRegistry registry) {
        registry.addResourceHandler("/help/images/**")
                .addResourceLocations("classpath:/docs/images/")
                .setCacheControl(CacheControl.noCache());
    }

    @GetMapping("/help")
    String guide(Locale locale, Model model) {
        return page(HelpPage.GUIDE.key(), locale, model);
    }

    @GetMapping("/help/{name}")
    String page(@PathVariable String name, Locale locale, Model model) {
        HelpPage page = Keyed.find(HelpPage.values(), name).orElseThrow(RefusedException::notFound);
        model.addAttribute("pages", HelpPage.values())
                .addAttribute("current", page)
                .addAttribute("document", document(page, locale));
        return "help/page";
    }

    /** Answers with one section of the guide, which a field's "?" shows without leaving the form. */
    @GetMapping("/help/topics/{id}")
    String topic(@PathVariable String id, Locale locale, Model model) {
        model.addAttribute(
                "section", document(HelpPage.GUIDE, locale).section(id).orElseThrow(RefusedException::notFound));
        return "help/topic";
    }

    private HelpDocument document(HelpPage page, Locale locale) {
        return rendered.computeIfAbsent(
                new Translation(page, Language.of(locale)), key -> HelpDocument.of(key.page(), key.language()));
    }
}
