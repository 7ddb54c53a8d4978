package tirante.app.spreadsheet.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import tirante.app.project.Marks;
import tirante.app.project.Progress;
import tirante.app.project.member.ListedMember;
import tirante.app.spreadsheet.column.Answers;
import tirante.app.spreadsheet.column.Column;
import tirante.app.storage.Sql;
import tirante.engine.text.Keyed;
import tirante.engine.text.Message;
import tools.jackson.databind.node.DoubleNode;
import tools.jackson.databind.node.StringNode;

/** Plans a force table: each bar's envelope becomes the demand of its member. */
record ForceTablePlanner(
        DataRows rows, MemberMatcher matcher, ImportFindings findings, Answers answers, ImportedCases cases) {
    /** A case's force that varies along its bar by more than this share is warned of. */
    private static final double UNEVEN = 0.05;

    /** What to do with the bars that have no member. */
    enum Unmatched implements Keyed {
        SKIP,
        CREATE
    }

    Plan plan(Progress progress) {
        Tension tension = Tension.of(rows.layout(), answers).orElse(null);
        if (tension == null) {
            findings.ask(Answers.TENSION, Message.of("spreadsheet.ask.tension"));
        }
        Unmatched choice = answers.choice(Answers.UNMATCHED, Unmatched.values()).orElse(null);
        List<Plan.Bar> shown = new ArrayList<>();
        Map<String, BarForces.Bar> byMember = new LinkedHashMap<>();
        List<BarForces.Bar> unmatched = new ArrayList<>();
        BarForces forces =
                new BarForces(new ForceCells(rows, Objects.requireNonNullElse(tension, Tension.POSITIVE)), answers);
        List<BarForces.Bar> bars = forces.read(progress);
        ForceBasis basis = forces.basis();
        for (BarForces.Bar bar : bars) {
            String member = memberOf(bar);
            shown.add(new Plan.Bar(bar.name(), bar.envelope(), member));
            if (member.isEmpty()) {
                unmatched.add(bar);
            } else {
                byMember.merge(member, bar, BarForces.Bar::with);
            }
        }
        if (choice == null && !unmatched.isEmpty()) {
            findings.ask(
                    Answers.UNMATCHED,
                    Message.of(
                            "spreadsheet.ask.unmatched",
                            Marks.some(
                                    unmatched.stream().map(BarForces.Bar::name).toList())));
        }
        if (tension == null) {
            return new Plan(findings, List.of(), shown, null, List.of());
        }
        List<RowEdit> edits = new ArrayList<>();
        byMember.forEach((mark, bar) ->
                edits.add(basis == ForceBasis.DESIGN ? demand(mark, bar, tension) : actions(mark, bar, tension)));
        if (choice == Unmatched.CREATE && basis == ForceBasis.CHARACTERISTIC && !unmatched.isEmpty()) {
            findings.ask(Answers.UNMATCHED, Message.of("spreadsheet.ask.sections-for-cases"));
        } else if (choice == Unmatched.CREATE) {
            edits.addAll(created(unmatched, tension, progress));
        } else if (choice == Unmatched.SKIP) {
            unmatched.forEach(bar -> findings.note(Message.of("spreadsheet.note.skipped"), bar.name()));
        }
        progress.expect(edits.size());
        List<Plan.Line> lines = new ArrayList<>();
        for (List<RowEdit> chunk : Sql.chunks(edits)) {
            lines.addAll(matcher.linesOf(chunk));
            progress.advance(chunk.size());
        }
        return new Plan(findings, lines, shown, tension, cases.all());
    }

    /** Returns the mark of the member that the user chose for a bar, or else of its namesake, or an empty text. A bar that has a section needs no member yet. */
    private String memberOf(BarForces.Bar bar) {
        String named = answers.text(Answers.BAR + bar.name());
        Optional<ListedMember> member = matcher.find(named.isEmpty() ? bar.name() : named);
        if (member.isEmpty() && !named.isEmpty()) {
            findings.ask(Answers.BAR + bar.name(), Message.of("spreadsheet.ask.member", bar.name(), named));
        }
        return member.map(ListedMember::mark)
                .orElse(bar.described().given().containsKey(Column.SECTION) ? bar.name() : "");
    }

    private List<RowEdit> created(List<BarForces.Bar> bars, Tension tension, Progress progress) {
        List<BarForces.Bar> loaded = new ArrayList<>();
        for (BarForces.Bar bar : bars) {
            if (bar.envelope().greatest(tension).force() > 0
                    || bar.envelope().least(tension).force() < 0) {
                loaded.add(bar);
            } else {
                findings.warn(Message.of("spreadsheet.note.not-created"), bar.name());
            }
        }
        BarSizing sizing = loaded.isEmpty() ? null : BarSizing.of(loaded.size(), answers, matcher.defaults(), findings);
        if (sizing == null) {
            return List.of();
        }
        progress.expect(loaded.size());
        List<RowEdit> edits = new ArrayList<>();
        for (BarForces.Bar bar : loaded) {
            sizing.lightest(bar, tension).ifPresent(values -> {
                RowEdit edit = demand(bar.name(), bar, tension);
                values.forEach(edit.given()::putIfAbsent);
                edits.add(edit);
            });
            progress.advance(1);
        }
        return edits;
    }

    private RowEdit demand(String mark, BarForces.Bar bar, Tension tension) {
        Envelope.Reading greatest = bar.envelope().greatest(tension);
        double least = bar.envelope().least(tension).force();
        RowEdit edit = bar.described().at(greatest.row(), mark);
        edit.given().put(Column.FORCE, DoubleNode.valueOf(greatest.force()));
        // The table does not say that its combinations are special ones, which would lower the resistance factors.
        edit.blank().add(Column.COMBINATION_KIND);
        // A bar that is never pulled is checked with its least force, so that is the case to name.
        String loadCase = (greatest.force() > 0 ? greatest : bar.envelope().least(tension)).loadCase();
        if (!loadCase.isEmpty()) {
            edit.given().put(Column.LOAD_CASE, StringNode.valueOf(loadCase));
        }
        // A table of one nameless force a bar says nothing of the least force, so a known reversal is kept.
        if (least < greatest.force()) {
            edit.given().put(Column.LEAST_FORCE, DoubleNode.valueOf(least));
        } else if (!greatest.loadCase().isEmpty()
                || rows.layout().find(Column.LEAST_FORCE).isPresent()
                || rows.layout().find(Column.COMPRESSION).isPresent()) {
            edit.blank().add(Column.LEAST_FORCE);
        }
        if (least < 0) {
            findings.warn(
                    Message.of(greatest.force() > 0 ? "spreadsheet.note.reversal" : "spreadsheet.note.compressed"),
                    mark);
        }
        if (bar.bent()) {
            findings.warn(Message.of("spreadsheet.note.bending"), mark);
        }
        return edit;
    }

    /** An action has one force, so each case gives the greater of its two extremes along the bar. */
    private RowEdit actions(String mark, BarForces.Bar bar, Tension tension) {
        Map<String, Double> forces = new LinkedHashMap<>();
        bar.byCase().forEach((name, envelope) -> {
            double greatest = envelope.greatest(tension).force();
            double least = envelope.least(tension).force();
            forces.put(name, greatest >= -least ? greatest : least);
            if (greatest - least > UNEVEN * Math.max(greatest, -least)) {
                findings.warn(Message.of("spreadsheet.note.uneven-case", name), mark);
            }
        });
        RowEdit edit = bar.described().at(bar.row(), mark);
        edit.given().put(Column.ACTIONS, cases.actions(forces));
        if (bar.bent()) {
            findings.warn(Message.of("spreadsheet.note.bending"), mark);
        }
        return edit;
    }
}
