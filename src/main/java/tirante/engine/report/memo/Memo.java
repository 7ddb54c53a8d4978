package tirante.engine.report.memo;

import java.io.CharArrayWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import tirante.engine.formula.Printing;
import tirante.engine.member.RuleSet;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.report.SheetView;
import tirante.engine.report.html.Markup;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.Sign;
import tirante.engine.text.FieldError;
import tirante.engine.text.Keyed;

/** A calculation memo: one HTML file to print and sign. The same input always gives the same bytes. */
public final class Memo {
    private static final int USUAL_CHARACTERS = 64_000;

    private final FrontMatter frontMatter;
    private final Printing printing;
    private final Body body;

    /** Which members have a sheet, and how much of it is printed. */
    public enum Detail implements Keyed {
        SUMMARY,
        FULL,
        GROUPED
    }

    private interface Body {
        void write(Memo memo, Writer writer) throws IOException;
    }

    /** Prepares the memo of members that belong to no team. */
    public Memo(TitleBlock block, Printing printing, Detail detail, Iterable<MemoEntry> members) {
        this(block, Cover.NONE, List.of(), printing, detail, members);
    }

    /**
     * Prepares the memo of a selection or a project.
     *
     * @param opening chapters that follow the rules and come before the members' loads, such as a truss's drawing
     * @param members these are read twice, and must be the same both times; only one calculation is held at once.
     *     Sheets come in this order, so a grouped memo wants each group's members together
     */
    public Memo(
            TitleBlock block,
            Cover cover,
            List<MemoChapter> opening,
            Printing printing,
            Detail detail,
            Iterable<MemoEntry> members) {
        this(block, printing, (memo, writer) -> memo.writeMany(writer, cover, opening, detail, members));
    }

    private Memo(TitleBlock block, Printing printing, Body body) {
        this.frontMatter = new FrontMatter(block, printing);
        this.printing = printing;
        this.body = body;
    }

    /** Returns the memo of a quick check, which needs no contents, summary or bill. */
    public static Memo ofOne(Calculation calculation, Printing printing, TitleBlock block) {
        return new Memo(block, printing, (memo, writer) -> memo.writeOne(writer, calculation));
    }

    /** Writes the memo, and neither flushes nor closes the writer. */
    public void writeTo(Writer writer) throws IOException {
        body.write(this, writer);
    }

