package tirante.engine.truss.analysis;

import java.util.List;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Language;

/** Refuses a truss that cannot stand, and carries its motion so that a drawing can show it. */
public final class MechanismException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Mechanism mechanism;

    MechanismException(Mechanism mechanism) {
        super(mechanism.error().message().in(Language.ENGLISH), null, false, false);
        this.mechanism = mechanism;
    }

    public Mechanism mechanism() {
        return mechanism;
    }

    /** Returns the same refusal for a caller that only lists errors. */
    public InvalidInputException asInvalidInput() {
        return new InvalidInputException(List.of(mechanism.error()));
    }
}
