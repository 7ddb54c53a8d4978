package tirante.app.account;

import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tirante.engine.text.Typography;

/** Finds people by their id or their login, and renames them. */
@Service
public class People {
    private final PersonRows people;

    People(PersonRows people) {
        this.people = people;
    }

    /** Returns an email as it is stored and compared: on one line and in lower case. */
    public static String canonicalEmail(String typed) {
        return Typography.oneLine(typed).toLowerCase(Locale.ROOT);
    }

    /** Returns the person whom a login or a token stands for, unless it has been revoked since. */
    public Optional<Person> withLogin(VerifiedLogin login) {
        return people.findById(login.person())
                .filter(row -> !row.disabled() && row.login().equals(login))
                .map(PersonRow::toPerson);
    }

    public String name(UUID person) {
        return people.findById(person).orElseThrow().toPerson().name();
    }

    @Transactional
    public void rename(Person person, String name) {
        people.findById(person.id()).orElseThrow().rename(name);
    }
}
