package tirante.app.teaching.exercise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import tirante.engine.formula.Quantity;
import tirante.engine.formula.Term;
import tirante.engine.formula.Tolerance;
import tirante.engine.member.Member;
import tirante.engine.member.RuleSet;
import tirante.engine.member.connection.Bolt;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.load.Action;
import tirante.engine.member.load.Demand;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.nbr8800.edition.Edition;
import tirante.engine.nbr8800.edition.LoadFactors;
import tirante.engine.sheet.Item;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.ValueKey;
import tirante.engine.text.InvalidInputException;

/** The answers that each common mistake leads to, found by reworking the sheet or by checking misread data. */
final class WrongAnswers {
    private record WrongAnswer(CommonMistake mistake, String question, double value) {}

    private final Sheet sheet;
    private final List<Question> questions;
    private final List<WrongAnswer> candidates = new ArrayList<>();

    /** The sheet's values, by the ids of their symbols. */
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
        if (calculation.buckling() != null) {
            new StrutMistakes(this, calculation, known).addAll();
        }
        actions(calculation.member());
        for (RuleSet rules : RuleSet.values()) {
            misread(CommonMistake.OTHER_EDITION, calculation.member().withRules(rules));
        }
        for (Question other : questions) {
            if (sheet.checks().stream().anyMatch(check -> check.id().key().equals(other.key()))) {
                candidates.add(new WrongAnswer(
                        CommonMistake.NOT_GOVERNING,
                        Question.GOVERNING,
                        other.answer().value()));
            }
        }
        for (double factor : new double[] {0.001, 0.01, 0.1, 10, 100, 1000}) {
            add(
                    CommonMistake.UNITS,
                    answer -> answer.quantity() == Quantity.RATIO ? Double.NaN : factor * answer.value());
        }
    }

    /** Returns the mistake that comes nearest to a wrong answer, if any comes within rounding of it. */
    Optional<CommonMistake> explain(Question question, double answer) {
        WrongAnswer nearest = null;
        for (WrongAnswer wrong : candidates.stream()
                .filter(each -> each.question.equals(question.key()) && question.matches(answer, each.value))
                .sorted(Comparator.comparing(WrongAnswer::mistake))
                .toList()) {
            if (nearest == null
                    || (!Tolerance.same(wrong.value, nearest.value)
                            && question.distance(answer, wrong.value) < question.distance(answer, nearest.value))) {
                nearest = wrong;
            }
        }
        return Optional.ofNullable(nearest).map(WrongAnswer::mistake);
    }

    private void netArea() {
        confuse(CommonMistake.NO_PUNCHING_ALLOWANCE, Map.of("hole-deduction", "hole"));
        confuse(CommonMistake.BOLT_AS_HOLE, Map.of("hole-deduction", "bolt-diameter"));
        confuse(CommonMistake.STRAIGHT_PATH, Map.of("net-area", "straight-area"));
        confuse(CommonMistake.GROSS_AREA, Map.of("net-area", "gross-area"));
        rework(CommonMistake.NO_DIAGONALS, Map.of("stagger", 0.0));
        rework(CommonMistake.NO_CT, Map.of("ct", 1.0));
    }

    private void factors() {
        confuse(
                CommonMistake.OTHER_GAMMA,
                Map.of("gamma-a1", "gamma-a2", "gamma-a2", "gamma-a1", "gamma-w2", "gamma-a1"));
        confuse(CommonMistake.OTHER_STRENGTH, Map.of("fy", "fu", "fu", "fy"));
        rework(CommonMistake.NO_GAMMA, Map.of("gamma-a1", 1.0, "gamma-a2", 1.0, "gamma-w2", 1.0));
    }

    private void pair() {
        add(CommonMistake.ONE_OF_PAIR, answer -> answer.quantity() == Quantity.RATIO ? Double.NaN : answer.value() / 2);
        candidates.removeIf(wrong ->
                wrong.mistake == CommonMistake.ONE_OF_PAIR && (wrong.question.endsWith("-force") || wrong.value < 0));
        Double gross = known.get("gross-area");
        Term.Variable net = sheet.value(ValueKey.NET_AREA);
        if (gross != null && net != null) {
            rework(CommonMistake.HOLES_IN_ONE_OF_PAIR, Map.of("net-area", (gross + net.value()) / 2));
        }
    }

    private void bolts(Calculation calculation, Bolted bolted) {
        rework(CommonMistake.ONE_SHEAR_PLANE, Map.of("planes", 1.0));
        rework(CommonMistake.ONE_BOLT, Map.of("bolts", 1.0));
        Double lc = known.get("lc");
        int inLine = calculation.joint().holes().get(0).fullestLine().holes().size();
        if (lc != null && inLine > 1) {
            rework(CommonMistake.PITCH_PER_BOLT, Map.of("lc", lc * inLine / (inLine - 1)));
        }
        Bolt bolt = bolted.bolt();
        Bolted otherThread = bolted.withBolts(bolted.through(), bolt.withThreadsInPlane(!bolt.threadsInPlane()));
        misread(CommonMistake.THREAD_POSITION, calculation.member().withConnection(otherThread));
    }

    private void actions(Member member) {
        if (member.demand() instanceof Demand.Actions demand) {
            misread(CommonMistake.NO_HANGER_INCREASE, member.withDemand(demand.withoutHanger()));
            rework(CommonMistake.NO_PSI, Map.of("psi-0", 1.0));
            rework(CommonMistake.UNFACTORED, Map.of("gamma-g", 1.0, "gamma-q", 1.0));
            rework(CommonMistake.UNFACTORED, Map.of("gamma-g", 1.0, "gamma-q", 1.0, "psi-0", 1.0));
            relief(member, demand);
        }
    }

    /** Under reversal the permanent actions help against one of the signs, and there they take no factor. */
    private void relief(Member member, Demand.Actions demand) {
        if (sheet.reverses()) {
            LoadFactors factors = Edition.of(member.rules()).loads();
            demand.actions().stream()
                    .map(Action::category)
                    .filter(Action.Category::permanent)
                    .map(category -> factors.gamma(category, demand.combination()))
                    .distinct()
                    .forEach(gamma -> rework(CommonMistake.FACTORED_RELIEF, Map.of("gamma-g", gamma)));
        }
    }

    /** Reworks the sheet with some symbols taken for others, unless the sheet lacks one of them. */
    void confuse(CommonMistake mistake, Map<String, String> takenFor) {
        if (known.keySet().containsAll(takenFor.values())) {
            Map<String, Double> mistaken = new HashMap<>();
            takenFor.forEach((symbol, other) -> mistaken.put(symbol, known.get(other)));
            rework(mistake, mistaken);
        }
    }

    void rework(CommonMistake mistake, Map<String, Double> mistaken) {
        add(mistake, new Recalculation(sheet, mistaken)::valueOf);
    }

    void misread(CommonMistake mistake, Member member) {
        try {
            for (Question question : Question.of(Nbr8800.check(member))) {
                add(mistake, question.key(), question.answer().value());
            }
        } catch (InvalidInputException impossible) {
            // The other edition's larger holes may not fit, and then no student can have made this mistake.
        }
    }

    private void add(CommonMistake mistake, ToDoubleFunction<Term.Variable> outcome) {
        for (Question question : questions) {
            add(mistake, question.key(), outcome.applyAsDouble(question.answer()));
        }
    }

    /** A mistake that leaves an answer as it is explains no wrong one. */
    private void add(CommonMistake mistake, String key, double value) {
        boolean unchanged = questions.stream()
                .anyMatch(question -> question.key().equals(key)
                        && Tolerance.same(question.answer().value(), value));
        if (Double.isFinite(value) && !unchanged) {
            candidates.add(new WrongAnswer(mistake, key, value));
        }
    }

    private void remember(Term.Variable variable) {
        known.putIfAbsent(variable.symbol().id(), variable.value());
    }
}
