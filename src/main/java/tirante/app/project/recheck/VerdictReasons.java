package tirante.app.project.recheck;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.app.editor.form.FormFields;
import tirante.app.project.member.MemberStatus;
import tirante.app.project.member.PrintedLines;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.Verdict;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Message;

/** Says in words why a member has its new verdict. */
final class VerdictReasons {

    private VerdictReasons() {}

    /**
     * Returns the checks that decide the verdict today, and what became of the one that decided it before.
     *
     * @param oldObstacle the check that kept the member from passing, if there was one and it is known
     */
    static PrintedLines of(String document, MemberStatus before, @Nullable CheckId oldObstacle) {
        try {
            return PrintedLines.of(
                    reasons(Nbr8800.check(MemberDocument.parse(document)).sheet(), before, oldObstacle));
        } catch (InvalidInputException rejected) {
            return PrintedLines.of(rejected.errors().stream()
                    .map(error -> reason("rejected", FormFields.label(error.field()), error.message()))
                    .toList());
        } catch (RuntimeException loggedWithTheSummary) {
            return PrintedLines.of(List.of(reason("fault")));
        }
    }

    private static List<Message> reasons(Sheet sheet, MemberStatus before, @Nullable CheckId oldObstacle) {
        Status deciding = sheet.verdict() == Verdict.FAIL ? Status.FAIL : Status.NOT_CHECKED;
        List<Message> reasons = new ArrayList<>();
        for (Check check : sheet.checks(deciding)) {
            reasons.add(reason(deciding.key(), check.id().label(), check.finding()));
        }
        if (sheet.verdict() == Verdict.INCOMPLETE
                && !sheet.checks(Status.NO_DEMAND).isEmpty()) {
            reasons.add(reason("no-demand"));
        }
        if (oldObstacle != null) {
            Status now = sheet.check(oldObstacle).map(Check::status).orElse(null);
            if (now == null || now == Status.PASS || now == Status.WARNING) {
                reasons.add(reason(
                        now == null ? "gone" : before == MemberStatus.FAIL ? "holds" : "verified",
                        oldObstacle.label()));
            }
        }
        if (sheet.verdict() == Verdict.PASS) {
            reasons.add(reason("all-hold"));
        }
        return reasons;
    }

    private static Message reason(String key, Object... arguments) {
        return Message.of("project.recheck.reason." + key, arguments);
    }
}
