package tirante.engine.report.memo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tirante.engine.formula.Printing;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.report.Finding;
import tirante.engine.report.SheetView;
import tirante.engine.report.html.Markup;
import tirante.engine.sheet.Sign;
import tirante.engine.sheet.Status;
import tirante.engine.text.Message;

/**
 * The layout in which only the members that govern have a sheet. The table still has every member, and under each
 * group every finding, with the marks that it is about.
 */
final class GroupedMembers implements MemberLayout {
    private final Printing printing;
    private final MemberRows rows;
    private final Map<String, Group> groups = new LinkedHashMap<>();
    private final Map<Lookalikes.Key, Lookalikes> lookalikes = new HashMap<>();
    private final Map<Integer, Integer> sheetOf = new HashMap<>();
    private final Map<Integer, Lookalikes.Chosen> sheets = new HashMap<>();

    /** For each sheet, the mark of the first of its lookalikes' sheets, which alone has the drawings. */
    private final Map<Integer, String> drawnIn = new HashMap<>();

    private record Row(int place, String mark, String cells) {}

    private record Remark(Status status, String html) {}

    private record Group(List<Row> rows, Map<Remark, List<String>> remarks) {}

    GroupedMembers(Printing printing) {
        this.printing = printing;
        this.rows = new MemberRows(printing);
    }

    @Override
    public void add(MemoEntry entry, int place) {
        Group group =
                groups.computeIfAbsent(entry.group(), unused -> new Group(new ArrayList<>(), new LinkedHashMap<>()));
        group.rows.add(new Row(place, entry.mark(), rows.cells(entry).toString()));
        Calculation calculation = entry.calculation();
        if (calculation == null) {
            return;
        }
        for (Finding finding : Finding.of(calculation.sheet())) {
            Remark remark = new Remark(finding.status(), rows.remark(finding).toString());
            group.remarks.computeIfAbsent(remark, unused -> new ArrayList<>()).add(entry.mark());
        }
        lookalikes
                .computeIfAbsent(Lookalikes.Key.of(entry.group(), calculation.member()), unused -> new Lookalikes())
                .add(entry.mark(), place, calculation.sheet());
    }

    @Override
    public Markup table() {
        chooseSheets();
        Markup body = new Markup();
        groups.forEach((name, group) -> {
            if (!name.isEmpty() || groups.size() > 1) {
                body.open("tr", "group")
                        .open("th")
                        .attr("scope", "rowgroup")
                        .attr("colspan", Integer.toString(MemberRows.COLUMNS));
                body.text(name.isEmpty() ? text("no-group") : name).close().close();
            }
            for (Row row : group.rows) {
                rows.row(body, row.mark, sheetOf.getOrDefault(row.place, row.place), Markup.trusted(row.cells));
            }
            group.remarks.entrySet().stream()
                    .sorted(Map.Entry.comparingByKey(
                            Comparator.comparing(Remark::status).reversed()))
                    .forEach(remark -> {
                        rows.openRemarks(body);
                        body.open("small")
                                .append(Markup.trusted(remark.getKey().html))
                                .text(" ");
                        body.element("b", text("about", String.join(", ", remark.getValue())));
                        body.close().close().close();
                    });
        });
        return rows.table(body);
    }

    /** A member that was refused has no lookalikes, and its own sheet says why. */
    @Override
    public boolean hasSheet(int place) {
        return sheetOf.getOrDefault(place, place) == place;
    }

    @Override
    public Markup sheet(SheetView view, int place) {
        Lookalikes.Chosen sheet = Objects.requireNonNull(sheets.get(place));
        String drawn = Objects.requireNonNull(drawnIn.get(place));
        List<String> sentences = new ArrayList<>();
        sentences.add(text("stands-for", String.join(", ", sheet.marks())));
        if (sheet.marks().size() > 1) {
            sentences.add(text("worst."
                    + (sheet.signs().size() > 1
                            ? "both"
                            : sheet.signs().stream().map(Sign::key).findFirst().orElse("finding"))));
        }
        boolean first = drawn.equals(sheet.mark());
        if (!first) {
            sentences.add(text("drawn-in", drawn));
        }
        return new Markup()
                .element("p", "prose stands-for", String.join(" ", sentences))
                .append(view.compact(sheet.signs(), first));
    }

    private void chooseSheets() {
        for (Lookalikes members : lookalikes.values()) {
            Lookalikes.Choice choice = members.choose();
            String first = choice.sheets().values().iterator().next().mark();
            sheetOf.putAll(choice.sheetOf());
            sheets.putAll(choice.sheets());
            choice.sheets().keySet().forEach(place -> drawnIn.put(place, first));
        }
        lookalikes.clear();
    }

    private String text(String key, Object... arguments) {
        return printing.text(Message.of("report.grouped." + key, arguments));
    }
}
