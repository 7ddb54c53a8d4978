package tirante.account;

import jakarta.persistence.LockModeType;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;

interface TeamRows extends JpaRepository<TeamRow, UUID> {
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<TeamRow> findLockedById(UUID id);
}
