package tirante.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Units;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.Item;
import tirante.engine.sheet.Sheet;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Language;
import tirante.engine.text.Message;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** A member document to vary, and what its result must say. Fields are named by their dotted paths. */
public record Specimen(ObjectNode document) {
    /** PL 200 x 10 in A36 under 100 kN, with six M20 A325 in two lines: holes of 22 mm, and d' = 24 mm. */
    public static Specimen boltedPlate() {
        return of(
                "{'shape':'plate','b':200,'t':10}",
                "{'type':'bolted','bolt':{'grade':'A325','size':'M20'},"
                        + "'grid':{'lines':2,'perLine':3,'pitch':70,'gauge':100,'end':40,'edge':50}}");
    }

    /** L 100 x 100 x 10, with Ag = 1900 mm², and three of the same bolts in one leg. */
    public static Specimen boltedAngle() {
        return boltedPlate()
                .with("section", "{'shape':'angle','b':100,'t':10}")
                .with("connection.through", "leg")
                .with("connection.grid", "{'perLine':3,'pitch':70,'end':40,'edge':45}");
    }

    /** A flanged shape with d = 300, bf = 200, tw = 8 and tf = 12 mm, and the plate's bolts. */
    public static Specimen boltedShape(String shape, String through) {
        return boltedPlate().with("section", flanged(shape)).with("connection.through", through);
    }

    /** PL 100 x 10 with two 5 mm fillets of E70, each 150 mm long. */
    public static Specimen weldedPlate() {
        return of(
                "{'shape':'plate','b':100,'t':10}",
                "{'type':'welded','longitudinal':[150,150],'leg':5,'electrode':'E70'}");
    }

    /** The same fillets on another section. */
    public static Specimen welded(String section, String through) {
        return weldedPlate().with("section", section).with("connection.through", through);
    }

    /** A chord of this section in A36, 3 m long and under 100 kN of compression. */
    public static Specimen strut(String section) {
        return of(section, "{'type':'continuous'}").with("length", 3000).with("demand.force", -100);
    }

    public static String flanged(String shape) {
        return "{'shape':'" + shape + "','d':300,'bf':200,'tw':8,'tf':12}";
    }

    public static Specimen of(String section, String connection) {
        return new Specimen((ObjectNode) TestMembers.json("{'section':" + section
                + ",'steel':'A36','length':800,'demand':{'force':100},'connection':" + connection + "}"));
    }

    /** A copy with one field set. A text that opens with a bracket is JSON. */
    public Specimen with(String path, Object value) {
        JsonNode node = value instanceof String text && text.matches("[\\[{].*")
                ? TestMembers.json("{'value':" + text + "}").get("value")
                : JsonMapper.shared().valueToTree(value);
        ObjectNode copy = document.deepCopy();
        ObjectNode parent = copy;
        String[] names = path.split("\\.", -1);
        for (int i = 0; i < names.length - 1; i++) {
            parent = parent.withObjectProperty(names[i]);
        }
        parent.set(names[names.length - 1], node);
        return new Specimen(copy);
    }

    public Specimen without(String path) {
        return with(path, JsonNodeFactory.instance.nullNode());
    }

    public Specimen holes(String coordinates) {
        return without("connection.grid").with("connection.holes", coordinates);
    }

    public Specimen under(String rules) {
        return with("rules", rules);
    }

    public Calculation calculation() {
        return Nbr8800.check(document);
    }

    public JsonNode at(String path) {
        return Cases.at(TestMembers.result(document), path);
    }

    /** Holds a number of the result to a millionth. */
    public Specimen gives(String path, double expected) {
        assertThat(at(path).asDouble(Double.NaN)).as(path).isCloseTo(expected, within(1e-6 * Math.abs(expected)));
        return this;
    }

    public Specimen gives(String path, String expected) {
        assertThat(at(path).asString("")).as(path).isEqualTo(expected);
        return this;
    }

    public Specimen has(String value, double expected) {
        return gives("values." + value, expected);
    }

    public Specimen resists(String check, double newtons) {
        return gives("checks." + check + ".resistance", newtons / 1000);
    }

    public Specimen passes(String check) {
        return gives("checks." + check + ".status", "pass");
    }

