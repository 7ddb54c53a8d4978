package tirante.engine.truss;

/** A bar between two nodes, which takes its section, steel and connection from its group. */
public record TrussBar(String mark, String from, String to, String group) {
    /** Returns the node at the other end from {@code node}. */
    public String otherEnd(String node) {
        return node.equals(from) ? to : from;
    }
}
