package tirante.app.teaching.web;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Predicate;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.HttpHeaders;
import tirante.app.teaching.Example;
import tirante.app.teaching.ExampleCollection;
import tirante.app.teaching.exercise.Exercise;
import tirante.app.teaching.exercise.Prompt;
import tirante.app.teaching.exercise.Question;
import tirante.app.web.ContentPolicy;
import tirante.app.web.Downloads;
import tirante.engine.formula.Printing;
import tirante.engine.report.html.Markup;
import tirante.engine.report.memo.PrintDocument;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/**
 * A collection as one self-contained HTML file, with a printed page or more for each example.
 *
 * @param solved which examples come with their solutions; the rest come with blanks for the answers
 */
record Handout(ExampleCollection collection, List<Example> examples, Predicate<Example> solved, Language language) {
    void send(HttpServletResponse response) throws IOException {
        String title = collection.syllabus().title();
        String kind = text(examples.stream().anyMatch(solved) ? "handout.solved" : "handout.unsolved");
        ContentPolicy.serveAsDocument(response);
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, Downloads.attachment(title + " " + kind, "html"));
        response.setHeader(GalleryController.ROBOTS, "noindex");
        PrintDocument document = PrintDocument.begin(
                response.getWriter(),
                language,
                title,
                List.of(title, collection.authorName()),
                new ClassPathResource("static/css/example-text.css").getContentAsString(StandardCharsets.UTF_8));
        document.add(cover(kind));
        for (int i = 0; i < examples.size(); i++) {
            document.newPage(text("collection.position", i + 1, examples.size()));
            document.add(example(examples.get(i), i + 1));
        }
        document.end();
    }

    private Markup cover(String kind) {
        Markup out = new Markup()
                .element("p", "kicker", kind)
                .element("h1", "memo-title", collection.syllabus().title())
                .element("p", "credit", collection.authorName())
                .append(ExampleMarkup.prose("prose-text", collection.syllabus().introduction()));
        out.open("ol", "handout-contents");
        for (int i = 0; i < examples.size(); i++) {
            out.open("li").open("a").attr("href", "#example-" + (i + 1));
            out.text(examples.get(i).title()).close().close();
        }
        return out.close();
    }

    private Markup example(Example example, int number) {
        ExampleMarkup markup = new ExampleMarkup(
                example, new Printing(language, example.content().units()));
        Markup out = new Markup().open("h2", "chapter").attr("id", "example-" + number);
        out.text(number + ". " + example.title()).close();
        out.element("p", "credit", example.credit()).append(markup.statement());
        if (solved.test(example)) {
            return out.append(markup.solution().idPrefix("example-" + number).full())
                    .append(titled("example.remark", markup.remark()))
                    .append(titled("example.printed", markup.comparison()));
        }
        out.append(markup.data()).open("div", "blanks").element("h3", text("exercise.answers"));
        Exercise exercise =
                new Exercise(example.calculation(), example.content().units());
        for (Prompt prompt : exercise.asked(example.content().setup().asked())) {
            out.open("p").open("span").append(markup.labelOf(prompt)).close();
            out.element("span", "blank", "")
                    .element(
                            "span",
                            "blank-unit",
                            prompt instanceof Question question
                                    ? exercise.unitOf(question).label()
                                    : "")
                    .close();
        }
        return out.close();
    }

    private Markup titled(String key, Markup content) {
        return content.isEmpty()
                ? content
                : new Markup().element("h3", text(key)).append(content);
    }

    private String text(String key, Object... arguments) {
        return Message.of(key, arguments).in(language);
    }
}
