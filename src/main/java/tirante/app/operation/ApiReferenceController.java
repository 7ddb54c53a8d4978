package tirante.app.operation;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Locale;
import org.springdoc.webmvc.api.OpenApiWebMvcResource;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import tools.jackson.databind.json.JsonMapper;

/** The OpenAPI document as a plain page, which needs no script and so no exception to the content security policy. */
@Controller
class ApiReferenceController {
    private static final String DOCUMENT = "/v3/api-docs";

    private final OpenApiWebMvcResource openApi;

    ApiReferenceController(OpenApiWebMvcResource openApi) {
        this.openApi = openApi;
    }

    @GetMapping("/api/docs")
    String reference(HttpServletRequest request, Model model) throws IOException {
        byte[] document = openApi.openapiJson(request, DOCUMENT, Locale.ENGLISH);
        model.addAttribute("api", ApiReference.of(JsonMapper.shared().readTree(document)));
        model.addAttribute("document", DOCUMENT);
        return "account/api";
    }
}
