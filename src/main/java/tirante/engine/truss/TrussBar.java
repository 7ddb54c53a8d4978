package tirante.engine.truss;

import org.jspecify.annotations.Nullable;
import tirante.engine.member.connection.Connection;

/**
 * A bar between two nodes, which takes its section and steel from its group.
 *
 * @param connection replaces the group's, as {@code spacers} does
 */
public record TrussBar(
        String mark,
        String from,
        String to,
        String group,
        @Nullable Connection connection,
        @Nullable Integer spacers) {
    public TrussBar(String mark, String from, String to, String group) {
        this(mark, from, to, group, null, null);
    }

    public TrussBar withDetails(@Nullable Connection ownConnection, @Nullable Integer ownSpacers) {
        return new TrussBar(mark, from, to, group, ownConnection, ownSpacers);
    }

    /** Returns the node at the other end from {@code node}. */
    public String otherEnd(String node) {
        return node.equals(from) ? to : from;
    }
}
