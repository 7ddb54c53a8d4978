package tirante.app.truss.api;

import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.media.Schema;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.ClassPathResource;

/** Adds the schemas of the truss routes to OpenAPI. They are written out in {@code openapi/truss.json}. */
@Configuration(proxyBeanMethods = false)
public class TrussSchemas {
    public static final String TRUSS = "#/components/schemas/TrussDocument";
    public static final String RESULT = "#/components/schemas/TrussResult";
    static final String DESIGNED = "#/components/schemas/DesignedTruss";
    static final String ROOF = "#/components/schemas/RoofDocument";
    static final String WITH_NOTES = "#/components/schemas/TrussWithNotes";

    public static final String EXAMPLE = """
            {"nodes": {"A": [0, 0], "B": [4000, 0], "C": [2000, 1500]}, "supports": {"A": "xy", "B": "y"},
             "groups": {"all": {"section": {"catalog": "2L 2 x 3/16", "gap": 8}, "steel": "A36", "spacers": 3,
                                "connection": {"type": "continuous"}}},
             "braced": ["C"], "selfWeight": true,
             "bars": [{"mark": "T1", "from": "A", "to": "C", "group": "all"},
                      {"mark": "T2", "from": "C", "to": "B", "group": "all"},
                      {"mark": "B1", "from": "A", "to": "B", "group": "all"}],
             "cases": [{"name": "SC", "category": "roof", "loads": {"C": [0, -30]}}]}""";

    @Bean
    OpenApiCustomizer trussDocuments() {
        return api -> {
            try (InputStream in = new ClassPathResource("openapi/truss.json").getInputStream()) {
                Map<String, Schema<?>> schemas =
                        Json31.mapper().readerForMapOf(Schema.class).readValue(in);
                schemas.forEach(api.getComponents()::addSchemas);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }
}
