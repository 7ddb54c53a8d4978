package tirante.engine.report.memo;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tirante.engine.formula.Printing;
import tirante.engine.member.RuleSet;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.report.Sentences;
import tirante.engine.report.html.Markup;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/** The front and back matter of a memo: title block, rules and assumptions, scope and signature. */
record FrontMatter(TitleBlock block, Printing printing) {
    private static final DateTimeFormatter DAY_FIRST = DateTimeFormatter.ofPattern("dd/MM/uuuu");

    String text(String key, Object... arguments) {
        return Message.of("report." + key, arguments).in(printing.language());
    }

    /** Returns the title block of every printed page. */
    List<String> runningHead(String subject) {
        return Stream.of(
                        stacked(text("memo.title"), block.project().isBlank() ? subject : block.project()),
                        stacked(block.engineer(), joined(labelled("crea", block.crea()), labelled("art", block.art()))),
                        stacked(revision(), date(block.date())))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** A number such as R2 needs its label, and a word such as "Draft" says enough alone. */
    private String revision() {
        String revision = block.revision();
        return revision.chars().anyMatch(Character::isDigit) ? labelled("revision", revision) : revision;
    }

    Markup titleBlock(String subject, Collection<RuleSet> rules) {
        Markup out = new Markup(1024).open("header", "title-block");
        out.element("p", "kicker", text("memo.kicker")).element("h1", "memo-title", subject);
        out.open("dl");
        field(out, "project", block.project().equals(subject) ? "" : block.project());
        field(out, "client", block.client());
        field(out, "site", block.site());
        field(out, "engineer", block.engineer());
        field(out, "crea", block.crea());
        field(out, "art", block.art());
        field(out, "rules", names(rules));
        field(out, "revision", block.revision());
        field(out, "date", date(block.date()));
        field(out, "engine", text("memo.engine", Nbr8800.VERSION));
        return out.close().close();
    }

    /** Returns the team's logo and name, for the top of the cover. */
    Markup letterhead(Cover cover) {
        Markup out = new Markup();
        if (cover.team().isEmpty() && cover.logo().isEmpty()) {
            return out;
        }
        out.open("p", "letterhead");
        if (!cover.logo().isEmpty()) {
            out.empty("img").attr("src", cover.logo()).attr("alt", text("cover.logo"));
        }
        return out.element("span", cover.team()).close();
    }

    Markup revisions(Cover cover) {
        Markup out = new Markup();
        if (cover.revisions().isEmpty()) {
            return out;
        }
        out.element("h2", text("memo.revisions"));
        MemoTables.begin(out, printing.language(), "revisions", "revision", "date", "description", "issuer", "checker");
        for (Cover.Issue issue : cover.revisions()) {
            MemoTables.row(out, issue.name())
                    .element("td", date(issue.date()))
                    .element("td", issue.description().isEmpty() ? "–" : issue.description())
                    .element("td", issue.issuer())
                    .element("td", issue.checker().isEmpty() ? text("cover.unchecked") : issue.checker())
                    .close();
        }
        MemoTables.end(out);
        return out;
    }

    /** Returns the places where the author, the checker and the responsible engineer sign. */
    Markup signatures(Cover cover) {
        Markup out = new Markup(1024).open("div", "signature");
        boolean checked = !cover.checker().isEmpty();
        if (!checked) {
            out.element("p", "status not-checked", text("cover.not-checked"));
        }
        out.element("p", "prose", text("responsibility")).open("div", "signature-lines");
        out.open("p", "author")
                .text(cover.author())
                .element("small", text("cover.author"))
                .close();
        out.open("p", "checker").text(checked ? cover.checker() : text("cover.unchecked"));
        out.element("small", text("cover.checker")).close();
        out.open("p").text(block.engineer()).element("small", text("field.engineer"));
        out.element("small", joined(toFillIn("crea", block.crea()), toFillIn("art", block.art())));
        return out.close().close().close();
    }

    /** Returns the † rules that the members used, for a memo whose sheets do not repeat them. */
    Markup unconfirmed(Collection<Message> rules) {
        Markup out = new Markup();
        if (!rules.isEmpty()) {
            out.element("h3", text("memo.unconfirmed")).open("ul", "prose unconfirmed");
            rules.forEach(
                    rule -> out.open("li").append(Sentences.of(rule, printing)).close());
            out.close();
        }
        return out;
    }

    Markup assumptions(Collection<RuleSet> rules, List<Message> choices) {
        Markup out = new Markup(2048);
        out.open("ul", "prose");
        for (RuleSet set : rules) {
            out.element("li", text("rules." + set.key()));
        }
        for (String key : List.of("method", "units." + printing.units().key(), "rounding")) {
            out.open("li")
                    .append(Sentences.of(Message.of("report.assumption." + key), printing))
                    .close();
        }
        out.close();
        out.element("h3", text("memo.provenance")).element("p", "prose", text("provenance"));
        out.element("h3", text("memo.choices"));
        out.element("p", "prose", text(choices.isEmpty() ? "choices.none" : "choices.lead"));
        if (!choices.isEmpty()) {
            out.open("ul", "prose choices");
            choices.forEach(choice ->
                    out.open("li").append(Sentences.of(choice, printing)).close());
            out.close();
        }
        return out;
    }

    Markup scope() {
        return new Markup().element("p", "prose", text("scope.general")).element("p", "prose", text("scope.sheets"));
    }

    Markup signature() {
        Markup out = new Markup(512).open("div", "signature");
        out.element("p", "prose", text("responsibility")).open("div", "signature-lines");
        out.open("p").text(text("memo.place-and-date")).close();
        out.open("p").text(block.engineer().isBlank() ? text("field.engineer") : block.engineer());
        out.element("small", joined(toFillIn("crea", block.crea()), toFillIn("art", block.art())));
        return out.close().close().close();
    }

    private String names(Collection<RuleSet> rules) {
        return rules.stream().map(set -> set.label().in(printing.language())).collect(Collectors.joining("; "));
    }

    private void field(Markup out, String name, String value) {
        if (!value.isBlank()) {
            out.open("div", name)
                    .element("dt", text("field." + name))
                    .element("dd", value)
                    .close();
        }
    }

    /** English readers differ on the order of day and month, so they get the ISO form. */
    private String date(LocalDate day) {
        return printing.language() == Language.ENGLISH ? day.toString() : DAY_FIRST.format(day);
    }

    /** People often type the label with the number, as in "CREA-AL 0213". */
    private String labelled(String name, String value) {
        String label = text("field." + name);
        if (value.isBlank() || value.toUpperCase(Locale.ROOT).contains(label.toUpperCase(Locale.ROOT))) {
            return value.strip();
        }
        return label + " " + value;
    }

    private String toFillIn(String name, String value) {
        return labelled(name, value.isBlank() ? "_".repeat(14) : value);
    }

    private static String stacked(String above, String below) {
        return (above + "\n" + below).strip();
    }

    static String joined(String... parts) {
        return Stream.of(parts).filter(part -> !part.isBlank()).collect(Collectors.joining(" · "));
    }
}
