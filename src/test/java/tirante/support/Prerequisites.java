package tirante.support;

import org.opentest4j.TestAbortedException;

/** What a test does when a program that it needs is not there. */
final class Prerequisites {
    private Prerequisites() {}

    /** Thrown, it skips the test and says so; or fails it when {@code CI=true}, where everything must run. */
    static RuntimeException missing(String reason) {
        if ("true".equals(System.getenv("CI"))) {
            return new IllegalStateException(reason + ", and CI must run every test");
        }
        System.err.println("SKIPPED: " + reason);
        return new TestAbortedException(reason);
    }
}
