package tirante.app.account.team;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;

@Entity
@Table(name = "membership")
public class MembershipRow {
    @Id
    private UUID id;

    @Column(nullable = false)
    private UUID teamId;

    @Column(nullable = false)
    private UUID personId;

    @Enumerated(EnumType.STRING)
    @Column(nullable = false)
    private Role role;

    protected MembershipRow() {}

    public MembershipRow(UUID teamId, UUID personId, Role role) {
        this.id = UUID.randomUUID();
        this.teamId = teamId;
        this.personId = personId;
        this.role = role;
    }

    void assign(Role newRole) {
        role = newRole;
    }
}
