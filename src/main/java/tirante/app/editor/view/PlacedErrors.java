package tirante.app.editor.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tirante.app.editor.form.FormField;
import tirante.app.editor.form.FormFields;
import tirante.engine.text.FieldError;

/** Errors, each given to the field that it is about, or to the nearest one that is on show. */
final class PlacedErrors {
    private final List<FormField> shown;
    private final Map<String, List<FieldError>> byField = new LinkedHashMap<>();

    PlacedErrors(List<FormField> shown, List<FieldError> errors) {
        this.shown = shown;
        shown.forEach(field -> byField.put(field.name(), new ArrayList<>()));
        for (FieldError error : errors) {
            String name = fieldFor(error.field()).map(FormField::name).orElse("");
            byField.computeIfAbsent(name, unplaced -> new ArrayList<>()).add(error);
        }
    }

    List<FieldError> at(FormField field) {
        return byField.getOrDefault(field.name(), List.of());
    }

    /** Returns the errors about no field that is on show. */
    List<FieldError> unplaced() {
        return byField.getOrDefault("", List.of());
    }

    /** Returns the field of that path, or else the first one inside it. Failing both, it tries the path's parent. */
    Optional<FormField> fieldFor(String path) {
        for (String name = FormFields.nameOf(path);
                !name.isEmpty();
                name = name.substring(0, Math.max(0, name.lastIndexOf('.')))) {
            String inside = name + ".";
            Optional<FormField> field = byField.containsKey(name)
                    ? FormFields.named(name)
                    : shown.stream()
                            .filter(other -> other.name().startsWith(inside))
                            .findFirst();
            if (field.isPresent()) {
                return field;
            }
        }
        return Optional.empty();
    }
}
