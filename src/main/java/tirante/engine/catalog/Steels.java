package tirante.engine.catalog;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tirante.engine.member.Shape;
import tirante.engine.member.material.Material;
import tirante.engine.member.material.Steel;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Typography;

/** The structural steels, by the names that people type. */
public final class Steels {
    private static final int OFFERED = 4;
    private static final Pattern FILLER =
            Pattern.compile("[^A-Z0-9]|\\bACO\\b|STEEL|ASTM|ABNT|NBR ?7007|GRADE|GRAU|GR|G(?=\\W*\\d)|USI");

    private static final List<Grade> ALL = List.of(
            new Grade("MR250", "MR 250", 250, 400),
            new Grade("AR350", "AR 350", 350, 450),
            new Grade("AR350-COR", "AR 350 COR", 350, 485),
            new Grade("AR415", "AR 415", 415, 520),
            new Grade("A36", "ASTM A36", 250, 400),
            new Grade("A572-42", "ASTM A572 Gr. 42", 290, 415),
            new Grade("A572-50", "ASTM A572 Gr. 50", 345, 450),
            new Grade("A572-55", "ASTM A572 Gr. 55", 380, 485),
            new Grade("A572-60", "ASTM A572 Gr. 60", 415, 520),
            new Grade("A992", "ASTM A992", 345, 450),
            new Grade("A588", "ASTM A588", 345, 485, Supply.STRUCTURAL, new ForProduct(Shape.Kind.PLATE, 345, 480)),
            new Grade("A500-B", "ASTM A500 Gr. B", 290, 400, Supply.TUBES, rectangular(315, 400)),
            new Grade("A500-C", "ASTM A500 Gr. C", 317, 427, Supply.TUBES, rectangular(345, 427)),
            new Grade("VMB250", "VMB 250", 250, 400, Supply.TUBES, null),
            new Grade("VMB300", "VMB 300", 300, 415, Supply.TUBES, null),
            new Grade("VMB350", "VMB 350", 350, 485, Supply.TUBES, null),
            new Grade("USI-CIVIL-300", "USI CIVIL 300", 300, 400),
            new Grade("USI-CIVIL-350", "USI CIVIL 350", 350, 500),
            new Grade("NBR8261-A", "NBR 8261 Gr. A", 228, 310, Supply.TUBES, rectangular(269, 310)),
            new Grade("NBR8261-B", "NBR 8261 Gr. B", 290, 400, Supply.TUBES, rectangular(317, 400)),
            new Grade("NBR8261-C", "NBR 8261 Gr. C", 317, 427, Supply.TUBES, rectangular(345, 427)),
            new Grade("SAE1020", "SAE 1020", 210, 380, Supply.BY_CHEMISTRY, null));

    private static final Map<String, Grade> BY_NAME =
            ALL.stream().collect(Collectors.toMap(Grade::name, grade -> grade));
    private static final Map<String, Grade> BY_BARE_NAME =
            ALL.stream().collect(Collectors.toMap(grade -> bare(grade.name()), grade -> grade));

    /** Programs and mills add the yield strength in ksi or MPa, a grade that changes nothing, or a second name. */
    private static final Map<String, String> OTHER_NAMES = Map.ofEntries(
            Map.entry("A36", "A36(M|A36M|FY36|250|250MPA|MR250)|MR250A36"),
            Map.entry("A572-42", "A572(M|A572M)?(FY)?(42|290|290MPA)"),
            Map.entry("A572-50", "A572(M|A572M)?(FY)?(50|345|345MPA|50A992)"),
            Map.entry("A572-55", "A572(M|A572M)?(FY)?(55|380|380MPA)"),
            Map.entry("A572-60", "A572(M|A572M)?(FY)?(60|415|415MPA)"),
            Map.entry("A992", "A992(M|A992M)?(FY)?(50|345|345MPA)?"),
            Map.entry("A588", "A588M?(A|B|K|50)?"),
            Map.entry("A500-B", "A500M?B(FY)?(42|46)?"),
            Map.entry("A500-C", "A500M?C(FY)?(46|50)?"),
            Map.entry("NBR8261-A", "(NBR)?8261(2010|2019)?A"),
            Map.entry("NBR8261-B", "(NBR)?8261(2010|2019)?B"),
            Map.entry("NBR8261-C", "(NBR)?8261(2010|2019)?C"),
            Map.entry("SAE1020", "(SAE)?(AISI)?1020(LAMINADO)?"));

    /**
     * A steel, with its strengths in MPa.
     *
     * @param name as documents write it
     * @param label as a drawing writes it
     * @param exception the one product, if any, whose strengths differ
     */
    public record Grade(
            String name,
            String label,
            double fy,
            double fu,
            Supply supply,
            @Nullable ForProduct exception) {
        Grade(String name, String label, double fy, double fu) {
            this(name, label, fy, fu, Supply.STRUCTURAL, null);
        }

        public Material on(Shape.Kind product) {
            ForProduct strengths =
                    exception != null && exception.product() == product ? exception : new ForProduct(product, fy, fu);
            return new Material(
                    name, strengths.fy(), strengths.fu(), supply != Supply.BY_CHEMISTRY, supply == Supply.TUBES);
        }
    }

    /** How a steel is sold. */
    public enum Supply {
        STRUCTURAL,
        TUBES,
        /** Only its composition is specified, so no strength is guaranteed. */
        BY_CHEMISTRY
    }

    /** The strengths of a steel in one product. */
    public record ForProduct(Shape.Kind product, double fy, double fu) {}

    private Steels() {}

    public static List<Grade> all() {
        return ALL;
    }

    public static Optional<Grade> find(String typed) {
        Grade exact = BY_NAME.get(typed);
        if (exact != null) {
            return Optional.of(exact);
        }
        String bare = bare(typed);
        return Optional.ofNullable(BY_BARE_NAME.get(bare))
                .or(() -> OTHER_NAMES.entrySet().stream()
                        .filter(other -> bare.matches(other.getValue()))
                        .findFirst()
                        .map(other -> BY_NAME.get(other.getKey())));
    }

    /** Returns the strengths of a steel in a product, or throws an error that names {@code field}. */
    public static Material resolve(Steel steel, Shape.Kind product, String field) {
        if (steel instanceof Steel.Own own) {
            return Material.own(own.fy(), own.fu());
        }
        String typed = ((Steel.Named) steel).name();
        return find(typed)
                .orElseThrow(() -> InvalidInputException.of(field, "input.steel.unknown", typed, nearest(typed)))
                .on(product);
    }

    /** Returns the steels whose names start most like the typed one. */
    private static List<String> nearest(String typed) {
        char[] bare = bare(typed).toCharArray();
        Map<Integer, List<String>> byAgreement = ALL.stream()
                .map(Grade::name)
                .collect(Collectors.groupingBy(
                        name -> Arrays.mismatch(bare, bare(name).toCharArray())));
        return byAgreement.entrySet().stream().max(Map.Entry.comparingByKey()).orElseThrow().getValue().stream()
                .limit(OFFERED)
                .toList();
    }

    private static ForProduct rectangular(double fy, double fu) {
        return new ForProduct(Shape.Kind.RECT_TUBE, fy, fu);
    }

    private static String bare(String typed) {
        return FILLER.matcher(Typography.plain(typed).toUpperCase(Locale.ROOT)).replaceAll("");
    }
}
