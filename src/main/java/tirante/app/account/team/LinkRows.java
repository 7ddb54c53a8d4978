package tirante.app.account.team;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.http.HttpStatus;
import tirante.app.account.Secrets;
import tirante.app.account.team.LinkRow.Purpose;
import tirante.app.web.RefusedException;

public interface LinkRows extends JpaRepository<LinkRow, UUID> {
    Optional<LinkRow> findBySecretHashAndPurposeAndExpiresAtAfter(String secretHash, Purpose purpose, Instant now);

    List<LinkRow> findByPurposeAndTeamIdAndExpiresAtAfterOrderByExpiresAt(
            Purpose purpose, @Nullable UUID team, Instant now);

    @Modifying
    @Query("delete from LinkRow where id = :id")
    int remove(UUID id);

    @Modifying
    @Query("delete from LinkRow where purpose = :purpose")
    void removeAll(Purpose purpose);

    @Modifying
    @Query("delete from LinkRow where expiresAt < :now")
    void removeExpired(Instant now);

    @Modifying
    @Query("delete from LinkRow where createdBy = :person and teamId = :team")
    void removeInvitationsBy(UUID person, UUID team);

    @Modifying
    @Query("delete from LinkRow where createdBy = :person and teamId is null")
    void removeMadeAsAdministratorBy(UUID person);

    @Modifying
    @Query("delete from LinkRow where createdBy = :person")
    void removeMadeBy(UUID person);

    @Modifying
    @Query("delete from LinkRow where personId = :person")
    void removeResetsOf(UUID person);

    default void add(LinkRow link) {
        removeExpired(Instant.now());
        save(link);
    }

    /** Returns the link, or refuses with 410 if it is unknown, used, withdrawn or expired. */
    default LinkRow require(String secret, Purpose purpose) {
        return findBySecretHashAndPurposeAndExpiresAtAfter(Secrets.hash(secret), purpose, Instant.now())
                .orElseThrow(LinkRows::gone);
    }

    /** Deletes and returns a link. If two requests race for it, only the one whose delete takes the row succeeds. */
    default LinkRow use(String secret, Purpose purpose) {
        LinkRow link = require(secret, purpose);
        if (remove(link.id()) == 0) {
            throw gone();
        }
        return link;
    }

    private static RefusedException gone() {
        return new RefusedException(HttpStatus.GONE, "account.link.gone");
    }
}
