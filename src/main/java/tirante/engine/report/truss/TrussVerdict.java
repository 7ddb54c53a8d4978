package tirante.engine.report.truss;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tirante.engine.member.connection.Connection;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.Verdict;
import tirante.engine.text.Message;
import tirante.engine.truss.TrussLimits;
import tirante.engine.truss.check.CheckedBar;
import tirante.engine.truss.check.CheckedTruss;
import tirante.engine.truss.check.Deflection;

/**
 * How a whole truss came out, and why.
 *
 * @param remarks say what keeps it from passing, failures first, and then what it is warned of
 */
public record TrussVerdict(Verdict verdict, List<Message> remarks) {

    public static TrussVerdict of(CheckedTruss checked) {
        List<Message> remarks = new ArrayList<>(causes(checked, Verdict.FAIL));
        Deflection deflection = checked.deflection();
        if (deflection == null) {
            remarks.add(Message.of("truss.cause.no-load"));
        } else if (deflection.status() == Status.FAIL) {
            remarks.add(Message.of("truss.cause.deflection", deflection.node()));
        }
        remarks.addAll(causes(checked, Verdict.INCOMPLETE));
        checked.findings().forEach(finding -> remarks.add(finding.message()));
        return new TrussVerdict(checked.verdict(), List.copyOf(remarks));
    }

    /** Returns this verdict led by one more reason not to pass. */
    public TrussVerdict incompleteFor(Message reason) {
        return new TrussVerdict(
                verdict == Verdict.FAIL ? verdict : Verdict.INCOMPLETE,
                Stream.concat(Stream.of(reason), remarks.stream()).toList());
    }

    /** Returns the CSS class, which sets a pass with warnings apart from a clean one. */
    public String tone() {
        return toneOf(verdict, !remarks.isEmpty());
    }

    public Message label() {
        return labelOf(verdict, !remarks.isEmpty());
    }

    public static String toneOf(Verdict verdict, boolean remarked) {
        return verdict == Verdict.PASS && remarked ? Status.WARNING.key() : verdict.key();
    }

    public static Message labelOf(Verdict verdict, boolean remarked) {
        return verdict == Verdict.PASS && remarked ? Message.of("report.verdict.warning") : verdict.label();
    }

    /** Returns one sentence for each cause that gives bars this verdict. */
    private static List<Message> causes(CheckedTruss checked, Verdict verdict) {
        Map<Message, List<String>> marks = new LinkedHashMap<>();
        for (CheckedBar bar : checked.bars()) {
            if (bar.verdict() == verdict) {
                boolean jointless = bar.member().connection().type() == Connection.Type.UNKNOWN;
                Message cause = verdict == Verdict.FAIL
                        ? bar.governing().label()
                        : Message.of(jointless ? "truss.cause.no-joint" : "truss.cause.see-sheet");
                marks.computeIfAbsent(cause, key -> new ArrayList<>())
                        .add(bar.bar().mark());
            }
        }
        return marks.entrySet().stream()
                .map(cause -> Message.of(
                        "truss.cause." + verdict.key(), TrussLimits.firstOf(cause.getValue()), cause.getKey()))
                .toList();
    }
}
