package tirante.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

class LinksTest {
    /** Each request is as Tomcat's valve for proxies leaves it: secure, and on port 443 unless a header says otherwise. */
    @ParameterizedTest
    @CsvSource({
        "t.example.test:8443, , , https://t.example.test:8443/x",
        "t.example.test, , , https://t.example.test/x",
        "t.example.test:443, , , https://t.example.test/x",
        "t.example.test:8080, , 443, https://t.example.test/x",
        "inner:8080, t.example.test:9443, , https://t.example.test:9443/x",
        "inner:8080, t.example.test, , https://t.example.test/x"
    })
    void aLinkKeepsThePortThatTheBrowserUsed(String host, String forwardedHost, String forwardedPort, String link) {
        MockHttpServletRequest sent = new MockHttpServletRequest();
        sent.setScheme("https");
        sent.setSecure(true);
        sent.addHeader("Host", host);
        Optional.ofNullable(forwardedHost).ifPresent(value -> sent.addHeader("X-Forwarded-Host", value));
        Optional.ofNullable(forwardedPort).ifPresent(value -> sent.addHeader("X-Forwarded-Port", value));
        RequestContextHolder.setRequestAttributes(new ServletRequestAttributes(new HttpServletRequestWrapper(sent) {
            @Override
            public String getServerName() {
                return "t.example.test";
            }

            @Override
            public int getServerPort() {
                return 443;
            }
        }));
        try {
            assertThat(Links.absolute("/x")).isEqualTo(link);
        } finally {
            RequestContextHolder.resetRequestAttributes();
        }
    }
}
