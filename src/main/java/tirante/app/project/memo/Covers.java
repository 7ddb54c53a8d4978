package tirante.app.project.memo;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tirante.app.project.Project;
import tirante.app.project.logo.Logos;
import tirante.app.project.review.ReviewStatus;
import tirante.app.web.Times;
import tirante.engine.report.memo.Cover;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/** Gathers what the cover of a project's memo shows. */
@Component
class Covers {
    private final RevisionRows revisions;
    private final Logos logos;
    private final Times times;

    Covers(RevisionRows revisions, Logos logos, Times times) {
        this.revisions = revisions;
        this.logos = logos;
        this.times = times;
    }

    /**
     * Returns the cover, with the project's revisions so far.
     *
     * @param checker who approved the members that the memo holds, or empty
     * @param next the revision that is being issued, or null for a draft
     */
    Cover of(Project project, ReviewStatus review, String checker, Cover.@Nullable Issue next, Language language) {
        List<Cover.Issue> issues = new ArrayList<>();
        revisions
                .findByProjectIdOrderByNumber(project.id())
                .forEach(row -> issues.add(issue(row.toRevision(), language)));
        if (next != null) {
            issues.add(next);
        }
        return new Cover(
                project.team().name(),
                logos.addressOf(project.team()),
                String.join("; ", review.authors().values()),
                checker,
                issues);
    }

    /** The names in an imported revision are unverified, so a new memo must not vouch for them. */
    private Cover.Issue issue(Revision revision, Language language) {
        UnaryOperator<String> named =
                name -> revision.imported() ? Message.of("review.claimed", name).in(language) : name;
        Revision.Signature check = revision.check();
        return new Cover.Issue(
                revision.name(),
                times.day(revision.issue().at()),
                revision.note(),
                named.apply(revision.issue().by()),
                check == null ? "" : named.apply(check.by()));
    }
}
