package tirante.support;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.boot.webmvc.test.autoconfigure.AutoConfigureMockMvc;
import org.springframework.boot.webmvc.test.autoconfigure.MockMvcPrint;
import org.springframework.context.annotation.Import;
import org.springframework.test.web.servlet.MockMvc;
import tirante.app.account.access.TestPeople;

/**
 * A test of the running application. All subclasses in one JVM share one context and one database, which keeps the suite fast:
 * each test makes its own people and projects, and none adds properties or mocks. They run one at a time,
 * because they also share its throttles and queues.
 */
@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
@AutoConfigureMockMvc(print = MockMvcPrint.NONE)
@Import(TestPeople.class)
public abstract class AppTest {
    @Autowired
    protected MockMvc mvc;

    @Autowired
    protected TestPeople people;

    @LocalServerPort
    private int port;

    protected String url(String path) {
        return "http://127.0.0.1:" + port + path;
    }
}
