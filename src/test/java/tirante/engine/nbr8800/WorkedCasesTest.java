package tirante.engine.nbr8800;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tirante.engine.member.Member;
import tirante.engine.member.document.MemberDocument;
import tirante.support.Cases;
import tirante.support.TestMembers;
import tools.jackson.databind.JsonNode;

class WorkedCasesTest {
    private static final String CASES = "tirante.support.Cases#all";

    private static void assertMatches(JsonNode result, JsonNode expected, double percent) {
        expected.properties().forEach(entry -> {
            JsonNode actual = Cases.at(result, entry.getKey());
            if (entry.getValue().isNumber()) {
                assertThat(actual.isNumber()).as(entry.getKey()).isTrue();
                assertThat(actual.doubleValue())
                        .as(entry.getKey())
                        .isCloseTo(entry.getValue().doubleValue(), withinPercentage(percent));
            } else {
                assertThat(actual).as(entry.getKey()).isEqualTo(entry.getValue());
            }
        });
    }

    @ParameterizedTest
    @MethodSource(CASES)
    void givesTheExpectedValuesAndThosePublished(Cases.Case example) {
        JsonNode result = TestMembers.result(example.member());
        assertMatches(result, example.expect(), 0.1);
        assertMatches(result, example.published(), 1.2);
    }

    @ParameterizedTest
    @MethodSource(CASES)
    void survivesBeingWrittenAndReadBack(Cases.Case example) {
        Member member = MemberDocument.read(example.member());
        assertThat(MemberDocument.read(MemberDocument.write(member).toString())).isEqualTo(member);
    }

    @ParameterizedTest
    @MethodSource("tirante.support.Cases#unsound")
    void judgesAJointAsACheckerWould(Cases.Case example) {
        JsonNode result = TestMembers.result(example.member());
        assertMatches(result, example.expect(), 0.1);
        assertThat(example.warns() && result.get("warnings").isEmpty())
                .as("lacks its warning")
                .isFalse();
    }

    @ParameterizedTest
    @MethodSource("tirante.support.Cases#compression")
    void givesTheExpectedValuesOfAStrutAndThosePublished(Cases.Case example) {
        JsonNode result = TestMembers.result(example.member());
        assertMatches(result, example.expect(), 0.1);
        assertMatches(result, example.published(), 1.2);
        survivesBeingWrittenAndReadBack(example);
    }
}
