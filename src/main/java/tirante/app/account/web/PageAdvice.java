package tirante.app.account.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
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
    @ModelAttribute(name = "typed", binding = false)
    Typed typed(HttpServletRequest request) {
        return Typed.in(request);
    }

    /** Answers 404 to a malformed id in the path, and 400 to a malformed parameter. */
    @ExceptionHandler
    void malformed(MethodArgumentTypeMismatchException mismatch, HttpServletResponse response) throws IOException {
        boolean inPath = mismatch.getParameter().hasParameterAnnotation(PathVariable.class);
        response.sendError((inPath ? HttpStatus.NOT_FOUND : HttpStatus.BAD_REQUEST).value());
    }
}
