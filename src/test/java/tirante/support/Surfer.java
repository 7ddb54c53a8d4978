package tirante.support;

import java.io.IOException;
import java.net.URI;
import java.util.Map;
import java.util.stream.Collectors;
import org.jsoup.Connection;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;

/** A browser without scripts, over real HTTP: it keeps cookies, follows redirects and fills in forms. */
public final class Surfer {
    private final Connection session = Jsoup.newSession()
            .ignoreHttpErrors(true)
            .ignoreContentType(true)
            .maxBodySize(0)
            .timeout(120_000)
            .header("Accept-Language", "en");

    private String origin;
    private Connection.Response response;
    private Document page;

    public Surfer(String origin) {
        this.origin = origin;
    }

    /** Sends what follows to another port of the same host, as a load balancer might. */
    public Surfer at(String otherOrigin) {
        origin = otherOrigin;
        return this;
    }

    public Surfer open(String path) throws IOException {
        return send(request(path));
    }

    public Surfer logIn(String email, String password) throws IOException {
        return open("/login").submit("/login", Map.of("email", email, "password", password));
    }

    /** Sends the first form on the page whose action ends so, with these fields typed over its own. */
    public Surfer submit(String actionEnd, Map<String, String> typed) throws IOException {
        FormElement form = page.expectForm("form[method=post][action$='" + actionEnd + "']");
        Connection post = request(form.attr("action")).method(Connection.Method.POST);
        post.header("Origin", origin).referrer(response.url().toString()).data(typed);
        form.formData().stream()
                .filter(field -> !typed.containsKey(field.key()))
                .forEach(field -> post.data(field.key(), field.value()));
        return send(post);
    }

    public Connection request(String path) {
        return session.newRequest(origin + path);
    }

    public Surfer send(Connection request) throws IOException {
        response = request.execute().readFully();
        page = Jsoup.parse(String.valueOf(response.contentType()).startsWith("text/html") ? response.body() : "");
        return this;
    }

    public void forgetCookie(String name) {
        session.cookieStore().getCookies().stream()
                .filter(cookie -> cookie.getName().equals(name))
                .toList()
                .forEach(cookie -> session.cookieStore().remove(URI.create(origin), cookie));
    }

    /** Its cookies, for another client to send. */
    public String cookieHeader() {
        return session.cookieStore().getCookies().stream()
                .map(cookie -> cookie.getName() + "=" + cookie.getValue())
                .collect(Collectors.joining("; "));
    }

    public Connection.Response response() {
        return response;
    }

    public int status() {
        return response.statusCode();
    }

    public String path() {
        return response.url().getFile();
    }

    public Document page() {
        return page;
    }

    /** The link or the token that the page shows once, without the origin. */
    public String secret() {
        return page.expectFirst("#secret").val().replace(origin, "");
    }
}
