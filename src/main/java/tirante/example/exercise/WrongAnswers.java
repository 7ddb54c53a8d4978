package tirante.example.exercise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import tirante.formula.Item;
import tirante.formula.Quantity;
import tirante.formula.Sheet;
import tirante.formula.Term;
import tirante.formula.Tolerance;
import tirante.formula.ValueKey;
import tirante.member.Bolt;
import tirante.member.Bolted;
import tirante.member.Demand;
import tirante.member.Member;
import tirante.member.RuleSet;
import tirante.nbr8800.Calculation;
import tirante.nbr8800.Nbr8800;
import tirante.text.InvalidInputException;

/** What each slip makes of each answer: the sheet reworked with a mistaken value, or the engine run on misread data. */
final class WrongAnswers {
    private record Wrong(Slip slip, String question, double value) {}

    private final Sheet sheet;
    private final List<Question> questions;
    private final List<Wrong> wrongs = new ArrayList<>();

    /** By the ids of their symbols. */
    private final Map<String, Double> known = new HashMap<>();

    WrongAnswers(Calculation calculation, List<Question> questions) {
        this.sheet = calculation.sheet();
        this.questions = questions;
        for (Item item : sheet.items()) {
            if (item instanceof Item.Given given) {
                remember(given.variable());
            } else if (item instanceof Item.Step step) {
                remember(step.result());
            }
        }
        sheet.keyValues().values().forEach(this::remember);
        netArea();
        factors();
        if (calculation.profile().pair()) {
            pair();
        }
        if (calculation.member().connection() instanceof Bolted bolted) {
            bolts(calculation, bolted);
        }
        actions(calculation.member());
        for (RuleSet rules : RuleSet.values()) {
            misread(Slip.OTHER_EDITION, calculation.member().withRules(rules));
        }
        for (Question other : questions) {
            if (sheet.checks().stream().anyMatch(check -> check.id().key().equals(other.key()))) {
                wrongs.add(new Wrong(
                        Slip.NOT_GOVERNING, Question.GOVERNING, other.answer().value()));
            }
        }
        for (double factor : new double[] {0.001, 0.01, 0.1, 10, 100, 1000}) {
            add(Slip.UNITS, answer -> answer.quantity() == Quantity.RATIO ? Double.NaN : factor * answer.value());
        }
    }

    /** The slip that comes nearest to a wrong answer, if any comes within rounding of it. */
    Optional<Slip> explain(Question question, double answer) {
        Wrong nearest = null;
        for (Wrong wrong : wrongs.stream()
                .filter(each -> each.question.equals(question.key()) && question.matches(answer, each.value))
                .sorted(Comparator.comparing(Wrong::slip))
                .toList()) {
            if (nearest == null
                    || (!Tolerance.same(wrong.value, nearest.value)
                            && Math.abs(wrong.value - answer) < Math.abs(nearest.value - answer))) {
                nearest = wrong;
            }
        }
        return Optional.ofNullable(nearest).map(Wrong::slip);
    }

    private void netArea() {
        mistake(Slip.NO_PUNCHING_ALLOWANCE, Map.of("hole-deduction", "hole"));
        mistake(Slip.BOLT_AS_HOLE, Map.of("hole-deduction", "bolt-diameter"));
        mistake(Slip.STRAIGHT_PATH, Map.of("net-area", "straight-area"));
        mistake(Slip.GROSS_AREA, Map.of("net-area", "gross-area"));
        rework(Slip.NO_DIAGONALS, Map.of("stagger", 0.0));
        rework(Slip.NO_CT, Map.of("ct", 1.0));
    }

    private void factors() {
        mistake(Slip.OTHER_GAMMA, Map.of("gamma-a1", "gamma-a2", "gamma-a2", "gamma-a1", "gamma-w2", "gamma-a1"));
        mistake(Slip.OTHER_STRENGTH, Map.of("fy", "fu", "fu", "fy"));
        rework(Slip.NO_GAMMA, Map.of("gamma-a1", 1.0, "gamma-a2", 1.0, "gamma-w2", 1.0));
    }

    private void pair() {
        add(Slip.ONE_OF_PAIR, answer -> answer.quantity() == Quantity.RATIO ? Double.NaN : answer.value() / 2);
        wrongs.removeIf(wrong -> wrong.slip == Slip.ONE_OF_PAIR && wrong.question.endsWith("-force"));
        Double gross = known.get("gross-area");
        Term.Variable net = sheet.value(ValueKey.NET_AREA);
        if (gross != null && net != null) {
            rework(Slip.HOLES_IN_ONE_OF_PAIR, Map.of("net-area", (gross + net.value()) / 2));
        }
    }

    private void bolts(Calculation calculation, Bolted bolted) {
        rework(Slip.ONE_SHEAR_PLANE, Map.of("planes", 1.0));
        rework(Slip.ONE_BOLT, Map.of("bolts", 1.0));
        Double lc = known.get("lc");
        int inLine = calculation.joint().holes().get(0).fullestLine().holes().size();
        if (lc != null && inLine > 1) {
            rework(Slip.PITCH_PER_BOLT, Map.of("lc", lc * inLine / (inLine - 1)));
        }
        Bolt bolt = bolted.bolt();
        Bolted otherThread = new Bolted(
                bolted.through(),
                new Bolt(bolt.grade(), bolt.size(), !bolt.threadsInPlane(), bolt.planes()),
                bolted.hole(),
                bolted.pattern(),
                bolted.webPattern(),
                bolted.options(),
                bolted.slip(),
                bolted.gusset(),
                bolted.ct());
        misread(Slip.THREAD_POSITION, calculation.member().withConnection(otherThread));
    }

    private void actions(Member member) {
        if (member.demand() instanceof Demand.Actions demand) {
            misread(
                    Slip.NO_HANGER_INCREASE,
                    member.withDemand(new Demand.Actions(demand.actions(), false, demand.combination())));
            rework(Slip.NO_PSI, Map.of("psi-0", 1.0));
            rework(Slip.UNFACTORED, Map.of("gamma-g", 1.0, "gamma-q", 1.0));
            rework(Slip.UNFACTORED, Map.of("gamma-g", 1.0, "gamma-q", 1.0, "psi-0", 1.0));
        }
    }

    /** Each symbol takes the value of another. Nothing happens on a sheet that lacks one. */
    private void mistake(Slip slip, Map<String, String> takenFor) {
        if (known.keySet().containsAll(takenFor.values())) {
            Map<String, Double> mistaken = new HashMap<>();
            takenFor.forEach((symbol, other) -> mistaken.put(symbol, known.get(other)));
            rework(slip, mistaken);
        }
    }

    private void rework(Slip slip, Map<String, Double> mistaken) {
        add(slip, new Reworking(sheet, mistaken)::valueOf);
    }

    private void misread(Slip slip, Member member) {
        try {
            for (Question question : Question.of(Nbr8800.check(member))) {
                wrongs.add(new Wrong(slip, question.key(), question.answer().value()));
            }
        } catch (InvalidInputException impossible) {
            // The other edition's larger holes may not fit, and then nobody can have slipped that way.
        }
    }

    private void add(Slip slip, ToDoubleFunction<Term.Variable> outcome) {
        for (Question question : questions) {
            double value = outcome.applyAsDouble(question.answer());
            if (Double.isFinite(value)) {
                wrongs.add(new Wrong(slip, question.key(), value));
            }
        }
    }

    private void remember(Term.Variable variable) {
        known.putIfAbsent(variable.symbol().id(), variable.value());
    }
}
