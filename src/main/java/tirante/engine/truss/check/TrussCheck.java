package tirante.engine.truss.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import tirante.engine.member.Limits;
import tirante.engine.nbr8800.ActionEnvelope;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tirante.engine.truss.PlaneVector;
import tirante.engine.truss.Truss;
import tirante.engine.truss.TrussBar;
import tirante.engine.truss.TrussLimits;
import tirante.engine.truss.analysis.CaseResult;
import tirante.engine.truss.analysis.TrussAnalysis;

/** The entry point that analyses a truss, checks each of its bars as a member, and checks its deflection. */
public final class TrussCheck {
    /** Sheets are kept up to this many bars and this many bars × cases, since each case lengthens every sheet. */
    private static final int MOST_KEPT_BARS = 500;

    private static final int MOST_KEPT_ACTIONS = 2_500;

    /** A node within this many mm of a bar was probably meant to be joined to it. */
    private static final double TOUCHING = 1;

    private TrussCheck() {}

    /**
     * Checks a truss.
     *
     * @throws MechanismException if it is a mechanism, or nearly one
     * @throws InvalidInputException if a bar cannot exist as a member, or a {@code tensionOnly} one is compressed
     */
    public static CheckedTruss of(Truss truss) {
        TrussAnalysis analysis = TrussAnalysis.of(truss);
        BarMembers members = BarMembers.of(analysis);
        List<CheckedBar> bars = checkBars(analysis, members);
        List<TrussFinding> findings = new ArrayList<>(members.findings());
        List<String> touching = nodesOnBars(truss);
        if (!touching.isEmpty()) {
            findings.add(TrussFinding.of(TrussFinding.Kind.NODE_ON_BAR, touching));
        }
        if (!analysis.slackBars().isEmpty()) {
            findings.add(TrussFinding.of(
                    TrussFinding.Kind.SLACK_BAR,
                    analysis.slackBars().stream().map(TrussBar::mark).toList()));
        }
        List<String> warned = bars.stream()
                .filter(bar -> !bar.warnings().isEmpty())
                .map(bar -> bar.bar().mark())
                .toList();
        if (!warned.isEmpty()) {
            findings.add(TrussFinding.of(TrussFinding.Kind.WARNED_BARS, warned));
        }
        return new CheckedTruss(analysis, bars, Deflection.of(analysis), List.copyOf(findings));
    }

    private static List<CheckedBar> checkBars(TrussAnalysis analysis, BarMembers members) {
        List<TrussBar> bars = analysis.truss().bars();
        boolean keep =
                bars.size() <= MOST_KEPT_BARS && bars.size() * analysis.cases().size() <= MOST_KEPT_ACTIONS;
        List<CheckedBar> checked = new ArrayList<>();
        Map<FieldError, List<String>> marksByError = new LinkedHashMap<>();
        for (int i = 0; i < bars.size(); i++) {
            TrussBar bar = bars.get(i);
            try {
                refuseHugeForce(analysis, i, members.envelopes().get(i));
                checked.add(new CheckedBar(
                        bar,
                        members.envelopes().get(i),
                        Nbr8800.check(members.members().get(i)),
                        keep));
            } catch (InvalidInputException invalid) {
                for (FieldError error : invalid.errors()) {
                    marksByError
                            .computeIfAbsent(inDocument(bar, i, error), key -> new ArrayList<>())
                            .add(bar.mark());
                }
            }
        }
        List<FieldError> errors = new ArrayList<>();
        marksByError.forEach((error, marks) -> errors.add(
                FieldError.of(error.field(), "truss.error.of-bar", TrussLimits.firstOf(marks), error.message())));
        TrussLimits.refuseIfAny(errors);
        return List.copyOf(checked);
    }

    /** A bar's member must be a document that can be read again, and that bounds its forces. */
    private static void refuseHugeForce(TrussAnalysis analysis, int bar, ActionEnvelope envelope) {
        double greatest = analysis.cases().size() > Limits.ACTIONS
                ? Math.max(envelope.greatest().value(), -envelope.least().value())
                : 0;
        for (CaseResult result : analysis.cases()) {
            greatest = Math.max(greatest, Math.abs(result.force(bar)));
        }
        if (greatest > Limits.LOAD) {
            throw InvalidInputException.of("demand", "truss.error.huge-force", Limits.LOAD);
        }
    }

    /** Puts a member's error under the bar's own field, or its group, which has none for what the truss gives it. */
    private static FieldError inDocument(TrussBar bar, int index, FieldError error) {
        if ((bar.connection() != null && error.field().startsWith("connection"))
                || (bar.spacers() != null && error.field().equals("spacers"))) {
            return new FieldError("bars[" + index + "]." + error.field(), error.message());
        }
        String field = error.field().matches("|length|unbraced.*|demand.*") ? "" : "." + error.field();
        return new FieldError("groups." + bar.group() + field, error.message());
    }

    /** Returns each node that touches a bar which does not end at it, with that bar's mark. */
    private static List<String> nodesOnBars(Truss truss) {
        NavigableMap<Double, List<String>> nodesByX = new TreeMap<>();
        truss.nodes()
                .forEach((node, at) ->
                        nodesByX.computeIfAbsent(at.x(), x -> new ArrayList<>()).add(node));
        Map<String, String> touching = new LinkedHashMap<>();
        for (TrussBar bar : truss.bars()) {
            PlaneVector start = truss.position(bar.from());
            PlaneVector axis = truss.axis(bar);
            double left = start.x() + Math.min(0, axis.x()) - TOUCHING;
            for (List<String> nodes : nodesByX.subMap(left, left + Math.abs(axis.x()) + 2 * TOUCHING)
                    .values()) {
                for (String node : nodes) {
                    PlaneVector offset = truss.position(node).minus(start);
                    double along = Math.max(0, Math.min(1, offset.dot(axis) / axis.dot(axis)));
                    if (offset.minus(axis.times(along)).length() < TOUCHING
                            && !node.equals(bar.from())
                            && !node.equals(bar.to())) {
                        touching.putIfAbsent(node, bar.mark());
                    }
                }
            }
        }
        return touching.entrySet().stream()
                .map(each -> each.getKey() + " (" + each.getValue() + ")")
                .toList();
    }
}
