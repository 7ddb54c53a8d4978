package tirante.app.project;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tirante.app.account.team.Team;
import tirante.app.storage.Sql;
import tirante.app.storage.Uuids;
import tirante.engine.member.RuleSet;
import tirante.engine.member.connection.Bolt;
import tirante.engine.member.connection.BoltSize;
import tirante.engine.nbr8800.Nbr8800;

@Entity
@Table(name = "project")
class ProjectRow {
    @Id
    private UUID id;

    private UUID teamId;
    private String name;
    private String client;
    private String site;
    private String engineer;
    private String crea;
    private String art;

    @Enumerated(EnumType.STRING)
    private RuleSet rules;

    private String steel;

    @Enumerated(EnumType.STRING)
    private Bolt.Grade boltGrade;

    private String boltSize;
    private int version;
    private @Nullable Instant deletedAt;

    // These three columns are updated by plain SQL under the ProjectLock, so JPA must not overwrite them.
    @Column(updatable = false)
    private int memberCount;

    @Column(updatable = false)
    private int engineVersion;

    @Column(updatable = false)
    private Instant changedAt;

    protected ProjectRow() {}

    ProjectRow(UUID team, ProjectDetails details) {
        this.id = Uuids.next();
        this.teamId = team;
        this.engineVersion = Nbr8800.VERSION;
        this.changedAt = Sql.now();
        setDetails(details);
    }

    final void setDetails(ProjectDetails details) {
        name = details.name();
        client = details.client();
        site = details.site();
        engineer = details.engineer();
        crea = details.crea();
        art = details.art();
        rules = details.rules();
        steel = details.steel();
        boltGrade = details.boltGrade();
        boltSize = details.boltSize().name();
        version++;
    }

    void delete() {
        deletedAt = Sql.now();
    }

    void restore() {
        deletedAt = null;
    }

    UUID id() {
        return id;
    }

    UUID team() {
        return teamId;
    }

    boolean deleted() {
        return deletedAt != null;
    }

    boolean hasOldSummaries() {
        return engineVersion < Nbr8800.VERSION;
    }

    Project seenFrom(Team team) {
        ProjectDetails details = new ProjectDetails(
                name,
                client,
                site,
                engineer,
                crea,
                art,
                rules,
                steel,
                boltGrade,
                BoltSize.parse(boltSize).orElseThrow());
        return new Project(id, team, details, version, memberCount, changedAt, deleted());
    }
}
