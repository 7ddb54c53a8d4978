package tirante.engine.design.remedy;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tirante.engine.design.Customary;
import tirante.engine.design.SearchBudget;
import tirante.engine.member.Shape;
import tirante.engine.member.Span;
import tirante.engine.member.connection.Gusset;
import tirante.engine.member.schema.ConnectionSchema;
import tirante.engine.member.schema.Field;
import tirante.engine.member.schema.MemberSchema;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Sign;
import tirante.engine.sheet.Status;
import tools.jackson.databind.node.BooleanNode;
import tools.jackson.databind.node.DoubleNode;
import tools.jackson.databind.node.IntNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;

/** The changes of restraint that may mend a member: its spacers, its braces, and whether it takes compression at all. */
final class StrutRemedies {

    private static final int MOST_BAYS = 4;
    private static final double FREE_LENGTH_STEP = 10;

    /** A node leaves no less room than this, in mm, between a joint and the gusset's support. */
    private static final double LEAST_FREE_LENGTH = 50;

    private StrutRemedies() {}

    /** Offers more spacers and, in a strut, welded ones, since both lessen the slip between the components. */
    static List<RemedyOption> spacers(Calculation calculation) {
        Span span = calculation.member().span();
        Double length = span.length();
        if (!calculation.profile().pair() || length == null) {
            return List.of();
        }
        boolean buckles = fails(calculation, CheckId.COMPRESSION);
        int least = SearchBudget.leastSpacers(calculation);
        int most = Math.max(least, buckles ? Customary.mostSpacers(length, calculation.profile()) : 0);
        RemedyOption more = RemedyOption.of(
                "spacers",
                MemberSchema.SPACERS,
                IntStream.rangeClosed(Math.max(least, Objects.requireNonNullElse(span.spacers(), 0) + 1), most)
                        .mapToObj(IntNode::valueOf),
                MemberSchema.SPACERS::setIn);
        RemedyOption welded = RemedyOption.of(
                "welded-spacers",
                MemberSchema.CONNECTORS,
                Stream.of(StringNode.valueOf(Span.Connectors.WELDED.key())),
                MemberSchema.CONNECTORS::setIn);
        return buckles && span.strut().connectors() == Span.Connectors.SNUG ? List.of(more, welded) : List.of(more);
    }

    /**
     * Offers to let a rod, a flat bar or a pretensioned member go slack, if it has some tension to take. One that is too
     * slender even for a tie is drawn tight as well.
     */
    static List<RemedyOption> slack(Calculation calculation) {
        Shape.Kind shape = calculation.profile().kind();
        boolean limp = shape == Shape.Kind.ROUND_BAR
                || shape == Shape.Kind.PLATE
                || calculation.member().span().pretensioned();
        if (!limp || !failsAsAStrut(calculation) || !calculation.sheet().isCheckedIn(Sign.TENSION)) {
            return List.of();
        }
        Consumer<ObjectNode> slack = changed -> MemberSchema.TENSION_ONLY.setIn(changed, BooleanNode.TRUE);
        Consumer<ObjectNode> taut = changed -> MemberSchema.PRETENSIONED.setIn(changed, BooleanNode.TRUE);
        return List.of(
                new RemedyOption("tension-only", MemberSchema.TENSION_ONLY, List.of(slack, slack.andThen(taut))));
    }

    /** Offers the fewest evenly spaced braces, in one plane if that is enough. */
    static List<RemedyOption> brace(Calculation calculation) {
        Span span = calculation.member().span();
        Double aboutX = span.aboutX();
        Double aboutY = span.aboutY();
        if (aboutX == null || aboutY == null || !failsAsAStrut(calculation)) {
            return List.of();
        }
        List<Consumer<ObjectNode>> changes = new ArrayList<>();
        for (int bays = 2; bays <= MOST_BAYS; bays++) {
            changes.add(divided(MemberSchema.UNBRACED_Y, aboutY, bays));
            changes.add(divided(MemberSchema.UNBRACED_X, aboutX, bays));
            for (int other = 2; other <= bays; other++) {
                changes.add(divided(MemberSchema.UNBRACED_Y, aboutY, bays)
                        .andThen(divided(MemberSchema.UNBRACED_X, aboutX, other)));
            }
        }
        return List.of(new RemedyOption("brace", MemberSchema.UNBRACED_Y, changes));
    }

    static List<RemedyOption> freeLength(Calculation calculation, Gusset gusset) {
        Double now = gusset.freeLength();
        if (now == null || !calculation.sheet().isCheckedIn(Sign.COMPRESSION)) {
            return List.of();
        }
        Stream<Double> shorter = Stream.iterate(
                (Math.ceil(now / FREE_LENGTH_STEP) - 1) * FREE_LENGTH_STEP,
                length -> length >= LEAST_FREE_LENGTH,
                length -> length - FREE_LENGTH_STEP);
        return List.of(RemedyOption.setting("free-length", ConnectionSchema.GUSSET_FREE_LENGTH, shorter));
    }

    private static Consumer<ObjectNode> divided(Field<Double> unbraced, double length, int bays) {
        return changed -> unbraced.setIn(changed, DoubleNode.valueOf(Math.ceil(length / bays)));
    }

    private static boolean failsAsAStrut(Calculation calculation) {
        return fails(calculation, CheckId.COMPRESSION) || fails(calculation, CheckId.COMPRESSION_SLENDERNESS);
    }

    private static boolean fails(Calculation calculation, CheckId id) {
        return calculation
                .sheet()
                .check(id)
                .filter(check -> check.status() == Status.FAIL)
                .isPresent();
    }
}
