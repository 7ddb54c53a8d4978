package tirante.app.project;

/** Receives reports of how far long work has come. Calls are cheap, and may come from any thread. */
public interface Progress {
    /** Ignores all reports, for work that nobody watches. */
    Progress NONE = new Progress() {
        @Override
        public void expect(int steps) {}

        @Override
        public void advance(int steps) {}
    };

    /** Starts counting again from zero, towards this many steps. */
    void expect(int steps);

    void advance(int steps);
}
