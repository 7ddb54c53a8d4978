package tirante.engine.report.truss;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Units;
import tirante.engine.member.Limits;
import tirante.engine.report.html.Markup;
import tirante.engine.report.memo.Cover;
import tirante.engine.report.memo.Memo;
import tirante.engine.report.memo.MemoChapter;
import tirante.engine.report.memo.MemoEntry;
import tirante.engine.report.memo.TitleBlock;
import tirante.engine.text.Language;
import tirante.engine.text.Message;
import tirante.engine.truss.check.CheckedBar;
import tirante.engine.truss.check.CheckedTruss;
import tirante.engine.truss.check.Deflection;

/** The grouped memo of a truss's bars, which opens with the truss as a whole. */
public final class TrussMemo {
    /** Cases past this many are in the tables, and are not drawn. */
    private static final int MOST_DRAWN_CASES = 6;

    private final CheckedTruss checked;
    private final TrussVerdict verdict;
    private final Printing printing;
    private final TrussTables tables;
    private final TrussDrawing drawing;

    private TrussMemo(CheckedTruss checked, TrussVerdict verdict, Printing printing) {
        this.verdict = verdict;
        this.checked = checked;
        this.printing = printing;
        tables = new TrussTables(checked, printing);
        drawing = new TrussDrawing(checked.truss(), printing, false);
    }

    /**
     * Writes the memo to a stream, which stays open. Its title has the verdict, since the cover's tally counts only the
     * bars, and all of them may pass in a truss that sags too much.
     *
     * @param notes are what the generator or an import said about the model
     */
    public static void write(
            CheckedTruss checked, List<String> notes, Language language, TitleBlock given, OutputStream out)
            throws IOException {
        TrussMemo memo = new TrussMemo(checked, TrussVerdict.of(checked), new Printing(language, Units.MM));
        String title = memo.text("title", memo.verdict.label());
        TitleBlock block = new TitleBlock(
                given.project().isBlank() ? title : given.project() + " · " + title,
                given.client(),
                given.site(),
                given.engineer(),
                given.crea(),
                given.art(),
                given.revision(),
                given.date());
        List<MemoChapter> chapters = new ArrayList<>(List.of(memo.chapter("result", memo.result(notes))));
        chapters.addAll(memo.details(Memo.Detail.GROUPED));
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        new Memo(block, Cover.NONE, chapters, memo.printing, Memo.Detail.GROUPED, memo.entries()).writeTo(writer);
        writer.flush();
    }

    /** Returns a truss's verdict and its causes. */
    public static Markup summary(TrussVerdict verdict, Printing printing) {
        Markup out = new Markup()
                .open("p")
                .element("span", "status " + verdict.tone(), printing.text(verdict.label()))
                .close();
        return list(out, verdict.remarks().stream().map(printing::text).toList());
    }

    /**
     * Returns a truss as one chapter of a project's memo.
     *
     * @param whole whether the memo has all its bars; if not, the chapter has only the result
     */
    public static Markup chapter(
            CheckedTruss checked,
            TrussVerdict verdict,
            List<String> notes,
            Language language,
            Memo.Detail detail,
            boolean whole) {
        TrussMemo memo = new TrussMemo(checked, verdict, new Printing(language, Units.MM));
        Markup out = memo.result(notes);
        if (whole) {
            memo.details(detail)
                    .forEach(part ->
                            out.element("h3", part.title()).append(part.body().get()));
        }
        return out;
    }

    private Markup result(List<String> notes) {
        Markup result = summary(verdict, printing)
                .append(tables.figures())
                .append(drawing.utilisation(checked))
                .append(tables.groups());
        return list(result.element("p", "prose", printing.text(Message.of("truss.scope"))), notes);
    }

    private List<MemoChapter> details(Memo.Detail detail) {
        Markup forces = new Markup().append(drawing.envelope(checked));
        checked.analysis().cases().stream()
                .limit(MOST_DRAWN_CASES)
                .map(drawing::forces)
                .forEach(forces::append);
        Deflection deflection = checked.deflection();
        if (deflection != null) {
            forces.append(drawing.deflected(Collections.max(
                    checked.analysis().cases(),
                    Comparator.comparingDouble(
                            each -> each.displacement(deflection.node()).y() * deflection.displacement()))));
        }
        Markup loads = new Markup();
        if (checked.truss().selfWeight()) {
            loads.element("p", "prose", text("self-weight", checked.truss().selfWeightAction()));
        }
        List<MemoChapter> chapters = new ArrayList<>(List.of(
                chapter(
                        "geometry",
                        new Markup()
                                .append(drawing.names())
                                .append(tables.nodes())
                                .append(tables.ends())),
                chapter("diagrams", forces),
                chapter("loads", loads.append(tables.loads())),
                chapter("reactions", tables.reactions())));
        // The grouped memo lists each bar's actions, unless there are more cases than a member can hold.
        if (detail != Memo.Detail.GROUPED || checked.analysis().cases().size() > Limits.ACTIONS) {
            chapters.add(chapter("forces", tables.forces()));
        }
        return chapters;
    }

    /** Lists each group's bars together, and makes each calculation only when it is read. */
    private Iterable<MemoEntry> entries() {
        List<String> groups = List.copyOf(checked.truss().groups().keySet());
        List<CheckedBar> bars = checked.bars().stream()
                .sorted(Comparator.comparingInt(bar -> groups.indexOf(bar.bar().group())))
                .toList();
        return () -> bars.stream()
                .map(bar -> MemoEntry.of(bar.bar().mark(), 1, bar.calculation())
                        .inGroup(bar.bar().group()))
                .iterator();
    }

    private static Markup list(Markup out, List<String> sentences) {
        if (!sentences.isEmpty()) {
            out.open("ul", "prose");
            sentences.forEach(sentence -> out.element("li", sentence));
            out.close();
        }
        return out;
    }

    private MemoChapter chapter(String name, Markup body) {
        return new MemoChapter("truss-" + name, text(name), body);
    }

    private String text(String key, Object... arguments) {
        return printing.text(Message.of("truss.memo." + key, arguments));
    }
}
