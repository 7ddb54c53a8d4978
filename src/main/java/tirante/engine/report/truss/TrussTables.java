package tirante.engine.report.truss;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Printing;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.connection.Welded;
import tirante.engine.report.html.Markup;
import tirante.engine.report.memo.MemoTables;
import tirante.engine.section.Profile;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.Verdict;
import tirante.engine.text.Decimals;
import tirante.engine.text.Language;
import tirante.engine.text.Message;
import tirante.engine.truss.PlaneVector;
import tirante.engine.truss.Truss;
import tirante.engine.truss.TrussBar;
import tirante.engine.truss.TrussSupport;
import tirante.engine.truss.analysis.CaseResult;
import tirante.engine.truss.check.CheckedBar;
import tirante.engine.truss.check.CheckedTruss;
import tirante.engine.truss.check.Deflection;

/** The results of a truss as HTML, for its page and its memo. */
public final class TrussTables {
    /** A table of forces has at most this many cases, so that it fits a printed page. */
    private static final int CASES_ACROSS = 7;

    /** A list of up to this many columns is printed in two halves, side by side. */
    private static final int FEW_COLUMNS = 5;

    private final CheckedTruss checked;
    private final Truss truss;
    private final Printing printing;
    private final Language language;

    public TrussTables(CheckedTruss checked, Printing printing) {
        this.checked = checked;
        this.printing = printing;
        truss = checked.truss();
        language = printing.language();
    }

    /** Returns the mass, the deflection and the residual. */
    public Markup figures() {
        Markup out = new Markup().open("dl", "truss-figures");
        Double perArea = checked.massPerArea();
        figure(
                out,
                "mass",
                fixed(checked.analysis().mass(), 0) + " kg"
                        + (perArea == null ? "" : " · " + fixed(perArea, 2) + " kg/m²"),
                text("truss.figure.mass.note"));
        Deflection deflection = checked.deflection();
        if (deflection != null) {
            String leader = deflection.leader();
            figure(
                    out,
                    "deflection",
                    fixed(deflection.value(), 1) + (deflection.status() == Status.FAIL ? " > " : " ≤ ")
                            + fixed(deflection.limit(), 1) + " mm",
                    text(
                                    deflection.displacement() > 0 ? "truss.figure.up" : "truss.figure.down",
                                    deflection.node(),
                                    fixed(deflection.span(), 0),
                                    truss.options().deflectionLimit())
                            + (leader == null ? "" : " " + text("truss.figure.leader", leader)));
        }
        figure(
                out,
                "residual",
                String.format(language.locale(), "%.1e kN", checked.analysis().residual()),
                text("truss.figure.residual.note"));
        return out.close();
    }

    /** Returns each group's section, mass and greatest utilisation. */
    public Markup groups() {
        Markup out = begin("groups", headings("group", "section", "#bars", "#mass", "#utilisation"));
        Map<String, List<Integer>> byGroup = IntStream.range(0, truss.bars().size())
                .boxed()
                .collect(Collectors.groupingBy(
                        bar -> truss.bars().get(bar).group(), LinkedHashMap::new, Collectors.toList()));
        byGroup.forEach((group, bars) -> {
            Profile section = checked.analysis().sections().get(bars.get(0));
            double metres = bars.stream()
                            .mapToDouble(bar -> truss.length(truss.bars().get(bar)))
                            .sum()
                    / 1000;
            Double most = bars.stream()
                    .flatMap(bar -> Optional.ofNullable(checked.bars().get(bar).utilisation()).stream())
                    .max(Comparator.naturalOrder())
                    .orElse(null);
            MemoTables.row(out, group).element("td", section.name(language));
            numbers(out, 0, bars.size(), metres * section.mass())
                    .element("td", "number", utilisation(most))
                    .close();
        });
        return MemoTables.end(out);
    }

    /** Returns the bars, each with a link to the address that {@code sheet} gives for it. */
    public Markup bars(Function<CheckedBar, String> sheet) {
        Markup out = begin(
                "bars",
                headings(
                        "bar",
                        "verdict",
                        "#utilisation",
                        "#length",
                        "#least",
                        "#greatest",
                        "joint",
                        "#spacers",
                        "governing"));
        for (int i = 0; i < checked.bars().size(); i++) {
            CheckedBar bar = checked.bars().get(i);
            out.open("tr")
                    .open("th")
                    .attr("scope", "row")
                    .open("a")
                    .attr("id", "bar-" + i)
                    .attr("href", sheet.apply(bar))
                    .attr("target", "_blank")
                    .text(bar.bar().mark())
                    .close()
                    .close();
            boolean warned = bar.verdict() == Verdict.PASS && !bar.warnings().isEmpty();
            out.open("td")
                    .element(
                            "span",
                            "badge "
                                    + (warned
                                            ? Status.WARNING.key()
                                            : bar.verdict().key()),
                            printing.text(
                                    warned
                                            ? Status.WARNING.label()
                                            : bar.verdict().label()))
                    .close();
            out.element("td", "number", utilisation(bar.utilisation()));
            numbers(out, 0, truss.length(bar.bar()));
            numbers(
                    out,
                    1,
                    bar.envelope().least().value(),
                    bar.envelope().greatest().value());
            out.element("td", joint(bar.member().connection()));
            out.element("td", "number", Objects.toString(bar.member().span().spacers(), "–"));
            out.element("td", printing.text(bar.governing().label())).close();
        }
        return MemoTables.end(out);
    }

