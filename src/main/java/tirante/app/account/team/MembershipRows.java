package tirante.app.account.team;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

public interface MembershipRows extends JpaRepository<MembershipRow, UUID> {
    String TEAMS_OF_PERSON = """
            select new tirante.app.account.team.Team(t.id, t.name, m.role)
            from MembershipRow m join TeamRow t on t.id = m.teamId
            where m.personId = :person
            """;

    @Query(TEAMS_OF_PERSON + "order by t.createdAt")
    List<Team> teams(UUID person);

    @Query(TEAMS_OF_PERSON + "and m.teamId = :team")
    Optional<Team> team(UUID person, UUID team);

    @Query("""
            select new tirante.app.account.team.Colleague(p.id, p.name, p.email, m.role, p.ownTeamId = m.teamId, p.disabled)
            from MembershipRow m join PersonRow p on p.id = m.personId
            where m.teamId = :team
            """)
    List<Colleague> colleagues(UUID team);

    long countByPersonIdAndRole(UUID person, Role role);

    Optional<MembershipRow> findByTeamIdAndPersonId(UUID team, UUID person);
}
