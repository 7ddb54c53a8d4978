package tirante.engine.nbr8800.edition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tirante.engine.catalog.Steels;
import tirante.engine.formula.Term;
import tirante.engine.member.RuleSet;
import tirante.engine.member.Shape;
import tirante.engine.member.connection.Bolt;
import tirante.engine.member.connection.BoltSize;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.HoleSpec;
import tirante.engine.member.load.Action;
import tirante.engine.member.load.Demand;
import tirante.engine.member.material.Material;
import tirante.engine.member.material.Steel;
import tirante.engine.text.Language;

/** Every cell of the tables, typed again from the rules. */
class TablesTest {
    private static final double INCH = 25.4;
    private static final Edition NEW = Edition.of(RuleSet.NBR_2024);
    private static final Edition OLD = Edition.of(RuleSet.NBR_2008);
    private static final Edition COURSE = Edition.of(RuleSet.COURSE);

    private static BoltSize size(String name) {
        return BoltSize.parse(name).orElseThrow();
    }

    private static Bolt bolt(Bolt.Grade grade, String size) {
        return new Bolt(grade, size(size), false, null);
    }

    private static void assertRow(String sizes, String cells, ToDoubleFunction<String> table) {
        assertThat(Pattern.compile(" ").splitAsStream(sizes).mapToDouble(table).toArray())
                .as(sizes)
                .containsExactly(
                        Pattern.compile(" ")
                                .splitAsStream(cells)
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(1e-9));
    }

    private static void assertHoles(Edition edition, String name, double standard, double oversize, double shortSlot) {
        double longSlot = 2.5 * size(name).diameter();
        assertThat(Arrays.stream(HoleSpec.Kind.values())
                        .map(kind -> edition.holes().size(size(name), new HoleSpec(kind, false, null)))
                        .flatMap(hole -> Stream.of(hole.along(), hole.across()))
                        .mapToDouble(Double::doubleValue)
                        .toArray())
                .as(name)
                .containsExactly(
                        new double[] {
                            standard, standard, oversize, oversize, standard, shortSlot, shortSlot, standard, standard,
                            longSlot, longSlot, standard
                        },
                        within(1e-9));
    }

    @Test
    void theCourseMixesTheEditions() {
        assertThat(List.of(COURSE.ct(), COURSE.loads(), COURSE.welds()))
                .containsExactly(NEW.ct(), NEW.loads(), NEW.welds());
        assertThat(List.of(COURSE.holes(), COURSE.edges(), COURSE.slip(), COURSE.longJoint()))
                .containsExactly(OLD.holes(), OLD.edges(), OLD.slip(), OLD.longJoint());
    }

    @Test
    void borrowingEveryRuleGivesTheOtherEdition() {
        Edition mixed = OLD;
        for (Edition.Rule rule : Edition.Rule.values()) {
            assertThat(OLD.borrowing(rule, NEW).borrowing(rule, OLD)).isEqualTo(OLD);
            assertThat(mixed.borrowing(rule, NEW)).isNotEqualTo(mixed);
            mixed = mixed.borrowing(rule, NEW);
            assertThat(List.of(
                            rule.label().in(Language.PORTUGUESE), rule.change().in(Language.ENGLISH)))
                    .noneMatch(String::isBlank);
        }
        assertThat(mixed).isEqualTo(NEW);
    }

    @Test
    void boltStrengths() {
        assertThat(Arrays.stream(Bolt.Grade.values()).map(grade -> NEW.bolts().fub(bolt(grade, "M20"))))
                .containsExactly(415.0, 830.0, 1040.0, 400.0, 800.0, 1000.0);
        assertThat(Arrays.stream(Bolt.Grade.values()).map(grade -> OLD.bolts().fub(bolt(grade, "M20"))))
                .containsExactly(415.0, 825.0, 1035.0, 400.0, 800.0, 1000.0);
        assertRow("M24 1 M27 M64", "830 830 830 830", size -> NEW.bolts().fub(bolt(Bolt.Grade.A325, size)));
        assertRow("M24 1 M27", "825 825 725", size -> OLD.bolts().fub(bolt(Bolt.Grade.A325, size)));
        assertRow("M24 1 M27", "825 725 725", size -> COURSE.bolts().fub(bolt(Bolt.Grade.A325, size)));
        assertThat(Arrays.stream(Bolt.Grade.values()).map(grade -> NEW.bolts().shearFactor(bolt(grade, "M20"))))
                .containsExactly(0.45, 0.56, 0.56, 0.45, 0.56, 0.56);
        assertThat(Arrays.stream(Bolt.Grade.values())
                        .map(grade -> COURSE.bolts().shearFactor(bolt(grade, "M20"))))
                .containsExactly(0.40, 0.50, 0.50, 0.40, 0.50, 0.50);
    }

