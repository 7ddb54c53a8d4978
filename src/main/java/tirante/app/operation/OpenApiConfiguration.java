package tirante.app.operation;

import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import java.util.List;
import java.util.stream.Stream;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.bind.annotation.PathVariable;
import tirante.app.account.Person;
import tirante.app.web.Problem;
import tools.jackson.databind.JsonNode;

/** What the OpenAPI document says of all routes alike: the token, and the shape of an error. */
@Configuration(proxyBeanMethods = false)
class OpenApiConfiguration {
    private static final String BEARER = "bearer";

    OpenApiConfiguration() {
        SpringDocUtils.getConfig()
                .addRequestWrapperToIgnore(Person.class)
                .replaceWithClass(JsonNode.class, Object.class);
    }

    @Bean
    OpenAPI openApi() {
        SecurityScheme bearer = new SecurityScheme()
                .type(SecurityScheme.Type.HTTP)
                .scheme(BEARER)
                .description("A token from POST /api/v1/tokens, or from the page /account/tokens.");
        return new OpenAPI()
                .info(new Info()
                        .title("Tirante")
                        .version("1")
                        .description(
                                "Steel ties, struts and trusses to ABNT NBR 8800. Lengths are mm, areas mm², stresses MPa"
                                        + " and forces kN. Messages follow Accept-Language. A route that needs a token takes it"
                                        + " as Authorization: Bearer."))
                .addServersItem(new Server().url("/"))
                .components(new Components().addSecuritySchemes(BEARER, bearer));
    }

    /** A route that takes a {@link Person} needs a token, and one that takes an id may not find it. */
    @Bean
    OperationCustomizer commonRefusals() {
        return (operation, handler) -> {
            if (List.of(handler.getMethod().getParameterTypes()).contains(Person.class)) {
                operation.setSecurity(List.of(new SecurityRequirement().addList(BEARER)));
                operation.getResponses().putIfAbsent("401", new ApiResponse().description("A missing or bad token"));
            }
            if (Stream.of(handler.getMethodParameters())
                    .anyMatch(parameter -> parameter.hasParameterAnnotation(PathVariable.class))) {
                operation
                        .getResponses()
                        .putIfAbsent("404", new ApiResponse().description("Unknown, or another team's"));
            }
            return operation;
        };
    }

    @Bean
    OpenApiCustomizer problemDocuments() {
        Content problem = new Content()
                .addMediaType("application/problem+json", new MediaType().schema(new Schema<>().$ref("Problem")));
        return api -> {
            ModelConverters.getInstance(true).readAll(Problem.class).forEach(api.getComponents()::addSchemas);
            api.getPaths().values().stream()
                    .flatMap(path -> path.readOperations().stream())
                    .flatMap(operation -> operation.getResponses().entrySet().stream())
                    .filter(response -> response.getKey().startsWith("4"))
                    .forEach(response -> response.getValue().setContent(problem));
        };
    }
}
