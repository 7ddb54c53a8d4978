package tirante.app.teaching.variant;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tirante.app.teaching.variant.MemberFigures.Figure;
import tirante.engine.catalog.Steels;
import tirante.engine.formula.Quantity;
import tirante.engine.formula.Units;
import tirante.engine.section.Profile;
import tirante.engine.sheet.Item;
import tirante.engine.text.Decimals;
import tirante.engine.text.Language;
import tirante.engine.text.TypedNumber;
import tirante.engine.text.TypedUnit;

/**
 * The data that a text quotes. A quote that names one datum is rewritten for each variant. Any other that a variant
 * could make false holds the data in question still, so that no statement ever contradicts its variant.
 */
final class QuotedData {
    /** A quote may be rounded by this much, as 53,3 mm is of 53.333. */
    private static final double ROUNDING = 0.005;

    /** From this many mm on, a length is taken to be along the member and not within its section or joint. */
    private static final double LONG = 500;

    /** A unit, with its size in the document's units. A quote in a unit that gives no round number is not rewritten. */
    private record Measure(String pattern, Quantity quantity, double size, boolean rewritten) {}

    /** Of two units that begin alike, the longer comes first. */
    private static final List<Measure> MEASURES = List.of(
            new Measure("kN/cm(?:²|\\^?\\{?2)", Quantity.STRESS, 10, true),
            new Measure("MPa|N/mm(?:²|\\^?\\{?2)", Quantity.STRESS, 1, true),
            new Measure("(?:kN|kgf?|tf?)/m(?:²|\\^?\\{?2)|kPa", Quantity.LINE_LOAD, Double.NaN, false),
            new Measure("kN/m", Quantity.LINE_LOAD, 1, true),
            new Measure("kN(?:[ ·.*]|\\\\cdot ?)?cm", Quantity.MOMENT, 0.01, true),
            new Measure("kN(?:[ ·.*]|\\\\cdot ?)?m", Quantity.MOMENT, 1, true),
            new Measure("kN|(?:qu|k)ilonewtons?", Quantity.FORCE, 1, true),
            new Measure("(?-i:N)", Quantity.FORCE, 0.001, true),
            new Measure("(?:tf?|kgf)[ ·./]?m|tf|kgf|kips?|ton(?:eladas?|nes?|s)?|t", Quantity.FORCE, Double.NaN, false),
            new Measure("cm(?:²|\\}?\\^?\\{?2)", Quantity.AREA, 100, false),
            new Measure("mm(?:²|\\}?\\^?\\{?2)", Quantity.AREA, 1, false),
            new Measure("[cm]m(?:[³⁴⁶]|\\}?\\^?\\{?[346])", Quantity.INERTIA, Double.NaN, false),
            new Measure("mm|mil[íl]i?met(?:ro|re|er)s?", Quantity.LENGTH, 1, true),
            new Measure("cm|cent[íi]met(?:ro|re|er)s?", Quantity.LENGTH, 10, true),
            new Measure("m|met(?:ro|re|er)s?", Quantity.LENGTH, 1000, true),
            new Measure("[\"”″]|''|pol(?:egadas?)?|inch(?:es)?", Quantity.LENGTH, 25.4, false));

    /** What Markdown and LaTeX may put between a number and its unit. */
    private static final String GAP = "(?:[\\h~$*{}]|\\\\[,;:! ]|\\\\(?:text|mathrm|rm)\\b){0,12}";

    /** Matches a number outside any name or script (group 1), and its unit if it has one (a group for each). */
    private static final Pattern QUOTE = Pattern.compile(
            "(?<![\\d_^/]|[_^]\\{|\\d[.,]|(?![x×øφϕ])\\p{L})"
                    + "(\\d{1,9}(?:(?:[.,/]|\\{,\\}| (?=\\d{3}\\b|\\d/\\d))\\d{1,9}){0,3})(?:"
                    + GAP + "(?:"
                    + MEASURES.stream()
                            .map(measure -> "(" + measure.pattern() + ")")
                            .collect(Collectors.joining("|"))
                    + ")(?![\\p{L}_]))?",
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);

