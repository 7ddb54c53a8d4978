package tirante.app.calculator.api;

import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.media.Schema;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import tirante.app.editor.form.FormFields;
import tirante.engine.member.document.AssumedFields;
import tirante.engine.member.schema.Field;
import tirante.engine.member.schema.InputSchema;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.Verdict;
import tirante.engine.text.Keyed;
import tirante.engine.text.Language;
import tirante.engine.text.TypedUnit;

/** Describes the member document and the result in OpenAPI. The document's fields come from the input schema. */
@Configuration(proxyBeanMethods = false)
public class OpenApiSchemas {
    public static final String MEMBER = "#/components/schemas/MemberDocument";
    public static final String RESULT = "#/components/schemas/CheckResult";

    private static final String ROOT = "MemberDocument";

    @Bean
    OpenApiCustomizer memberAndResult() {
        return api -> schemas().forEach(api.getComponents()::addSchemas);
    }

    static Map<String, Schema<Object>> schemas() {
        Map<String, Schema<Object>> schemas = new LinkedHashMap<>();
        List<Field<?>> fields = InputSchema.FIELDS.stream()
                .filter(field -> field.type() != Field.Type.LIST)
                .toList();
        addObject(ROOT, "", fields, schemas);
        Schema<Object> path = typed("string");
        AssumedFields.FIELDS.forEach(field -> path.addEnumItemObject(field.path()));
        Schema<Object> assumed = typed("array");
        assumed.setItems(path);
        assumed.setDescription("The fields that customary detailing filled in, which the sheet marks as assumed");
        Objects.requireNonNull(schemas.get(ROOT)).addProperty(AssumedFields.NAME, assumed);
        addResult(schemas);
        return schemas;
    }

