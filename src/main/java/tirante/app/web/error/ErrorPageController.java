package tirante.app.web.error;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Locale;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.RequestMapping;
import tirante.app.web.Problem;
import tirante.engine.text.Language;

/** Explains the errors that the servlet container reports: unknown addresses, refused requests and faults. */
@Controller
class ErrorPageController implements ErrorController {
    @RequestMapping("/error")
    Object error(HttpServletRequest request, Locale locale) {
        int status = request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code
                ? code
                : HttpStatus.NOT_FOUND.value();
        String path = String.valueOf(request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI));
        return ProblemHandler.answer(Problem.of(status, Language.of(locale)), path);
    }
}
