package tirante.app.spreadsheet.plan;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tirante.app.project.ProjectDetails;
import tirante.app.spreadsheet.column.Answers;
import tirante.app.spreadsheet.column.Column;
import tirante.app.spreadsheet.column.MemberValues;
import tirante.engine.design.Design;
import tirante.engine.design.DesignRequest;
import tirante.engine.design.Proposal;
import tirante.engine.design.Stock;
import tirante.engine.design.family.DesignSearch;
import tirante.engine.member.connection.Connection;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Message;
import tirante.engine.text.TypedNumber;
import tirante.engine.text.TypedUnit;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Sizes the bars of a force table that have no member, by the design search. */
final class BarSizing {
    private static final int MOST_BARS = 500;

    private final ObjectNode request;
    private final @Nullable Double usualLength;
    private final ImportFindings findings;
    private final MemberValues values = new MemberValues();

    private BarSizing(ObjectNode request, @Nullable Double usualLength, ImportFindings findings) {
        this.request = request;
        this.usualLength = usualLength;
        this.findings = findings;
    }

    /** Returns null after asking for an answer that is missing. */
    static @Nullable BarSizing of(int bars, Answers answers, ProjectDetails project, ImportFindings findings) {
        Family family = answers.choice(Answers.FAMILY, Family.values()).orElse(null);
        Connection.Type type =
                answers.choice(Answers.CONNECTION, Connection.Type.named()).orElse(null);
        if (bars > MOST_BARS) {
            findings.ask(Answers.UNMATCHED, Message.of("spreadsheet.ask.too-many-to-size", bars, MOST_BARS));
        } else if (family == null) {
            findings.ask(Answers.FAMILY, Message.of("spreadsheet.ask.family"));
        } else if (type == null || !family.shape().connections().contains(type)) {
            List<Message> possible = family.shape().connections().stream()
                    .map(Connection.Type::label)
                    .toList();
            findings.ask(Answers.CONNECTION, Message.of("spreadsheet.ask.connection", possible));
        } else {
            String length = answers.text(Answers.LENGTH);
            return new BarSizing(
                    requestFor(family, type, project),
                    length.isEmpty() ? null : TypedNumber.parse(length, TypedUnit.MM, Answers.LENGTH),
                    findings);
        }
        return null;
    }

    /** Returns the values of the lightest member that takes both ends of a bar's envelope, or nothing after noting why. */
    Optional<Map<Column, JsonNode>> lightest(BarForces.Bar bar, Tension tension) {
        boolean byStation = usualLength == null && bar.length() > 0;
        if (usualLength == null && !byStation) {
            findings.ask(Answers.LENGTH, Message.of("spreadsheet.ask.length", bar.name()));
            return Optional.empty();
        }
        ObjectNode document = request.deepCopy().put("length", Objects.requireNonNullElse(usualLength, bar.length()));
        double greatest = bar.envelope().greatest(tension).force();
        double least = bar.envelope().least(tension).force();
        ObjectNode demand = document.putObject("demand").put("force", greatest);
        if (least < Math.min(0, greatest)) {
            demand.put("leastForce", least);
        }
        try {
            Design design = design(DesignRequest.read(document));
            Optional<Proposal> best = design.best();
            if (best.isPresent()) {
                findings.note(
                        Message.of(byStation ? "spreadsheet.note.sized-by-station" : "spreadsheet.note.sized"),
                        bar.name());
                return Optional.of(values.of(best.get().member()));
            }
            findings.error(
                    bar.row(),
                    Column.FORCE,
                    design.general().isEmpty()
                            ? Message.of("spreadsheet.row.no-design", bar.name(), -least > greatest ? least : greatest)
                            : Message.of(
                                    "design.obstacle.bar",
                                    bar.name(),
                                    design.general().get(0).reason()));
        } catch (InvalidInputException invalid) {
            findings.ask(
                    Answers.LENGTH,
                    Message.of(
                            "spreadsheet.ask.at",
                            bar.row(),
                            invalid.errors().get(0).message()));
        }
        return Optional.empty();
    }

    /** Takes what a shop would make, and any section only when none of those passes. */
    private static Design design(DesignRequest request) {
        Design common = DesignSearch.run(request.withLimits(request.limits().withStock(Stock.COMMON)), 1);
        return common.best().isPresent() ? common : DesignSearch.run(request, 1);
    }

    private static ObjectNode requestFor(Family family, Connection.Type type, ProjectDetails project) {
        ObjectNode request = JsonNodeFactory.instance
                .objectNode()
                .put("rules", project.rules().key())
                .put("steel", project.steel());
        request.putObject("section").put("family", family.shape().key()).put("count", family.count());
        ObjectNode connection = request.putObject("connection").put("type", type.key());
        if (type == Connection.Type.BOLTED) {
            connection.putObject("bolt").put("grade", project.boltGrade().key());
        }
        return request;
    }
}
