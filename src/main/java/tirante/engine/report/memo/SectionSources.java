package tirante.engine.report.memo;

import java.util.LinkedHashSet;
import java.util.Set;
import tirante.engine.catalog.Catalog;
import tirante.engine.catalog.SectionSeries;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Quantity;
import tirante.engine.member.Section;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.report.html.Markup;
import tirante.engine.section.Profile;
import tirante.engine.section.SectionProperties;
import tirante.engine.text.Decimals;
import tirante.engine.text.Message;

/** The sections that a memo uses, with the properties of one component and where they come from. */
final class SectionSources {
    private final Printing printing;
    private final Set<Row> rows = new LinkedHashSet<>();

    private record Row(String name, SectionProperties properties, double mass, Message source) {}

    SectionSources(Printing printing) {
        this.printing = printing;
    }

    void add(Calculation calculation) {
        Profile profile = calculation.profile();
        Section section = calculation.member().section();
        Message source = Message.of("report.source."
                + Catalog.seriesOf(profile).map(SectionSources::publisher).orElse("computed"));
        rows.add(new Row(
                profile.componentName(printing.language()),
                profile.properties(),
                profile.componentMass(),
                section.overrides().equals(Section.Overrides.NONE) ? source : Message.of("report.source.own", source)));
    }

    Markup write() {
        Markup out = new Markup();
        if (rows.isEmpty()) {
            return out;
        }
        out.element("h3", printing.text(Message.of("report.memo.sections")));
        MemoTables.begin(
                out, printing.language(), "sections", "section", "area", "rx", "ry", "rmin", "unit-mass", "source");
        for (Row row : rows) {
            SectionProperties properties = row.properties;
            MemoTables.row(out, row.name).element("td", "number", printing.amount(properties.area(), Quantity.AREA, 0));
            for (double radius : new double[] {properties.rx(), properties.ry(), properties.rmin()}) {
                out.element("td", "number", printing.amount(radius, Quantity.LENGTH, 0));
            }
            out.element("td", "number", Decimals.fixed(row.mass, 2, printing.language()));
            out.element("td", printing.text(row.source)).close();
        }
        MemoTables.end(out);
        return out.element("p", "table-note", printing.text(Message.of("report.source.note")));
    }

    /** These follow {@code data/catalog/SOURCES.md}. */
    private static String publisher(SectionSeries series) {
        return switch (series) {
            case L, U, I, W, HP, T -> "gerdau";
            case BC, BR -> "gerdau-bars";
            case L_UNEQUAL -> "aisc";
            case TC, TQ, TR -> "vallourec";
            case TC_WELDED, TQ_WELDED, TR_WELDED -> "tuper";
            case CS, CVS, VS -> "nbr5884";
        };
    }
}
