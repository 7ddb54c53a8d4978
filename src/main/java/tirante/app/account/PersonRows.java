package tirante.app.account;

import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;

public interface PersonRows extends JpaRepository<PersonRow, UUID> {
    Optional<PersonRow> findByEmail(String email);

    boolean existsByEmail(String email);

    boolean existsByAdministratorTrueAndDisabledFalse();

    List<PersonRow> findByNameContainingIgnoreCaseOrEmailContainingIgnoreCase(String name, String email);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<PersonRow> findLockedById(UUID id);
}
