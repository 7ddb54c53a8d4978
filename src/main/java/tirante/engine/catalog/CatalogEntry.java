package tirante.engine.catalog;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tirante.engine.section.Profile;

/** A row of the catalogue, with the figures of its designation. */
record CatalogEntry(String designation, SectionSeries series, List<NameFigure> figures, Profile profile) {
    /** A figure too few or too many weighs as much as one that is 10 % off. */
    private static final double MISSING_FIGURE = 0.1;

    private static final Pattern AROUND_FIGURES = Pattern.compile("^[A-Z]+ | ERW$| \\(bf \\d+\\)$");

    static CatalogEntry of(SectionSeries series, Profile profile) {
        String designation = Objects.requireNonNull(profile.designation());
        String sizes = AROUND_FIGURES.matcher(designation).replaceAll("").toUpperCase(Locale.ROOT);
        List<NameFigure> figures = Stream.of(sizes.split("X", -1))
                .map(figure -> NameFigure.parse(figure).orElseThrow())
                .toList();
        // A square tube's designation gives its side twice.
        return new CatalogEntry(
                designation,
                series,
                figures.subList(figures.size() - series.roles().size(), figures.size()),
                profile);
    }

    /** Whether every typed figure names this row's, though some may be left to type. */
    boolean startsAs(SectionName name) {
        List<NameFigure> typed = name.figuresFor(series);
        if (typed.size() > figures.size()) {
            return false;
        }
        for (int i = 0; i < typed.size(); i++) {
            if (!typed.get(i).names(figures.get(i), series.roles().get(i))) {
                return false;
            }
        }
        return name.remarks().allow(this);
    }

    boolean isCalled(SectionName name) {
        return name.figuresFor(series).size() == figures.size() && startsAs(name);
    }

    /** Compares the last figure with the last, so that an unequal angle finds equal ones of its thickness. */
    double distance(SectionName name) {
        List<NameFigure> typed = name.figuresFor(series);
        double sum = MISSING_FIGURE * Math.abs(typed.size() - figures.size());
        for (int i = 0; i < Math.min(typed.size(), figures.size()); i++) {
            boolean last = i > 0 && i == figures.size() - 1;
            sum += typed.get(last ? typed.size() - 1 : i).distance(figures.get(i));
        }
        return sum;
    }
}
