package tirante.engine.truss.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tirante.engine.design.Customary;
import tirante.engine.member.Member;
import tirante.engine.nbr8800.ActionEnvelope;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.Verdict;
import tirante.engine.text.Message;
import tirante.engine.truss.Truss;
import tirante.engine.truss.TrussBar;
import tirante.engine.truss.TrussLimits;
import tirante.engine.truss.analysis.TrussAnalysis;
import tirante.engine.truss.check.BarMembers;
import tirante.engine.truss.check.CheckedTruss;
import tirante.engine.truss.check.Deflection;
import tirante.engine.truss.check.TrussCheck;
import tirante.engine.truss.document.TrussDocument;
import tools.jackson.databind.JsonNode;

/** Sizes a truss and analyses it again, until its sections and joints no longer change. */
public final class TrussDesign {
    /** After this many rounds a section may only grow, so two sections cannot take turns for ever. */
    private static final int FREE_ROUNDS = 4;

    private static final int MOST_ROUNDS = 30;

    /** When a joint cannot be made, this many thicker gussets are tried. */
    private static final int THICKER_PLATES = 3;

    /** A group with this many bars that nothing serves is given up. */
    private static final int MOST_FAILURES = 12;

    private static final double MM_PER_M = 1_000;

    private final TrussBrief brief;
    private final Effort effort;
    private final BarSearch search;
    private final double plate;
    private final Map<String, List<Integer>> barsByGroup;
    private final Map<String, Integer> places = new HashMap<>();
    private final Map<String, Integer> floors = new HashMap<>();
    private final List<Message> obstacles = new ArrayList<>();
    private boolean failedOnGusset;
    private boolean failedElsewhere;

    private TrussDesign(TrussBrief brief, Effort effort, double plate) {
        this.brief = brief;
        this.effort = effort;
        this.plate = plate;
        search = new BarSearch(brief.truss(), effort);
        List<TrussBar> bars = brief.truss().bars();
        barsByGroup = IntStream.range(0, bars.size())
                .boxed()
                .collect(Collectors.groupingBy(bar -> bars.get(bar).group()));
    }

    /**
     * Designs a truss document whose groups may have a family, and a connection with sizes left out.
     *
     * @throws MechanismException if it is a mechanism, or nearly one
     * @throws InvalidInputException with all that is wrong with the document
     */
    public static DesignedTruss of(JsonNode document) {
        TrussBrief brief = TrussBrief.read(document);
        Effort effort = new Effort(brief.truss());
        DesignedTruss first = null;
        for (double plate : plates(brief, effort)) {
            TrussDesign design = new TrussDesign(brief, effort, plate);
            // What is checked is the document that is handed back, and not the search's own trials.
            CheckedTruss checked = TrussCheck.of(TrussDocument.read(TrussDocument.write(design.settle())));
            DesignedTruss designed = new DesignedTruss(checked, List.copyOf(design.obstacles));
            first = first == null ? designed : first;
            if (design.failedElsewhere || (effort.isSpent() && checked.verdict() != Verdict.PASS)) {
                break;
            }
            if (!design.failedOnGusset) {
                return designed;
            }
        }
        return Objects.requireNonNull(first);
    }

    /** All gussets are of one thickness, so that they fill the gap of every pair that meets them. */
    private static List<Double> plates(TrussBrief brief, Effort effort) {
        Double given = brief.plate();
        if (given != null) {
            return List.of(given);
        }
        BarMembers members = BarMembers.of(effort.analyse(brief.withSections(Map.of(), Customary.THINNEST_GUSSET)));
        double force = 0;
        for (int i = 0; i < members.envelopes().size(); i++) {
            if (Objects.requireNonNull(
                            brief.groups().get(brief.truss().bars().get(i).group()))
                    .isOnGussets()) {
                force = Math.max(force, magnitude(members.envelopes().get(i)));
            }
        }
        double least = Math.min(Collections.max(Customary.PLATES), Customary.leastGusset(force));
        return Customary.PLATES.stream()
                .filter(t -> t >= least)
                .limit(1 + THICKER_PLATES)
                .toList();
    }

