package tirante.app.account.access;

import java.util.Objects;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.http.HttpStatus;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;
import tirante.app.account.AccountForms.SignUpForm;
import tirante.app.account.Person;
import tirante.app.account.PersonRow;
import tirante.app.account.PersonRows;
import tirante.app.account.Secrets;
import tirante.app.account.VerifiedLogin;
import tirante.app.account.team.MembershipRow;
import tirante.app.account.team.MembershipRows;
import tirante.app.account.team.Role;
import tirante.app.account.team.TeamRow;
import tirante.app.account.team.TeamRows;
import tirante.app.web.RefusedException;
import tirante.engine.text.InvalidInputException;

/** Makes accounts, each with a team of its own. */
@Service
public class SignUps {
    /** The values of {@code TIRANTE_SIGNUP}. */
    enum Mode {
        OPEN,
        INVITATION
    }

    private final Mode mode;
    private final PersonRows people;
    private final TeamRows teams;
    private final MembershipRows memberships;
    private final PasswordEncoder encoder;
    private final SignUpThrottle throttle;
    private final TransactionTemplate transactions;

    SignUps(
            @Value("${tirante.signup}") Mode mode,
            PersonRows people,
            TeamRows teams,
            MembershipRows memberships,
            PasswordEncoder encoder,
            SignUpThrottle throttle,
            TransactionTemplate transactions) {
        this.mode = mode;
        this.people = people;
        this.teams = teams;
        this.memberships = memberships;
        this.encoder = encoder;
        this.throttle = throttle;
        this.transactions = transactions;
    }

    /** Whether someone without an invitation may sign up. */
    public boolean isOpen() {
        return mode == Mode.OPEN;
    }

    public void requireOpen() {
        if (!isOpen()) {
            throw new RefusedException(HttpStatus.FORBIDDEN, "account.signup.by-invitation");
        }
    }

    /**
     * Makes an account for a stranger. The password is hashed before the transaction, which would hold a connection.
     *
     * @param address the network address that the request comes from
     */
    public VerifiedLogin signUp(SignUpForm form, String address) {
        requireOpen();

        throttle.admit(address);
        String hash = hash(form);
        return Objects.requireNonNull(transactions.execute(
                status -> store(form.name(), form.email(), hash).login()));
    }

    /** Makes a throwaway account for the warm-up, in a transaction that the caller rolls back. */
    @Transactional(propagation = Propagation.MANDATORY)
    public Person standIn() {
        return store("Stand-in", Secrets.next() + "@example.test", "").toPerson();
    }

    PersonRow register(SignUpForm form) {

        return store(form.name(), form.email(), hash(form));
    }

    private String hash(SignUpForm form) {
        return Objects.requireNonNull(encoder.encode(form.password()));
    }

    PersonRow store(String name, String email, String passwordHash) {
        TeamRow team = teams.saveAndFlush(new TeamRow(name));
        PersonRow person;
        try {
            person = people.saveAndFlush(new PersonRow(name, email, passwordHash, team.id()));
        } catch (DataIntegrityViolationException signedUpMeanwhile) {
            throw InvalidInputException.of("email", "account.error.email-taken");
        }
        memberships.save(new MembershipRow(team.id(), person.login().person(), Role.OWNER));
        return person;
    }
}
