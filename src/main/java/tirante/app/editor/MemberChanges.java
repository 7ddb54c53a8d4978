package tirante.app.editor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tirante.app.editor.form.FieldLabels;
import tirante.app.editor.form.FormField;
import tirante.app.editor.form.FormState;
import tirante.app.editor.form.MemberForm;
import tirante.engine.member.Member;
import tirante.engine.member.schema.ConnectionSchema;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.text.Language;

/** The inputs in which two members differ, in words. */
public final class MemberChanges {
    /** One input with its two values, each with its unit, and empty where the member has none. */
    public record Change(String name, String label, String before, String after) {}

    private MemberChanges() {}

    public static List<Change> between(Member before, Member after, Language language) {
        FormState was = FormState.of(MemberForm.of(before, language));
        FormState is = FormState.of(MemberForm.of(after, language));
        Map<String, FormField> fields = new LinkedHashMap<>();
        Stream.concat(is.form().fields().stream(), was.form().fields().stream())
                .forEach(field -> fields.putIfAbsent(field.name(), field));
        Set<String> wereThere = names(was);
        Set<String> areThere = names(is);
        List<Change> changes = new ArrayList<>();
        for (FormField field : fields.values()) {
            boolean wasThere = wereThere.contains(field.name());
            boolean isThere = areThere.contains(field.name());
            String from = wasThere ? FieldLabels.value(field, was.text(field.name()), language) : "";
            String to = isThere ? FieldLabels.value(field, is.text(field.name()), language) : "";
            // A field at its default that only came or went with its kind of connection is not worth listing.
            boolean inUse = (wasThere && was.form().isFilled(field))
                    || (isThere && is.form().isFilled(field));
            if (inUse && !from.equals(to)) {
                String label =
                        FieldLabels.of(field, (isThere ? is : was).shape()).in(language);
                changes.add(new Change(field.name(), label, from, to));
            }
        }
        return changes;
    }

    /** Returns the changes that a shop would see. A gusset's steel that was only spelled out is none. */
    public static List<Change> toBuild(Calculation before, Calculation after, Language language) {
        boolean sameSteel = before.member().connection().gusset() != null
                && before.plateSteel().equals(after.plateSteel());
        return between(before.member(), after.member(), language).stream()
                .filter(change -> !(sameSteel
                        && change.name()
                                .startsWith(
                                        ConnectionSchema.GUSSET_STEEL.steel().path())))
                .toList();
    }

    private static Set<String> names(FormState state) {
        return state.fields().stream().map(FormField::name).collect(Collectors.toSet());
    }
}