    @Test
    void edgeDistances() {
        String sizes = "1/2 5/8 M16 3/4 M20 7/8 M22 M24 1 M27 1.1/8 M30 1.1/4 M36 M40 M12 M18 M33";
        for (Bolted.EdgeFinish finish : Bolted.EdgeFinish.values()) {
            assertRow(
                    sizes,
                    "19 22 22 25 26 28 28 30 32 34 38 38 41 45 50 19 25 45",
                    size -> NEW.edges().least(size(size), finish));
        }
        assertRow(
                sizes,
                "19 22 22 26 27 29 29 31 32 38 38 39 42 46 50 19 26 46",
                size -> OLD.edges().least(size(size), Bolted.EdgeFinish.ROLLED));
        assertRow(
                sizes,
                "22 29 29 32 35 38 38 42 44 50 50 53 57 64 70 22 32 64",
                size -> OLD.edges().least(size(size), Bolted.EdgeFinish.SAWN));
    }

    @Test
    void holesOf2008() {
        assertHoles(OLD, "1/2", 14.2, 17.7, 18.7);
        assertHoles(OLD, "M24", 25.5, 29, 30);
        assertHoles(OLD, "1", 26.9, 31.8, 33.3);
        assertHoles(OLD, "M27", 28.5, 33, 35);
        assertHoles(OLD, "M30", 31.5, 38, 39.5);
    }

    @Test
    void holesOf2024() {
        assertHoles(NEW, "M12", 14, 16, 18);
        assertHoles(NEW, "M16", 18, 20, 22);
        assertHoles(NEW, "M20", 22, 24, 26);
        assertHoles(NEW, "M22", 24, 28, 30);
        assertHoles(NEW, "M24", 27, 30, 32);
        assertHoles(NEW, "M27", 30, 35, 37);
        assertHoles(NEW, "M30", 33, 38, 40);
        assertHoles(NEW, "M64", 67, 72, 74);
        assertHoles(NEW, "1/2", INCH * 9 / 16, INCH * 5 / 8, INCH * 11 / 16);
        assertHoles(NEW, "5/8", INCH * 11 / 16, INCH * 13 / 16, INCH * 7 / 8);
        assertHoles(NEW, "3/4", INCH * 13 / 16, INCH * 15 / 16, INCH);
        assertHoles(NEW, "7/8", INCH * 15 / 16, INCH * 17 / 16, INCH * 9 / 8);
        assertHoles(NEW, "1", INCH * 9 / 8, INCH * 5 / 4, INCH * 21 / 16);
        assertHoles(NEW, "1.1/8", INCH * 5 / 4, INCH * 23 / 16, INCH * 3 / 2);
        assertHoles(NEW, "2.1/2", INCH * 21 / 8, INCH * 45 / 16, INCH * 23 / 8);
    }

    @Test
    void pretensions() {
        String sizes = "1/2 5/8 3/4 7/8 1 1.1/8 1.1/4 M16 M20 M22 M24 M27 M30 M36";
        assertRow(
                sizes,
                "53 85 125 173 227 286 363 91 142 176 205 267 326 475",
                size -> NEW.slip().pretension(bolt(Bolt.Grade.A325, size)).orElseThrow());
        assertRow(
                sizes,
                "53 85 125 173 227 249 316 91 142 176 205 267 326 475",
                size -> OLD.slip().pretension(bolt(Bolt.Grade.A325, size)).orElseThrow());
        for (Edition edition : List.of(NEW, OLD)) {
            assertRow(
                    sizes,
                    "66 106 156 216 283 356 453 114 178 221 257 334 408 595",
                    size -> edition.slip()
                            .pretension(bolt(Bolt.Grade.A490, size))
                            .orElseThrow());
        }
    }