    public Specimen warns(String check) {
        return gives("checks." + check + ".status", "warning");
    }

    public Specimen fails(String check) {
        return gives("checks." + check + ".status", "fail").gives("verdict", "fail");
    }

    /** The result lists exactly these warnings, whose messages are whole in both languages. */
    public Specimen warnsOf(String... ids) {
        assertThat(at("warnings").values().stream()
                        .map(warning -> warning.get("id").stringValue()))
                .containsExactly(ids);
        for (Language language : Language.values()) {
            assertThat(calculation().sheet().warnings())
                    .noneMatch(warning -> new Printing(language, Units.MM)
                            .text(warning.message())
                            .contains("{"));
        }
        return this;
    }

    public Specimen hasNoWarning() {
        return warnsOf();
    }

    /** The comparison that decided a check. */
    public Specimen holds(String check, double value, double limit) {
        return gives("checks." + check + ".value", value).gives("checks." + check + ".limit", limit);
    }

    public Specimen leavesUnchecked(String check, String... missing) {
        assertThat(at("checks." + check + ".missing").values().stream().map(JsonNode::stringValue))
                .containsExactly(missing);
        assertThat(at("verdict").stringValue()).isNotEqualTo("pass");
        return gives("checks." + check + ".status", "not-checked");
    }

    public Specimen lacks(String path) {
        assertThat(at(path).isMissingNode()).as("no " + path).isTrue();
        return this;
    }

    /** The sheet has notes, reasons or limits of scope with these keys. */
    public Specimen says(String... keys) {
        assertThat(sentences()).contains(keys);
        return this;
    }

    public Specimen omits(String... keys) {
        assertThat(sentences()).doesNotContain(keys);
        return this;
    }

    /** Some sentence, printed in English and millimetres, holds this text. */
    public Specimen reads(String text) {
        Printing printing = new Printing(Language.ENGLISH, Units.MM);
        assertThat(messages(calculation().sheet()).stream()
                        .map(message -> printing.text(message).replace('\u00a0', ' ')))
                .anyMatch(sentence -> sentence.contains(text), text);
        return this;
    }

    /** The line with this id shows this value, in N and mm. */
    public Specimen shows(String line, double expected) {
        Item item = calculation().sheet().lines().get(line);
        assertThat(item).as(line).isNotNull();
        double value = item instanceof Item.Step step
                ? step.result().value()
                : ((Item.Given) item).variable().value();
        assertThat(value).as(line).isCloseTo(expected, within(1e-6 * Math.abs(expected)));
        return this;
    }

    public List<FieldError> errors() {
        try {
            calculation();
            return List.of();
        } catch (InvalidInputException refused) {
            return refused.errors();
        }
    }

    public Specimen isAccepted() {
        assertThat(errors()).isEmpty();
        return this;
    }

    /** With this error alone, which reads in both languages and, in English, holds the {@code texts}. */
    public Specimen isRefused(String field, String key, String... texts) {
        List<FieldError> errors = errors();
        assertThat(errors)
                .extracting(FieldError::field, error -> error.message().key())
                .containsExactly(tuple(field, key));
        assertThat(errors.get(0).message().in(Language.PORTUGUESE)).doesNotContain("{");
        for (String text : texts) {
            assertThat(errors.get(0).message().in(Language.ENGLISH)).contains(text);
        }
        return this;
    }

    /** Every message of a sheet but the labels of its symbols. */
    public static List<Message> messages(Sheet sheet) {
        List<Message> messages = new ArrayList<>(sheet.scope());
        for (Item item : sheet.items()) {
            if (item instanceof Item.Note note) {
                messages.add(note.text());
            } else if (item instanceof Item.Heading heading) {
                messages.add(heading.title());
            } else if (item instanceof Item.Fact fact) {
                messages.addAll(List.of(fact.label(), fact.text()));
            } else if (item instanceof Item.Outcome outcome && outcome.check() instanceof Check.Statement statement) {
                messages.add(statement.reason());
            }
        }
        return messages;
    }

    private List<String> sentences() {
        return messages(calculation().sheet()).stream().map(Message::key).toList();
    }
}
