package tirante.app.account.team;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tirante.app.account.Person;
import tirante.app.account.Secrets;

/** A link that works once, until it expires. Using it deletes it. */
@Entity
@Table(name = "one_time_link")
public class LinkRow {
    public enum Purpose {
        INVITATION(Duration.ofDays(7)),
        PASSWORD_RESET(Duration.ofDays(1)),
        ADMINISTRATOR(Duration.ofDays(1));

        private final Duration life;

        Purpose(Duration life) {
            this.life = life;
        }
    }

    @Id
    private UUID id;

    @Column(nullable = false)
    private String secretHash;

    @Enumerated(EnumType.STRING)
    @Column(nullable = false)
    private Purpose purpose;

    private String label;
    private @Nullable UUID teamId;

    @Enumerated(EnumType.STRING)
    private @Nullable Role role;

    private @Nullable UUID personId;
    private @Nullable UUID createdBy;
    private Instant expiresAt;

    protected LinkRow() {}

    private LinkRow(String secret, Purpose purpose, String label, @Nullable UUID createdBy) {
        this.id = UUID.randomUUID();
        this.secretHash = Secrets.hash(secret);
        this.purpose = purpose;
        this.label = label;
        this.createdBy = createdBy;
        this.expiresAt = Instant.now().plus(purpose.life);
    }

    public static LinkRow toSignUp(String secret, String label, Person by) {
        return new LinkRow(secret, Purpose.INVITATION, label, by.id());
    }

    public static LinkRow toJoin(String secret, String label, Person by, UUID team, Role role) {
        LinkRow link = toSignUp(secret, label, by);
        link.teamId = team;
        link.role = role;
        return link;
    }

    public static LinkRow toResetPassword(String secret, Person by, UUID person) {
        LinkRow link = new LinkRow(secret, Purpose.PASSWORD_RESET, "", by.id());
        link.personId = person;
        return link;
    }

    public static LinkRow toAdminister(String secret) {
        return new LinkRow(secret, Purpose.ADMINISTRATOR, "", null);
    }

    public UUID id() {
        return id;
    }

    public String label() {
        return label;
    }

    /** Returns the team that an invitation leads into, if any, with the role that it gives. */
    public Optional<Team> team(TeamRows teams) {
        return Optional.ofNullable(teamId)
                .flatMap(teams::findById)
                .map(team -> new Team(team.id(), team.name(), Objects.requireNonNull(role)));
    }

    /** Returns the person whose password a reset link sets. */
    public UUID person() {
        return Objects.requireNonNull(personId);
    }

    public UUID createdBy() {
        return Objects.requireNonNull(createdBy);
    }

    public Instant expiresAt() {
        return expiresAt;
    }
}
