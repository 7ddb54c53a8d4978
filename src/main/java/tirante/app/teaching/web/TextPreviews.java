package tirante.app.teaching.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import tirante.app.teaching.AuthoredText;
import tirante.app.teaching.ExampleContent;
import tirante.app.teaching.markdown.Markdown;
import tirante.engine.report.html.Markup;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/**
 * Shows an instructor's text as students will see it, with what in it cannot be rendered. Templates call it as
 * {@code @textPreviews}.
 */
@Controller("textPreviews")
public class TextPreviews {
    private static final int MOST_WARNINGS = 10;

    /** Answers the editor as its author types. It stores nothing. */
    @ResponseBody
    @PostMapping(path = "/teach/text-preview", produces = "text/html;charset=UTF-8")
    String preview(@RequestParam(defaultValue = "") String text, Locale locale) {
        return of(AuthoredText.paragraphs(text), Language.of(locale)).toString();
    }

    /** Returns the box that stands under a text area, which teach.js keeps up to date. */
    public Markup under(String field, String text) {
        return under(field, text, Language.of(LocaleContextHolder.getLocale()));
    }

    static Markup under(String field, String text, Language language) {
        return new Markup()
                .open("div", "text-preview")
                .attr("data-preview-of", field)
                .append(of(text, language))
                .close();
    }

    /** Returns the warnings about all the texts of an example. */
    public Markup warningsOn(ExampleContent content) {
        List<Message> problems = new ArrayList<>();
        if (content.title().matches(".*(?<![\\p{L}\\d])\\$\\S.*\\$.*")) {
            problems.add(Message.of("latex.in-title"));
        }
        Markdown.problems(content.statement())
                .forEach(problem -> problems.add(Message.of("latex.in-statement", problem)));
        new TreeMap<>(content.notes())
                .values().stream()
                        .flatMap(note -> Markdown.problems(note).stream())
                        .forEach(problem -> problems.add(Message.of("latex.in-note", problem)));
        return warnings(problems, Language.of(LocaleContextHolder.getLocale()));
    }

    private static Markup of(String text, Language language) {
        if (text.isEmpty()) {
            return new Markup();
        }
        if (text.length() > AuthoredText.LONGEST_STATEMENT) {
            return warnings(List.of(Message.of("teach.error.too-long", AuthoredText.LONGEST_STATEMENT)), language);
        }
        return new Markup()
                .element("p", "hint", Message.of("teach.text-preview").in(language))
                .append(ExampleMarkup.prose("prose-text", text))
                .append(warnings(Markdown.problems(text), language));
    }

    private static Markup warnings(List<Message> problems, Language language) {
        Markup out = new Markup();
        if (problems.isEmpty()) {
            return out;
        }
        out.open("ul", "notice warning text-warnings");
        problems.stream().limit(MOST_WARNINGS).forEach(problem -> out.element("li", problem.in(language)));
        return out.close();
    }
}
