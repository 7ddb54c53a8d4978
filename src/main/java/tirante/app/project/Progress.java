package tirante.app.project;

/** Where long work says how far it has come. Calls are cheap, and may come from any thread. */
public interface Progress {
    /** For work that nobody watches. */
    Progress NONE = new Progress() {
        @Override
        public void expect(int steps) {}

        @Override
        public void advance(int steps) {}
    };

    /** Starts a new count. */
    void expect(int steps);

    void advance(int steps);
}