    @Test
    void slipFactors() {
        assertThat(Arrays.stream(Bolted.Surface.values()).map(NEW.slip()::friction))
                .containsExactly(0.30, 0.50, 0.30, 0.20);
        assertThat(Arrays.stream(Bolted.Surface.values()).map(OLD.slip()::friction))
                .containsExactly(0.35, 0.50, 0.35, 0.20);
        // Standard, oversize, short slot across and along, long slot across and along. 0 stands for service.
        List<HoleSpec.Kind> holes = List.of(HoleSpec.Kind.values());
        assertThat(holes).map(hole -> NEW.slip().reduction(hole, 1)).containsOnly(1.0);
        assertThat(holes).map(hole -> NEW.slip().reduction(hole, 2)).containsOnly(0.85);
        assertThat(holes).map(hole -> OLD.slip().reduction(hole, 2)).containsExactly(1.0, 0.85, 0.85, 0.85, 0.70, 0.70);
        assertThat(holes)
                .map(hole -> NEW.slip().ultimateFactor(hole).orElse(0))
                .containsExactly(0.0, 1.2, 0.0, 1.2, 1.4, 1.4);
        assertThat(holes)
                .map(hole -> OLD.slip().ultimateFactor(hole).orElse(0))
                .containsExactly(0.0, 1.2, 0.0, 1.2, 0.0, 1.2);
    }

    @Test
    void weldSizes() {
        String parts = "6.29 6.3 6.34 6.35 6.36 12.5 12.6 19 19.1";
        assertRow(parts, "3 3 5 5 5 5 6 6 8", t -> NEW.welds().leastLeg(Double.parseDouble(t)));
        assertRow(parts, "3 3 3 3 5 5 6 6 8", t -> OLD.welds().leastLeg(Double.parseDouble(t)));
        assertRow(
                "6.29 6.3 10",
                "6.29 5 8.5",
                t -> NEW.welds()
                        .greatestLeg(Term.millimetres(Double.parseDouble(t)))
                        .value());
        assertRow(
                "6.34 6.35",
                "6.34 5",
                t -> OLD.welds()
                        .greatestLeg(Term.millimetres(Double.parseDouble(t)))
                        .value());
    }

    @Test
    void loadFactors() {
        String permanent = "steel precast industrialised cast-in-place industrialised-with-additions general indirect";
        String variable = "residential commercial storage footbridge crane wind temperature";
        assertGammas(
                NEW,
                permanent,
                "1.25 1.30 1.30 1.35 1.40 1.50 1.20",
                "1.15 1.20 1.20 1.25 1.30 1.40 1.20",
                "1.10 1.15 1.15 1.15 1.20 1.30 0");
        assertGammas(
                OLD,
                permanent,
                "1.25 1.30 1.35 1.35 1.40 1.50 1.20",
                "1.15 1.20 1.25 1.25 1.30 1.40 1.20",
                "1.10 1.15 1.15 1.15 1.20 1.30 0");
        for (Edition edition : List.of(NEW, OLD)) {
            assertGammas(
                    edition,
                    variable + " exceptional",
                    "1.5 1.5 1.5 1.5 1.5 1.4 1.2 1",
                    "1.3 1.3 1.3 1.3 1.3 1.2 1 1",
                    "1 1 1 1 1 1 1 1");
        }
        assertRow(variable, "0.5 0.7 0.8 0.6 1.0 0.6 0.6", key -> LoadFactors.psi0(category(key)));
    }

    private static void assertGammas(Edition edition, String categories, String... rows) {
        for (int row = 0; row < rows.length; row++) {
            Demand.Combination combination = List.of(
                            Demand.Combination.NORMAL, Demand.Combination.SPECIAL, Demand.Combination.EXCEPTIONAL)
                    .get(row);
            assertRow(categories, rows[row], key -> edition.loads().gamma(category(key), combination));
        }
    }

    private static Action.Category category(String key) {
        return Arrays.stream(Action.Category.values())
                .filter(each -> each.key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void steels() {
        String names =
                "MR250 AR350 AR350-COR AR415 A36 A572-42 A572-50 A572-55 A572-60 A992 A588 A500-B A500-C VMB250 VMB300 VMB350 USI-CIVIL-300 USI-CIVIL-350";
        assertRow(
                names,
                "250 350 350 415 250 290 345 380 415 345 345 290 317 250 300 350 300 350",
                name -> steel(name, Shape.Kind.ROUND_TUBE).fy());
        assertRow(
                names,
                "400 450 485 520 400 415 450 485 520 450 485 400 427 400 415 485 400 500",
                name -> steel(name, Shape.Kind.ROUND_TUBE).fu());
        assertRow(
                "A500-B A500-C",
                "315 345",
                name -> steel(name, Shape.Kind.RECT_TUBE).fy());
        assertRow("A588", "480", name -> steel(name, Shape.Kind.PLATE).fu());
    }

    private static Material steel(String name, Shape.Kind product) {
        return Steels.resolve(new Steel.Named(name), product, "steel");
    }
}
