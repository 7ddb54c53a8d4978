package tirante.web;

import org.springframework.core.Ordered;

/** The places of the application's own servlet filters, which all come before Spring Security's. */
public final class FilterOrder {
    private static final int SPRING_SECURITY = -100;

    static final int RAW_BODIES = Ordered.HIGHEST_PRECEDENCE + 1;

    /** After Spring Session, which finds the login, and before anything reads an upload. */
    public static final int UPLOAD_GATE = SPRING_SECURITY - 2;

    static final int OVERSIZED_UPLOADS = SPRING_SECURITY - 1;

    private FilterOrder() {}
}
