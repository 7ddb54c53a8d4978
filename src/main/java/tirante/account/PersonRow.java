package tirante.account;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;

// Only changed columns are written, so that a change of name cannot undo a concurrent disabling.
@DynamicUpdate
@Entity
@Table(name = "person")
class PersonRow {
    @Id
    private UUID id;

    private String name;
    private String email;
    private String passwordHash;
    private int epoch;
    private UUID ownTeamId;
    private boolean administrator;
    private boolean instructor;
    private boolean disabled;
    private Instant createdAt;

    protected PersonRow() {}

    PersonRow(String name, String email, String passwordHash, UUID ownTeamId) {
        this.id = UUID.randomUUID();
        this.name = name;
        this.email = email;
        this.passwordHash = passwordHash;
        this.ownTeamId = ownTeamId;
        this.createdAt = Instant.now();
    }

    Person toPerson() {
        return new Person(id, name, email, ownTeamId, administrator, instructor);
    }

    Proof proof() {
        return new Proof(id, epoch);
    }

    String passwordHash() {
        return passwordHash;
    }

    boolean disabled() {
        return disabled;
    }

    Instant createdAt() {
        return createdAt;
    }

    void rename(String newName) {
        name = newName;
    }

    void changePassword(String newHash) {
        passwordHash = newHash;
        epoch++;
    }

    void disable() {
        disabled = true;
        epoch++;
    }

    void enable() {
        disabled = false;
    }

    void setAdministrator(boolean granted) {
        administrator = granted;
    }

    void setInstructor(boolean granted) {
        instructor = granted;
    }
}
