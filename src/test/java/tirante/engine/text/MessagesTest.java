package tirante.engine.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class MessagesTest {
    private static Set<String> placeholders(String pattern) {
        return Pattern.compile("\\{\\d}")
                .matcher(pattern)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }

    @Test
    void bothLanguagesHaveTheSameKeysAndPlaceholders() {
        var english = Messages.patterns(Language.ENGLISH);
        var portuguese = Messages.patterns(Language.PORTUGUESE);
        assertThat(english.keySet()).containsExactlyInAnyOrderElementsOf(portuguese.keySet());
        portuguese.forEach((key, pattern) ->
                assertThat(placeholders(english.get(key))).as(key).isEqualTo(placeholders(pattern)));
    }

    @Test
    void anArgumentIsNeverReadAsAPattern() {
        assertThat(Messages.fill("d' of {0} and {1}", List.of("{1}", "b"), Object::toString))
                .isEqualTo("d' of {1} and b");
    }

    @Test
    void aMissingKeyIsAnError() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Message.of("no.such.key").in(Language.ENGLISH));
    }

    @Test
    void numbersRoundAsByHandWithTheLanguagesMark() {
        assertThat(Decimals.fixed(2.675, 2, Language.PORTUGUESE)).isEqualTo("2,68");
        assertThat(Decimals.between(0.476, 2, 3, Language.ENGLISH)).isEqualTo("0.476");
        assertThat(Decimals.between(10, 2, 3, Language.ENGLISH)).isEqualTo("10.00");
        assertThat(Decimals.plain(3300, Language.PORTUGUESE)).isEqualTo("3300");
        assertThat(Decimals.fixed(-0.0001, 2, Language.ENGLISH)).isEqualTo("0.00");
    }
}
