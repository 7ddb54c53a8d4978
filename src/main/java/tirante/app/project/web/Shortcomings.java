package tirante.app.project.web;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import tirante.app.editor.form.FormFields;
import tirante.app.project.member.Summary;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Units;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.report.Finding;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.Verdict;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/**
 * Says in words all that keeps a member from passing.
 *
 * @param failures has a sentence for each cause
 * @param gaps has the checks that were not made, and one sentence for all the inputs that are missing
 */
public record Shortcomings(List<String> failures, List<String> gaps) {

    private static final Shortcomings NONE = new Shortcomings(List.of(), List.of());

    /** Only a member that does not pass is checked again. */
    static Shortcomings of(Summary summary, String document, Language language) {
        if (summary.verdict() == Verdict.PASS) {
            return NONE;
        }
        Printing printing = new Printing(language, Units.MM);
        try {
            return of(Nbr8800.check(MemberDocument.parse(document)).sheet(), printing);
        } catch (InvalidInputException rejected) {
            return new Shortcomings(
                    List.of(),
                    print(
                            rejected.errors().stream()
                                    .map(error -> Message.of(
                                            "project.recheck.reason.rejected",
                                            FormFields.label(error.field()),
                                            error.message())),
                            printing));
        } catch (RuntimeException loggedWithTheSummary) {
            return new Shortcomings(
                    List.of(),
                    List.of(Message.of("project.recheck.reason.fault").in(language)));
        }
    }

    public boolean isEmpty() {
        return failures.isEmpty() && gaps.isEmpty();
    }

    private static Shortcomings of(Sheet sheet, Printing printing) {
        List<Message> failures = new ArrayList<>();
        List<Message> gaps = new ArrayList<>();
        Set<Message> inputs = new LinkedHashSet<>();
        Set<Message> waiting = new LinkedHashSet<>();
        if (!sheet.checks(Status.NO_DEMAND).isEmpty()) {
            gaps.add(Message.of("project.shortcoming.no-demand"));
        }
        for (Finding finding : Finding.of(sheet)) {
            if (finding.missing()) {
                inputs.add(finding.sentence());
                finding.checks().forEach(check -> waiting.add(check.label()));
            } else if (finding.status() == Status.FAIL) {
                failures.add(finding.message());
            } else if (finding.status() == Status.NOT_CHECKED) {
                gaps.add(finding.message());
            }
        }
        if (!inputs.isEmpty()) {
            gaps.add(Message.of("project.shortcoming.missing", List.copyOf(inputs), List.copyOf(waiting)));
        }
        return new Shortcomings(print(failures.stream(), printing), print(gaps.stream(), printing));
    }

    private static List<String> print(Stream<Message> sentences, Printing printing) {
        return sentences.map(printing::text).toList();
    }
}