    private Truss settle() {
        Truss truss = brief.withSections(places, plate);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            TrussAnalysis analysis = effort.analyse(truss);
            List<Message> before = List.copyOf(obstacles);
            Truss sized = size(BarMembers.of(analysis), round < FREE_ROUNDS);
            if (effort.isSpent()) {
                // A round that was cut short has bars with no joint, so the last whole one is the better answer.
                obstacles.clear();
                obstacles.addAll(before);
                obstacles.add(Message.of("truss.design.stopped"));
                return round == 0 ? sized : truss;
            }
            if (sized.equals(truss) && !stiffen(analysis)) {
                return truss;
            }
            truss = sized;
        }
        obstacles.add(Message.of("truss.design.stopped"));
        return truss;
    }

    /** Raises the least sections of the groups if the truss sags too much, and tells whether it did. */
    private boolean stiffen(TrussAnalysis analysis) {
        Deflection deflection = Deflection.of(analysis);
        if (deflection == null || deflection.status() != Status.FAIL || !obstacles.isEmpty()) {
            return false;
        }
        Map<String, Integer> stiffer = Stiffening.of(brief, places, plate, effort);
        if (stiffer == null) {
            obstacles.add(Message.of(effort.isSpent() ? "truss.design.stopped" : "truss.design.deflection"));
            return false;
        }
        floors.putAll(stiffer);
        return true;
    }

    private Truss size(BarMembers members, boolean mayShrink) {
        obstacles.clear();
        failedOnGusset = false;
        failedElsewhere = false;
        List<TrussBar> bars = new ArrayList<>(brief.truss().bars());
        for (GroupBrief group : brief.groups().values()) {
            int from = Math.max(
                    floors.getOrDefault(group.name(), 0), mayShrink ? 0 : places.getOrDefault(group.name(), 0));
            places.put(group.name(), size(group, from, members, bars));
        }
        return withSharedDetails(brief.withSections(places, plate), bars);
    }

    /** Finds the first section that serves every bar of a group, puts their joints in {@code bars}, and returns it. */
    private int size(GroupBrief group, int from, BarMembers members, List<TrussBar> bars) {
        List<Integer> order = new ArrayList<>(Objects.requireNonNull(barsByGroup.get(group.name())));
        order.sort(Comparator.comparingDouble(
                bar -> -severity(members.members().get(bar), members.envelopes().get(bar))));
        Map<Integer, List<Message>> failures = new LinkedHashMap<>();
        int place = from;
        int next = 0;
        while (next < order.size() && failures.size() < MOST_FAILURES) {
            int index = order.get(next++);
            TrussBar bar = brief.truss().bars().get(index);
            BarSearch.Fit fit = failures.containsKey(index)
                    ? null
                    : search.fit(
                            group,
                            bar,
                            members.members().get(index),
                            members.envelopes().get(index),
                            place,
                            plate);
            if (fit == null) {
                continue;
            }
            if (fit.place() > place) {
                // The joints so far were made for a lighter section.
                order.forEach(each -> bars.set(each, brief.truss().bars().get(each)));
                place = fit.place();
                next = 0;
            }
            Member found = fit.member();
            if (found == null) {
                failures.put(index, fit.reasons());
            } else {
                bars.set(index, bar.withDetails(found.connection(), found.span().spacers()));
            }
        }
        if (!failures.isEmpty()) {
            failedOnGusset |= group.isOnGussets();
            failedElsewhere |= !group.isOnGussets();
            List<String> marks =
                    failures.keySet().stream().map(bar -> bars.get(bar).mark()).toList();
            obstacles.add(Message.of(
                    "truss.design.no-section",
                    group.name(),
                    TrussLimits.firstOf(marks),
                    failures.values().iterator().next()));
        }
        return place;
    }

    /** Moves to a group the connection or the spacers that all its bars have, which keeps the document short. */
    private Truss withSharedDetails(Truss truss, List<TrussBar> bars) {
        Map<String, Member> groups = new LinkedHashMap<>(truss.groups());
        barsByGroup.forEach((name, indices) -> {
            TrussBar first = bars.get(indices.get(0));
            boolean oneJoint = indices.stream()
                    .allMatch(bar -> Objects.equals(bars.get(bar).connection(), first.connection()));
            boolean oneCount = indices.stream()
                    .allMatch(bar -> Objects.equals(bars.get(bar).spacers(), first.spacers()));
            groups.put(
                    name,
                    truss.detailsOf(first.withDetails(
                            oneJoint ? first.connection() : null, oneCount ? first.spacers() : null)));
            for (int index : indices) {
                TrussBar bar = bars.get(index);
                bars.set(index, bar.withDetails(oneJoint ? null : bar.connection(), oneCount ? null : bar.spacers()));
            }
        });
        return truss.withGroups(groups).withBars(List.copyOf(bars));
    }

    /** Ranks the bars so that the one that sets the section tends to come first. A strut needs more as it grows longer. */
    private static double severity(Member member, ActionEnvelope forces) {
        double metres = Objects.requireNonNull(member.span().aboutY()) / MM_PER_M;
        return Math.max(magnitude(forces), -forces.least().value() * metres * metres);
    }

    private static double magnitude(ActionEnvelope forces) {
        return Math.max(forces.greatest().value(), -forces.least().value());
    }
}
