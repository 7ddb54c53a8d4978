package tirante.app.truss.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tirante.engine.catalog.Catalog;
import tirante.engine.catalog.Steels;
import tirante.engine.formula.Units;
import tirante.engine.member.RuleSet;
import tirante.engine.member.Shape;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.material.Steel;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Language;
import tirante.engine.text.Message;
import tirante.engine.text.TypedNumber;
import tirante.engine.text.TypedUnit;
import tirante.engine.truss.Truss;
import tirante.engine.truss.roof.Roof;
import tirante.engine.truss.roof.RoofDocument;
import tirante.engine.truss.roof.RoofGenerator;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The generator's fields, whose lengths are in metres, as a truss that is ready to be designed. */
public final class RoofFields {
    private static final int WINDS = 2;
    private static final List<String> NAMES = List.of(
            "span",
            "slope",
            "depth",
            "bay",
            "permanent",
            "live",
            "left1",
            "right1",
            "left2",
            "right2",
            "windSides",
            "outline",
            "web",
            "family",
            "joint",
            "steel",
            "panels",
            "topBracing",
            "bottomBracing");

    private final TrussForm form;
    private final List<TrussProblem> problems;

    private RoofFields(TrussForm form, List<TrussProblem> problems) {
        this.form = form;
        this.problems = problems;
    }

    static Map<String, String> defaults(Language language) {
        Map<String, String> texts = new HashMap<>(Map.of(
                "rules",
                RuleSet.NBR_2024.key(),
                "outline",
                "pitched",
                "web",
                "pratt",
                "family",
                "pair",
                "steel",
                "A36",
                "joint",
                "bolted",
                "windSides",
                "both-sides",
                "selfWeight",
                "true"));
        Map.of(
                        "span",
                        20.0,
                        "slope",
                        10.0,
                        "depth",
                        0.8,
                        "bay",
                        6.0,
                        "permanent",
                        0.2,
                        "live",
                        RoofDocument.USUAL_LIVE_LOAD,
                        "left1",
                        -0.55,
                        "right1",
                        -0.4,
                        "topBracing",
                        1.0,
                        "bottomBracing",
                        2.0)
                .forEach((name, value) -> texts.put(name, TypedNumber.write(value, language)));
        return texts;
    }

    /** Returns the form with the tables of its roof, or as it is after adding to {@code problems}. */
    public static TrussForm generate(TrussForm form, Language language, List<TrussProblem> problems) {
        return new RoofFields(form, problems).generate(language);
    }

    private TrussForm generate(Language language) {
        List<Integer> winds = new ArrayList<>();
        ObjectNode document = roof(winds);
        Roof roof = null;
        try {
            Steels.resolve(new Steel.Named(form.text("steel")), Shape.Kind.ANGLE, "steel");
        } catch (InvalidInputException unknown) {
            problems.add(TrussProblem.ofField("steel", unknown.errors().get(0).message()));
        }
        try {
            Roof given = RoofDocument.read(document);
            roof = form.text("windSides").equals("one-side") ? given : given.withMirroredWinds();
        } catch (InvalidInputException invalid) {
            for (FieldError error : invalid.errors()) {
                String name = fieldOf(error.field(), winds);
                if (problems.stream().noneMatch(problem -> problem.control().equals(name))) {
                    boolean inMillimetres = name.matches("span|depth|bay")
                            && !error.message().arguments().isEmpty();
                    problems.add(TrussProblem.ofField(
                            name, inMillimetres ? Message.of("truss.form.in-mm", error.message()) : error.message()));
                }
            }
        }
        if (roof == null || !problems.isEmpty()) {
            return form;
        }
        List<Message> notes =
                List.of(basis(roof), Message.of("truss.form.note.bracing"), RoofGenerator.noteOnWind(roof));
        return withGroups(RoofGenerator.generate(roof), language)
                .withNotes(notes.stream().map(note -> note.in(language)).toList())
                .withRoof(NAMES.stream()
                        .map(name -> name + "=" + form.text(name).strip())
                        .collect(Collectors.joining(";")));
    }

    /** Returns the fields that {@link TrussForm#roof} holds. */
    static Map<String, String> unpacked(String roof) {
        return Stream.of(roof.split(";", -1))
                .map(field -> field.split("=", 2))
                .filter(field -> field.length == 2 && NAMES.contains(field[0]))
                .collect(Collectors.toMap(field -> field[0], field -> field[1], (first, second) -> first));
    }

