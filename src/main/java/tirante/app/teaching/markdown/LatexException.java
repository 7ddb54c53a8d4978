package tirante.app.teaching.markdown;

import tirante.engine.text.Message;

/** Says why a formula cannot be rendered. */
final class LatexException extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Message reason;

    LatexException(Message reason) {
        super(reason.key(), null, false, false);
        this.reason = reason;
    }

    Message reason() {
        return reason;
    }
}
