package tirante.app.account.access;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Service;
import org.springframework.transaction.TransactionException;
import tirante.app.account.People;
import tirante.app.account.Person;
import tirante.app.account.Secrets;
import tirante.app.account.VerifiedLogin;
import tirante.app.web.RefusedException;

/** Issues and checks the API's bearer tokens. Only their hashes are stored, so a token can be shown just once. */
@Service
public class ApiTokens {
    private static final Logger LOG = LoggerFactory.getLogger(ApiTokens.class);

    /** The prefix lets people and secret scanners recognise a token. */
    private static final String PREFIX = "tirante_";
    /** The time of last use is stored at most this often, so that not every read through the API causes a write. */
    private static final Duration USE_RESOLUTION = Duration.ofHours(1);

    /** A token without its secret. */
    public record Summary(
            UUID id,
            String name,
            Instant createdAt,
            @Nullable Instant lastUsedAt) {}

    private final TokenRows tokens;
    private final People people;

    ApiTokens(TokenRows tokens, People people) {
        this.tokens = tokens;
        this.people = people;
    }

    public String issue(VerifiedLogin login, String name) {
        String secret = PREFIX + Secrets.next();
        tokens.save(new TokenRow(secret, login, name));
        return secret;
    }

    public Optional<Person> holder(String secret) {
        Optional<TokenRow> token = tokens.findBySecretHash(Secrets.hash(secret));
        token.map(TokenRow::summary).ifPresent(this::noteUse);
        return token.map(TokenRow::login).flatMap(people::withLogin);
    }

    public List<Summary> of(Person person) {
        return tokens.findByPersonIdOrderByCreatedAtDesc(person.id()).stream()
                .map(TokenRow::summary)
                .toList();
    }

    public void revoke(Person person, UUID token) {
        if (tokens.remove(token, person.id()) == 0) {
            throw RefusedException.notFound();
        }
    }

    public void revokeBySecret(Person person, String secret) {
        tokens.findBySecretHash(Secrets.hash(secret))
                .ifPresent(token -> tokens.remove(token.summary().id(), person.id()));
    }

    private void noteUse(Summary token) {
        Instant now = Instant.now();
        Instant last = token.lastUsedAt();
        if (last == null || last.plus(USE_RESOLUTION).isBefore(now)) {
            try {
                tokens.markUsed(token.id(), now);
            } catch (DataAccessException | TransactionException e) {
                // A database that is full or read-only must still let people read and download their projects.
                LOG.debug("The use of a token could not be noted", e);
            }
        }
    }
}
