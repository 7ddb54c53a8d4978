package tirante.app.account.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;

/** Supplies what all the account pages need. */
@ControllerAdvice(basePackageClasses = PageAdvice.class)
class PageAdvice {
    /** Gives the pages the text as it was typed, so that a form shown again keeps it. Passwords are left out. */
    @ModelAttribute("typed")
    Map<String, String> typed(HttpServletRequest request) {
        return Stream.of("name", "email", "next")
                .collect(Collectors.toMap(
                        name -> name, name -> Objects.requireNonNullElse(request.getParameter(name), "")));
    }

    /** Answers 404 to a malformed id in the path, and 400 to a malformed parameter. */
    @ExceptionHandler
    void malformed(MethodArgumentTypeMismatchException mismatch, HttpServletResponse response) throws IOException {
        boolean inPath = mismatch.getParameter().hasParameterAnnotation(PathVariable.class);
        response.sendError((inPath ? HttpStatus.NOT_FOUND : HttpStatus.BAD_REQUEST).value());
    }
}