    /** Matches a unit that follows words, as in "três metros". "Responda em kN" quotes nothing. */
    private static final Pattern SPELLED_OUT =
            Pattern.compile("(?iuU)\\b(?!(?:em|in|por|per|e|and|ou|or)\\b)\\p{L}{1,20}\\h"
                    + "(?:(kN|tf|(?:qu|k)ilonewtons?|ton(?:elada|ne)s?)|(met(?:ro|re|er)s?)"
                    + "|(?:mil[íl]i?|cent[íi])met(?:ro|re|er)s?|polegadas?|inch(?:es)?)\\b");

    private static final Pattern STEEL = Pattern.compile("(?i)(?<![\\p{L}\\d])(?:A[\\h-]?(?:36|242|500|572|588|992)"
            + "(?:[\\h,-]{0,2}(?:grau|grade|gr\\.?|g)?\\h?(?:42|50|55|60|65|(?-i:[BC])))?"
            + "|(?:MR|AR|VMB|(?:USI[\\h-])?CIVIL|SAE)[\\h-]?\\d{3,4}(?:[\\h-]COR)?)"
            + "(?![\\p{L}\\d]|[.,]\\d|\\h[cm]?m\\b|\\hkN)");

    private static final Pattern ASTM = Pattern.compile("ASTM\\h$");

    /** Matches words that take the verdict for granted, as in "mostre que a barra não atende". */
    private static final Pattern CLAIM = Pattern.compile(
            "(?iuU)\\b(?:(?:mostr|demonstr|prov|comprov|confirm)(?:e|ar) que|(?:show|prove|confirm) that"
                    + "|por que|why|não (?:atende|resiste|passa)|fails|does not (?:pass|resist))\\b");

    private static final Pattern BESIDE_CROSS = Pattern.compile("\\h?(?:[x×]|\\\\times)\\h?\\d.*", Pattern.DOTALL);

    /** Matches a count, as in "3 parafusos", or a percentage. Neither is a datum that varies. */
    private static final Pattern COUNTED =
            Pattern.compile("\\d\\h(?!(?:e|and|ou|or|a|to|de|of|em|in)\\b)\\p{L}.*|[\\d.,]+\\h?%.*", Pattern.DOTALL);

    private static final Pattern ENGLISH = Pattern.compile("(?i)\\b(?:the|of|with|is)\\b");

    private record Edit(int end, String quote, @Nullable VariedDatum owner, Function<MemberFigures, String> text) {}

    private final String text;
    private final MemberFigures member;
    private final Map<String, Figure> figures;
    private final BitSet read = new BitSet();
    private final Map<Integer, Edit> edits = new TreeMap<>();
    private final Map<VariedDatum, String> held = new EnumMap<>(VariedDatum.class);

    QuotedData(String text, MemberFigures member) {
        this.text = text;
        this.member = member;
        this.figures = member.all();
        readSection();
        STEEL.matcher(text).results().forEach(this::readSteel);
        QUOTE.matcher(text).results().filter(quote -> !read.get(quote.start())).forEach(this::readNumber);
        SPELLED_OUT.matcher(text).results().forEach(this::readWords);
        CLAIM.matcher(text).results().forEach(claim -> hold(claim, VariedDatum.VERDICT));
    }

    /** Returns the data that must not vary, each with the first quote that holds it. */
    Map<VariedDatum, String> held() {
        return held;
    }

    /** Returns the same for a text that is not rewritten, where every quote holds its datum. */
    Map<VariedDatum, String> quoted() {
        Map<VariedDatum, String> quoted = new EnumMap<>(held);
        for (Edit edit : edits.values()) {
            if (edit.owner() != null) {
                quoted.putIfAbsent(edit.owner(), edit.quote());
            }
        }
        return quoted;
    }

    String rewrittenFor(MemberFigures variant) {
        StringBuilder out = new StringBuilder();
        int copied = 0;
        for (Map.Entry<Integer, Edit> edit : edits.entrySet()) {
            out.append(text, copied, edit.getKey())
                    .append(edit.getValue().text().apply(variant));
            copied = edit.getValue().end();
        }
        return out.append(text, copied, text.length()).toString();
    }

