package tirante.app.account.access;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tirante.app.account.AccountForms.SignUpForm;
import tirante.app.account.Person;
import tirante.app.account.PersonRow;
import tirante.app.account.PersonRows;
import tirante.app.account.Secrets;
import tirante.app.account.VerifiedLogin;
import tirante.app.account.team.LinkRow;
import tirante.app.account.team.LinkRow.Purpose;
import tirante.app.account.team.LinkRows;

/** Creates the first administrator through a link in the server's log, so that there is no default password. */
@Service
public class FirstAdministrator {
    private static final Logger LOG = LoggerFactory.getLogger(FirstAdministrator.class);

    private final PersonRows people;
    private final LinkRows links;
    private final SignUps signUps;
    private final Environment settings;

    FirstAdministrator(PersonRows people, LinkRows links, SignUps signUps, Environment settings) {
        this.people = people;
        this.links = links;
        this.signUps = signUps;
        this.settings = settings;
    }

    @EventListener(ApplicationStartedEvent.class)
    @Transactional
    void printLinkIfNeeded() {
        if (!people.existsByAdministratorTrueAndDisabledFalse()
                || settings.getRequiredProperty("tirante.admin-link", Boolean.class)) {
            LOG.warn("To become the administrator, open this link within 24 hours: {}/setup/{}", origin(), newLink());
        }
    }

    @Transactional
    public String newLink() {
        String secret = Secrets.next();
        links.add(LinkRow.toAdminister(secret));
        return secret;
    }

    public void requireLink(String secret) {
        links.require(secret, Purpose.ADMINISTRATOR);
    }

    @Transactional
    public void promote(String secret, Person person) {
        use(secret);
        people.findById(person.id()).orElseThrow().setAdministrator(true);
    }

    @Transactional
    public VerifiedLogin create(String secret, SignUpForm form) {
        use(secret);
        PersonRow person = signUps.register(form);
        person.setAdministrator(true);
        return person.login();
    }

    /** Each node and each restart prints a link of its own, and the first one used ends them all. */
    private void use(String secret) {
        links.use(secret, Purpose.ADMINISTRATOR);
        links.removeAll(Purpose.ADMINISTRATOR);
    }

    private String origin() {
        String address = settings.getRequiredProperty("server.address");
        String host = address.equals("0.0.0.0") || address.contains(":") ? "localhost" : address;
        return "http://" + host + ":" + settings.getProperty("local.server.port");
    }
}
