package tirante.engine.sheet;

import java.util.List;
import tirante.engine.text.Keyed;
import tirante.engine.text.Message;

/** A numbered part of a sheet. */
public record Part(Topic topic, List<Item> items) {
    /** The parts, in the order of the teaching texts. The table of checks follows them. */
    public enum Topic implements Keyed {
        DATA,
        FORCE,
        SLENDERNESS,
        YIELD,
        RUPTURE,
        BUCKLING,
        COMPRESSION,
        CONNECTION;

        public Message title() {
            return Message.of("part." + key());
        }
    }
}
