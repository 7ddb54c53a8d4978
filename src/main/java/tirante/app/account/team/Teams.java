package tirante.app.account.team;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tirante.app.account.Person;
import tirante.app.web.RefusedException;
import tirante.app.web.TextOrder;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Message;

/** Manages teams and roles. Nothing is cached, so a removal or a new role holds from the next request. */
@Service
public class Teams {
    /** Each team has a storage quota of its own, which would mean little if teams could be made without end. */
    private static final int MOST_OWNED = 100;

    private final TeamRows teams;
    private final MembershipRows memberships;
    private final LinkRows links;

    Teams(TeamRows teams, MembershipRows memberships, LinkRows links) {
        this.teams = teams;
        this.memberships = memberships;
        this.links = links;
    }

    /** Returns the team. It refuses an outsider with 404, and someone whose role is too low with 403. */
    public Team require(Person person, UUID teamId, Role needed) {
        Team team = find(person, teamId).orElseThrow(RefusedException::notFound);
        if (!team.allows(needed)) {
            throw new RefusedException(
                    HttpStatus.FORBIDDEN,
                    "account.team.role-too-low",
                    Message.of(team.role().key()),
                    Message.of(needed.key()));
        }
        return team;
    }

    public Optional<Team> find(Person person, UUID teamId) {
        return memberships.team(person.id(), teamId);
    }

    /** Returns the person's own team, and then their other teams by name. */
    public List<Team> of(Person person) {
        return memberships.teams(person.id()).stream()
                .sorted(Comparator.comparing((Team team) -> !team.id().equals(person.ownTeam()))
                        .thenComparing(Team::name, TextOrder.ALPHABETICAL))
                .toList();
    }

    public List<Colleague> colleagues(Team team) {
        return memberships.colleagues(team.id()).stream()
                .sorted(Comparator.comparing(Colleague::name, TextOrder.ALPHABETICAL)
                        .thenComparing(Colleague::email))
                .toList();
    }

    public void requireRoomForAnother(Person owner) {
        if (memberships.countByPersonIdAndRole(owner.id(), Role.OWNER) >= MOST_OWNED) {
            throw InvalidInputException.of("name", "account.teams.too-many", MOST_OWNED);
        }
    }

    @Transactional
    public Team create(Person owner, String name) {
        requireRoomForAnother(owner);
        TeamRow team = teams.save(new TeamRow(name));
        memberships.save(new MembershipRow(team.id(), owner.id(), Role.OWNER));
        return new Team(team.id(), team.name(), Role.OWNER);
    }

    @Transactional
    public void rename(Person owner, UUID team, String name) {
        lock(owner, team, Role.OWNER).rename(name);
    }

    @Transactional
    public void assign(Person owner, UUID team, UUID person, Role role) {
        lock(owner, team, Role.OWNER);
        MembershipRow membership = membership(team, person);
        if (role != Role.OWNER) {
            endOwnership(team, person);
        }
        membership.assign(role);
    }

    /** Removes a person from a team. An owner may remove anyone, and anyone may leave. */
    @Transactional
    public void remove(Person by, UUID team, UUID person) {
        lock(by, team, by.id().equals(person) ? Role.VIEWER : Role.OWNER);
        MembershipRow membership = membership(team, person);
        endOwnership(team, person);
        memberships.delete(membership);
    }

    /** Locks the team and checks the role, so that two owners cannot remove each other at the same moment. */
    public TeamRow lock(Person person, UUID team, Role needed) {
        TeamRow row = teams.findLockedById(team).orElseThrow(RefusedException::notFound);
        require(person, team, needed);
        return row;
    }

    private MembershipRow membership(UUID team, UUID person) {
        return memberships.findByTeamIdAndPersonId(team, person).orElseThrow(RefusedException::notFound);
    }

    private void endOwnership(UUID team, UUID person) {
        List<Colleague> owners = memberships.colleagues(team).stream()
                .filter(colleague -> colleague.role() == Role.OWNER)
                .toList();
        Optional<Colleague> leaving =
                owners.stream().filter(owner -> owner.id().equals(person)).findAny();
        if (leaving.isEmpty()) {
            return;
        }
        if (leaving.get().ownTeam()) {
            throw new RefusedException(HttpStatus.CONFLICT, "account.team.own-team");
        }
        if (owners.stream().allMatch(owner -> owner.id().equals(person) || owner.disabled())) {
            throw new RefusedException(HttpStatus.CONFLICT, "account.team.last-owner");
        }
        // Otherwise an invitation that they had made and kept would let them back in.
        links.removeInvitationsBy(person, team);
    }
}
