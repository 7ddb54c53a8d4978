package tirante.app.web;

import jakarta.servlet.http.HttpServletRequest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/** Builds addresses that can be sent to someone else. */
public final class Links {
    private Links() {}

    /** Returns the address with the scheme, host and port that the browser used for the current request. */
    public static String absolute(String path) {
        HttpServletRequest request =
                ((ServletRequestAttributes) RequestContextHolder.currentRequestAttributes()).getRequest();
        ServletUriComponentsBuilder link = ServletUriComponentsBuilder.fromContextPath(request);
        // Behind a proxy that sends no X-Forwarded-Port, Tomcat assumes the scheme's own port, whatever the host says.
        if (request.getHeader("X-Forwarded-Port") == null) {
            Pattern withPort = Pattern.compile(Pattern.quote(request.getServerName()) + ":(\\d{1,5})");
            String host = request.getHeader("X-Forwarded-Host");
            Matcher named = withPort.matcher(String.valueOf(host == null ? request.getHeader(HttpHeaders.HOST) : host));
            if (named.matches() && !named.group(1).equals(request.isSecure() ? "443" : "80")) {
                link.port(named.group(1));
            }
        }
        return link.path(path).toUriString();
    }
}
