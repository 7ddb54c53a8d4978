package tirante.app.storage;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import tirante.app.web.FilterOrder;
import tirante.engine.text.Typography;

/** Answers 503 to a request that fails because the database is down, full or read-only. */
@Component
@Order(FilterOrder.DATABASE_OUTAGES)
class DatabaseOutages extends OncePerRequestFilter {

    private final DatabaseHealth health;

    DatabaseOutages(DatabaseHealth health) {
        this.health = health;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try {
            chain.doFilter(request, response);
        } catch (ServletException | RuntimeException failure) {
            if (!health.isOutage(failure) || response.isCommitted()) {
                throw failure;
            }
            logger.warn(request.getMethod() + " answered 503: "
                    + Typography.oneLine(String.valueOf(
                            NestedExceptionUtils.getMostSpecificCause(failure).getMessage())));
            response.setHeader(HttpHeaders.RETRY_AFTER, "10");
            response.sendError(HttpStatus.SERVICE_UNAVAILABLE.value());
        }
    }
}
