package tirante.app.editor.view;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import tirante.app.editor.form.Coordinates;
import tirante.app.editor.form.FormField;
import tirante.app.editor.form.HoleInputs;
import tirante.app.editor.form.PartialMember;
import tirante.app.editor.form.UsualValues;
import tirante.engine.joint.HoleSize;
import tirante.engine.member.Limits;
import tirante.engine.member.connection.Hole;
import tirante.engine.section.Element;
import tirante.engine.text.FieldError;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * What the script needs to draw the holes of an element.
 *
 * @param layout is JSON, or empty while the element or the bolt is unknown
 */
public record HoleEditor(String layout) {
    static final HoleEditor NONE = new HoleEditor("");

    static HoleEditor of(FormField field, PartialMember partial, List<FieldError> errors) {
        Element element = partial.element(HoleInputs.Layout.of(field.name())).orElse(null);
        HoleSize size = partial.holeSize().orElse(null);
        String text = partial.state().text(field.name());
        if (element == null || size == null || Coordinates.lines(text).size() > Limits.HOLES) {
            return NONE;
        }
        ObjectNode layout = JsonNodeFactory.instance.objectNode();
        layout.put("width", element.width()).put("diameter", size.across());
        ArrayNode bands = layout.putArray("bands");
        element.solid().forEach(band -> bands.addArray().add(band.from()).add(band.to()));
        ArrayNode guides = layout.putArray("guides");
        UsualValues.boltLines(element).forEach(y -> guides.add(Math.rint(10 * y) / 10));
        ArrayNode holes = layout.putArray("holes");
        ArrayNode refused = layout.putArray("refused");
        Set<String> wrong = errors.stream().map(FieldError::field).collect(Collectors.toSet());
        for (Coordinates.Line line : Coordinates.read(text)) {
            if (wrong.contains(field.name() + "[" + holes.size() + "]")) {
                refused.add(holes.size());
            }
            Hole hole = line.hole();
            if (hole == null || Math.max(Math.abs(hole.x()), Math.abs(hole.y())) > Limits.LENGTH) {
                holes.addNull();
            } else {
                holes.addArray().add(hole.x()).add(hole.y());
            }
        }
        return new HoleEditor(layout.toString());
    }
}
