package tirante.app.spreadsheet.export;

import java.io.IOException;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tirante.app.project.Marks;
import tirante.app.project.member.StoredMember;
import tirante.engine.report.memo.BillOfFittings;
import tirante.engine.report.memo.BillOfSteel;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/** The bill of steel, bolts and spacers, counted as a memo counts them. */
final class BillSheet {
    private BillSheet() {}

    static void write(SheetOutput out, Iterable<StoredMember> members, Language language) throws IOException {
        BillOfSteel bill = new BillOfSteel();
        BillOfFittings fittings = new BillOfFittings(language);
        List<String> leftOut = new ArrayList<>();
        for (StoredMember member : members) {
            member.calculation()
                    .ifPresentOrElse(
                            calculation -> {
                                bill.addComponents(calculation, member.quantity(), language);
                                fittings.add(calculation, member.quantity());
                            },
                            () -> leftOut.add(member.mark()));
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
        for (Map.Entry<String, Long> fitting : fittings.counts().entrySet()) {
            out.row(List.of(fitting.getKey(), "", fitting.getValue()));
        }
        out.row(List.of(Message.of("report.bill.note").in(language)));
        if (!fittings.counts().isEmpty()) {
            out.row(List.of(Message.of("report.bill.fittings.note").in(language)));
        }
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