    /** Returns the whole file in memory. */
    public String html() {
        CharArrayWriter writer = new CharArrayWriter(USUAL_CHARACTERS);
        try {
            writeTo(writer);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return writer.toString();
    }

    private void writeOne(Writer writer, Calculation calculation) throws IOException {
        String subject = frontMatter.text(
                titleKey(calculation.sheet()), calculation.profile().name(printing.language()));
        List<RuleSet> rules = List.of(calculation.member().rules());
        PrintDocument document = begin(writer, subject);
        document.add(frontMatter.titleBlock(subject, rules));
        document.add(SheetView.of(calculation, printing).full());
        document.add(new Markup().element("h2", "chapter", frontMatter.text("memo.rules")));
        document.add(frontMatter.assumptions(rules, calculation.sheet().choices()));
        document.add(frontMatter.signature());
        document.end();
    }

    private static String titleKey(Sheet sheet) {
        if (!sheet.isCheckedIn(Sign.COMPRESSION)) {
            return "memo.member";
        }
        return sheet.isCheckedIn(Sign.TENSION) ? "memo.member.both" : "memo.member.compression";
    }

    private void writeMany(
            Writer writer, Cover cover, List<MemoChapter> opening, Detail detail, Iterable<MemoEntry> members)
            throws IOException {
        boolean grouped = detail == Detail.GROUPED;
        MemoSummary summary = new MemoSummary(printing);
        LoadSummary loads = new LoadSummary(printing);
        MemberLayout layout = grouped ? new GroupedMembers(printing) : new EveryMember(printing, detail == Detail.FULL);
        int count = 0;
        for (MemoEntry entry : members) {
            summary.add(entry);
            layout.add(entry, ++count);
            Calculation calculation = entry.calculation();
            if (grouped && calculation != null) {
                loads.add(entry.mark(), calculation);
            }
        }
        Markup rules = frontMatter.assumptions(summary.rules(), summary.choices());
        rules.append(frontMatter.unconfirmed(grouped ? summary.unconfirmed() : Set.of()))
                .append(summary.sections());
        List<MemoChapter> before = new ArrayList<>(List.of(chapter("rules", rules)));
        before.addAll(opening);
        if (grouped) {
            before.add(chapter("loads", loads.write()));
        }
        before.add(chapter("summary", layout.table()));
        List<MemoChapter> after = new ArrayList<>();
        (grouped ? after : before).add(chapter("bill", summary.bill()));
        after.add(chapter("scope", frontMatter.scope()));
        String lead = frontMatter.text(count == 0 ? "memo.no-members" : "memo.detail." + detail.key());
        MemoChapter sheets = chapter("sheets", new Markup().element("p", "prose", lead));

        String project = frontMatter.block().project();
        String subject = project.isBlank() ? frontMatter.text("memo.members") : project;
        PrintDocument document = begin(writer, subject);
        document.add(frontMatter.letterhead(cover));
        document.add(frontMatter.titleBlock(subject, summary.rules()));
        for (MemoChapter chapter : opening) {
            document.add(chapter.onCover());
        }
        document.add(summary.tally());
        document.add(frontMatter.revisions(cover));
        document.add(contents(
                Stream.of(before, List.of(sheets), after).flatMap(List::stream).toList()));
        document.add(frontMatter.signatures(cover));
        document.newPage("");
        write(document, before);
        writeSheets(document, sheets, detail, layout, members);
        if (detail == Detail.FULL) {
            document.newPage("");
        }
        write(document, after);
        document.end();
    }

    /** Only a full sheet starts a page. A short one would often leave a few lines alone on its last. */
    private void writeSheets(
            PrintDocument document,
            MemoChapter chapter,
            Detail detail,
            MemberLayout layout,
            Iterable<MemoEntry> members)
            throws IOException {
        List<MemoChapter> unopened = List.of(chapter);
        int place = 0;
        for (MemoEntry entry : members) {
            if (layout.hasSheet(++place)) {
                if (detail == Detail.FULL) {
                    document.newPage(entry.mark());
                }
                write(document, unopened);
                unopened = List.of();
                document.add(memberHeading(entry, place));
                document.add(sheet(entry, layout, place));
            }
        }
        write(document, unopened);
    }

    private Markup memberHeading(MemoEntry entry, int place) {
        Calculation calculation = entry.calculation();
        String section = calculation == null ? "" : calculation.profile().name(printing.language());
        return new Markup()
                .open("h3", "member")
                .attr("id", MemberRows.anchor(place))
                .text(entry.mark() + " ")
                .element(
                        "small",
                        FrontMatter.joined(entry.group(), section, frontMatter.text("memo.quantity", entry.quantity())))
                .close();
    }

    private Markup sheet(MemoEntry entry, MemberLayout layout, int place) {
        Calculation calculation = entry.calculation();
        if (calculation == null) {
            Markup out = new Markup().element("p", "status not-checked", frontMatter.text("memo.refused"));
            out.open("ul", "prose");
            for (FieldError error : entry.errors()) {
                out.element("li", FrontMatter.joined(error.field(), printing.text(error.message())));
            }
            return out.close();
        }
        return layout.sheet(
                SheetView.of(calculation, printing)
                        .idPrefix(MemberRows.anchor(place))
                        .headingLevel(4),
                place);
    }

    private Markup contents(List<MemoChapter> chapters) {
        Markup out = new Markup().open("nav", "contents").element("h2", frontMatter.text("memo.contents"));
        out.open("ol");
        for (MemoChapter chapter : chapters) {
            out.open("li")
                    .open("a")
                    .attr("href", "#" + chapter.id())
                    .text(chapter.title())
                    .close()
                    .close();
        }
        return out.close().close();
    }

    private MemoChapter chapter(String id, Markup body) {
        return new MemoChapter(id, frontMatter.text("memo." + id), body);
    }

    private static void write(PrintDocument document, List<MemoChapter> chapters) throws IOException {
        for (MemoChapter chapter : chapters) {
            document.add(chapter.heading());
            document.add(chapter.body().get());
        }
    }

    private PrintDocument begin(Writer writer, String subject) throws IOException {
        String title = FrontMatter.joined(
                frontMatter.text("memo.title"), subject, frontMatter.block().revision());
        return PrintDocument.begin(writer, printing.language(), title, frontMatter.runningHead(subject), "");
    }
}
