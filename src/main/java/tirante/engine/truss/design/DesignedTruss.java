package tirante.engine.truss.design;

import java.io.OutputStream;
import java.util.List;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Units;
import tirante.engine.text.Language;
import tirante.engine.text.Message;
import tirante.engine.truss.check.CheckedTruss;
import tirante.engine.truss.document.TrussDocument;
import tirante.engine.truss.document.TrussResultDocument;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * The outcome of a design, which was checked in this very form whether it passes or not.
 *
 * @param obstacles say what could not be designed, and are to be printed with {@link Printing#text}
 */
public record DesignedTruss(CheckedTruss checked, List<Message> obstacles) {
    /** Writes the API's answer: the result, the obstacles and the completed document. The stream stays open. */
    public void write(Language language, OutputStream stream) {
        Printing printing = new Printing(language, Units.MM);
        ObjectNode more = JsonNodeFactory.instance.objectNode();
        obstacles.stream().map(printing::text).forEach(more.putArray("obstacles")::add);
        TrussResultDocument.write(checked, more.set("truss", TrussDocument.write(checked.truss())), language, stream);
    }
}
