package tirante.app.project.file;

import jakarta.servlet.MultipartConfigElement;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.unit.DataSize;
import tirante.app.project.StorageQuota;

/** Lets the server take a form with any project file that the quota allows, and no larger. */
@Configuration(proxyBeanMethods = false)
class UploadLimits {
    /** Even with a small quota, an oversized spreadsheet must reach its page, which explains that page's own limit. */
    private static final long LEAST_BYTES = 256L * 1024 * 1024;

    private static final long OTHER_FIELDS_BYTES = 1024L * 1024;

    /** Uploads wait on disk, not in memory. */
    @Bean
    MultipartConfigElement multipartConfigElement(@Value("${tirante.team-quota}") DataSize quota) {
        long largest = Math.max(LEAST_BYTES, StorageQuota.largestProjectFile(quota.toBytes()));
        return new MultipartConfigElement("", largest, largest + OTHER_FIELDS_BYTES, 0);
    }
}
