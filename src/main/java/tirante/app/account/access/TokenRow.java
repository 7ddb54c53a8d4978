package tirante.app.account.access;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tirante.app.account.Secrets;
import tirante.app.account.VerifiedLogin;

@Entity
@Table(name = "api_token")
class TokenRow {
    @Id
    private UUID id;

    @Column(nullable = false)
    private String secretHash;

    private UUID personId;
    private int epoch;
    private String name;
    private Instant createdAt;
    private @Nullable Instant lastUsedAt;

    protected TokenRow() {}

    TokenRow(String secret, VerifiedLogin login, String name) {
        this.id = UUID.randomUUID();
        this.secretHash = Secrets.hash(secret);
        this.personId = login.person();
        this.epoch = login.epoch();
        this.name = name;
        this.createdAt = Instant.now();
    }

    VerifiedLogin login() {
        return new VerifiedLogin(personId, epoch);
    }

    ApiTokens.Summary summary() {
        return new ApiTokens.Summary(id, name, createdAt, lastUsedAt);
    }
}
