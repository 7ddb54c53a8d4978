package tirante.app.web.error;

import java.io.IOException;
import java.io.PrintWriter;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.core.StandardHost;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.stereotype.Component;
import org.springframework.web.util.HtmlUtils;
import tirante.app.web.ContentPolicy;
import tirante.app.web.Problem;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/**
 * Explains a request that Tomcat turns down before the application sees it, such as one whose address is too long.
 * Its headers may not have been read, so the page is in both languages.
 */
@Component
class ContainerErrorPage implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {
    @Override
    public void customize(TomcatServletWebServerFactory tomcat) {
        tomcat.addContextCustomizers(context -> {
            // The valve that is added last reports first, so this one replaces Tomcat's own page.
            ((StandardHost) context.getParent()).getPipeline().addValve(new Report());
        });
    }

    private static final class Report extends ErrorReportValve {
        @Override
        protected void report(Request request, Response response, @Nullable Throwable failure) {
            if (response.getStatus() < 400 || response.getContentWritten() > 0 || !response.setErrorReported()) {
                return;
            }
            StringBuilder page = new StringBuilder(
                    "<!doctype html><meta charset=\"utf-8\">"
                            + "<meta name=\"viewport\" content=\"width=device-width\"><title>Tirante</title>"
                            + "<link rel=\"stylesheet\" href=\"/css/base.css\">"
                            + "<link rel=\"stylesheet\" href=\"/css/components.css\"><div id=\"content\"><main class=\"medium stack\">");
            for (Language language : Language.values()) {
                Problem problem = Problem.of(response.getStatus(), language);
                String hint = response.getStatus() == 400
                        ? " " + Message.of("problem.long-address").in(language)
                        : "";
                page.append(
                        "<div class=\"card\" lang=\"%s\"><h1>%s</h1><p>%s</p><a class=\"button\" href=\"/\">%s</a></div>"
                                .formatted(
                                        language.locale().toLanguageTag(),
                                        HtmlUtils.htmlEscape(problem.title(), "UTF-8"),
                                        HtmlUtils.htmlEscape(problem.detail() + hint, "UTF-8"),
                                        HtmlUtils.htmlEscape(
                                                Message.of("problem.to-calculator")
                                                        .in(language),
                                                "UTF-8")));
            }
            try {
                response.setContentType("text/html;charset=UTF-8");
                response.setHeader(ContentPolicy.HEADER, ContentPolicy.PAGE);
                PrintWriter out = response.getReporter();
                if (out != null) {
                    out.write(page + "</main></div>");
                    response.finishResponse();
                }
            } catch (IOException clientIsGone) {
                containerLog.debug("An error page could not be sent", clientIsGone);
            }
        }
    }
}
