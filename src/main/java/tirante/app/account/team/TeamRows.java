package tirante.app.account.team;

import jakarta.persistence.LockModeType;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;

public interface TeamRows extends JpaRepository<TeamRow, UUID> {
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<TeamRow> findLockedById(UUID id);
}
