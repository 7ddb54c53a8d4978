package tirante.app.project.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tirante.app.editor.MemberChanges;
import tirante.app.project.member.CheckedMember;
import tirante.engine.member.Member;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/** One input that differs between two versions, in the reader's language. A value that was absent is empty. */
public record Difference(String label, String before, String after) {
    static List<Difference> between(CheckedMember before, CheckedMember after, Language language) {
        List<Difference> differences = new ArrayList<>();
        differences.add(new Difference(Message.of("project.mark").in(language), before.mark(), after.mark()));
        if (after.group() != null) {
            differences.add(
                    new Difference(Message.of("review.group").in(language), before.groupOrNone(), after.groupOrNone()));
        }
        differences.add(new Difference(
                Message.of("project.quantity").in(language),
                Integer.toString(before.quantity()),
                Integer.toString(after.quantity())));
        Optional<Member> was = before.member();
        Optional<Member> is = after.member();
        if (was.isPresent() && is.isPresent()) {
            MemberChanges.between(was.get(), is.get(), language)
                    .forEach(
                            change -> differences.add(new Difference(change.label(), change.before(), change.after())));
        } else {
            differences.add(
                    new Difference(Message.of("project.document").in(language), before.document(), after.document()));
        }
        return withoutEqual(differences);
    }

    static List<Difference> between(Map<String, String> before, Map<String, String> after, Language language) {
        return withoutEqual(after.entrySet().stream()
                .map(detail -> new Difference(
                        Message.of("project.field." + detail.getKey()).in(language),
                        before.getOrDefault(detail.getKey(), ""),
                        detail.getValue()))
                .toList());
    }

    private static List<Difference> withoutEqual(List<Difference> candidates) {
        return candidates.stream()
                .filter(candidate -> !candidate.before.equals(candidate.after))
                .toList();
    }
}
