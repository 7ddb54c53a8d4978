package tirante.app.project.web;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tirante.app.editor.form.FormFields;
import tirante.app.project.Marks;
import tirante.app.project.member.PrintedLines;
import tirante.app.project.member.Summary;
import tirante.app.web.PageText;
import tirante.engine.catalog.Steels;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Units;
import tirante.engine.member.RuleSet;
import tirante.engine.member.connection.Bolt;
import tirante.engine.member.connection.BoltSize;
import tirante.engine.report.UtilisationBar;
import tirante.engine.text.FieldError;
import tirante.engine.text.Message;

/** Supplies texts and choices to the project templates, which call it as {@code ${@projectText.…}}. */
@Component("projectText")
public class ProjectPageText {
    private final PageText text;

    ProjectPageText(PageText text) {
        this.text = text;
    }

    public String section(Summary summary) {
        return summary.verdict() == null ? "–" : summary.section(text.language());
    }

    public String bar(Summary summary) {
        return (summary.understates() ? "≥\u00a0" : "")
                + UtilisationBar.of(summary.utilisation(), new Printing(text.language(), Units.MM));
    }

    /** Returns a count with its noun, from the messages {@code key.one} and {@code key.many}. */
    public String count(String key, long count) {
        return text.of(Message.of(key + (count == 1 ? ".one" : ".many"), count));
    }

    public String some(List<String> marks) {
        return Marks.some(marks);
    }

    public List<String> lines(PrintedLines lines) {
        return lines.in(text.language());
    }

    public Shortcomings shortcomings(Summary summary, String document) {
        return Shortcomings.of(summary, document, text.language());
    }

    public String label(FieldError error) {
        return text.of(FormFields.label(error.field()));
    }

    public List<Steels.Grade> steels() {
        return Steels.all();
    }

    public List<RuleSet> ruleSets() {
        return List.of(RuleSet.values());
    }

    public List<Bolt.Grade> boltGrades() {
        return List.of(Bolt.Grade.values());
    }

    /** Returns the usual sizes, and the chosen one if it is not among them. */
    public List<BoltSize> boltSizes(@Nullable String chosen) {
        List<BoltSize> own =
                Optional.ofNullable(chosen).flatMap(BoltSize::parse).stream().toList();
        return Stream.of(BoltSize.INCH_SERIES, BoltSize.METRIC_SERIES, own)
                .flatMap(List::stream)
                .distinct()
                .toList();
    }
}
