package tirante.app.spreadsheet.export;

import java.io.IOException;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import tirante.app.project.Marks;
import tirante.app.project.member.ListedMember;
import tirante.app.project.member.Summary;
import tirante.engine.formula.Units;
import tirante.engine.report.memo.BillOfSteel;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/** The bill of steel, added up from the members' summaries. */
final class BillSheet {
    private BillSheet() {}

    static void write(SheetOutput out, List<ListedMember> members, Language language) throws IOException {
        BillOfSteel bill = new BillOfSteel();
        List<String> leftOut = new ArrayList<>();
        for (ListedMember member : members) {
            Summary summary = member.summary();
            int pieces = member.quantity();
            Double length = summary.length();
            if (summary.verdict() == null) {
                leftOut.add(member.mark());
            } else {
                bill.add(new BillOfSteel.Row(
                        summary.section(language),
                        summary.steel(),
                        pieces,
                        length == null ? pieces : 0,
                        length == null ? 0 : pieces * length / Units.METRE,
                        summary.massOf(pieces)));
            }
        }
        out.begin(Stream.of("section", "steel", "pieces", "length", "mass", "without-length")
                .map(key -> new SheetOutput.Head(
                        Message.of("spreadsheet.bill." + key).in(language),
                        key.equals("section") || key.equals("steel"),
                        false))
                .toList());
        for (BillOfSteel.Row row : bill.rows()) {
            out.row(cells(row));
        }
        out.row(cells(bill.total(language)));
        out.row(List.of(Message.of("report.bill.note").in(language)));
        if (!leftOut.isEmpty()) {
            out.row(List.of(
                    Message.of("report.bill.refused", Marks.some(leftOut)).in(language)));
        }
    }

    private static List<Object> cells(BillOfSteel.Row row) {
        return List.of(
                row.section(),
                row.steel(),
                row.pieces(),
                ListSheet.rounded(row.length(), 2, RoundingMode.HALF_UP),
                ListSheet.rounded(row.mass(), 1, RoundingMode.HALF_UP),
                row.piecesWithoutLength() == 0 ? "" : row.piecesWithoutLength());
    }
}
