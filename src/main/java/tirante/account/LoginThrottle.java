package tirante.account;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import tirante.web.RefusedException;

/**
 * Slows the guessing of passwords. Attempts are kept in the database, so the limits hold across nodes and restarts.
 *
 * <p>The tight limit is on one email from one address. The two wide ones, against guessing from many addresses or at
 * many accounts, spare anyone who has logged in from that address before: others cannot lock them out.
 */
@Component
@EnableScheduling
class LoginThrottle {
    static final Duration WINDOW = Duration.ofMinutes(15);

    private static final Duration MEMORY_OF_SUCCESS = Duration.ofDays(90);
    private static final int MOST_PER_PAIR = 5;
    private static final int MOST_PER_EMAIL = 30;
    private static final int MOST_PER_ADDRESS = 100;

    private static final String PAIR = "email_hash = :email and address_hash = :address";

    private final JdbcClient sql;

    LoginThrottle(JdbcClient sql) {
        this.sql = sql;
    }

    /** Answers 429 while a limit is reached. A refused attempt is not counted, so the wait does not grow. */
    void admit(String email, String address) {
        Map<String, Object> who = who(email, address);
        boolean overWideLimit = count("email_hash = :email", who, false) >= MOST_PER_EMAIL
                || count("address_hash = :address", who, false) >= MOST_PER_ADDRESS;
        if (count(PAIR, who, false) >= MOST_PER_PAIR || (overWideLimit && count(PAIR, who, true) == 0)) {
            throw new RefusedException(HttpStatus.TOO_MANY_REQUESTS, "account.login.throttled", WINDOW.toMinutes());
        }
    }

    void record(String email, String address, boolean succeeded) {
        Map<String, Object> who = who(email, address);
        if (succeeded) {
            sql.sql("delete from login_attempt where " + PAIR).params(who).update();
        }
        sql.sql("""
                insert into login_attempt (id, email_hash, address_hash, succeeded, made_at)
                values (:id, :email, :address, :succeeded, :now)
                """)
                .params(who)
                .param("id", UUID.randomUUID())
                .param("succeeded", succeeded)
                .param("now", ago(Duration.ZERO))
                .update();
    }

    void forgive(String email) {
        sql.sql("delete from login_attempt where email_hash = ? and not succeeded")
                .param(Secrets.hash(email))
                .update();
    }

    @Scheduled(initialDelay = 1, fixedDelay = 1, timeUnit = TimeUnit.HOURS)
    void forgetOldAttempts() {
        sql.sql("delete from login_attempt where made_at < ? or (not succeeded and made_at < ?)")
                .params(ago(MEMORY_OF_SUCCESS), ago(WINDOW))
                .update();
    }

    private long count(String condition, Map<String, Object> who, boolean succeeded) {
        return sql.sql("select count(*) from login_attempt where succeeded = :succeeded and made_at > :since and "
                        + condition)
                .params(who)
                .param("succeeded", succeeded)
                .param("since", ago(succeeded ? MEMORY_OF_SUCCESS : WINDOW))
                .query(Long.class)
                .single();
    }

    /** Hashed, since people sometimes type their password where the email goes. */
    private static Map<String, Object> who(String email, String address) {
        return Map.of("email", Secrets.hash(email), "address", Secrets.hash(address));
    }

    private static OffsetDateTime ago(Duration age) {
        return OffsetDateTime.now(ZoneOffset.UTC).minus(age);
    }
}
