package tirante.account;

import jakarta.persistence.LockModeType;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;

interface PersonRows extends JpaRepository<PersonRow, UUID> {
    Optional<PersonRow> findByEmail(String email);

    boolean existsByEmail(String email);

    boolean existsByAdministratorTrueAndDisabledFalse();

    Page<PersonRow> findByNameContainingIgnoreCaseOrEmailContainingIgnoreCase(String name, String email, Pageable page);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<PersonRow> findLockedById(UUID id);
}
