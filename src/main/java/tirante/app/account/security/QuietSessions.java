package tirante.app.account.security;

import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.session.Session;
import org.springframework.session.SessionRepository;
import org.springframework.transaction.TransactionException;

/**
 * Keeps a page view from writing to the database. Spring Session stores the time of every request; this stores it only
 * once it has moved by a hundredth of the session's timeout, so a login may end that much early.
 */
final class QuietSessions<S extends Session> implements SessionRepository<QuietSessions.QuietSession<S>> {
    private static final Logger LOG = LoggerFactory.getLogger(QuietSessions.class);
    private static final int STEPS_IN_A_TIMEOUT = 100;

    private final SessionRepository<S> stored;

    QuietSessions(SessionRepository<S> stored) {
        this.stored = stored;
    }

    @Override
    public QuietSession<S> createSession() {
        return new QuietSession<>(stored.createSession(), true);
    }

    @Override
    public void save(QuietSession<S> session) {
        if (session.changed) {
            stored.save(session.stored);
        } else if (session.touched) {
            try {
                stored.save(session.stored);
            } catch (DataAccessException | TransactionException e) {
                // The request itself has succeeded and may have saved something, so it must not be reported as failed.
                LOG.debug("The use of a login could not be noted", e);
            }
        }
        session.changed = false;
        session.touched = false;
    }

    @Override
    public @Nullable QuietSession<S> findById(String id) {
        S session = stored.findById(id);
        return session == null ? null : new QuietSession<>(session, false);
    }

    @Override
    public void deleteById(String id) {
        stored.deleteById(id);
    }

    /** A session that knows whether it is worth storing. */
    static final class QuietSession<S extends Session> implements Session {
        private final S stored;
        private boolean changed;
        private boolean touched;

        private QuietSession(S stored, boolean isNew) {
            this.stored = stored;
            this.changed = isNew;
        }

        @Override
        public void setLastAccessedTime(Instant now) {
            Duration step = getMaxInactiveInterval().abs().dividedBy(STEPS_IN_A_TIMEOUT);
            if (changed || getLastAccessedTime().plus(step).isBefore(now)) {
                stored.setLastAccessedTime(now);
                touched = true;
            }
        }

        @Override
        public String changeSessionId() {
            changed = true;
            return stored.changeSessionId();
        }

        @Override
        public void setAttribute(String name, Object value) {
            changed = true;
            stored.setAttribute(name, value);
        }

        @Override
        public void removeAttribute(String name) {
            changed |= getAttributeNames().contains(name);
            stored.removeAttribute(name);
        }

        @Override
        public void setMaxInactiveInterval(Duration interval) {
            changed = true;
            stored.setMaxInactiveInterval(interval);
        }

        @Override
        public String getId() {
            return stored.getId();
        }

        @Override
        @SuppressWarnings("TypeParameterUnusedInFormals") // The signature is Spring Session's.
        public <T> @Nullable T getAttribute(String name) {
            return stored.getAttribute(name);
        }

        @Override
        public Set<String> getAttributeNames() {
            return stored.getAttributeNames();
        }

        @Override
        public Instant getCreationTime() {
            return stored.getCreationTime();
        }

        @Override
        public Instant getLastAccessedTime() {
            return stored.getLastAccessedTime();
        }

        @Override
        public Duration getMaxInactiveInterval() {
            return stored.getMaxInactiveInterval();
        }

        @Override
        public boolean isExpired() {
            return stored.isExpired();
        }
    }
}
