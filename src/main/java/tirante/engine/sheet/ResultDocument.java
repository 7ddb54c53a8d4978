package tirante.engine.sheet;

import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Quantity;
import tirante.engine.formula.Term;
import tirante.engine.formula.Units;
import tirante.engine.text.Language;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** A sheet as the API's result: unrounded, in kN, mm and MPa. */
public final class ResultDocument {

    private ResultDocument() {}

    public static ObjectNode of(Sheet sheet, Language language) {
        ObjectNode result = JsonNodeFactory.instance.objectNode();
        result.put("verdict", sheet.verdict().key());
        putForce(result, "demand", sheet.demand());
        putForce(result, "resistance", sheet.governing().resistance().value());
        result.put("governing", sheet.governing().id().key());
        putIfKnown(result, "utilisation", sheet.utilisation());
        ObjectNode values = result.putObject("values");
        sheet.keyValues().forEach((key, variable) -> put(values, key.field(), variable));
        ObjectNode checks = result.putObject("checks");
        Printing printing = new Printing(language, Units.MM);
        sheet.checks().forEach(check -> write(check, checks.putObject(check.id().key()), printing));
        ArrayNode warnings = result.putArray("warnings");
        for (Warning warning : sheet.warnings()) {
            warnings.addObject().put("id", warning.id().key()).put("message", printing.text(warning.message()));
        }
        return result;
    }

    private static void write(Check check, ObjectNode node, Printing printing) {
        node.put("status", check.status().key());
        node.put("clause", check.clause());
        check.match(
                strength -> putStrength(node, strength),
                limit -> putLimit(node, limit.decisive()),
                statement -> putStatement(node, statement, printing));
    }

    private static ObjectNode putStrength(ObjectNode node, Check.Strength strength) {
        putForce(node, "resistance", strength.resistance().value());
        putForce(
                node,
                "demand",
                strength.demand() == null ? null : strength.demand().value());
        putIfKnown(node, "utilisation", strength.utilisation());
        return node;
    }

    private static ObjectNode putLimit(ObjectNode node, Item.Comparison comparison) {
        put(node, "value", comparison.variable());
        return put(node, "limit", comparison.limitAmount());
    }

    private static ObjectNode putStatement(ObjectNode node, Check.Statement statement, Printing printing) {
        if (statement.status() == Status.NOT_CHECKED) {
            statement.missing().forEach(node.putArray("missing")::add);
        }
        return node.put("reason", printing.text(statement.reason()));
    }

    private static ObjectNode put(ObjectNode node, String name, Term.Amount amount) {
        return node.put(name, amount.value() / (amount.quantity() == Quantity.FORCE ? Units.KILONEWTON : 1));
    }

    private static void putForce(ObjectNode node, String name, @Nullable Double newtons) {
        putIfKnown(node, name, newtons == null ? null : newtons / Units.KILONEWTON);
    }

    private static void putIfKnown(ObjectNode node, String name, @Nullable Double value) {
        if (value != null) {
            node.put(name, value.doubleValue());
        }
    }
}
