package tirante.engine.member.load;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tirante.engine.text.Typography;

/** What the name of a load case or of a combination suggests, in Portuguese or English. */
public final class CaseNames {
    /** The group that makes winds exclude one another. It reads the same in both languages. */
    public static final String WIND_GROUP = "V";

    /** Finds each word of a name, and each tail of it that starts with four letters. */
    private static final Pattern PART = Pattern.compile("(?<![a-z0-9])(?=([a-z0-9]{2,}+))|(?=([a-z]{4}.*))");

    private static final String BEFORE = "(?:\\d{1,3})?(?:nk?|f|p|esforco|forca|carga|acao|caso|axial)?(?:de|do)?";
    private static final Pattern FILLER = Pattern.compile("[^a-z0-9]");
    private static final Pattern COMBINATION = Pattern.compile(
            BEFORE + "(?:(?:elu|uls|comb|lrfd|envolt|envelope|dstl).*|co?\\d+)|\\d{2,3}[a-z]+\\d{2,3}[a-z].*");
    private static final Pattern SERVICE = Pattern.compile(BEFORE + "(?:els|sls).*");

    /** The first that matches counts. A vague name takes the category with the greatest factors of its kind. */
    private static final List<Map.Entry<Action.Category, Pattern>> CATEGORIES = List.of(
            named(Action.Category.STEEL, "pp|sw|pesoproprio(?:d?a?estrutura)?|selfweight"),
            named(
                    Action.Category.GENERAL,
                    "cp|g|d|dl|sdl|perm|(?:permanente?|dead|superdead|superimposed|telha|forro|pesoproprio).*"),
            named(
                    Action.Category.WIND,
                    "(?:v|w|wl|cv)[xy]?(?:\\d+(?:o|graus|deg|cpi.*|[ab])?)?|v[tl]|(?:vi?ento|wind|succao|sobrepressao|uplift).*"),
            named(Action.Category.ROOF, "sc|scu|ca|q|l|ll|lr|(?:sobrecarga|acidental|live|rooflive|imposed).*"),
            named(Action.Category.TEMPERATURE, "temp|(?:temperatur|thermal).*"),
            named(Action.Category.CRANE, "(?:ponterolante|crane).*"),
            named(Action.Category.EQUIPMENT, "equip.*"));

    private CaseNames() {}

    public static Optional<Action.Category> category(String name) {
        String bare = bare(name);
        return isCombination(name)
                ? Optional.empty()
                : CATEGORIES.stream()
                        .filter(each -> each.getValue().matcher(bare).matches())
                        .map(Map.Entry::getKey)
                        .findFirst();
    }

    /** Returns the category of the name, and then those of its parts, as in {@code Telha_V90} and {@code ROOFWIND}. */
    public static List<Action.Category> categoriesWithin(String name) {
        Stream<String> parts = PART.matcher(Typography.unaccented(name).toLowerCase(Locale.ROOT))
                .results()
                .map(part -> Objects.requireNonNullElse(part.group(1), part.group(2)));
        return Stream.concat(Stream.of(name), parts)
                .flatMap(part -> category(part).stream())
                .toList();
    }

    /** Whether it names an ultimate combination, as {@code ELU 2} and {@code 1.4 CP + 1.5 SC} do. */
    public static boolean isCombination(String name) {
        return name.matches(".*\\p{L}\\d* ?\\+ ?[\\d.,]* ?\\p{L}{2}.*")
                || COMBINATION.matcher(bare(name)).matches();
    }

    public static boolean isServiceCombination(String name) {
        return SERVICE.matcher(bare(name)).matches();
    }

    private static Map.Entry<Action.Category, Pattern> named(Action.Category category, String names) {
        return Map.entry(category, Pattern.compile(BEFORE + "(?:" + names + ")k?\\d{0,2}(?:load)?"));
    }

    private static String bare(String name) {
        return FILLER.matcher(Typography.plain(name).toLowerCase(Locale.ROOT)).replaceAll("");
    }
}
