package tirante.app.spreadsheet.export;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tirante.app.project.member.StoredMember;
import tirante.app.project.member.Summary;
import tirante.app.spreadsheet.column.CellWriter;
import tirante.app.spreadsheet.column.Column;
import tirante.app.spreadsheet.column.MemberValues;
import tirante.app.spreadsheet.column.ResultColumn;
import tirante.engine.sheet.CheckId;
import tirante.engine.text.Language;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.DoubleNode;
import tools.jackson.databind.node.StringNode;

/** The member list in the columns that an import reads, followed by the results. */
record ListSheet(List<Column> columns, Language language) {
    /** Returns a sheet with the usual columns, and with any others that some member has a value for. */
    static ListSheet fitting(Iterable<StoredMember> members, Language language) {
        Set<Column> used = EnumSet.copyOf(usual(language).columns);
        MemberValues values = new MemberValues();
        members.forEach(member -> used.addAll(values.of(member).keySet()));
        return new ListSheet(List.copyOf(used), language);
    }

    static ListSheet usual(Language language) {
        return new ListSheet(
                Arrays.stream(Column.values()).filter(Column::isUsual).toList(), language);
    }

    void write(SheetOutput out, Iterable<StoredMember> members) throws IOException {
        Stream<SheetOutput.Head> results = Arrays.stream(ResultColumn.values())
                .map(result -> new SheetOutput.Head(result.heading(language), result.isText(), true));
        out.begin(Stream.concat(heads().stream(), results).toList());
        MemberValues values = new MemberValues();
        for (StoredMember member : members) {
            List<Object> cells = cells(member.mark(), member.quantity(), values.of(member));
            for (ResultColumn result : ResultColumn.values()) {
                cells.add(result(result, member.summary(), member.quantity()));
            }
            out.row(cells);
        }
    }

    List<SheetOutput.Head> heads() {
        return columns.stream()
                .map(column ->
                        new SheetOutput.Head(column.heading(language), column.format() != Column.Format.NUMBER, false))
                .toList();
    }

    List<Object> cells(String mark, int quantity, Map<Column, JsonNode> values) {
        values.put(Column.MARK, StringNode.valueOf(mark));
        values.put(Column.QUANTITY, DoubleNode.valueOf(quantity));
        List<Object> cells = new ArrayList<>();
        for (Column column : columns) {
            JsonNode value = values.get(column);
            if (value == null) {
                cells.add("");
            } else {
                cells.add(
                        column.format() == Column.Format.NUMBER
                                ? value.asDouble(0)
                                : CellWriter.text(column, value, language));
            }
        }
        return cells;
    }

    /** Returns the cell for a rounded figure, which is an empty text when the figure is not known. */
    static Object rounded(@Nullable Double figure, int digits, RoundingMode mode) {
        return figure == null
                ? ""
                : BigDecimal.valueOf(figure)
                        .setScale(9, RoundingMode.HALF_UP)
                        .setScale(digits, mode)
                        .doubleValue();
    }

    private Object result(ResultColumn result, Summary summary, int quantity) {
        Double utilisation = summary.utilisation();
        return switch (result) {
            case VERDICT -> summary.memberStatus().label().in(language);
            // A failing utilisation is rounded up, so that 1.00004 does not read as 1.
            case UTILISATION ->
                rounded(
                        utilisation,
                        4,
                        utilisation != null && utilisation > 1 ? RoundingMode.UP : RoundingMode.HALF_UP);
            case GOVERNING -> name(summary.governing());
            case OBSTACLE -> name(summary.obstacle());
            case CHECKED_FORCE -> rounded(summary.force(), 2, RoundingMode.HALF_UP);
            case PIECE_MASS -> rounded(summary.mass(), 2, RoundingMode.HALF_UP);
            case TOTAL_MASS ->
                rounded(summary.mass() == null ? null : summary.massOf(quantity), 2, RoundingMode.HALF_UP);
            case WARNINGS -> String.join(" | ", summary.warnings().in(language));
        };
    }

    private String name(@Nullable CheckId check) {
        return check == null ? "" : check.label().in(language);
    }
}
