package tirante.app.web;

import jakarta.servlet.http.HttpServletResponse;

/** The content security policies. A response that sets none gets {@link #PAGE}. */
public final class ContentPolicy {
    public static final String HEADER = "Content-Security-Policy";

    /** A page may load only this application's own files: nothing inline, and nothing from another host. */
    public static final String PAGE = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:;"
            + " font-src 'self'; connect-src 'self'; frame-src 'self'; form-action 'self'; base-uri 'none';"
            + " frame-ancestors 'none'";

    /** A self-contained file such as a memo may apply its style element, but run and fetch nothing. */
    public static final String DOCUMENT = "default-src 'none'; style-src 'unsafe-inline'; style-src-attr 'none';"
            + " img-src data:; font-src data:; form-action 'none'; base-uri 'none'; frame-ancestors 'self'";

    private ContentPolicy() {}

    /** Sets the type and the policy of a self-contained HTML file. */
    public static void serveAsDocument(HttpServletResponse response) {
        response.setContentType("text/html;charset=UTF-8");
        response.setHeader(HEADER, DOCUMENT);
    }
}
