package tirante.project;

import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;

interface ProjectRows extends JpaRepository<ProjectRow, UUID> {
    List<ProjectRow> findByTeamIdInOrderByChangedAtDesc(Collection<UUID> teams);
}
