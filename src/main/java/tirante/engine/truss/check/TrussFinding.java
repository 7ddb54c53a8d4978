package tirante.engine.truss.check;

import java.util.Collection;
import tirante.engine.sheet.Status;
import tirante.engine.text.Keyed;
import tirante.engine.text.Message;
import tirante.engine.truss.TrussLimits;

/** Something that the truss as a whole is warned of, or that was not checked in it. */
public record TrussFinding(Kind kind, Message message) {
    /** Its sentence is the message {@code truss.finding.<key>}, and names the nodes or bars. */
    public enum Kind implements Keyed {
        FREE_CHORD_END(Status.NOT_CHECKED),
        LONG_CHORD(Status.NOT_CHECKED),
        /** This only warns, since the document's rule is that a bar outside a chord buckles over its own length. */
        UNHELD_NODE(Status.WARNING),
        NODE_ON_BAR(Status.WARNING),
        SLACK_BAR(Status.WARNING),
        WARNED_BARS(Status.WARNING);

        private final Status status;

        Kind(Status status) {
            this.status = status;
        }

        public Status status() {
            return status;
        }
    }

    static TrussFinding of(Kind kind, Collection<String> names) {
        return new TrussFinding(kind, Message.of("truss.finding." + kind.key(), TrussLimits.firstOf(names)));
    }
}
