package tirante.account;

import java.util.Objects;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.http.HttpStatus;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tirante.text.InvalidInputException;
import tirante.web.RefusedException;

/** Makes accounts, each with a team of its own. */
@Service
public class SignUps {
    /** The values of {@code TIRANTE_SIGNUP}. */
    enum Mode {
        OPEN,
        INVITATION
    }

    /** What someone types to get an account. */
    public record Application(String name, String email, String password) {
        @Override
        public String toString() {
            return "Application of " + email;
        }
    }

    private final Mode mode;
    private final PersonRows people;
    private final TeamRows teams;
    private final MembershipRows memberships;
    private final PasswordEncoder encoder;

    SignUps(
            @Value("${tirante.signup}") Mode mode,
            PersonRows people,
            TeamRows teams,
            MembershipRows memberships,
            PasswordEncoder encoder) {
        this.mode = mode;
        this.people = people;
        this.teams = teams;
        this.memberships = memberships;
        this.encoder = encoder;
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

    @Transactional
    public Proof signUp(Application application) {
        requireOpen();
        return register(application).proof();
    }

    PersonRow register(Application application) {
        Inputs inputs = new Inputs();
        String name = inputs.name(application.name());
        String email = inputs.email(application.email());
        if (people.existsByEmail(email)) {
            inputs.reject("email", "account.error.email-taken");
        }
        inputs.password(application.password());
        inputs.throwIfWrong();
        return store(name, email, Objects.requireNonNull(encoder.encode(application.password())));
    }

    PersonRow store(String name, String email, String passwordHash) {
        TeamRow team = teams.saveAndFlush(new TeamRow(name));
        PersonRow person;
        try {
            person = people.saveAndFlush(new PersonRow(name, email, passwordHash, team.id()));
        } catch (DataIntegrityViolationException signedUpMeanwhile) {
            throw InvalidInputException.of("email", "account.error.email-taken");
        }
        memberships.save(new MembershipRow(team.id(), person.proof().person(), Role.OWNER));
        return person;
    }
}
