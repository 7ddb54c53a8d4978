package tirante.app.account;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Who people are. */
@Service
public class People {
    private final PersonRows people;

    People(PersonRows people) {
        this.people = people;
    }

    /** The person whom a login or a token stands for, unless it has been ended since. */
    public Optional<Person> provenBy(VerifiedLogin proof) {
        return people.findById(proof.person())
                .filter(row -> !row.disabled() && row.proof().equals(proof))
                .map(PersonRow::toPerson);
    }

    public String name(UUID person) {
        return people.findById(person).orElseThrow().toPerson().name();
    }

    public Map<UUID, String> names(Collection<UUID> ids) {
        return people.findAllById(Set.copyOf(ids)).stream()
                .map(PersonRow::toPerson)
                .collect(Collectors.toMap(Person::id, Person::name));
    }

    @Transactional
    public void rename(Person person, String name) {
        people.findById(person.id()).orElseThrow().rename(AccountFields.validName(name));
    }
}
