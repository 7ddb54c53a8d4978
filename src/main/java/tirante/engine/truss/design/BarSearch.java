package tirante.engine.truss.design;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tirante.engine.design.Design;
import tirante.engine.design.Obstacle;
import tirante.engine.design.Proposal;
import tirante.engine.design.family.DesignSearch;
import tirante.engine.member.Member;
import tirante.engine.member.Span;
import tirante.engine.member.load.Demand;
import tirante.engine.nbr8800.ActionEnvelope;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.sheet.CheckId;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Message;
import tirante.engine.truss.Truss;
import tirante.engine.truss.TrussBar;

/** Designs single bars with the ordinary search. A bar much like an earlier one takes its design, if it passes. */
final class BarSearch {
    /** Forces within these ratios count as alike. A large truss gets fewer different joints, and is designed sooner. */
    private static final double ALIKE = 1.04;

    private static final double ALIKE_IN_LARGE = 1.3;
    private static final int LARGE = 200;

    /** The search for one bar stops after about this many checks. */
    private static final long MOST_CHECKS = 10_000;

    /** An idle bar gets the joint of this many kN, since the search needs a force. */
    private static final double TOKEN_FORCE = 1;

    private final Effort effort;
    private final boolean large;
    private final long units;
    private final Map<Likeness, Fit> earlier = new HashMap<>();

    /**
     * What was found for a bar.
     *
     * @param place is that of its section in the group's family
     * @param member is null when nothing passes, and {@code reasons} then says why
     */
    record Fit(int place, @Nullable Member member, int warnings, List<Message> reasons) {}

    private record Likeness(TrussBar details, int from, double plate, List<Long> sizes) {}

    BarSearch(Truss truss, Effort effort) {
        this.effort = effort;
        large = truss.bars().size() > LARGE;
        // A search charges each check by the square of its actions, and would otherwise stop early under many cases.
        long cases = truss.cases().size() + 1L;
        units = MOST_CHECKS * (2 + cases * cases / 16);
    }

    /** Returns the lightest design from a place in the family on, or null once the effort is spent. */
    @Nullable
    Fit fit(GroupBrief group, TrussBar bar, Member member, ActionEnvelope forces, int from, double plate) {
        boolean idle = member.demand() != null
                && forces.least().value() == 0
                && forces.greatest().value() == 0;
        Member loaded =
                idle ? member.withDemand(new Demand.Force(TOKEN_FORCE, null, null, Demand.Combination.NORMAL)) : member;
        Span span = member.span();
        List<Long> sizes = List.of(
                step(forces.least().value()),
                step(forces.greatest().value()),
                size(span.length()),
                size(span.aboutX()),
                size(span.aboutY()));
        TrussBar details = new TrussBar("", "", "", bar.group(), bar.connection(), bar.spacers());
        Likeness likeness = new Likeness(details, from, plate, sizes);
        Fit known = earlier.get(likeness);
        if (known != null && serves(known, loaded, group)) {
            return known;
        }
        if (effort.isSpent()) {
            return null;
        }
        Fit fit = search(group, bar, loaded, from, plate);
        earlier.put(likeness, fit);
        earlier.put(new Likeness(details, fit.place(), plate, sizes), fit);
        return fit;
    }

    private Fit search(GroupBrief group, TrussBar bar, Member loaded, int from, double plate) {
        try {
            Design design = DesignSearch.run(group.search(bar, loaded, from, plate), 1, units);
            effort.spend(design.checks() + 1);
            Proposal best = design.best().orElse(null);
            if (best != null) {
                return new Fit(
                        group.placeOf(best.member().section(), from),
                        best.member(),
                        best.calculation().sheet().warnings().size(),
                        List.of());
            }
            if (design.stopped()) {
                return new Fit(from, null, 0, List.of(Message.of("design.stopped")));
            }
            // A bar that is too weak on any section is shown failing on the heaviest, which comes nearest.
            boolean tooWeak = design.obstacles().stream()
                    .limit(1)
                    .anyMatch(obstacle ->
                            obstacle.check() != null && obstacle.check().subject() == CheckId.Subject.MEMBER);
            return new Fit(
                    tooWeak ? group.heaviest() : from,
                    null,
                    0,
                    design.obstacles().stream().map(Obstacle::withSection).toList());
        } catch (InvalidInputException impossible) {
            effort.spend(group.family().size() + 1);
            return new Fit(from, null, 0, List.of(impossible.errors().get(0).message()));
        }
    }

    private boolean serves(Fit known, Member loaded, GroupBrief group) {
        Member found = known.member();
        if (found == null) {
            return true;
        }
        effort.spend(1);
        try {
            Calculation calculation = Nbr8800.check(loaded.withSection(found.section())
                    .withConnection(found.connection())
                    .withSpan(loaded.span().withSpacers(found.span().spacers())));
            return group.request().limits().metBy(calculation)
                    && calculation.sheet().warnings().size() <= known.warnings();
        } catch (InvalidInputException impossible) {
            return false;
        }
    }

    private long step(double force) {
        return (long) (Math.signum(force)
                * Math.ceil(Math.log1p(Math.abs(force)) / Math.log(large ? ALIKE_IN_LARGE : ALIKE)));
    }

    private long size(@Nullable Double length) {
        double known = Objects.requireNonNull(length);
        return large ? Math.round(Math.log(known) / Math.log(ALIKE)) : Math.round(known);
    }
}
