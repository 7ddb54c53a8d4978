package tirante.engine.report.memo;

import tirante.engine.report.SheetView;
import tirante.engine.report.html.Markup;

/** How a memo lists its members, and which of them get a sheet. Places count from 1, in the order of the members. */
interface MemberLayout {
    /** Takes note of the next member, without keeping its calculation. */
    void add(MemoEntry entry, int place);

    /** Returns the table of all members. It is called once, after the last {@link #add} and before any sheet. */
    Markup table();

    boolean hasSheet(int place);

    /** Returns what follows the heading of a member that has a sheet. */
    Markup sheet(SheetView view, int place);
}
