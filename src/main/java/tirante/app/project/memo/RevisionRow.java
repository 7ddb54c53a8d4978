package tirante.app.project.memo;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import tirante.app.account.Person;
import tirante.app.project.Project;
import tirante.app.storage.Sql;
import tirante.app.web.RefusedException;

/** A stored revision. Only its checker and the time of the check ever change. */
@Entity
@Table(name = "revision")
class RevisionRow {
    @Id
    private UUID id;

    @Column(updatable = false)
    private UUID projectId;

    private int number;
    private String note;
    private int memberCount;
    private boolean wholeProject;
    private String details;
    private int engineVersion;
    private long byteCount;
    private String sha256;
    private @Nullable UUID issuerId;
    private String issuer;
    private Instant issuedAt;
    private @Nullable String checker;
    private @Nullable Instant checkedAt;

    protected RevisionRow() {}

    RevisionRow(Project project, Revision revision) {
        id = revision.id();
        projectId = project.id();
        number = revision.number();
        note = revision.note();
        memberCount = revision.memberCount();
        wholeProject = revision.wholeProject();
        details = revision.details();
        engineVersion = revision.engineVersion();
        byteCount = revision.byteCount();
        sha256 = revision.sha256();
        issuerId = revision.issuerId();
        issuer = revision.issue().by();
        issuedAt = revision.issue().at();
        Revision.Signature check = revision.check();
        checker = check == null ? null : check.by();
        checkedAt = check == null ? null : check.at();
    }

    void markCheckedBy(Person person) {
        Revision revision = toRevision();
        if (!revision.awaitsCheckBy(person)) {
            String why = revision.imported() ? "imported" : revision.check() != null ? "twice" : "own";
            throw new RefusedException(HttpStatus.CONFLICT, "project.error.check-" + why);
        }
        checker = person.name();
        checkedAt = Sql.now();
    }

    Revision toRevision() {
        return new Revision(
                id,
                number,
                note,
                memberCount,
                wholeProject,
                details,
                engineVersion,
                byteCount,
                sha256,
                issuerId,
                new Revision.Signature(issuer, issuedAt),
                checker == null || checkedAt == null ? null : new Revision.Signature(checker, checkedAt));
    }
}
