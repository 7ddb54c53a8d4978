package tirante.engine.truss.document;

import java.io.OutputStream;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.sheet.ResultDocument;
import tirante.engine.sheet.Status;
import tirante.engine.text.Language;
import tirante.engine.truss.PlaneVector;
import tirante.engine.truss.analysis.CaseResult;
import tirante.engine.truss.check.CheckedBar;
import tirante.engine.truss.check.CheckedTruss;
import tirante.engine.truss.check.Deflection;
import tirante.engine.truss.check.TrussFinding;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** A checked truss as the API's result: unrounded, in kN, mm and kg. */
public final class TrussResultDocument {
    private TrussResultDocument() {}

    /** Writes the whole result to a stream, which stays open. */
    public static void write(CheckedTruss checked, Language language, OutputStream stream) {
        write(checked, JsonNodeFactory.instance.objectNode(), language, stream);
    }

    /** Writes the result, followed by the fields of {@code more}. */
    public static void write(CheckedTruss checked, ObjectNode more, Language language, OutputStream stream) {
        try (JsonGenerator out = JsonMapper.shared()
                .writer()
                .without(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .without(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
                .createGenerator(stream)) {
            out.writeStartObject();
            writeFields(checked, language, out);
            more.properties().forEach(field -> out.writePOJOProperty(field.getKey(), field.getValue()));
            out.writeEndObject();
        }
    }

    /** Writes the fields into an open object. Bars go one at a time, since the largest result has tens of MB. */
    private static void writeFields(CheckedTruss checked, Language language, JsonGenerator out) {
        out.writeStringProperty("verdict", checked.verdict().key());
        out.writeNumberProperty("mass", checked.analysis().mass());
        Double massPerArea = checked.massPerArea();
        if (massPerArea != null) {
            out.writeNumberProperty("massPerArea", massPerArea);
        }
        out.writePOJOProperty("deflection", deflection(checked.deflection()));
        out.writeNumberProperty("residual", checked.analysis().residual());
        out.writePOJOProperty("warnings", findings(checked, Status.WARNING, language));
        out.writePOJOProperty("notChecked", findings(checked, Status.NOT_CHECKED, language));
        out.writeArrayPropertyStart("bars");
        for (int i = 0; i < checked.bars().size(); i++) {
            out.writePOJO(bar(checked, i, language));
        }
        out.writeEndArray();
        writeByCase(out, "reactions", checked, CaseResult::reactions);
        writeByCase(out, "displacements", checked, CaseResult::displacements);
    }

    private static ObjectNode bar(CheckedTruss checked, int index, Language language) {
        CheckedBar bar = checked.bars().get(index);
        ObjectNode node = JsonNodeFactory.instance.objectNode();
        node.put("mark", bar.bar().mark()).put("length", checked.truss().length(bar.bar()));
        ObjectNode forces = node.putObject("forces");
        checked.analysis()
                .cases()
                .forEach(result -> forces.put(result.loadCase().name(), result.force(index)));
        node.putObject("envelope")
                .put("least", bar.envelope().least().value())
                .put("greatest", bar.envelope().greatest().value());
        node.set("member", MemberDocument.write(bar.member()));
        return node.set("result", ResultDocument.of(bar.calculation().sheet(), language));
    }

    private static ObjectNode deflection(@Nullable Deflection deflection) {
        ObjectNode node = JsonNodeFactory.instance.objectNode();
        if (deflection == null) {
            return node.put("status", Status.NO_DEMAND.key());
        }
        node.put("status", deflection.status().key())
                .put("value", deflection.value())
                .put("limit", deflection.limit())
                .put("utilisation", deflection.utilisation())
                .put("span", deflection.span())
                .put("node", deflection.node())
                .put("direction", deflection.displacement() > 0 ? "up" : "down");
        return deflection.leader() == null ? node : node.put("leader", deflection.leader());
    }

    private static ArrayNode findings(CheckedTruss checked, Status status, Language language) {
        ArrayNode list = JsonNodeFactory.instance.arrayNode();
        for (TrussFinding finding : checked.findings()) {
            if (finding.kind().status() == status) {
                list.addObject()
                        .put("id", finding.kind().key())
                        .put("message", finding.message().in(language));
            }
        }
        return list;
    }

    private static void writeByCase(
            JsonGenerator out,
            String field,
            CheckedTruss checked,
            Function<CaseResult, Map<String, PlaneVector>> part) {
        out.writeObjectPropertyStart(field);
        for (CaseResult result : checked.analysis().cases()) {
            out.writePOJOProperty(result.loadCase().name(), TrussDocument.vectors(part.apply(result)));
        }
        out.writeEndObject();
    }
}