    private void readSection() {
        String own = member.calculation().profile().designation();
        if (own == null || !own.contains(" x ")) {
            return;
        }
        SisterSections.asWritten(own).matcher(text).results().forEach(name -> {
            String written = name.group(1);
            read.set(name.start(), name.end());
            edits.put(name.start(1), new Edit(name.end(1), name.group(), VariedDatum.SECTION, variant -> {
                String other = String.valueOf(variant.calculation().profile().designation());
                String figure = SisterSections.lastFigure(other);
                return other.equals(own)
                        ? written
                        : figure.contains("/") ? figure : figure.replace('.', markFor(written));
            }));
        });
    }

    private void readSteel(MatchResult name) {
        String own = member.calculation().steel().name();
        read.set(name.start(), name.end());
        // A plate or a pin of the same steel keeps it, and the text may be speaking of either.
        boolean shared = member.document().path("connection").findValues("steel").stream()
                .anyMatch(other -> other.isString() && isOwnSteel(other.stringValue()));
        if (shared || !isOwnSteel(name.group())) {
            hold(name, VariedDatum.STEEL);
            return;
        }
        int start = ASTM.matcher(text)
                        .region(Math.max(0, name.start() - 5), name.start())
                        .find()
                ? name.start() - 5
                : name.start();
        String written = text.substring(start, name.end());
        edits.put(start, new Edit(name.end(), written, VariedDatum.STEEL, variant -> {
            String other = String.valueOf(variant.calculation().steel().name());
            return other.equals(own)
                    ? written
                    : Steels.find(other).orElseThrow().label();
        }));
    }

    private boolean isOwnSteel(String name) {
        return Steels.find(name)
                .filter(grade ->
                        grade.name().equals(member.calculation().steel().name()))
                .isPresent();
    }

    private void readNumber(MatchResult quote) {
        List<Double> readings = TypedNumber.read(quote.group(1).replace("{,}", ","), TypedUnit.NONE)
                .readings();
        for (int i = 0; i < MEASURES.size(); i++) {
            if (quote.group(i + 2) != null) {
                readAmount(quote, readings, MEASURES.get(i));
                return;
            }
        }
        String after = text.substring(quote.end(), Math.min(text.length(), quote.end() + 12));
        boolean afterCross =
                text.substring(Math.max(0, quote.start() - 4), quote.start()).matches("(?s).*[\\d\"”]\\h?[x×]\\h?");
        if (afterCross || BESIDE_CROSS.matcher(after).matches()) {
            readSide(quote, readings);
        } else if (!COUNTED.matcher(quote.group() + after).matches()) {
            readBare(quote, readings);
        }
    }

    private void readAmount(MatchResult quote, List<Double> readings, Measure measure) {
        List<String> places = placesOf(readings, measure.quantity(), measure.size());
        if (places.isEmpty()) {
            holdUnknown(quote, readings, measure);
            return;
        }
        Figure first = figureAt(places.get(0), figures);
        boolean oneDatum =
                places.stream().map(place -> figureAt(place, figures)).allMatch(first::equals);
        if (oneDatum && measure.rewritten()) {
            String written = quote.group(1);
            edits.put(quote.start(1), new Edit(quote.end(1), quote.group(), first.owner(), variant -> {
                double value = figureAt(places.get(0), variant.all()).value();
                return value == first.value()
                        ? written
                        : Decimals.plain(value / measure.size(), Language.ENGLISH)
                                .replace('.', markFor(written));
            }));
        } else {
            holdOwners(quote, places);
        }
    }

    /** Reads one side of "100 x 16". Its unit is not sure, so it is never rewritten. */
    private void readSide(MatchResult quote, List<Double> readings) {
        List<String> places = placesOf(readings, Quantity.LENGTH, 1);
        if (places.isEmpty()
                || places.stream().anyMatch(place -> figureAt(place, figures).owner() == VariedDatum.SECTION)) {
            hold(quote, VariedDatum.SECTION);
        }
    }

