package tirante.engine.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.Verdict;
import tirante.engine.sheet.Warning;
import tirante.engine.text.Message;

/**
 * One sentence that stands between a member and a clean pass, with every check that it is about. The verdict box, the
 * conclusion and the memo's summary all read the same list.
 *
 * @param checks none for a warning about the data
 * @param missing whether the sentence is only the name of an input that the checks wait for
 */
public record Finding(Status status, List<CheckId> checks, Message sentence, boolean missing) {

    private record Cause(Status status, Message sentence, boolean missing) {}

    /** Returns the failures, then what was not checked, then the warnings. No sentence comes twice. */
    public static List<Finding> of(Sheet sheet) {
        Map<Cause, Set<CheckId>> causes = new LinkedHashMap<>();
        for (Status status : List.of(Status.FAIL, Status.NOT_CHECKED, Status.WARNING)) {
            for (Check check : sheet.checks(status)) {
                if (check.missing().isEmpty()) {
                    checksOf(causes, status, check.finding(), false).add(check.id());
                }
                for (String field : check.missing()) {
                    checksOf(causes, status, Message.of("missing." + field), true)
                            .add(check.id());
                }
            }
        }
        for (Warning warning : sheet.warnings()) {
            Set<CheckId> checks = checksOf(causes, Status.WARNING, warning.finding(), false);
            if (warning.id() instanceof CheckId check) {
                checks.add(check);
            }
        }
        List<Finding> findings = new ArrayList<>();
        causes.forEach((cause, checks) ->
                findings.add(new Finding(cause.status, List.copyOf(checks), cause.sentence, cause.missing)));
        return findings;
    }

    /** Whether the governing utilisation makes the member look better than it is. */
    public static boolean understates(Sheet sheet) {
        return failsElsewhere(sheet) || leavesOutBuckling(sheet);
    }

    /** Whether the member fails although no resistance is exceeded. */
    public static boolean failsElsewhere(Sheet sheet) {
        return sheet.verdict() == Verdict.FAIL && sheet.governing().status() != Status.FAIL;
    }

    /** Whether a strut has only its squash load, so that its real utilisation is unknown and may be far greater. */
    public static boolean leavesOutBuckling(Sheet sheet) {
        return sheet.check(CheckId.SQUASH_LOAD).isPresent();
    }

    /** Returns the whole of it as one message, for a place that has no links. */
    public Message message() {
        List<Message> names = checks.stream().map(CheckId::label).toList();
        if (missing) {
            return Message.of("report.finding.missing-for", sentence, names);
        }
        return names.isEmpty() ? sentence : Message.of("report.finding.named", names, sentence);
    }

    private static Set<CheckId> checksOf(
            Map<Cause, Set<CheckId>> causes, Status status, Message sentence, boolean missing) {
        return causes.computeIfAbsent(new Cause(status, sentence, missing), unused -> new LinkedHashSet<>());
    }
}
