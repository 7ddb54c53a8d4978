package tirante.app.project.truss.web;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tirante.app.project.truss.TrussContent;
import tirante.engine.catalog.Catalog;
import tirante.engine.member.Member;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Language;
import tirante.engine.text.Message;
import tirante.engine.truss.Truss;
import tirante.engine.truss.TrussBar;
import tirante.engine.truss.TrussCase;
import tirante.engine.truss.TrussLimits;
import tirante.engine.truss.document.TrussDocument;

/** Says in words how one version of a truss differs from another. */
final class TrussChanges {
    private final List<Message> changes = new ArrayList<>();

    private TrussChanges() {}

    static List<Message> between(TrussContent before, TrussContent after, Language language) {
        TrussChanges found = new TrussChanges();
        found.value(Message.of("project.mark"), before.mark(), after.mark());
        found.value(Message.of("project.quantity"), before.quantity(), after.quantity());
        try {
            found.compare(TrussDocument.read(before.document()), TrussDocument.read(after.document()), language);
        } catch (InvalidInputException rejected) {
            if (!before.document().equals(after.document())) {
                found.changes.add(Message.of("truss.change.document"));
            }
        }
        if (!before.notes().equals(after.notes())) {
            found.changes.add(Message.of("truss.change.notes"));
        }
        return found.changes;
    }

    private void compare(Truss before, Truss after, Language language) {
        after.groups().forEach((name, group) -> {
            Member old = before.groups().get(name);
            if (old != null) {
                value(Message.of("truss.names", name), sectionOf(old, language), sectionOf(group, language));
            }
        });
        table(
                "groups",
                before,
                after,
                truss -> named(
                        truss.groups().entrySet(),
                        Map.Entry::getKey,
                        group -> List.of(group.getValue(), truss.chords().contains(group.getKey()))));
        table(
                "nodes",
                before,
                after,
                truss -> named(
                        truss.nodes().keySet(),
                        node -> node,
                        node -> List.of(truss.position(node), truss.braced().contains(node))));
        table("supports", before, after, Truss::supports);
        table("bars", before, after, truss -> named(truss.bars(), TrussBar::mark, bar -> bar));
        table("cases", before, after, truss -> named(truss.cases(), TrussCase::name, loadCase -> loadCase));
        field("rules", before, after, truss -> truss.rules().label());
        field("selfWeight", before, after, truss -> Message.of("truss.choice." + truss.selfWeight()));
        field("deflectionLimit", before, after, truss -> truss.options().deflectionLimit());
        field("deflectionSpan", before, after, truss -> truss.options().deflectionSpan());
        field("spacing", before, after, truss -> truss.options().spacing());
    }

    /** Names the rows of a table that were added, changed and removed. */
    private void table(String name, Truss before, Truss after, Function<Truss, Map<String, ?>> rows) {
        Map<String, ?> was = rows.apply(before);
        Map<String, ?> is = rows.apply(after);
        rows(name, "added", is.keySet(), row -> !was.containsKey(row));
        rows(name, "changed", is.keySet(), row -> was.containsKey(row) && !Objects.equals(was.get(row), is.get(row)));
        rows(name, "removed", was.keySet(), row -> !is.containsKey(row));
    }

    private void rows(String table, String how, Set<String> names, Predicate<String> chosen) {
        List<String> found = names.stream().filter(chosen).toList();
        if (!found.isEmpty()) {
            changes.add(
                    Message.of("truss.change." + how, Message.of("truss.table." + table), TrussLimits.firstOf(found)));
        }
    }

    private void field(String name, Truss before, Truss after, Function<Truss, @Nullable Object> value) {
        value(
                Message.of("truss.field." + name),
                Objects.requireNonNullElse(value.apply(before), "–"),
                Objects.requireNonNullElse(value.apply(after), "–"));
    }

    private void value(Message label, Object before, Object after) {
        if (!before.equals(after)) {
            changes.add(Message.of("truss.change.value", label, before, after));
        }
    }

    private static <T> Map<String, Object> named(
            Collection<T> rows, Function<T, String> name, Function<T, Object> value) {
        Map<String, Object> byName = new LinkedHashMap<>();
        rows.forEach(row -> byName.put(name.apply(row), value.apply(row)));
        return byName;
    }

    private static String sectionOf(Member group, Language language) {
        return Catalog.resolve(group.section(), null).name(language);
    }
}
