package tirante.app.account.access;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tirante.app.account.Person;
import tirante.app.account.PersonRow;
import tirante.app.account.PersonRows;
import tirante.app.account.Secrets;
import tirante.app.account.team.LinkRow;
import tirante.app.account.team.LinkRows;
import tirante.app.web.RefusedException;
import tirante.app.web.TextOrder;
import tirante.engine.text.Typography;

/** Carries out an administrator's changes to accounts. The security chain lets nobody else reach it. */
@Service
public class Administration {
    private static final int PAGE_SIZE = 50;
    private static final int LAST_PAGE = 100_000;

    /** A person, with the details that only an administrator sees. */
    public record Account(Person person, boolean disabled, Instant createdAt) {
        private static Account of(PersonRow row) {
            return new Account(row.toPerson(), row.disabled(), row.createdAt());
        }
    }

    private final PersonRows people;
    private final TokenRows tokens;
    private final LinkRows links;

    Administration(PersonRows people, TokenRows tokens, LinkRows links) {
        this.people = people;
        this.tokens = tokens;
        this.links = links;
    }

    /** Returns a page of those with {@code text} in their name or email, ordered by name. The first page is 0. */
    public Page<Account> search(String text, int page) {
        String wanted = Typography.oneLine(text);
        Pageable slice = PageRequest.of(Math.max(0, Math.min(page, LAST_PAGE)), PAGE_SIZE);
        List<PersonRow> found = people.findByNameContainingIgnoreCaseOrEmailContainingIgnoreCase(wanted, wanted);
        List<Account> accounts = found.stream()
                .map(Account::of)
                .sorted(Comparator.comparing(
                        Account::person,
                        Comparator.comparing(Person::name, TextOrder.ALPHABETICAL)
                                .thenComparing(Person::email)))
                .skip(slice.getOffset())
                .limit(PAGE_SIZE)
                .toList();
        return new PageImpl<>(accounts, slice, found.size());
    }

    public Account account(UUID person) {
        return people.findById(person).map(Account::of).orElseThrow(RefusedException::notFound);
    }

    @Transactional
    public void grant(Person by, UUID person, boolean instructor, boolean administrator) {
        PersonRow row = locked(person);
        if (!administrator) {
            refuseOnSelf(by, person);
            links.removeMadeAsAdministratorBy(person);
        }
        row.setInstructor(instructor);
        row.setAdministrator(administrator);
    }

    /** Ends the person's logins, tokens and links for good: enabling the account brings none back. */
    @Transactional
    public void disable(Person by, UUID person) {
        refuseOnSelf(by, person);
        locked(person).disable();
        tokens.removeAllOf(person);
        links.removeMadeBy(person);
        links.removeResetsOf(person);
    }

    @Transactional
    public void enable(UUID person) {
        locked(person).enable();
    }

    /** Returns the secret of a new link that resets the password. It replaces any earlier link. */
    @Transactional
    public String resetLink(Person by, UUID person) {
        if (locked(person).disabled()) {
            throw new RefusedException(HttpStatus.CONFLICT, "account.admin.enable-first");
        }
        links.removeResetsOf(person);
        String secret = Secrets.next();
        links.add(LinkRow.toResetPassword(secret, by, person));
        return secret;
    }

    private PersonRow locked(UUID person) {
        return people.findLockedById(person).orElseThrow(RefusedException::notFound);
    }

    private static void refuseOnSelf(Person by, UUID person) {
        if (by.id().equals(person)) {
            throw new RefusedException(HttpStatus.CONFLICT, "account.admin.not-yourself");
        }
    }
}
