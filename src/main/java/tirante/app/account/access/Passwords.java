package tirante.app.account.access;

import java.util.Objects;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tirante.app.account.AccountFields;
import tirante.app.account.Person;
import tirante.app.account.PersonRow;
import tirante.app.account.PersonRows;
import tirante.app.account.Secrets;
import tirante.app.account.VerifiedLogin;
import tirante.app.account.team.LinkRow.Purpose;
import tirante.app.account.team.LinkRows;
import tirante.app.web.RefusedException;

/** Checks, changes and resets passwords. A new password ends every login and every token. */
@Service
public class Passwords {
    private final PersonRows people;
    private final TokenRows tokens;
    private final LinkRows links;
    private final LoginThrottle throttle;
    private final PasswordEncoder encoder;
    /** Checked in place of an unknown person's, so that the time taken does not tell who has an account. */
    private final String decoyHash;

    Passwords(PersonRows people, TokenRows tokens, LinkRows links, LoginThrottle throttle, PasswordEncoder encoder) {
        this.people = people;
        this.tokens = tokens;
        this.links = links;
        this.throttle = throttle;
        this.encoder = encoder;
        this.decoyHash = Objects.requireNonNull(encoder.encode(Secrets.next()));
    }

    /**
     * Refuses with 401 or 429. Not transactional: a failure must stay on record.
     *
     * @param address the network address that the attempt comes from
     */
    public VerifiedLogin prove(String typedEmail, String password, String address) {
        String email = AccountFields.canonicalEmail(typedEmail);
        throttle.admit(email, address);
        Optional<PersonRow> person = people.findByEmail(email);
        boolean right = AccountFields.fitsHash(password)
                && encoder.matches(password, person.map(PersonRow::passwordHash).orElse(decoyHash));
        // Guesses sent all at once get past the first look, but learn nothing once the limit is reached.
        throttle.admit(email, address);
        throttle.record(email, address, right);
        if (!right) {
            throw new RefusedException(HttpStatus.UNAUTHORIZED, "account.login.wrong");
        }
        return person.filter(row -> !row.disabled())
                .map(PersonRow::proof)
                .orElseThrow(() -> new RefusedException(HttpStatus.UNAUTHORIZED, "account.login.disabled"));
    }

    @Transactional
    public VerifiedLogin change(VerifiedLogin current, String password) {
        PersonRow person = people.findLockedById(current.person())
                .filter(row -> row.proof().equals(current))
                .orElseThrow(() -> new RefusedException(HttpStatus.CONFLICT, "problem.409.detail"));
        return set(person, password);
    }

    /** Whose password a reset link sets. */
    public Person toBeReset(String secret) {
        return people.findById(links.live(secret, Purpose.PASSWORD_RESET).person())
                .orElseThrow()
                .toPerson();
    }

    @Transactional
    public VerifiedLogin reset(String secret, String password) {
        PersonRow person = people.findLockedById(
                        links.use(secret, Purpose.PASSWORD_RESET).person())
                .orElseThrow();
        throttle.forgive(person.toPerson().email());
        return set(person, password);
    }

    private VerifiedLogin set(PersonRow person, String password) {
        AccountFields inputs = new AccountFields();
        inputs.password(password);
        inputs.throwIfWrong();
        person.changePassword(Objects.requireNonNull(encoder.encode(password)));
        VerifiedLogin proof = person.proof();
        tokens.removeAllOf(proof.person());
        links.removeResetsOf(proof.person());
        return proof;
    }
}
