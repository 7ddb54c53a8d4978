package tirante.app.account.access;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.transaction.annotation.Transactional;

interface TokenRows extends JpaRepository<TokenRow, UUID> {
    Optional<TokenRow> findBySecretHash(String secretHash);

    List<TokenRow> findByPersonIdOrderByCreatedAtDesc(UUID person);

    @Transactional
    @Modifying
    @Query("update TokenRow set lastUsedAt = :now where id = :id")
    void markUsed(UUID id, Instant now);

    @Transactional
    @Modifying
    @Query("delete from TokenRow where id = :id and personId = :person")
    int remove(UUID id, UUID person);

    @Transactional
    @Modifying
    @Query("delete from TokenRow where personId = :person")
    void removeAllOf(UUID person);
}
