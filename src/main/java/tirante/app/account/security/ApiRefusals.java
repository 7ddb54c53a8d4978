package tirante.app.account.security;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.web.AuthenticationEntryPoint;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.LocaleResolver;
import tirante.app.web.Problem;
import tirante.engine.text.Language;
import tools.jackson.databind.json.JsonMapper;

/** Sends a problem document to an API caller whose request a filter has stopped. */
@Component
class ApiRefusals implements AuthenticationEntryPoint {
    private final LocaleResolver locales;
    private final JsonMapper json;

    ApiRefusals(LocaleResolver locales, JsonMapper json) {
        this.locales = locales;
        this.json = json;
    }

    @Override
    public void commence(HttpServletRequest request, HttpServletResponse response, AuthenticationException cause)
            throws IOException {
        send(HttpStatus.UNAUTHORIZED, request, response);
    }

    void send(HttpStatus status, HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.setStatus(status.value());
        if (status == HttpStatus.UNAUTHORIZED) {
            response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        }
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        json.writeValue(
                response.getOutputStream(), Problem.of(status.value(), Language.of(locales.resolveLocale(request))));
    }
}
