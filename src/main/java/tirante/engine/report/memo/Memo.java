package tirante.engine.report.memo;

import java.io.CharArrayWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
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

    /** How much of each sheet is printed. */
    public enum Detail implements Keyed {
        SUMMARY,
        FULL
    }

    private enum Chapter implements Keyed {
        RULES,
        SUMMARY,
        BILL,
        SHEETS,
        SCOPE
    }

    private interface Body {
        void write(Memo memo, Writer writer) throws IOException;
    }

    /**
     * Prepares the memo of a selection or a project.
     *
     * @param members these are read twice, and must be the same both times; only one calculation is held at once
     */
    public Memo(TitleBlock block, Printing printing, Detail detail, Iterable<MemoEntry> members) {
        this(block, printing, (memo, writer) -> memo.writeMany(writer, detail, members));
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

    private void writeMany(Writer writer, Detail detail, Iterable<MemoEntry> members) throws IOException {
        MemoSummary overview = new MemoSummary(members, printing);
        String project = frontMatter.block().project();
        String subject = project.isBlank() ? frontMatter.text("memo.members") : project;
        PrintDocument document = begin(writer, subject);
        document.add(frontMatter.titleBlock(subject, overview.rules()));
        document.add(overview.tally());
        document.add(contents());
        document.add(heading(Chapter.RULES).append(frontMatter.assumptions(overview.rules(), overview.choices())));
        document.newPage("");
        document.add(heading(Chapter.SUMMARY).append(overview.table()));
        document.add(heading(Chapter.BILL).append(overview.bill()));
        writeSheets(document, detail, members);
        document.newPage("");
        document.add(heading(Chapter.SCOPE).append(frontMatter.scope()).append(frontMatter.signature()));
        document.end();
    }

    private void writeSheets(PrintDocument document, Detail detail, Iterable<MemoEntry> members) throws IOException {
        int place = 0;
        for (MemoEntry entry : members) {
            document.newPage(entry.mark());
            if (place == 0) {
                document.add(
                        heading(Chapter.SHEETS).element("p", "prose", frontMatter.text("memo.detail." + detail.key())));
            }
            place++;
            document.add(memberHeading(entry, place));
            document.add(sheet(entry, detail, place));
        }
        if (place == 0) {
            document.add(heading(Chapter.SHEETS).element("p", frontMatter.text("memo.no-members")));
        }
    }

    private Markup memberHeading(MemoEntry entry, int place) {
        Calculation calculation = entry.calculation();
        String section = calculation == null ? "" : calculation.profile().name(printing.language());
        return new Markup()
                .open("h3", "member")
                .attr("id", MemoSummary.anchor(place))
                .text(entry.mark() + " ")
                .element("small", FrontMatter.joined(section, frontMatter.text("memo.quantity", entry.quantity())))
                .close();
    }

    private Markup sheet(MemoEntry entry, Detail detail, int place) {
        Calculation calculation = entry.calculation();
        if (calculation == null) {
            Markup out = new Markup().element("p", "status not-checked", frontMatter.text("memo.refused"));
            out.open("ul", "prose");
            for (FieldError error : entry.errors()) {
                out.element("li", FrontMatter.joined(error.field(), printing.text(error.message())));
            }
            return out.close();
        }
        SheetView view = SheetView.of(calculation, printing)
                .idPrefix(MemoSummary.anchor(place))
                .headingLevel(4);
        return detail == Detail.FULL ? view.full() : view.summary();
    }

    private Markup contents() {
        Markup out = new Markup().open("nav", "contents").element("h2", frontMatter.text("memo.contents"));
        out.open("ol");
        for (Chapter chapter : Chapter.values()) {
            out.open("li").open("a").attr("href", "#" + chapter.key());
            out.text(frontMatter.text("memo." + chapter.key())).close().close();
        }
        return out.close().close();
    }

    /** The stylesheet gives the chapters Roman numerals, since the parts of each sheet have Arabic ones. */
    private Markup heading(Chapter chapter) {
        return new Markup()
                .open("h2", "chapter counted")
                .attr("id", chapter.key())
                .text(frontMatter.text("memo." + chapter.key()))
                .close();
    }

    private PrintDocument begin(Writer writer, String subject) throws IOException {
        String title = FrontMatter.joined(
                frontMatter.text("memo.title"), subject, frontMatter.block().revision());
        return PrintDocument.begin(writer, printing.language(), title, frontMatter.runningHead(subject), "");
    }
}