    public Markup nodes() {
        Markup out = begin("nodes", headings("node", "#x", "#y", "support", "braced"));
        truss.nodes().forEach((node, at) -> {
            TrussSupport support = truss.supports().get(node);
            numbers(MemoTables.row(out, node), 0, at.x(), at.y())
                    .element("td", support == null ? "" : support.key())
                    .element("td", text(truss.isHeldOutOfPlane(node) ? "truss.yes" : "truss.no"))
                    .close();
        });
        return MemoTables.end(out);
    }

    /** Returns the nodes that each bar joins. */
    public Markup ends() {
        Markup out = begin("bars", headings("bar", "from", "to", "group", "#length"));
        for (TrussBar bar : truss.bars()) {
            MemoTables.row(out, bar.mark())
                    .element("td", bar.from())
                    .element("td", bar.to())
                    .element("td", bar.group());
            numbers(out, 0, truss.length(bar)).close();
        }
        return MemoTables.end(out);
    }

    public Markup loads() {
        return vectors("loads", "#fx", "#fy", result -> result.loadCase().loads());
    }

    public Markup reactions() {
        return vectors("reactions", "#rx", "#ry", CaseResult::reactions);
    }

    /** Returns the characteristic force of each case in each bar. */
    public Markup forces() {
        Markup all = new Markup();
        List<CaseResult> cases = checked.analysis().cases();
        for (int first = 0; first < cases.size(); first += CASES_ACROSS) {
            List<CaseResult> some = cases.subList(first, Math.min(cases.size(), first + CASES_ACROSS));
            List<Heading> headings = new ArrayList<>(headings("bar", "ends"));
            some.forEach(result -> headings.add(new Heading(nameOf(result), true)));
            Markup out = begin("forces", headings);
            for (int i = 0; i < truss.bars().size(); i++) {
                TrussBar bar = truss.bars().get(i);
                MemoTables.row(out, bar.mark()).element("td", bar.from() + " – " + bar.to());
                for (CaseResult result : some) {
                    numbers(out, 2, result.force(i));
                }
                out.close();
            }
            all.append(MemoTables.end(out));
        }
        return all;
    }

    private Markup vectors(String name, String x, String y, Function<CaseResult, Map<String, PlaneVector>> part) {
        Markup out = begin(name, headings("case", "node", x, y));
        for (CaseResult result : checked.analysis().cases()) {
            part.apply(result)
                    .forEach((node, force) -> numbers(
                                    MemoTables.row(out, nameOf(result)).element("td", node), 2, force.x(), force.y())
                            .close());
        }
        return MemoTables.end(out);
    }

    private String joint(Connection connection) {
        if (connection instanceof Bolted bolted) {
            return text(
                    "truss.joint.bolts",
                    bolted.pattern().count(),
                    bolted.bolt().size().label());
        }
        if (connection instanceof Welded welded
                && welded.leg() != null
                && !welded.longitudinal().isEmpty()) {
            return text(
                    "truss.joint.fillets",
                    welded.leg(),
                    welded.longitudinal().stream()
                            .map(length -> fixed(length, 0))
                            .collect(Collectors.joining(" + ")));
        }
        return connection.type() == Connection.Type.CONTINUOUS
                ? text("truss.joint.continuous")
                : printing.text(connection.type().label());
    }

    private record Heading(String text, boolean numeric) {}

    /** A key that starts with "#" heads a column of numbers. */
    private List<Heading> headings(String... keys) {
        return Stream.of(keys)
                .map(key -> new Heading(text("truss.column." + key.replace("#", "")), key.startsWith("#")))
                .toList();
    }

    private Markup begin(String name, List<Heading> headings) {
        Markup out = new Markup();
        MemoTables.openHead(
                out,
                text("truss.table." + name),
                headings.size() <= FEW_COLUMNS && !name.equals("groups") ? "truss-table halved" : "truss-table");
        headings.forEach(heading -> MemoTables.column(out, heading.text(), heading.numeric()));
        MemoTables.openBody(out);
        return out;
    }

    private Markup numbers(Markup out, int digits, double... values) {
        for (double value : values) {
            out.element("td", "number", fixed(value, digits));
        }
        return out;
    }

    private void figure(Markup out, String name, String value, String note) {
        out.open("div")
                .element("dt", text("truss.figure." + name))
                .open("dd")
                .element("strong", value)
                .text(" ")
                .element("small", note)
                .close()
                .close();
    }

    private String nameOf(CaseResult result) {
        return TrussDrawing.nameOf(result.loadCase().name(), language);
    }

    private String utilisation(@Nullable Double value) {
        return value == null ? "–" : printing.utilisation(value);
    }

    private String fixed(double value, int digits) {
        return Decimals.fixed(value, digits, language).replace('-', '−');
    }

    private String text(String key, Object... arguments) {
        return printing.text(Message.of(key, arguments));
    }
}
