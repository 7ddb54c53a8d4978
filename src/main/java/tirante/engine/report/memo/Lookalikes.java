package tirante.engine.report.memo;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import tirante.engine.formula.Tolerance;
import tirante.engine.member.Member;
import tirante.engine.member.Span;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.Sign;
import tirante.engine.sheet.Status;
import tirante.engine.text.Keyed;

/**
 * The members of one group that differ only in length, spacers and force, and the choice of those that get a sheet.
 * These are the worst under each sign, the worst in each check that fails, and one for each other finding.
 */
final class Lookalikes {
    private final List<Candidate> members = new ArrayList<>();
    private final Map<Reason, Candidate> worst = new LinkedHashMap<>();

    /** What lookalikes share. */
    record Key(String group, Member withoutLengthsAndForce) {
        static Key of(String group, Member member) {
            Span span = member.span().withLengths(null, null, null).withSpacers(null);
            return new Key(group, member.withDemand(null).withSpan(span));
        }
    }

    /**
     * Why a sheet is needed: a sign of force, or a check or a warning that does not pass.
     *
     * @param missing the inputs that a check waits for
     */
    private record Reason(Keyed subject, Status status, List<String> missing) {
        static Reason of(Sign sign) {
            return new Reason(sign, Status.PASS, List.of());
        }

        /** Any member can show a warning or a missing input, but a force or a failure needs the worst. */
        boolean needsTheWorst() {
            return status == Status.PASS || status == Status.FAIL;
        }
    }

    /** A member, with how severe it is for each of its reasons. The reason that matters most comes first. */
    private record Candidate(int place, String mark, Map<Reason, Double> reasons) {}

    /**
     * A sheet to print.
     *
     * @param signs those under which its member is the worst
     * @param marks the members that it stands for, its own among them
     */
    record Chosen(String mark, Set<Sign> signs, Set<String> marks) {}

    /**
     * The sheets by their member's place, and for each member the place of the sheet that says most about it.
     */
    record Choice(NavigableMap<Integer, Chosen> sheets, Map<Integer, Integer> sheetOf) {}

    void add(String mark, int place, Sheet sheet) {
        Candidate member = new Candidate(place, mark, reasonsOf(sheet));
        members.add(member);
        member.reasons.forEach((reason, severity) -> worst.merge(
                reason,
                member,
                (old, next) -> Tolerance.atMost(severity, old.reasons.getOrDefault(reason, 0.0)) ? old : next));
    }

    Choice choose() {
        Map<Reason, Candidate> shownBy = new LinkedHashMap<>(worst);
        shownBy.keySet().removeIf(reason -> !reason.needsTheWorst());
        worst.forEach((reason, member) -> shownBy.putIfAbsent(
                reason,
                shownBy.values().stream()
                        .filter(chosen -> chosen.reasons.containsKey(reason))
                        .findFirst()
                        .orElse(member)));
        Candidate fallback = shownBy.values().stream().findFirst().orElse(members.get(0));
        Choice choice = new Choice(new TreeMap<>(), new HashMap<>());
        shownBy.forEach((reason, member) -> {
            if (reason.subject instanceof Sign sign) {
                sheetOf(member, choice).signs.add(sign);
            }
        });
        for (Candidate member : members) {
            List<Candidate> standIns = member.reasons.isEmpty()
                    ? List.of(fallback)
                    : member.reasons.keySet().stream()
                            .map(reason -> shownBy.getOrDefault(reason, member))
                            .toList();
            standIns.forEach(standIn -> sheetOf(standIn, choice).marks.add(member.mark));
            boolean hasOwn = standIns.stream().anyMatch(standIn -> standIn.place == member.place);
            choice.sheetOf.put(member.place, hasOwn ? member.place : standIns.get(0).place);
        }
        return choice;
    }

    private static Chosen sheetOf(Candidate member, Choice choice) {
        return choice.sheets.computeIfAbsent(
                member.place, unused -> new Chosen(member.mark, EnumSet.noneOf(Sign.class), new LinkedHashSet<>()));
    }

    /** A member that carries no force and passes has no reason, and so adds no sheet to those of its lookalikes. */
    private static Map<Reason, Double> reasonsOf(Sheet sheet) {
        Map<Reason, Double> reasons = new LinkedHashMap<>();
        double utilisation = Objects.requireNonNullElse(sheet.utilisation(), 0.0);
        for (Status status : List.of(Status.FAIL, Status.NOT_CHECKED, Status.NO_DEMAND)) {
            for (Check check : sheet.checks(status)) {
                reasons.put(new Reason(check.id(), status, check.missing()), severity(check, utilisation));
            }
        }
        if (utilisation > 0) {
            reasons.put(Reason.of(sheet.governing().sign()), utilisation);
        }
        for (Check check : sheet.checks()) {
            double used = Objects.requireNonNullElse(check.utilisation(), 0.0);
            if (check instanceof Check.Strength strength && used > 0) {
                reasons.merge(Reason.of(strength.sign()), used, Math::max);
            }
        }
        sheet.checks(Status.WARNING)
                .forEach(check -> reasons.put(new Reason(check.id(), Status.WARNING, List.of()), utilisation));
        sheet.warnings()
                .forEach(warning -> reasons.put(new Reason(warning.id(), Status.WARNING, List.of()), utilisation));
        return reasons;
    }

    private static double severity(Check check, double otherwise) {
        return check.match(
                Check.Strength::severity,
                limit -> Math.abs(limit.decisive().variable().value()
                        - limit.decisive().limit().value()),
                statement -> otherwise);
    }
}
