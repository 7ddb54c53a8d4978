package tirante.app.web;

import org.springframework.core.Ordered;

/** The places of the application's own servlet filters, around Spring Security's. */
public final class FilterOrder {
    private static final int SPRING_SECURITY = -100;

    static final int RAW_BODIES = Ordered.HIGHEST_PRECEDENCE + 1;

    /** This filter comes before Spring Session, which reads the database. */
    public static final int DATABASE_OUTAGES = Ordered.HIGHEST_PRECEDENCE + 2;

    /** This filter comes after Spring Session, and before every filter that may refuse a request. */
    public static final int ERROR_PAGE_LOGIN = SPRING_SECURITY - 3;

    /** This filter comes after Spring Session, which finds the login, and before anything reads an upload. */
    public static final int UPLOAD_GATE = SPRING_SECURITY - 2;

    static final int OVERSIZED_UPLOADS = SPRING_SECURITY - 1;

    /** This filter comes after Spring Security, so that the pages that it requests get their CSRF token. */
    public static final int WARM_UP = SPRING_SECURITY + 1;

    private FilterOrder() {}
}
