package tirante.engine.truss.sap;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tirante.engine.text.Message;
import tirante.engine.truss.TrussLimits;

/** Collects what was left out or reinterpreted. Each sentence is said once, with all the names that it is about. */
final class SapNotes {
    private final Map<Message, Set<String>> names = new LinkedHashMap<>();

    /** Adds the message {@code truss.sap.note.<key>}. */
    void add(String key, Object... arguments) {
        namesOf(key, arguments);
    }

    /** Adds a name to a note, whose last argument is the list of its names. */
    void about(String name, String key, Object... arguments) {
        namesOf(key, arguments).add(name);
    }

    List<Message> messages() {
        List<Message> messages = new ArrayList<>();
        names.forEach((note, about) -> {
            List<Object> arguments = new ArrayList<>(note.arguments());
            if (!about.isEmpty()) {
                arguments.add(TrussLimits.firstOf(about));
            }
            messages.add(new Message(note.key(), List.copyOf(arguments)));
        });
        return List.copyOf(messages);
    }

    private Set<String> namesOf(String key, Object... arguments) {
        return names.computeIfAbsent(Message.of("truss.sap.note." + key, arguments), note -> new LinkedHashSet<>());
    }
}
