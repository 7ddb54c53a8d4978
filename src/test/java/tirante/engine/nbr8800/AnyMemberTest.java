package tirante.engine.nbr8800;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Term;
import tirante.engine.formula.Units;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Item;
import tirante.engine.sheet.ResultDocument;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.Sign;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.ValueKey;
import tirante.engine.sheet.Verdict;
import tirante.engine.sheet.Warning;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Keyed;
import tirante.engine.text.Language;
import tirante.engine.text.Message;
import tirante.support.RandomMembers;
import tirante.support.Specimen;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** What holds for every kind of section and connection. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class AnyMemberTest {
    private static final int TRIES = 1000;

    @Provide
    Arbitrary<JsonNode> documents() {
        return Arbitraries.randomValue(random -> random.nextBoolean()
                ? RandomMembers.usual(random.nextLong())
                : RandomMembers.extreme(random.nextLong()));
    }

    private static List<String> printed(Sheet sheet, Language language) {
        Printing printing = new Printing(language, Units.CM);
        List<Message> messages = new ArrayList<>(Specimen.messages(sheet));
        sheet.lines().values().forEach(line -> messages.add(line.label()));
        sheet.checks().forEach(check -> messages.add(check.status().label()));
        sheet.warnings().forEach(warning -> messages.add(warning.message()));
        return messages.stream().map(printing::text).toList();
    }

    @Property(tries = TRIES, seed = "1")
    void givesAResultOrFieldErrorsInBothLanguages(@ForAll("documents") JsonNode document) {
        for (Language language : Language.values()) {
            List<String> texts;
            try {
                Sheet sheet = Nbr8800.check(document).sheet();
                assertSound(sheet);
                assertThat(ResultDocument.of(sheet, language).toString()).doesNotContain("NaN", "Infinity");
                texts = printed(sheet, language);
            } catch (InvalidInputException refused) {
                texts = refused.errors().stream()
                        .map(error -> error.message().in(language))
                        .toList();
            }
            assertThat(texts)
                    .isNotEmpty()
                    .noneMatch(text -> text.isBlank() || text.matches(".*(\\{\\d}|\\$|\\[symbol=|Message\\[).*"));
        }
    }

    private static void assertSound(Sheet sheet) {
        assertThat(sheet.governing().resistance().value()).isPositive();
        assertThat(sheet.check(CheckId.NET_RUPTURE).isPresent()).isEqualTo(sheet.isCheckedIn(Sign.TENSION));
        assertThat(sheet.checks())
                .allMatch(check -> Stream.of(Sign.values())
                        .anyMatch(sign -> check.id().appliesIn(sign) && sheet.isCheckedIn(sign)));
        for (Check check : sheet.checks()) {
            assertThat(check instanceof Check.Limit && check.id().kind() == CheckId.Kind.STRENGTH)
                    .isFalse();
            if (check instanceof Check.Strength strength) {
                assertThat(check.id().kind()).isEqualTo(CheckId.Kind.STRENGTH);
                assertThat(strength.resistance().value()).isPositive();
                assertThat(check.status() == Status.PASS || check.status() == Status.WARNING)
                        .isEqualTo(check.utilisation() != null && check.utilisation() <= 1 + 1e-9);
            }
        }
        if (sheet.verdict() == Verdict.PASS) {
            assertThat(sheet.checks()).extracting(Check::status).isSubsetOf(Status.PASS, Status.WARNING);
            assertThat(sheet.utilisation()).isLessThanOrEqualTo(1 + 1e-9);
        }
        if (sheet.value(ValueKey.CT) != null) {
            assertThat(sheet.value(ValueKey.CT).value()).isPositive().isLessThanOrEqualTo(1);
        }
    }

    @Test
    void everyWarningOnASheetIsAValueInItsResult() {
        Set<Keyed> seen = new HashSet<>();
        RandomMembers.calculations(1500).map(Calculation::sheet).forEach(sheet -> {
            Stream<Message> notes = sheet.items().stream()
                    .flatMap(item -> item instanceof Item.Note note && note.tone() == Item.Tone.WARNING
                            ? Stream.of(note.text())
                            : Stream.empty());
            assertThat(sheet.warnings())
                    .filteredOn(warning -> warning.id() instanceof Warning.Cause)
                    .extracting(Warning::message)
                    .containsExactlyInAnyOrderElementsOf(notes.distinct().toList());
            assertThat(sheet.warnings().stream().map(Warning::id).filter(CheckId.class::isInstance))
                    .containsAll(
                            sheet.checks(Status.WARNING).stream().map(Check::id).toList());
            assertThat(sheet.items())
                    .filteredOn(item -> item instanceof Item.Comparison line && line.status() == Status.WARNING)
                    .allMatch(line -> sheet.warnings().stream()
                            .anyMatch(warning ->
                                    warning.message().arguments().contains(((Item.Comparison) line).finding())));
            sheet.warnings().forEach(warning -> seen.add(warning.id()));
        });
        assertThat(seen)
                .contains(Warning.Cause.OWN_CT, CheckId.EDGE_DISTANCE, CheckId.THREADED_TUBE, CheckId.GUSSET_YIELD);
    }

    @Property(tries = TRIES / 2, seed = "2")
    void aGreaterForceNeverMendsAFailure(@ForAll("documents") JsonNode document) {
        ObjectNode heavier = (ObjectNode) document.deepCopy();
        for (String path : RandomMembers.leaves(document)) {
            if (path.matches("/demand.*/(force|leastForce|moment|line)")
                    && document.at(path).isNumber()) {
                double force = document.at(path).doubleValue();
                RandomMembers.set(heavier, path, JsonNodeFactory.instance.numberNode(1.4 * force));
            }
        }
        RandomMembers.tryToCheck(document)
                .ifPresent(before -> RandomMembers.tryToCheck(heavier)
                        .ifPresent(after -> assertThat(failures(after)).containsAll(failures(before))));
    }

    private static List<CheckId> failures(Calculation calculation) {
        return calculation.sheet().checks().stream()
                .filter(check -> check.status() == Status.FAIL)
                .map(Check::id)
                .toList();
    }

    @Property(tries = TRIES / 10, seed = "3")
    void everyDifferenceBetweenTheEditionsHasACause(@ForAll("documents") JsonNode document) {
        Specimen member = new Specimen((ObjectNode) document);
        if (member.under("2008").errors().isEmpty()
                && member.under("2024").errors().isEmpty()) {
            assertThat(EditionComparison.of(
                                    MemberDocument.read(member.under("2024").document()))
                            .differences())
                    .noneMatch(row -> row.causes().isEmpty());
        }
    }

    /** The value that a field has in another member is put in its place, until the sheet changes. */
    @Test
    void everyFieldCanChangeTheSheet() {
        Map<String, JsonNode> seen = new HashMap<>();
        Set<String> telling = new HashSet<>();
        for (int seed = 0; seed < 1500; seed++) {
            ObjectNode document = RandomMembers.usual(seed);
            for (String path : RandomMembers.leaves(document)) {
                String field = path.replaceAll("(actions|openings|oles)/\\d+", "$1");
                JsonNode other = seen.put(field, document.at(path));
                if (!telling.contains(field)
                        && (changes(document, path, other) || changes(document, path, nudged(document.at(path))))) {
                    telling.add(field);
                }
            }
        }
        assertThat(seen).hasSizeGreaterThan(100);
        assertThat(telling).containsExactlyInAnyOrderElementsOf(seen.keySet());
    }

    private static JsonNode nudged(JsonNode value) {
        if (value.isBoolean()) {
            return JsonNodeFactory.instance.booleanNode(!value.booleanValue());
        }
        return value.isNumber()
                ? JsonNodeFactory.instance.numberNode(value.doubleValue() - 1)
                : JsonNodeFactory.instance.stringNode(value.stringValue() + "!");
    }

    private static boolean changes(ObjectNode document, String path, JsonNode value) {
        ObjectNode changed = document.deepCopy();
        RandomMembers.set(changed, path, value);
        return RandomMembers.tryToCheck(document)
                .flatMap(before -> RandomMembers.tryToCheck(changed)
                        .map(after -> !after.sheet().equals(before.sheet())))
                .orElse(false);
    }

    @Test
    void aStrutsResistanceStaysUnderTheSquashLoadAndDoesNotRiseWithLength() {
        int compared = 0;
        for (int seed = 0; seed < 400; seed++) {
            ObjectNode document = RandomMembers.usual(seed);
            document.remove(List.of("unbraced", "pretensioned", "tensionOnly", "openings"));
            document.putObject("demand").put("force", -10);
            double least = Double.MAX_VALUE;
            for (double length = 700; length < 12_000; length *= 1.13) {
                Calculation strut =
                        RandomMembers.tryToCheck(document.put("length", length)).orElse(null);
                Check.Strength check = strut == null
                        ? null
                        : strut.sheet().strength(CheckId.COMPRESSION).orElse(null);
                if (check != null) {
                    double squash = strut.profile().area() * strut.steel().fy() / 1.10;
                    assertThat(check.resistance().value())
                            .as(document::toString)
                            .isPositive()
                            .isLessThanOrEqualTo(Math.min(squash * (1 + 1e-9), 1.01 * least));
                    least = Math.min(least, check.resistance().value());
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThan(5000);
    }

    @Test
    void theLeastWidthOfAnyGussetPassesWhenItIsGiven() {
        List<Calculation> open = RandomMembers.calculations(1500)
                .filter(member -> member.sheet().verdict() == Verdict.PASS
                        && member.sheet()
                                        .check(CheckId.GUSSET_YIELD)
                                        .map(Check::status)
                                        .orElse(null)
                                == Status.WARNING
                        && member.joint().gussets().stream()
                                .noneMatch(gusset ->
                                        Double.isFinite(gusset.lap().room().from())))
                .toList();
        assertThat(open).hasSizeGreaterThan(3).allSatisfy(member -> {
            Message condition =
                    member.sheet().check(CheckId.GUSSET_YIELD).orElseThrow().finding();
            new Specimen(MemberDocument.write(member.member()))
                    .with(
                            "connection.gusset.width",
                            ((Term) condition.arguments().get(0)).value())
                    .gives("verdict", "pass")
                    .passes("gusset-yield");
        });
    }
}
