package tirante.app.teaching;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tirante.app.teaching.variant.Variants;
import tirante.app.teaching.variant.VariedDatum;
import tirante.engine.catalog.Steels;
import tirante.engine.member.Member;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.Verdict;
import tirante.engine.sheet.Warning;
import tirante.engine.text.Language;
import tirante.support.RandomMembers;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Draws many variants of every shipped example, and holds each to the example's lesson and to its own statement. */
class VariantsIT {
    private static final int MANY = 100;

    static List<String> shipped() {
        return ShippedExamples.in(Language.ENGLISH).listings().stream()
                .map(Listing::id)
                .toList();
    }

    private static Example example(String id, Language language) {
        return ShippedExamples.in(language).find(id).orElseThrow();
    }

    private static List<CheckId> ids(List<Check> checks) {
        return checks.stream().map(Check::id).toList();
    }

    @ParameterizedTest
    @MethodSource("shipped")
    void everyVariantIsASoundProblemWithTheSameLesson(String id) {
        Example example = example(id, Language.PORTUGUESE);
        Sheet original = example.calculation().sheet();
        Set<Member> members = new HashSet<>();
        int failing = 0;
        for (int number = 1; number <= MANY; number++) {
            Example variant = example.variant(number);
            Sheet sheet = Nbr8800.check(variant.content().member()).sheet();
            members.add(variant.calculation().member());
            failing += sheet.verdict() == Verdict.FAIL ? 1 : 0;

            assertThat(sheet.governing().id()).isEqualTo(original.governing().id());
            assertThat(ids(sheet.checks())).isEqualTo(ids(original.checks()));
            assertThat(ids(sheet.checks(Status.NOT_CHECKED))).isEqualTo(ids(original.checks(Status.NOT_CHECKED)));
            assertThat(original.warnings().stream().map(Warning::id).toList())
                    .containsAll(sheet.warnings().stream().map(Warning::id).toList());
            if (sheet.utilisation() != null) {
                assertThat(Math.abs(sheet.utilisation() - 1)).isBetween(0.03, 0.4);
            }
            assertRound(
                    MemberDocument.write(example.calculation().member()),
                    variant.content().member());
        }
        assertThat(members)
                .doesNotContain(example.calculation().member())
                .hasSizeGreaterThan(id.startsWith("course-8") ? 3 : 40);
        if (example.variants().options().stream().anyMatch(option -> option.datum() == VariedDatum.VERDICT)) {
            assertThat(failing).isBetween(35, 65);
        }
    }

    @ParameterizedTest
    @MethodSource("shipped")
    void bothLanguagesGetOneProblemAndQuoteNothingThatItLacks(String id) {
        for (int number = 1; number <= 10; number++) {
            List<JsonNode> members = new ArrayList<>();
            for (Language language : Language.values()) {
                Example example = example(id, language);
                Example variant = example.variant(number);
                JsonNode member = variant.content().member().deepCopy();
                member.at("/demand/actions").forEach(action -> ((ObjectNode) action).remove("name"));
                members.add(member);

                // A stale number would match no datum of the variant, and so would hold data that were free before.
                assertThat(held(variant))
                        .as("%s %d: %s", id, number, variant.content().statement())
                        .isSubsetOf(Stream.concat(held(example).stream(), coincidences(variant))
                                .toList());
            }
            assertThat(members.get(0)).isEqualTo(members.get(1));
        }
    }

    @Test
    void anyMemberGetsAVariantWithItsGoverningCheckOrNone() {
        List<Calculation> members = RandomMembers.calculations(150).toList();
        int varied = 0;
        for (Calculation example : members) {
            String statement = "Uma " + example.profile().name(Language.PORTUGUESE) + " de "
                    + example.steel().name() + ".";
            Variants.Drawn drawn =
                    new Variants(example, "", statement, Set.of()).draw("seed").orElse(null);
            if (drawn != null) {
                varied++;
                assertThat(drawn.calculation().sheet().governing().id())
                        .isEqualTo(example.sheet().governing().id());
                assertThat(drawn.statement().replace(',', '.'))
                        .contains(drawn.calculation()
                                .profile()
                                .name(Language.PORTUGUESE)
                                .replace(',', '.'));
            }
        }
        assertThat(varied).isGreaterThan(members.size() * 9 / 10);
    }

    private static List<String> held(Example example) {
        return example.variants().options().stream()
                .map(Variants.Option::heldBy)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Returns the quotes that are data of the variant's document, and hold only because two data came out equal. */
    private static Stream<String> coincidences(Example variant) {
        String document = variant.content().member().toString();
        return held(variant).stream()
                .filter(quote -> Steels.find(quote)
                                .filter(steel -> steel.name()
                                        .equals(variant.calculation().steel().name()))
                                .isPresent()
                        || Pattern.compile("[:\\[,]-?" + Pattern.quote(quote.split("\\h", -1)[0].replace(',', '.'))
                                        + "(\\.0)?[,}\\]]")
                                .matcher(document)
                                .find());
    }

    /** A number that changed has at most three significant digits. */
    private static void assertRound(JsonNode before, JsonNode after) {
        if (after.isNumber() && after.doubleValue() != before.asDouble(0)) {
            assertThat(BigDecimal.valueOf(after.doubleValue())
                            .stripTrailingZeros()
                            .precision())
                    .as("%s", after)
                    .isLessThan(4);
        } else if (after.isArray()) {
            for (int i = 0; i < after.size(); i++) {
                assertRound(before.path(i), after.get(i));
            }
        } else {
            after.forEachEntry((name, child) -> assertRound(before.path(name), child));
        }
    }
}
