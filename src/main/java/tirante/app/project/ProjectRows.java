package tirante.app.project;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

interface ProjectRows extends JpaRepository<ProjectRow, UUID> {
    /** A project whose file is still being read is left out. */
    String ARRIVED =
            "select * from project p where not exists (select 1 from arriving_project a where a.project_id = p.id)";

    @Query(nativeQuery = true, value = ARRIVED + " and id = :id")
    Optional<ProjectRow> findArrived(UUID id);

    @Query(nativeQuery = true, value = ARRIVED + " and team_id in (:teams) order by changed_at desc")
    List<ProjectRow> findArrivedIn(Collection<UUID> teams);
}
