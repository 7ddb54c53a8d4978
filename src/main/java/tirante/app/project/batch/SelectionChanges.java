package tirante.app.project.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.springframework.stereotype.Service;
import tirante.app.editor.form.FormFields;
import tirante.app.project.Progress;
import tirante.app.project.Project;
import tirante.app.project.TrussBarGuard;
import tirante.app.project.member.Change;
import tirante.app.project.member.CheckedMember;
import tirante.app.project.member.ListedMember;
import tirante.app.project.member.Members;
import tirante.app.project.member.Selection;
import tirante.app.project.member.StoredMember;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tools.jackson.databind.JsonNode;

/** Works out the changes that give a selection another steel or rule set, or delete it. */
@Service
class SelectionChanges {
    private final Members members;
    private final TrussBarGuard guard;

    SelectionChanges(Members members, TrussBarGuard guard) {
        this.guard = guard;
        this.members = members;
    }

    List<Change> deleting(Project project, Selection selection) {
        return members.select(project, selection).stream()
                .map(member -> Change.delete(member.id(), member.version()))
                .toList();
    }

    /** Sets one field of each document. If any member cannot take it, the errors name them all by mark. */
    List<Change> setting(Project project, Selection selection, String field, String value, Progress progress) {
        List<ListedMember> listed = new ArrayList<>(members.select(project, selection));
        if (selection.equals(Selection.EVERYTHING)) {
            // Nobody picked out the bars of trusses, so they are passed over and do not refuse the whole change.
            Set<UUID> bars = guard.barsIn(project).keySet();
            listed.removeIf(member -> bars.contains(member.id()));
        }
        List<Change> changes = new ArrayList<>();
        List<FieldError> errors = new ArrayList<>();
        progress.expect(listed.size());
        for (StoredMember member : members.documents(listed)) {
            try {
                JsonNode document = member.json().asObject().put(field, value);
                changes.add(Change.update(
                        member.id(), member.version(), CheckedMember.of(member.mark(), member.quantity(), document)));
            } catch (InvalidInputException invalid) {
                invalid.errors()
                        .forEach(error -> errors.add(FieldError.of(
                                member.mark(), "project.job.error", FormFields.label(error.field()), error.message())));
            }
            progress.advance(1);
        }
        InvalidInputException.throwIfAny(errors);
        return changes;
    }
}
