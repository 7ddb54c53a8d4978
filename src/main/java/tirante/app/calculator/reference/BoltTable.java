package tirante.app.calculator.reference;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import tirante.engine.formula.Units;
import tirante.engine.member.RuleSet;
import tirante.engine.member.connection.Bolt;
import tirante.engine.member.connection.BoltSize;
import tirante.engine.nbr8800.BoltResistances;

/** The design resistances of one series of bolts, in kN, laid out as the course's table is. */
public record BoltTable(String series, List<BoltSize> sizes, List<Group> grades) {

    /** A grade's three rows. */
    public record Group(String grade, List<Row> rows) {}

    /** One kind of resistance, for each size. */
    public record Row(String kind, List<Double> resistances) {}

    static List<BoltTable> of(RuleSet rules) {
        return List.of(
                table(rules, "inch", BoltSize.INCH_SERIES, Bolt.Grade.A307, Bolt.Grade.A325, Bolt.Grade.A490),
                table(
                        rules,
                        "metric",
                        BoltSize.METRIC_SERIES,
                        Bolt.Grade.ISO_4_6,
                        Bolt.Grade.ISO_8_8,
                        Bolt.Grade.ISO_10_9));
    }

    private static BoltTable table(RuleSet rules, String series, List<BoltSize> sizes, Bolt.Grade... grades) {
        return new BoltTable(
                series,
                sizes,
                Arrays.stream(grades).map(grade -> group(rules, grade, sizes)).toList());
    }

    private static Group group(RuleSet rules, Bolt.Grade grade, List<BoltSize> sizes) {
        List<BoltResistances> bolts = sizes.stream()
                .map(size -> BoltResistances.of(rules, grade, size))
                .toList();
        return new Group(
                grade.key(),
                List.of(
                        row("tension", bolts, BoltResistances::tension),
                        row("thread-excluded", bolts, BoltResistances::shearThreadExcluded),
                        row("thread-in-plane", bolts, BoltResistances::shearThreadInPlane)));
    }

    private static Row row(String kind, List<BoltResistances> bolts, ToDoubleFunction<BoltResistances> resistance) {
        return new Row(
                kind,
                bolts.stream()
                        .map(bolt -> resistance.applyAsDouble(bolt) / Units.KILONEWTON)
                        .toList());
    }
}
