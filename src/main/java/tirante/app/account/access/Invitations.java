package tirante.app.account.access;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tirante.app.account.AccountForms.SignUpForm;
import tirante.app.account.People;
import tirante.app.account.Person;
import tirante.app.account.Secrets;
import tirante.app.account.VerifiedLogin;
import tirante.app.account.team.LinkRow;
import tirante.app.account.team.LinkRow.Purpose;
import tirante.app.account.team.LinkRows;
import tirante.app.account.team.MembershipRow;
import tirante.app.account.team.MembershipRows;
import tirante.app.account.team.Role;
import tirante.app.account.team.Team;
import tirante.app.account.team.TeamRows;
import tirante.app.account.team.Teams;
import tirante.app.web.RefusedException;

/** Manages the links that let one person join a team, or just sign up. They work even when sign-up is not open. */
@Service
public class Invitations {
    /**
     * An invitation that has not been used.
     *
     * @param label the inviter's note of whom it is for, which may be empty
     * @param team the team that it leads into, with the role that it gives; null if it only allows a sign-up
     */
    public record Invitation(
            UUID id, String label, @Nullable Team team, String invitedBy, Instant expiresAt) {}

    private final LinkRows links;
    private final TeamRows teamRows;
    private final MembershipRows memberships;
    private final Teams teams;
    private final People people;
    private final SignUps signUps;

    Invitations(
            LinkRows links,
            TeamRows teamRows,
            MembershipRows memberships,
            Teams teams,
            People people,
            SignUps signUps) {
        this.links = links;
        this.teamRows = teamRows;
        this.memberships = memberships;
        this.teams = teams;
        this.people = people;
        this.signUps = signUps;
    }

    /** Returns the secret of a new invitation into a team. */
    @Transactional
    public String toJoin(Person owner, UUID team, Role role, String label) {
        teams.lock(owner, team, Role.OWNER);
        String secret = Secrets.next();
        links.add(LinkRow.toJoin(secret, label, owner, team, role));
        return secret;
    }

    /** Returns the secret of a new invitation to sign up, which leads into no team. */
    @Transactional
    public String toSignUp(Person administrator, String label) {
        String secret = Secrets.next();
        links.add(LinkRow.toSignUp(secret, label, administrator));
        return secret;
    }

    /** Returns a team's open invitations, or for a null team those that only allow a sign-up. */
    public List<Invitation> pending(@Nullable UUID team) {
        return links
                .findByPurposeAndTeamIdAndExpiresAtAfterOrderByExpiresAt(Purpose.INVITATION, team, Instant.now())
                .stream()
                .map(this::describe)
                .toList();
    }

    @Transactional
    public void withdraw(@Nullable UUID team, UUID invitation) {
        if (pending(team).stream().noneMatch(open -> open.id().equals(invitation))) {
            throw RefusedException.notFound();
        }
        links.remove(invitation);
    }

    public Invitation find(String secret) {
        return describe(links.require(secret, Purpose.INVITATION));
    }

    /** Adds the person to the team. Someone already in it keeps their role, and the link stays usable. */
    @Transactional
    public void accept(String secret, Person person) {
        Team team = find(secret).team();
        if (team != null && teams.find(person, team.id()).isEmpty()) {
            join(links.use(secret, Purpose.INVITATION), person.id());
        }
    }

    @Transactional
    public VerifiedLogin acceptWithNewAccount(String secret, SignUpForm form) {
        LinkRow link = links.use(secret, Purpose.INVITATION);
        VerifiedLogin login = signUps.register(form).login();
        join(link, login.person());
        return login;
    }

    private void join(LinkRow link, UUID person) {
        link.team(teamRows).ifPresent(team -> memberships.save(new MembershipRow(team.id(), person, team.role())));
    }

    private Invitation describe(LinkRow link) {
        return new Invitation(
                link.id(),
                link.label(),
                link.team(teamRows).orElse(null),
                people.name(link.createdBy()),
                link.expiresAt());
    }
}
