package tirante.app.account.security;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.web.AuthenticationEntryPoint;
import org.springframework.security.web.access.AccessDeniedHandler;
import org.springframework.security.web.csrf.CsrfException;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/**
 * Answers a browser that lacks a login or a current CSRF token. A filled form is kept only if it is known to come from
 * one of our pages, by its token or by its {@link RequestSource}; a form from elsewhere gets a plain 403.
 */
final class PageRefusals implements AuthenticationEntryPoint, AccessDeniedHandler {
    /** This header tells account.js to show the banner about an expired login. */
    private static final String EXPIRED_HEADER = "Tirante-Login-Expired";

    @Override
    public void commence(HttpServletRequest request, HttpServletResponse response, AuthenticationException cause)
            throws IOException, ServletException {
        askForLogin(request, response);
    }

    @Override
    public void handle(HttpServletRequest request, HttpServletResponse response, AccessDeniedException cause)
            throws IOException, ServletException {
        if (cause instanceof CsrfException && RequestSource.of(request) == RequestSource.OWN_PAGE) {
            askForLogin(request, response);
        } else {
            response.sendError(HttpStatus.FORBIDDEN.value());
        }
    }

    private static void askForLogin(HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        if (request.getHeader("HX-Request") != null) {
            // A redirect would be swapped into the page, or would leave it and lose what was typed.
            response.setStatus(HttpStatus.UNAUTHORIZED.value());
            response.setHeader("HX-Reswap", "none");
            response.setHeader(EXPIRED_HEADER, "true");
        } else if (!HttpMethod.POST.matches(request.getMethod())) {
            response.sendRedirect(ReturnAddresses.loginFrom(
                    ServletUriComponentsBuilder.fromRequest(request).build()));
        } else {
            Optional<CarriedForm> form = formToCarry(request);
            if (form.isPresent()) {
                request.setAttribute(CarriedForm.NAME, form.get());
                response.setStatus(HttpStatus.UNAUTHORIZED.value());
                request.getRequestDispatcher("/login/resume").forward(request, response);
            } else {
                response.sendRedirect(backToTheForm(request));
            }
        }
    }

    /** Returns the form to carry through the login. A page cannot hold a chosen file, nor safely a password. */
    private static Optional<CarriedForm> formToCarry(HttpServletRequest request) {
        String alreadyCarried = request.getParameter(CarriedForm.NAME);
        if (alreadyCarried != null) {
            return CarriedForm.unpack(alreadyCarried);
        }
        boolean hasFile = String.valueOf(request.getContentType()).startsWith(MediaType.MULTIPART_FORM_DATA_VALUE);
        return hasFile
                        || request.getParameter("password") != null
                        || request.getRequestURI().equals("/logout")
                ? Optional.empty()
                : Optional.of(CarriedForm.of(request));
    }

    static String backToTheForm(HttpServletRequest request) {
        String page = Objects.requireNonNullElse(request.getHeader(HttpHeaders.REFERER), "");
        return ReturnAddresses.localOrHome(page.replaceFirst("^https?://[^/]*", ""));
    }
}
