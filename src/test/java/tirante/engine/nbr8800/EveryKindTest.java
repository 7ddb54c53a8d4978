package tirante.engine.nbr8800;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tirante.engine.member.Shape;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.connection.Connection;
import tirante.engine.sheet.Status;
import tirante.support.PassingMembers;
import tirante.support.RandomMembers;

/** The sample and random members, which many tests lean on, leave out no kind. */
class EveryKindTest {
    private static Set<List<Object>> everyKind() {
        Set<List<Object>> kinds = new HashSet<>();
        for (Shape.Kind shape : Shape.Kind.values()) {
            for (Connection.Type type : shape.connections()) {
                List<ConnectedElements> choices = shape.connectedElements(type);
                (choices.isEmpty() ? List.of(ConnectedElements.ALL) : choices)
                        .forEach(through -> kinds.add(List.of(shape, type, through)));
            }
        }
        return kinds;
    }

    private static List<Object> kindOf(Calculation calculation) {
        return List.of(
                calculation.profile().kind(),
                calculation.member().connection().type(),
                calculation.joint().through());
    }

    @ParameterizedTest
    @MethodSource("tirante.support.PassingMembers#all")
    void eachSamplePasses(PassingMembers.Sample sample) {
        assertThat(Nbr8800.check(sample.document()).sheet().checks())
                .filteredOn(check -> check.status() != Status.PASS && check.status() != Status.WARNING)
                .isEmpty();
    }

    @Test
    void theSamplesHaveEveryKind() {
        assertThat(PassingMembers.all().stream().map(sample -> kindOf(Nbr8800.check(sample.document()))))
                .containsAll(everyKind());
    }

    @Test
    void theRandomMembersHaveEveryKind() {
        assertThat(RandomMembers.calculations(1000).map(EveryKindTest::kindOf)).containsAll(everyKind());
    }
}
