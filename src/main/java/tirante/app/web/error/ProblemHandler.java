package tirante.app.web.error;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.servlet.ModelAndView;
import tirante.app.web.Problem;
import tirante.app.web.RefusedException;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/** Turns the application's own refusals into problem documents under {@code /api}, and into pages elsewhere. */
@ControllerAdvice
class ProblemHandler {
    @ExceptionHandler
    Object invalid(InvalidInputException invalid, HttpServletRequest request, Locale locale) {
        int status = HttpStatus.UNPROCESSABLE_CONTENT.value();
        return answer(
                Problem.of(status, Message.of("problem.422.detail"), invalid.errors(), Language.of(locale)),
                request.getRequestURI());
    }

    @ExceptionHandler
    Object refused(RefusedException refusal, HttpServletRequest request, HttpServletResponse response, Locale locale) {
        refusal.addHeadersTo(response);
        return answer(
                Problem.of(refusal.getStatusCode().value(), refusal.explanation(), List.of(), Language.of(locale)),
                request.getRequestURI());
    }

    static Object answer(Problem problem, String path) {
        return path.startsWith("/api/")
                ? problem.toResponse()
                : new ModelAndView("error", Map.of("problem", problem), HttpStatusCode.valueOf(problem.status()));
    }
}