    /** Adds the schema of the object at {@code prefix}, and of the objects in it, and gives a reference to it. */
    private static Schema<Object> addObject(
            String name, String prefix, List<Field<?>> fields, Map<String, Schema<Object>> schemas) {
        Schema<Object> object = typed("object");
        object.setAdditionalProperties(false);
        List<String> required = fields.stream()
                .filter(field -> field.isRequired() && field.path().equals(prefix + field.name()))
                .map(Field::name)
                .toList();
        object.setRequired(prefix.isEmpty() ? InputSchema.REQUIRED_PARTS : required);
        schemas.put(name, object);
        fields.stream()
                .collect(Collectors.groupingBy(
                        field -> field.path().substring(prefix.length()).split("\\.", 2)[0],
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((property, under) -> object.addProperty(
                        property, property(name + "." + property, prefix + property, under, schemas)));
        return reference(name);
    }

    private static Schema<Object> property(
            String name, String path, List<Field<?>> fields, Map<String, Schema<Object>> schemas) {
        List<Field<?>> inside =
                fields.stream().filter(field -> !field.path().equals(path)).toList();
        Field<?> first = fields.get(0);
        if (first.path().startsWith(path + ".#")) {
            return list(addObject(name, path + ".#.", fields, schemas));
        }
        if (first.path().equals(path + ".0")) {
            return described(list(typed("number")), "The two fillets' lengths, in mm; on an angle, heel then toe");
        }
        List<Schema<Object>> forms = new ArrayList<>();
        fields.stream().filter(field -> field.path().equals(path)).forEach(field -> forms.add(value(field)));
        if (!inside.isEmpty()) {
            forms.add(addObject(name, path + ".", inside, schemas));
        }
        return forms.size() == 1
                ? forms.get(0)
                : described(either(forms), FormFields.label(path).in(Language.ENGLISH));
    }

    private static Schema<Object> value(Field<?> field) {
        Schema<Object> schema = switch (field.type()) {
            case NUMBER -> among("number", field.options().stream().map(BigDecimal::new));
            case INTEGER -> among("integer", field.options().stream().map(BigDecimal::new));
            case FLAG -> typed("boolean");
            case TEXT, CHOICE, STEEL -> among("string", field.options().stream());
            case BOLT_SIZE -> either(List.of(typed("string"), typed("number")));
            case COORDINATES -> list(list(typed("number")));
            case LIST, OBJECT -> throw new IllegalArgumentException(field.path() + " is described by its fields");
        };
        String label = FormFields.label(field.path().replace("#", "0"))
                .in(Language.ENGLISH)
                .replaceFirst("^[^:]*: ", "");
        String unit =
                field.unit() == TypedUnit.NONE ? "" : ", in " + field.unit().symbol();
        String fallback = field.preselected().isEmpty() ? "" : " (default " + field.preselected() + ")";
        return described(schema, label + unit + fallback);
    }

    private static void addResult(Map<String, Schema<Object>> schemas) {
        Schema<Object> result = typed("object");
        result.addProperty("verdict", keys(Verdict.values()));
        result.addProperty(
                "demand", number("The design force of the governing combination, in kN; negative in compression"));
        result.addProperty("resistance", number("Of the governing check, in kN"));
        result.addProperty("governing", keys(CheckId.values()));
        result.addProperty("utilisation", number("Of the governing check; absent without a demand"));
        result.addProperty(
                "values",
                described(
                        map(typed("number")),
                        "Key values such as Ag, An, Ct, Ne, lambda0, chi, Aef, Q and Leq, in mm, mm² and kN"));
        result.addProperty(
                "checks", described(map(reference("CheckResult.check")), "Each check that applies, by its id"));
        Schema<Object> warning = typed("object");
        warning.addProperty("id", described(typed("string"), "A check's id, or the name of another cause"));
        warning.addProperty("message", typed("string"));
        result.addProperty("warnings", described(list(warning), "Every warning that the sheet prints"));
        result.setRequired(List.of("verdict", "resistance", "governing", "values", "checks", "warnings"));
        schemas.put("CheckResult", result);

        Schema<Object> check = typed("object");
        check.addProperty("status", keys(Status.values()));
        check.addProperty("clause", typed("string"));
        check.addProperty("resistance", number("Of a strength check, in kN"));
        check.addProperty("demand", number("The magnitude of the force that it resists, in kN"));
        check.addProperty("utilisation", typed("number"));
        check.addProperty("value", number("Of a check that holds a value to a limit"));
        check.addProperty("limit", typed("number"));
        check.addProperty("missing", described(list(typed("string")), "The fields without which it was not checked"));
        check.addProperty(
                "reason", described(typed("string"), "Why it was not checked, or failed or warned without a number"));
        check.setRequired(List.of("status", "clause"));
        schemas.put("CheckResult.check", check);
    }

    private static Schema<Object> typed(String type) {
        Schema<Object> schema = new Schema<>(SpecVersion.V31);
        schema.addType(type);
        return schema;
    }

    private static Schema<Object> number(String description) {
        return described(typed("number"), description);
    }

    private static Schema<Object> described(Schema<Object> schema, String description) {
        schema.setDescription(description);
        return schema;
    }

    private static Schema<Object> keys(Keyed[] values) {
        return among("string", Arrays.stream(values).map(Keyed::key));
    }

    private static Schema<Object> among(String type, Stream<?> values) {
        Schema<Object> schema = typed(type);
        values.forEach(schema::addEnumItemObject);
        return schema;
    }

    private static Schema<Object> list(Schema<Object> items) {
        Schema<Object> schema = typed("array");
        schema.setItems(items);
        return schema;
    }

    private static Schema<Object> map(Schema<Object> values) {
        Schema<Object> schema = typed("object");
        schema.setAdditionalProperties(values);
        return schema;
    }

    private static Schema<Object> either(List<Schema<Object>> forms) {
        Schema<Object> schema = new Schema<>(SpecVersion.V31);
        forms.forEach(schema::addOneOfItem);
        return schema;
    }

    private static Schema<Object> reference(String name) {
        Schema<Object> schema = new Schema<>(SpecVersion.V31);
        schema.set$ref("#/components/schemas/" + name);
        return schema;
    }
}
