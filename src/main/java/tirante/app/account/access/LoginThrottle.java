package tirante.app.account.access;

import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import tirante.app.account.Secrets;
import tirante.app.storage.Parameters;
import tirante.app.storage.Sql;
import tirante.app.web.RefusedException;

/**
 * Slows the guessing of passwords. Attempts are kept in the database, so the limits hold across nodes and restarts.
 *
 * <p>The tight limit is on one email from one address. The two wide ones, against guessing from many addresses or at
 * many accounts, spare anyone who has logged in from that address before: others cannot lock them out.
 */
@Component
class LoginThrottle {
    static final Duration WINDOW = Duration.ofMinutes(15);

    private static final Duration MEMORY_OF_SUCCESS = Duration.ofDays(90);
    private static final int MOST_PER_PAIR = 5;
    private static final int MOST_PER_EMAIL = 30;
    private static final int MOST_PER_ADDRESS = 100;

    private static final String PAIR = "email_hash = :email and address_hash = :address";

    private final Sql sql;

    LoginThrottle(Sql sql) {
        this.sql = sql;
    }

    /** Answers 429 while a limit is reached. A refused attempt is not counted, so the wait does not grow. */
    void admit(String email, String address) {
        Parameters who = hashed(email, address);
        boolean overWideLimit = count("email_hash = :email", who, false) >= MOST_PER_EMAIL
                || count("address_hash = :address", who, false) >= MOST_PER_ADDRESS;
        if (count(PAIR, who, false) >= MOST_PER_PAIR || (overWideLimit && count(PAIR, who, true) == 0)) {
            throw RefusedException.busy(WINDOW, "account.login.throttled", WINDOW.toMinutes());
        }
    }

    void record(String email, String address, boolean succeeded) {
        Parameters who = hashed(email, address);
        if (succeeded) {
            sql.update("delete from login_attempt where " + PAIR, who);
        }
        sql.insert(
                "login_attempt",
                Parameters.of("id", UUID.randomUUID())
                        .and("email_hash", Secrets.hash(email))
                        .and("address_hash", Secrets.hash(address))
                        .and("succeeded", succeeded)
                        .and("made_at", Sql.now()));
    }

    void clearFailures(String email) {
        sql.update(
                "delete from login_attempt where email_hash = :email and not succeeded",
                Parameters.of("email", Secrets.hash(email)));
    }

    /** Returns how many failures of this email from this address are in the window. */
    long failures(String email, String address) {
        return count(PAIR, hashed(email, address), false);
    }

    @Scheduled(initialDelay = 1, fixedDelay = 1, timeUnit = TimeUnit.HOURS)
    void forgetOldAttempts() {
        sql.update(
                "delete from login_attempt where made_at < :success or (not succeeded and made_at < :failure)",
                Parameters.of("success", Sql.now().minus(MEMORY_OF_SUCCESS))
                        .and("failure", Sql.now().minus(WINDOW)));
    }

    private long count(String condition, Parameters who, boolean succeeded) {
        return sql.number(
                "select count(*) from login_attempt where succeeded = :succeeded and made_at > :since and " + condition,
                who.and("succeeded", succeeded).and("since", Sql.now().minus(succeeded ? MEMORY_OF_SUCCESS : WINDOW)));
    }

    /** Hashes both, since people sometimes type their password where the email goes. */
    private static Parameters hashed(String email, String address) {
        return Parameters.of("email", Secrets.hash(email)).and("address", Secrets.hash(address));
    }
}
