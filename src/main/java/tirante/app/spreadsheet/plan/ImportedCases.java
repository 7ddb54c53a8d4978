package tirante.app.spreadsheet.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.util.function.SingletonSupplier;
import tirante.app.project.Marks;
import tirante.app.project.loadcase.LoadCase;
import tirante.app.project.loadcase.LoadCases;
import tirante.app.spreadsheet.column.Answers;
import tirante.engine.member.load.Action;
import tirante.engine.member.load.CaseNames;
import tirante.engine.text.Message;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** The load cases that a file names. Each takes the user's category, or else the project's, or the one its name suggests. */
final class ImportedCases {
    private final Answers answers;
    private final ImportFindings findings;
    private final Supplier<List<LoadCases.Use>> ofProject;
    private final Map<String, Optional<LoadCase>> byName = new LinkedHashMap<>();

    ImportedCases(Answers answers, ImportFindings findings, Supplier<List<LoadCases.Use>> ofProject) {
        this.answers = answers;
        this.findings = findings;
        this.ofProject = SingletonSupplier.of(ofProject);
    }

    /** Returns the actions of a member that has these forces, in kN by the names of their cases. */
    JsonNode actions(Map<String, Double> forces) {
        ArrayNode actions = JsonNodeFactory.instance.arrayNode();
        // Until its category is given a case stands in as permanent, so that the preview can show the rest.
        forces.forEach((name, force) -> byName.computeIfAbsent(name, this::settle)
                .orElseGet(() -> LoadCase.of(name, Action.Category.GENERAL))
                .writtenInto(actions.addObject())
                .put("force", force));
        return actions;
    }

    List<Plan.Case> all() {
        return byName.entrySet().stream()
                .map(each -> new Plan.Case(
                        each.getKey(), each.getValue().map(LoadCase::category).orElse(null)))
                .toList();
    }

    private Optional<LoadCase> settle(String name) {
        Optional<Action.Category> said = answers.choice(Answers.CASE + name, Action.Category.values());
        Optional<LoadCase> settled = ofProject.get().stream()
                .map(LoadCases.Use::loadCase)
                .filter(known -> Marks.key(known.name()).equals(Marks.key(name)))
                .filter(known -> said.isEmpty() || said.get() == known.category())
                .findFirst()
                .or(() -> said.or(() -> CaseNames.category(name)).map(category -> LoadCase.of(name, category)));
        settled.ifPresentOrElse(
                found -> findings.note(
                        Message.of("spreadsheet.note.case", found.category().label()), name),
                () -> findings.ask(Answers.CASE + name, Message.of("spreadsheet.ask.category", name)));
        return settled;
    }
}