    /** Reads a number with no unit, which may be a datum as in "de 120 e 90 mm", or a result as in "Ct = 0,82". */
    private void readBare(MatchResult quote, List<Double> readings) {
        figures.forEach((place, figure) -> {
            boolean scaled =
                    figure.quantity() == Quantity.LENGTH && quote.group().matches(".*[.,].*");
            if (figure.owner() != null
                    && (readings.contains(figure.value()) || (scaled && readings.contains(figure.value() / 1000)))) {
                hold(quote, figure.owner());
            }
        });
        if (isResult(readings, Quantity.RATIO, 1)) {
            holdResistance(quote);
        }
    }

    /** Holds whatever an amount that is no datum may have been worked out from. */
    private void holdUnknown(MatchResult quote, List<Double> readings, Measure measure) {
        if (measure.quantity() == Quantity.STRESS) {
            hold(quote, VariedDatum.STEEL);
        } else if (measure.quantity() == Quantity.INERTIA || isGrossArea(readings, measure)) {
            hold(quote, VariedDatum.SECTION);
        } else if (measure.quantity() == Quantity.AREA) {
            holdResistance(quote);
        } else if (measure.quantity() != Quantity.LENGTH) {
            hold(quote, VariedDatum.LOADS);
            if (isResult(readings, Quantity.FORCE, measure.size() * Units.KILONEWTON)) {
                holdResistance(quote);
            }
        } else if (readings.stream().anyMatch(value -> value * measure.size() >= LONG)) {
            hold(quote, VariedDatum.LENGTH);
        } else {
            hold(quote, VariedDatum.SECTION, VariedDatum.JOINT);
        }
    }

    private boolean isGrossArea(List<Double> readings, Measure measure) {
        Profile profile = member.calculation().profile();
        return measure.quantity() == Quantity.AREA
                && (isAmong(profile.area(), readings, measure.size())
                        || isAmong(profile.area() / profile.count(), readings, measure.size()));
    }

    private void readWords(MatchResult words) {
        if (words.group(1) != null) {
            hold(words, VariedDatum.LOADS);
        } else if (words.group(2) != null) {
            hold(words, VariedDatum.LENGTH);
        } else {
            hold(words, VariedDatum.SECTION, VariedDatum.JOINT);
        }
    }

    private List<String> placesOf(List<Double> readings, Quantity quantity, double size) {
        return figures.entrySet().stream()
                .filter(each -> each.getValue().quantity() == quantity
                        && isAmong(each.getValue().value(), readings, size))
                .map(Map.Entry::getKey)
                .toList();
    }

    private boolean isResult(List<Double> readings, Quantity quantity, double size) {
        return member.calculation().sheet().items().stream()
                .anyMatch(item -> item instanceof Item.Step step
                        && step.result().quantity() == quantity
                        && isAmong(Math.abs(step.result().value()), readings, size));
    }

    private static boolean isAmong(double value, List<Double> readings, double size) {
        // A ratio is quoted with two decimals, which is coarser than a datum's rounding.
        return readings.stream().anyMatch(reading -> Math.abs(reading * size - value) <= ROUNDING * Math.max(value, 1));
    }

    private void holdOwners(MatchResult quote, List<String> places) {
        for (String place : places) {
            VariedDatum owner = figureAt(place, figures).owner();
            if (owner != null) {
                hold(quote, owner);
            }
        }
    }

    private void holdResistance(MatchResult quote) {
        hold(quote, VariedDatum.SECTION, VariedDatum.STEEL, VariedDatum.LENGTH, VariedDatum.JOINT);
    }

    private void hold(MatchResult quote, VariedDatum... data) {
        for (VariedDatum datum : data) {
            held.putIfAbsent(datum, quote.group());
        }
    }

    /** Returns the decimal mark of the number that is replaced, or else that of the text's language. */
    private char markFor(String written) {
        return written.contains(",") || !ENGLISH.matcher(text).find() ? ',' : '.';
    }

    private static Figure figureAt(String place, Map<String, Figure> figures) {
        return Objects.requireNonNull(figures.get(place), place);
    }
}
