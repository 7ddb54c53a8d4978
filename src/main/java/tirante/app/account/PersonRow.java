package tirante.app.account;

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
public class PersonRow {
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

    public PersonRow(String name, String email, String passwordHash, UUID ownTeamId) {
        this.id = UUID.randomUUID();
        this.name = name;
        this.email = email;
        this.passwordHash = passwordHash;
        this.ownTeamId = ownTeamId;
        this.createdAt = Instant.now();
    }

    public Person toPerson() {
        return new Person(id, name, email, ownTeamId, administrator, instructor);
    }

    public VerifiedLogin login() {
        return new VerifiedLogin(id, epoch);
    }

    public String passwordHash() {
        return passwordHash;
    }

    public boolean disabled() {
        return disabled;
    }

    public Instant createdAt() {
        return createdAt;
    }

    void rename(String newName) {
        name = newName;
    }

    public void changePassword(String newHash) {
        passwordHash = newHash;
        epoch++;
    }

    public void disable() {
        disabled = true;
        epoch++;
    }

    public void enable() {
        disabled = false;
    }

    public void setAdministrator(boolean granted) {
        administrator = granted;
    }

    public void setInstructor(boolean granted) {
        instructor = granted;
    }
}
