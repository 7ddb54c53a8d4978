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
 * Keeps an API request's body from being parsed as a form, which is the type that curl sends by default. Tomcat would
 * consume it as soon as anything asked for a parameter, and Spring asks for one while it looks for the route.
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
