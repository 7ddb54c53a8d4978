package tirante.engine.catalog;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tirante.engine.member.Limits;
import tirante.engine.member.Shape;

/**
 * A section's name taken apart.
 *
 * @param count the number before the letters, when there is one
 * @param word the letters, in capitals and without spaces
 * @param series those that the letters may mean
 * @param figures as many as could be read
 * @param whole whether nothing was left unread
 */
record SectionName(
        @Nullable Integer count,
        String word,
        Set<SectionSeries> series,
        List<NameFigure> figures,
        boolean whole,
        NameRemarks remarks) {
    private static final String LETTER = "A-WYZØ\\[∟∠└";
    private static final Pattern NAME =
            Pattern.compile("(?:(\\d) *X? *(?=[" + LETTER + "]|# ))?(# |[" + LETTER + " ._-]*)(.*)");
    private static final Pattern WORD = Pattern.compile("Ø|[^Ø ._-]+");
    private static final Pattern FILLER = Pattern.compile("PERFIL|PERFIS");

    static SectionName parse(String typed) {
        NameRemarks remarks =
                NameRemarks.of(typed.length() > Limits.NAME_CHARACTERS ? "" : SectionSpelling.plain(typed));
        Matcher name = NAME.matcher(remarks.rest());
        if (!name.matches()) {
            return new SectionName(null, "", Set.of(), List.of(), false, remarks);
        }
        List<String> words = WORD.matcher(FILLER.matcher(name.group(2)).replaceAll(""))
                .results()
                .map(word -> word.group())
                .toList();
        List<String> pieces = SectionSpelling.figures(name.group(3).strip());
        List<NameFigure> figures = pieces.stream()
                .map(NameFigure::parse)
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .collect(Collectors.toCollection(ArrayList::new));
        Boolean longLegs = remarks.longLegs();
        if (longLegs != null
                && figures.size() > 2
                && longLegs == figures.get(0).value() < figures.get(1).value()) {
            Collections.swap(figures, 0, 1);
        }
        return new SectionName(
                name.group(1) == null ? null : Integer.valueOf(name.group(1)),
                String.join("", words),
                SectionWords.series(words),
                List.copyOf(figures),
                figures.size() == pieces.size(),
                remarks);
    }

    boolean pair() {
        return Objects.equals(count, 2);
    }

    boolean mayBe(Shape.Kind kind) {
        return series.stream().anyMatch(each -> each.kind() == kind);
    }

    SectionName withFigures(List<NameFigure> others) {
        return new SectionName(count, word, series, others, whole, remarks);
    }

    /** Returns the figures in the order of a series' designations: an equal side once, and the longer side first. */
    List<NameFigure> figuresFor(SectionSeries listed) {
        if ((figures.size() == 2 || figures.size() == 3)
                && listed.equalSided()
                && figures.get(0).value() == figures.get(1).value()) {
            return figures.subList(1, figures.size());
        }
        return listed.turns() && shorterSideFirst() ? List.of(figures.get(1), figures.get(0), figures.get(2)) : figures;
    }

    boolean shorterSideFirst() {
        return figures.size() == 3 && figures.get(0).value() < figures.get(1).value();
    }
}
