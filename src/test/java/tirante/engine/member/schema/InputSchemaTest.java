package tirante.engine.member.schema;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tirante.engine.member.Shape;
import tirante.engine.member.Shapes;

class InputSchemaTest {
    @Test
    void eachFieldIsStatedOnce() {
        assertThat(InputSchema.FIELDS).extracting(Field::path).doesNotHaveDuplicates();
        assertThat(InputSchema.GROUPS)
                .filteredOn(group -> !group.fields().isEmpty())
                .extracting(FieldGroup::key)
                .doesNotHaveDuplicates();
    }

    @Test
    void aNumbersDefaultLiesInItsRange() {
        for (Field<?> field : InputSchema.FIELDS) {
            if (field.fallback() instanceof Number usual) {
                assertThat(usual.doubleValue()).as(field.path()).isBetween(field.least(), field.most());
            }
        }
    }

    @Test
    void aFieldThatWaitsForItsOwnerHasOne() {
        assertThat(InputSchema.FIELDS)
                .filteredOn(field -> field.conditions().contains(Condition.OWNER_GIVEN))
                .isNotEmpty()
                .allMatch(field -> field.owner() != null);
    }

    @ParameterizedTest
    @EnumSource
    void everyDimensionOfAShapeHasAFieldAndKeepsItsName(Shape.Kind kind) {
        List<String> names = Shapes.dimensionNames(kind);
        Function<String, Double> size = name -> 10.0 + names.indexOf(name);

        Shape shape = Shapes.of(kind, size);

        assertThat(shape.kind()).isEqualTo(kind);
        assertThat(shape.dimensions()).allSatisfy((name, value) -> {
            assertThat(value).isEqualTo(size.apply(name));
            assertThat(InputSchema.FIELDS).contains(MemberSchema.sectionDimension(name));
        });
        assertThat(names).containsAll(Shapes.thicknessLimits(kind, size).keySet());
    }
}
