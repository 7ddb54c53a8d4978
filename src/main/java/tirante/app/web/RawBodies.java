package tirante.app.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Keeps a body of the API from being taken for a form, which is the type that curl gives to any. Tomcat would eat it
 * at the first question about a parameter, and Spring asks one while it looks for the route.
 */
@Component
@Order(FilterOrder.RAW_BODIES)
class RawBodies extends OncePerRequestFilter {
    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (request.getRequestURI().startsWith("/api/v1/")) {
            // Once the stream has been asked for, parameters come from the query alone.
            request.getInputStream();
        }
        chain.doFilter(request, response);
    }
}
