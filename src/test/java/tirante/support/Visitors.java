package tirante.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.Cookie;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import tirante.app.account.security.SessionCookie;

/**
 * The visitors of one test, each in a real browser. The test fails on any console error and on any request to another
 * host. A class that registers this extension must be named {@code *BrowserTest}, so that it runs in {@code verify}.
 */
public final class Visitors implements AfterEachCallback {
    private static final List<String> WCAG_22_AA = List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa");
    private static final int PATIENCE_MS = 60_000;

    private final UnaryOperator<String> urlOfPath;
    private final List<BrowserContext> contexts = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();

    public Visitors(UnaryOperator<String> urlOfPath) {
        this.urlOfPath = urlOfPath;
    }

    /** Opens a page for a new visitor at a desktop, with no cookies. Relative addresses lead to the application. */
    public Page open(String locale) {
        return open(new Browser.NewContextOptions().setLocale(locale).setViewportSize(1400, 900));
    }

    public Page openOnPhone(String locale) {
        return open(new Browser.NewContextOptions().setLocale(locale).setViewportSize(390, 800));
    }

    public Page open(Browser.NewContextOptions options) {
        BrowserContext context = Chromium.browser().newContext(options.setBaseURL(urlOfPath.apply("")));
        context.setDefaultTimeout(PATIENCE_MS);
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MS);
        contexts.add(context);
        Page page = context.newPage();
        page.onPageError(faults::add);
        page.onConsoleMessage(message -> {
            // Chromium also logs the status of a page that is meant to answer 4xx.
            boolean aboutThePageItself = message.text().contains("status of 4")
                    && !message.location().matches(".*\\.(css|js|svg|ico|png|woff2).*");
            if (message.type().equals("error") && !aboutThePageItself) {
                faults.add(message.text() + " at " + message.location());
            }
        });
        page.onRequest(request -> {
            if (request.url().startsWith("http") && !request.url().startsWith(urlOfPath.apply("/"))) {
                faults.add("Request to " + request.url());
            }
        });
        return page;
    }

    /** Gives a visitor someone's login, without the login page. */
    public void logIn(Page page, Someone someone) {
        page.context()
                .addCookies(List.of(new Cookie(SessionCookie.NAME, someone.sessionId()).setUrl(urlOfPath.apply("/"))));
    }

    /** Asserts that the page has no WCAG 2.2 AA violation, no missing message, and no sideways scrolling. */
    public static void assertAccessible(Page page) {
        List<String> violations = new AxeBuilder(page)
                .withTags(WCAG_22_AA).setLegacyMode(true).analyze().getViolations().stream()
                        .map(rule ->
                                rule.getId() + ": " + rule.getNodes().get(0).getHtml())
                        .toList();
        assertThat(violations).as(page.url()).isEmpty();
        assertThat(page.content()).as(page.url()).doesNotContainPattern("\\?\\?[\\w.-]+\\?\\?");
        assertThat(page.evaluate("document.documentElement.scrollWidth <= window.innerWidth"))
                .as("%s fits the window", page.url())
                .isEqualTo(true);
    }

    /** Asserts that the console has this error, in a test that makes a request fail on purpose. */
    public void expectFault(String text) {
        assertThat(faults.removeIf(fault -> fault.contains(text))).as(text).isTrue();
    }

    @Override
    public void afterEach(ExtensionContext test) {
        contexts.forEach(BrowserContext::close);
        assertThat(faults).isEmpty();
    }
}
