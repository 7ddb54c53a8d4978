package tirante.app.account.access;

import java.util.Objects;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tirante.app.account.NewPassword;
import tirante.app.account.People;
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
    /** This is checked for an unknown email, so that the time taken does not tell who has an account. */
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
     * Checks a password, or refuses with 401 or 429. It runs in no transaction, because a failure must stay on record.
     *
     * @param address the network address that the attempt comes from
     */
    public VerifiedLogin verify(String typedEmail, String password, String address) {
        String email = People.canonicalEmail(typedEmail);
        throttle.admit(email, address);
        Optional<PersonRow> person = people.findByEmail(email);
        boolean correct = NewPassword.Rule.fitsHash(password)
                && encoder.matches(password, person.map(PersonRow::passwordHash).orElse(decoyHash));
        // Guesses sent all at once pass the first check together, so the limit is checked again before answering.
        throttle.admit(email, address);
        throttle.record(email, address, correct);
        if (!correct) {
            throw new RefusedException(HttpStatus.UNAUTHORIZED, "account.login.wrong");
        }
        return person.filter(row -> !row.disabled())
                .map(PersonRow::login)
                .orElseThrow(() -> new RefusedException(HttpStatus.UNAUTHORIZED, "account.login.disabled"));
    }

    @Transactional
    public VerifiedLogin change(VerifiedLogin current, String password) {
        PersonRow person = people.findLockedById(current.person())
                .filter(row -> row.login().equals(current))
                .orElseThrow(() -> new RefusedException(HttpStatus.CONFLICT, "problem.409.detail"));
        return set(person, password);
    }

    /** Returns the person whose password a reset link sets. */
    public Person personToReset(String secret) {
        return people.findById(links.require(secret, Purpose.PASSWORD_RESET).person())
                .orElseThrow()
                .toPerson();
    }

    @Transactional
    public VerifiedLogin reset(String secret, String password) {
        PersonRow person = people.findLockedById(
                        links.use(secret, Purpose.PASSWORD_RESET).person())
                .orElseThrow();
        throttle.clearFailures(person.toPerson().email());
        return set(person, password);
    }

    private VerifiedLogin set(PersonRow person, String password) {

        person.changePassword(Objects.requireNonNull(encoder.encode(password)));
        VerifiedLogin login = person.login();
        tokens.removeAllOf(login.person());
        links.removeResetsOf(login.person());
        return login;
    }
}
