package tirante.app.project.truss;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tirante.engine.report.truss.TrussVerdict;
import tirante.engine.sheet.Verdict;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Message;
import tirante.engine.truss.check.CheckedTruss;

/**
 * A stored version as today's engine finds it.
 *
 * @param checked is null if that engine rejects the document, and the verdict then says why
 */
public record RecheckedTruss(TrussContent content, @Nullable CheckedTruss checked, TrussVerdict verdict) {
    private static final Logger LOG = LoggerFactory.getLogger(RecheckedTruss.class);

    public static RecheckedTruss of(TrussContent content) {
        Message reason;
        try {
            CheckedTruss checked = PreparedTruss.check(content);
            return new RecheckedTruss(content, checked, TrussVerdict.of(checked));
        } catch (InvalidInputException rejected) {
            reason = rejected.errors().get(0).message();
        } catch (RuntimeException fault) {
            // One truss on which the engine fails must not keep its whole project from opening after an upgrade.
            LOG.error("The stored truss {} could not be checked", content.mark(), fault);
            reason = Message.of("problem.500.detail");
        }
        return new RecheckedTruss(
                content,
                null,
                new TrussVerdict(Verdict.INCOMPLETE, List.of(Message.of("truss.project.rejected", reason))));
    }

    /** Returns it as it stands in its project, where it cannot pass while its members are not its bars. */
    public RecheckedTruss withMembers(boolean inStep) {
        return inStep || checked == null
                ? this
                : new RecheckedTruss(content, checked, verdict.incompleteFor(Message.of("truss.project.out-of-step")));
    }
}