    /** The node loads alone would not let a checker trace them to the roof. */
    private static Message basis(Roof roof) {
        List<Message> loads = new ArrayList<>(List.of(
                Message.of("truss.form.note.permanent", roof.loads().permanent()),
                Message.of("truss.form.note.live", roof.loads().live())));
        roof.loads()
                .winds()
                .forEach(wind -> loads.add(Message.of("truss.form.note.wind", wind.name(), wind.left(), wind.right())));
        return Message.of("truss.form.note.basis", roof.spacing() / Units.METRE, loads);
    }

    /** Names the groups in the user's language, and gives each the chosen kind of section and joint. */
    private TrussForm withGroups(Truss truss, Language language) {
        UnaryOperator<String> named =
                group -> Message.of("truss.group." + group).in(language);
        boolean tube = form.text("family").equals(Shape.Kind.ROUND_TUBE.key());
        String section = tube
                ? Catalog.family(Shape.Kind.ROUND_TUBE).get(0).name(language)
                : form.text("family").equals("pair") ? "2L 2 x 3/16" : "L 2 x 3/16";
        Connection.Type web =
                tube || form.text("joint").equals("welded") ? Connection.Type.WELDED : Connection.Type.BOLTED;
        StringBuilder groups = new StringBuilder();
        for (String group : truss.groups().keySet()) {
            boolean chord = truss.chords().contains(group);
            groups.append(TableWriter.line(
                    named.apply(group),
                    section,
                    form.text("steel"),
                    TableWriter.joint(chord ? Connection.Type.CONTINUOUS : web, language),
                    TableWriter.flag(chord, language)));
        }
        String bars = truss.bars().stream()
                .map(bar -> TableWriter.line(bar.mark(), bar.from(), bar.to(), named.apply(bar.group())))
                .collect(Collectors.joining());
        return form.withTruss(truss, language)
                .with(Map.of(
                        TrussTable.GROUPS.key(),
                        groups.toString(),
                        TrussTable.BARS.key(),
                        bars,
                        TrussForm.DETAILS,
                        "",
                        "deflectionLimit",
                        form.text("deflectionLimit")));
    }

    /** Returns the roof's document, and adds to {@code winds} the number of each wind that was filled in. */
    private ObjectNode roof(List<Integer> winds) {
        ObjectNode roof = JsonNodeFactory.instance.objectNode();
        List.of("rules", "outline", "web").forEach(name -> roof.put(name, form.text(name)));
        List.of("span", "depth").forEach(name -> put(roof, name, name, TypedUnit.M));
        put(roof, "spacing", "bay", TypedUnit.M);
        List.of("slope", "panels", "topBracing", "bottomBracing")
                .forEach(name -> put(roof, name, name, TypedUnit.NONE));
        ObjectNode loads = roof.putObject("loads");
        List.of("permanent", "live").forEach(name -> put(loads, name, name, TypedUnit.NONE));
        ArrayNode list = loads.putArray("winds");
        for (int wind = 1; wind <= WINDS; wind++) {
            if (!(form.text("left" + wind) + form.text("right" + wind)).isBlank()) {
                ObjectNode pressures = list.addObject().put("name", "V" + wind);
                put(pressures, "left", "left" + wind, TypedUnit.NONE);
                put(pressures, "right", "right" + wind, TypedUnit.NONE);
                winds.add(wind);
            }
        }
        return roof;
    }

    private void put(ObjectNode owner, String field, String name, TypedUnit unit) {
        String text = name.equals("slope") ? form.text(name).replace("%", "") : form.text(name);
        if (text.isBlank()) {
            return;
        }
        TypedNumber number = TypedNumber.read(text, unit);
        if (number.problem() != null) {
            problems.add(TrussProblem.ofField(name, number.problem()));
        } else {
            owner.put(field, unit == TypedUnit.M ? unit.convert(number.value(), TypedUnit.MM) : number.value());
        }
    }

    private static String fieldOf(String path, List<Integer> winds) {
        String name = path.substring(path.lastIndexOf('.') + 1);
        if (path.contains("winds[")) {
            return name + winds.get(path.contains("[0]") ? 0 : 1);
        }
        return name.equals("spacing") ? "bay" : name;
    }
}
