package tirante.app.storage;

import java.time.Instant;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import tirante.app.web.RefusedException;

/** The ids of projects and of what they hold. */
public final class Uuids {
    private static final Pattern FORM = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
    private static final AtomicLong LAST_TICK = new AtomicLong();
    private static final int COUNTER_BITS = 12;

    private Uuids() {}

    /** Returns a version 7 UUID. These ascend, so a large batch is appended to an index and not scattered over it. */
    public static UUID next() {
        long now = System.currentTimeMillis() << COUNTER_BITS;
        long tick = LAST_TICK.updateAndGet(last -> Math.max(last + 1, now));
        long high = ((tick >>> COUNTER_BITS) << 16) | 0x7000 | (tick & 0xfff);
        return new UUID(high, (ThreadLocalRandom.current().nextLong() >>> 2) | Long.MIN_VALUE);
    }

    /** Returns an id that is greater than all those made before this instant, and less than all made since. */
    public static UUID madeAt(Instant instant) {
        return new UUID(instant.toEpochMilli() << 16, 0);
    }

    /** Reads the id in an address. A malformed one is a 404, like any other that names nothing. */
    public static UUID parse(String text) {
        if (!FORM.matcher(text).matches()) {
            throw RefusedException.notFound();
        }
        return UUID.fromString(text);
    }

    /** Reads the number of a version or a revision in an address. A malformed one is a 404 too. */
    public static int number(String text) {
        if (!text.matches("\\d{1,9}")) {
            throw RefusedException.notFound();
        }
        return Integer.parseInt(text);
    }
}
