package tirante.app.operation;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import tirante.app.account.security.SessionCookie;
import tirante.app.web.FilterOrder;

/**
 * Goes through the main pages before health is up, so that no visitor waits for classes to load and templates to be
 * parsed. The server sends itself one request with a secret, which this filter answers with a {@link Rehearsal}.
 */
@Component
@Order(FilterOrder.WARM_UP)
@ConditionalOnBooleanProperty("tirante.warm-up")
class WarmUp extends OncePerRequestFilter implements ApplicationRunner {
    private static final String HEADER = "Tirante-Warm-Up";
    private static final int PATIENCE_MILLIS = 60_000;

    private final Rehearsal rehearsal;
    private final Environment settings;
    private volatile @Nullable String secret;

    WarmUp(Rehearsal rehearsal, Environment settings) {
        this.rehearsal = rehearsal;
        this.settings = settings;
    }

    /** A failure is only logged, since the server works without this. */
    @Override
    public void run(ApplicationArguments arguments) {
        String key = UUID.randomUUID().toString();
        secret = key;
        try {
            InetAddress bound = InetAddress.getByName(settings.getRequiredProperty("server.address"));
            String host = (bound.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : bound).getHostAddress();
            int port = settings.getRequiredProperty("local.server.port", Integer.class);
            for (String path : List.of("/css/base.css", "/actuator/health", "/login")) {
                open(new URI("http", null, host, port, path, null, null), "");
            }
            open(new URI("http", null, host, port, "/", null, null), key);
        } catch (IOException | URISyntaxException e) {
            logger.warn("The warm-up failed, so the first pages will be slow", e);
        } finally {
            secret = null;
        }
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String key = secret;
        if (key != null && key.equals(request.getHeader(HEADER))) {
            try {
                long start = System.nanoTime();
                rehearsal.perform(request, response);
                logger.info("Warmed up in "
                        + Duration.ofNanos(System.nanoTime() - start).toMillis() + " ms");
            } catch (RuntimeException e) {
                logger.warn("The warm-up failed, so the first pages will be slow", e);
            }
        } else {
            chain.doFilter(request, response);
        }
    }

    /** Sends a login's cookie that names no session, which is enough to have the sessions' code loaded. */
    private static void open(URI address, String key) throws IOException {
        HttpURLConnection request = (HttpURLConnection) address.toURL().openConnection(Proxy.NO_PROXY);
        request.setReadTimeout(PATIENCE_MILLIS);
        request.setRequestProperty(HttpHeaders.COOKIE, SessionCookie.NAME + "=" + UUID.randomUUID());
        request.setRequestProperty(HEADER, key);
        request.getResponseCode();
        request.disconnect();
    }
}
