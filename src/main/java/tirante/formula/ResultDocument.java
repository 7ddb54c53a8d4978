package tirante.formula;

import org.jspecify.annotations.Nullable;
import tirante.text.Language;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** A sheet as the API's result: unrounded, in kN, mm and MPa. */
public final class ResultDocument {
    private static final double KILONEWTON = 1000;

    private ResultDocument() {}

    public static ObjectNode of(Sheet sheet, Language language) {
        ObjectNode result = JsonNodeFactory.instance.objectNode();
        result.put("verdict", sheet.verdict().key());
        putForce(result, "demand", sheet.demand());
        putForce(result, "resistance", sheet.governingStrength().resistance().value());
        result.put("governing", sheet.governing().id().key());
        putIfKnown(result, "utilisation", sheet.utilisation());
        ObjectNode values = result.putObject("values");
        sheet.values().forEach((name, variable) -> put(values, name, variable.value(), variable.quantity()));
        ObjectNode checks = result.putObject("checks");
        Printing printing = new Printing(language, Units.MM);
        sheet.checks().forEach(check -> write(check, checks.putObject(check.id().key()), printing));
        return result;
    }

    private static void write(Check check, ObjectNode node, Printing printing) {
        node.put("status", check.status().key());
        node.put("clause", check.clause());
        Check.Strength strength = check.strength();
        if (strength != null) {
            putForce(node, "resistance", strength.resistance().value());
            putForce(
                    node,
                    "demand",
                    strength.demand() == null ? null : strength.demand().value());
            putIfKnown(node, "utilisation", strength.utilisation());
        }
        Item.Comparison bound = check.bound();
        if (bound != null) {
            put(node, "value", bound.value().value(), bound.value().quantity());
            put(node, "limit", bound.limit().value(), bound.value().quantity());
        }
        if (check.status() == Status.NOT_CHECKED) {
            check.missing().forEach(node.putArray("missing")::add);
        }
        if (check.reason() != null) {
            node.put("reason", printing.text(check.reason()));
        }
    }

    private static void put(ObjectNode node, String name, double value, Quantity quantity) {
        node.put(name, quantity == Quantity.FORCE ? value / KILONEWTON : value);
    }

    private static void putForce(ObjectNode node, String name, @Nullable Double newtons) {
        putIfKnown(node, name, newtons == null ? null : newtons / KILONEWTON);
    }

    private static void putIfKnown(ObjectNode node, String name, @Nullable Double value) {
        if (value != null) {
            node.put(name, value.doubleValue());
        }
    }
}
