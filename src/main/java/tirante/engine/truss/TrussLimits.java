package tirante.engine.truss;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import tirante.engine.member.Limits;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Message;
import tirante.engine.text.Typography;

/** The most that a truss document may hold. */
public final class TrussLimits {
    public static final int DOCUMENT_BYTES = 2 * 1024 * 1024;
    public static final int BARS = 2_000;
    public static final int NODES = 2 * BARS;
    public static final int CASES = 40;

    /** Bounds a coordinate of either sign, in mm. */
    public static final double COORDINATE = 1_000_000;

    /** A refusal lists no more errors than this, since a large document can have one in every line. */
    public static final int ERRORS = 200;

    private static final int NAMES = 10;

    private TrussLimits() {}

    /** Throws if there is any error, and says so when only the first are listed. */
    public static void refuseIfAny(List<FieldError> errors) {
        List<FieldError> listed = new ArrayList<>(errors.subList(0, Math.min(errors.size(), ERRORS)));
        if (errors.size() > ERRORS) {
            listed.add(FieldError.of("", "truss.error.more", ERRORS));
        }
        InvalidInputException.throwIfAny(listed);
    }

    /** Returns the first few names for a message, with the count of the rest. */
    public static Message firstOf(Collection<String> names) {
        List<String> first = names.stream()
                .limit(NAMES)
                .map(name -> Typography.abbreviated(name, Limits.NAME_CHARACTERS))
                .toList();
        return names.size() > NAMES
                ? Message.of("truss.names.more", first, names.size() - NAMES)
                : Message.of("truss.names", first);
    }
}
