package tirante.engine.report.memo;

import java.util.List;
import tirante.engine.formula.Printing;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.report.Finding;
import tirante.engine.report.SheetView;
import tirante.engine.report.html.Markup;

/** The layout in which each member has a sheet, in full or in summary, and its findings under its own row. */
final class EveryMember implements MemberLayout {
    private final MemberRows rows;
    private final boolean full;
    private final Markup body = new Markup();

    EveryMember(Printing printing, boolean full) {
        this.rows = new MemberRows(printing);
        this.full = full;
    }

    @Override
    public void add(MemoEntry entry, int place) {
        rows.row(body, entry.mark(), place, rows.cells(entry));
        Calculation calculation = entry.calculation();
        List<Finding> findings = calculation == null ? List.of() : Finding.of(calculation.sheet());
        if (!findings.isEmpty()) {
            rows.openRemarks(body);
            findings.forEach(
                    finding -> body.open("small").append(rows.remark(finding)).close());
            body.close().close();
        }
    }

    @Override
    public Markup table() {
        return rows.table(body);
    }

    @Override
    public boolean hasSheet(int place) {
        return true;
    }

    @Override
    public Markup sheet(SheetView view, int place) {
        return full ? view.full() : view.summary();
    }
}
