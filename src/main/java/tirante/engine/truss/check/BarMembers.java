package tirante.engine.truss.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import tirante.engine.member.Limits;
import tirante.engine.member.Member;
import tirante.engine.member.Shape;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.load.Action;
import tirante.engine.member.load.Demand;
import tirante.engine.nbr8800.ActionEnvelope;
import tirante.engine.section.Profile;
import tirante.engine.truss.Truss;
import tirante.engine.truss.TrussBar;
import tirante.engine.truss.analysis.TrussAnalysis;

/**
 * The bars of an analysed truss as ordinary members, not yet checked.
 *
 * @param members are in the order of {@link Truss#bars()}, as are the envelopes
 * @param envelopes are of the ultimate combinations, in kN
 * @param findings are about what holds the bars out of plane
 */
public record BarMembers(List<Member> members, List<ActionEnvelope> envelopes, List<TrussFinding> findings) {
    /** A compressed chord with a free end buckles as a cantilever does, over twice its length. */
    private static final double CANTILEVER = 2;

    /** Actions that cancel leave less than this many kN. */
    private static final double TRACE = 1e-9;

    public static BarMembers of(TrussAnalysis analysis) {
        Truss truss = analysis.truss();
        Chords chords = new Chords(truss);
        boolean loaded = analysis.isLoaded();
        List<Member> members = new ArrayList<>();
        List<ActionEnvelope> envelopes = new ArrayList<>();
        Map<TrussFinding.Kind, Set<String>> doubts = new EnumMap<>(TrussFinding.Kind.class);
        BiConsumer<TrussFinding.Kind, String> doubt = (kind, name) ->
                doubts.computeIfAbsent(kind, key -> new LinkedHashSet<>()).add(name);
        Set<String> strutEnds = new LinkedHashSet<>();
        for (int i = 0; i < truss.bars().size(); i++) {
            TrussBar bar = truss.bars().get(i);
            List<Action> actions = analysis.actions(i);
            ActionEnvelope envelope = ActionEnvelope.ultimate(truss.rules(), actions);
            boolean compressed = envelope.least().value() < -TRACE;
            if (compressed) {
                Collections.addAll(strutEnds, bar.from(), bar.to());
            }
            Double outOfPlane = outOfPlane(bar, chords.stretchOf(bar), compressed, doubt);
            Member group = truss.detailsOf(bar);
            Double aboutX = isTurned(group, analysis.sections().get(i)) ? outOfPlane : null;
            members.add(group.withSpan(group.span().withLengths(truss.length(bar), aboutX, outOfPlane))
                    .withDemand(loaded ? demand(actions, envelope) : null));
            envelopes.add(envelope);
        }
        strutEnds.removeIf(chords::holds);
        strutEnds.removeAll(doubts.getOrDefault(TrussFinding.Kind.FREE_CHORD_END, Set.of()));
        strutEnds.forEach(node -> doubt.accept(TrussFinding.Kind.UNHELD_NODE, node));
        List<TrussFinding> findings = new ArrayList<>();
        doubts.forEach((kind, names) -> findings.add(TrussFinding.of(kind, names)));
        return new BarMembers(List.copyOf(members), List.copyOf(envelopes), List.copyOf(findings));
    }

    private static @Nullable Double outOfPlane(
            TrussBar bar,
            Chords.@Nullable Stretch stretch,
            boolean compressed,
            BiConsumer<TrussFinding.Kind, String> doubt) {
        if (stretch == null) {
            return null;
        }
        double length = stretch.length();
        if (compressed && stretch.freeEnd() != null) {
            doubt.accept(TrussFinding.Kind.FREE_CHORD_END, stretch.freeEnd());
            length *= CANTILEVER;
        }
        if (length > Limits.LENGTH) {
            doubt.accept(TrussFinding.Kind.LONG_CHORD, bar.mark());
        }
        return Math.min(length, Limits.LENGTH);
    }

    /**
     * Whether the joint puts the section's x axis in the plane of the truss, where its gussets lie. That is so when
     * they are on its flanges, or parallel to the side b of a rectangular tube.
     */
    private static boolean isTurned(Member group, Profile section) {
        ConnectedElements through = group.connection().through();
        return through == ConnectedElements.FLANGES
                || (section.kind() == Shape.Kind.RECT_TUBE
                        && (through == ConnectedElements.SLOT || through == ConnectedElements.SIDE_PLATES));
    }

    /** The self-weight can be one action more than a member may hold, and the member then gets their envelope. */
    private static Demand demand(List<Action> actions, ActionEnvelope envelope) {
        return actions.size() <= Limits.ACTIONS
                ? new Demand.Actions(actions, false, Demand.Combination.NORMAL)
                : new Demand.Force(
                        envelope.greatest().value(), envelope.least().value(), null, Demand.Combination.NORMAL);
    }
}
