package tirante.app.account.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.test.web.servlet.request.RequestPostProcessor;
import tirante.app.web.RefusedException;
import tirante.support.AppTest;
import tirante.support.Someone;

class SignUpThrottleTest extends AppTest {
    @Autowired
    private SignUpThrottle throttle;

    private void useUp(String address) {
        for (int i = 0; i < 30; i++) {
            throttle.admit(address);
        }
    }

    private static RequestPostProcessor from(String address) {
        return request -> {
            request.setRemoteAddr(address);
            return request;
        };
    }

    @Test
    void theThirtyFirstSignUpFromOneAddressIsRefusedOnTheApiAndOnThePage() throws Exception {
        useUp("192.0.2.77");
        String body = "{\"name\": \"A\", \"email\": \"" + TestPeople.newEmail() + "\", \"password\": \"long enough\"}";

        var api = mvc.perform(post("/api/v1/accounts").with(from("192.0.2.77")).content(body))
                .andReturn()
                .getResponse();
        var page = mvc.perform(post("/signup")
                        .with(Someone.stranger())
                        .with(from("192.0.2.77"))
                        .header("Accept-Language", "en")
                        .param("name", "Engineer C")
                        .param("email", TestPeople.newEmail())
                        .param("password", "long enough"))
                .andReturn()
                .getResponse();

        assertThat(List.of(api.getStatus(), page.getStatus())).containsOnly(429);
        assertThat(api.getHeader("Retry-After")).isEqualTo("900");
        assertThat(page.getContentAsString()).contains("Too many accounts", "Engineer C");
        mvc.perform(post("/api/v1/accounts").with(from("192.0.2.78")).content(body))
                .andExpect(status().isCreated());
    }

    @Test
    void aNetworkOfIpv6CountsAsOneAddress() {
        useUp("2001:db8:0:1::1");

        assertThatThrownBy(() -> throttle.admit("2001:db8:0:1::2")).isInstanceOf(RefusedException.class);
        assertThatCode(() -> throttle.admit("2001:db8:0:2::1")).doesNotThrowAnyException();
    }

    @ParameterizedTest
    @ValueSource(strings = {"127.0.0.1", "127.0.0.9", "0:0:0:0:0:0:0:1"})
    void loopbackIsFree(String address) {
        useUp(address);

        assertThatCode(() -> throttle.admit(address)).doesNotThrowAnyException();
    }
}
