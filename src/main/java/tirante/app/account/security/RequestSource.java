package tirante.app.account.security;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.http.HttpHeaders;

/** Where a request comes from, by the headers that a browser sets and a page cannot. */
enum RequestSource {
    OWN_PAGE,
    OTHER_SITE,
    UNKNOWN;

    static RequestSource of(HttpServletRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            return switch (site) {
                case "same-origin" -> OWN_PAGE;
                case "same-site", "cross-site" -> OTHER_SITE;
                default -> UNKNOWN;
            };
        }
        // Browsers send Sec-Fetch-Site only over HTTPS and to localhost. A proxy may rewrite Host, so an Origin
        // that differs from it proves nothing.
        String own = request.getScheme() + "://" + request.getHeader(HttpHeaders.HOST);
        return own.equals(request.getHeader(HttpHeaders.ORIGIN)) ? OWN_PAGE : UNKNOWN;
    }
}
