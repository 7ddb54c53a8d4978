package tirante.app.project.memo;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;

interface RevisionRows extends JpaRepository<RevisionRow, UUID> {
    List<RevisionRow> findByProjectIdOrderByNumber(UUID project);

    Optional<RevisionRow> findByProjectIdAndNumber(UUID project, int number);

    Optional<RevisionRow> findFirstByProjectIdOrderByNumberDesc(UUID project);
}
