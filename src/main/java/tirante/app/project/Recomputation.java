package tirante.app.project;

import java.util.UUID;

/** Brings a project's stored results up to today's engine, before anyone reads them. */
public interface Recomputation {
    void refresh(UUID project);
}
