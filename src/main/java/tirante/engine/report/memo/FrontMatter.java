package tirante.engine.report.memo;

import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.List;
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
                        stacked(revision(), date()))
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
        field(out, "date", date());
        field(out, "engine", text("memo.engine", Nbr8800.VERSION));
        return out.close().close();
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
    private String date() {
        return printing.language() == Language.ENGLISH ? block.date().toString() : DAY_FIRST.format(block.date());
    }

    private String labelled(String name, String value) {
        return value.isBlank() ? "" : text("field." + name) + " " + value;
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
