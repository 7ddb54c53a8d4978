package tirante.app.storage;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.annotation.Configuration;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.security.crypto.encrypt.AesGcmBytesEncryptor;
import org.springframework.security.crypto.encrypt.BytesEncryptor;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.multipart.MultipartHttpServletRequest;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import tirante.app.web.RefusedException;

/**
 * Runs a {@link SentOnce} handler once for each form. A form is known by a digest of all that it sends. That includes
 * its CSRF token, which is masked anew on each page, so the same values typed on a fresh page are another form.
 */
@Configuration(proxyBeanMethods = false)
class RepeatedForms implements HandlerInterceptor, WebMvcConfigurer {
    private static final Logger LOG = LoggerFactory.getLogger(RepeatedForms.class);
    private static final String CLAIMED = RepeatedForms.class.getName();
    private static final Duration REMEMBERED = Duration.ofMinutes(10);
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final Duration PAUSE = Duration.ofMillis(50);

    private final Sql sql;

    RepeatedForms(Sql sql) {
        this.sql = sql;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler)
            throws IOException, ServletException, InterruptedException {
        if (!(handler instanceof HandlerMethod method && method.hasMethodAnnotation(SentOnce.class))
                || request.getParameter("_csrf") == null) {
            return true;
        }
        byte[] form = digest(request);
        Instant giveUp = Instant.now().plus(PATIENCE);
        while (Instant.now().isBefore(giveUp)) {
            List<Optional<byte[]>> earlier = sql.query("select answer from sent_form where id = :id", idOf(form))
                    .query((row, index) -> Optional.ofNullable(row.getBytes("answer")))
                    .list();
            if (earlier.isEmpty() && claim(form)) {
                request.setAttribute(CLAIMED, form);
                return true;
            }
            if (!earlier.isEmpty() && earlier.get(0).isPresent()) {
                repeat(new String(cipher(form).decrypt(earlier.get(0).get()), StandardCharsets.UTF_8), response);
                return false;
            }
            Thread.sleep(PAUSE.toMillis());
        }
        throw new RefusedException(HttpStatus.CONFLICT, "problem.sent-already");
    }

    /** Keeps a redirect as the answer. Any other answer has made nothing, so the form may be sent again. */
    @Override
    public void afterCompletion(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable Exception failure) {
        if (!(request.getAttribute(CLAIMED) instanceof byte[] form)) {
            return;
        }
        request.removeAttribute(CLAIMED);
        String location = response.getHeader(HttpHeaders.LOCATION);
        try {
            if (location == null) {
                sql.update("delete from sent_form where id = :id", idOf(form));
            } else {
                String answer = location + "\n" + String.join("\n", response.getHeaders(HttpHeaders.SET_COOKIE));
                sql.update(
                        "update sent_form set answer = :answer where id = :id",
                        idOf(form).and("answer", cipher(form).encrypt(answer.getBytes(StandardCharsets.UTF_8))));
            }
        } catch (DataAccessException e) {
            LOG.warn("The answer to a form could not be kept: {}", e.getMessage());
        }
    }

    @Scheduled(initialDelay = 1, fixedDelay = 1, timeUnit = TimeUnit.MINUTES)
    void forgetOldForms() {
        sql.update(
                "delete from sent_form where sent_at < :oldest",
                Parameters.of("oldest", Sql.now().minus(REMEMBERED)));
    }

    private boolean claim(byte[] form) {
        try {
            sql.insert("sent_form", idOf(form).and("sent_at", Sql.now()));
            return true;
        } catch (DuplicateKeyException claimedMeanwhile) {
            return false;
        }
    }

    private static void repeat(String answer, HttpServletResponse response) throws IOException {
        List<String> lines = answer.lines().toList();
        lines.stream().skip(1).forEach(cookie -> response.addHeader(HttpHeaders.SET_COOKIE, cookie));
        response.sendRedirect(lines.get(0));
    }

    private static byte[] digest(HttpServletRequest request) throws IOException, ServletException {
        MessageDigest digest = Sha256.digester();
        digest.update(Sha256.of(request.getRequestedSessionId() + " " + request.getRequestURI()));
        new TreeMap<>(request.getParameterMap()).forEach((name, values) -> {
            digest.update(Sha256.of(name + "=" + values.length));
            Arrays.stream(values).map(Sha256::of).forEach(digest::update);
        });
        if (request instanceof MultipartHttpServletRequest) {
            for (Part part : request.getParts()) {
                try (InputStream content = new DigestInputStream(part.getInputStream(), digest)) {
                    content.transferTo(OutputStream.nullOutputStream());
                }
            }
        }
        return digest.digest();
    }

    private static Parameters idOf(byte[] form) {
        return Parameters.of("id", HexFormat.of().formatHex(Sha256.digester().digest(form)));
    }

    /** An answer may carry a new token or link, so only whoever has the form itself can read it. */
    private static BytesEncryptor cipher(byte[] form) {
        return AesGcmBytesEncryptor.withSecretKey(new SecretKeySpec(form, "AES"))
                .build();
    }
}
