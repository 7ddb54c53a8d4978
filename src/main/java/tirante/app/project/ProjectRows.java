package tirante.app.project;

import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

interface ProjectRows extends JpaRepository<ProjectRow, UUID> {
    /** Returns the teams' projects, the last changed first, except those whose file is still being read. */
    @Query(nativeQuery = true, value = """
            select * from project p where team_id in (:teams)
            and not exists (select 1 from arriving_project a where a.project_id = p.id) order by changed_at desc""")
    List<ProjectRow> findArrivedIn(Collection<UUID> teams);
}
