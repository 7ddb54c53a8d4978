package tirante.app.project.loadcase;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.engine.member.Limits;
import tirante.engine.member.document.FieldReader;
import tirante.engine.member.load.Action;
import tirante.engine.member.load.CaseNames;
import tirante.engine.member.schema.DemandSchema;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * What the actions of one name have in common, in every member.
 *
 * @param gamma the engineer's own factor, in place of the category's
 * @param group names the cases that never act together
 */
public record LoadCase(
        String name,
        Action.Category category,
        @Nullable Double gamma,
        @Nullable String group) {

    /** Returns a new case. Winds share a group, so that they exclude one another. */
    public static LoadCase of(String name, Action.Category category) {
        return new LoadCase(name, category, null, category == Action.Category.WIND ? CaseNames.WIND_GROUP : null);
    }

    /** Returns the case that some fields describe, or throws {@link InvalidInputException}. Absent fields stay. */
    LoadCase changedBy(JsonNode json) {
        List<FieldError> errors = new ArrayList<>();
        FieldReader fields = new FieldReader(json, "", errors);
        String newName = fields.text("name", Limits.NAME_CHARACTERS);
        Action.Category newCategory = fields.choice("category", Action.Category.values(), category);
        Double newGamma = fields.number("gamma", DemandSchema.GAMMA.least(), DemandSchema.GAMMA.most());
        String newGroup = fields.text("group", Limits.NAME_CHARACTERS);
        fields.rejectUnknown();
        InvalidInputException.throwIfAny(errors);
        return new LoadCase(
                newName == null ? name : newName.strip(),
                newCategory,
                json.has("gamma") ? newGamma : gamma,
                json.has("group") ? newGroup : group);
    }

    /** Writes the case into an action of a member document, whose load stays. */
    public ObjectNode writtenInto(ObjectNode action) {
        action.put("name", name).put("category", category.key()).remove(List.of("gamma", "group"));
        if (gamma != null) {
            action.put("gamma", gamma);
        }
        return group == null ? action : action.put("group", group);
    }
}
