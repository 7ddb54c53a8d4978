package tirante.engine.truss.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.engine.member.Member;
import tirante.engine.nbr8800.ActionEnvelope;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.Verdict;
import tirante.engine.sheet.Warning;
import tirante.engine.truss.TrussBar;

/** One bar as a checked member, with what a list or a drawing shows of it. */
public final class CheckedBar {
    private final TrussBar bar;
    private final Member member;
    private final ActionEnvelope envelope;
    private final Verdict verdict;
    private final CheckId governing;
    private final @Nullable Double utilisation;
    private final List<Warning> warnings;
    private final @Nullable Calculation kept;

    CheckedBar(TrussBar bar, ActionEnvelope envelope, Calculation calculation, boolean keep) {
        this.bar = bar;
        this.envelope = envelope;
        member = calculation.member();
        verdict = calculation.sheet().verdict();
        Check greatest = calculation.sheet().governing();
        List<Check> failed = calculation.sheet().checks(Status.FAIL);
        governing = (failed.isEmpty() || failed.contains(greatest) ? greatest : failed.get(0)).id();
        utilisation = calculation.sheet().utilisation();
        warnings = calculation.sheet().warnings();
        kept = keep ? calculation : null;
    }

    public TrussBar bar() {
        return bar;
    }

    public Member member() {
        return member;
    }

    /** Returns the least and the greatest design force, in kN with tension positive. */
    public ActionEnvelope envelope() {
        return envelope;
    }

    public Verdict verdict() {
        return verdict;
    }

    /** Returns the check that governs, or one that fails if that one does not. */
    public CheckId governing() {
        return governing;
    }

    public @Nullable Double utilisation() {
        return utilisation;
    }

    public List<Warning> warnings() {
        return warnings;
    }

    /** Returns the whole calculation. A large truss keeps none, so this may make it again: do not collect them all. */
    public Calculation calculation() {
        return kept == null ? Nbr8800.check(member) : kept;
    }
}
