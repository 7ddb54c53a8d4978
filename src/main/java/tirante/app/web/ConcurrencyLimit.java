package tirante.app.web;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Bounds how much of one kind of work runs at once, in all and for each owner, such as a person or a project. Turns go
 * in order of arrival, but skip an owner who is at their own limit, so that nobody can keep the others waiting.
 */
public final class ConcurrencyLimit {
    private final Capacity inAll;
    private final Capacity forEachOwner;
    private final Duration longestWait;
    private final Supplier<RefusedException> refusal;
    private final List<Place> running = new ArrayList<>();
    private final List<Place> waiting = new ArrayList<>();

    /** How many tasks may run at once, and how many more may wait for a turn. */
    public record Capacity(int atOnce, int waiting) {
        public static final Capacity UNLIMITED = new Capacity(Integer.MAX_VALUE, Integer.MAX_VALUE);
    }

    /** Work that runs when its turn comes. */
    public interface Task<T extends @Nullable Object, E extends Exception> {
        T run() throws E;
    }

    /**
     * Creates a limit.
     *
     * @param longestWait how long a caller waits for a turn
     * @param refusal what is thrown at a caller when the queue is full or too slow
     */
    public ConcurrencyLimit(
            Capacity inAll, Capacity forEachOwner, Duration longestWait, Supplier<RefusedException> refusal) {
        this.inAll = inAll;
        this.forEachOwner = forEachOwner;
        this.longestWait = longestWait;
        this.refusal = refusal;
    }

    /** Runs the task on the caller's thread, in its turn. */
    public <T extends @Nullable Object, E extends Exception> T run(Object owner, Task<T, E> task) throws E {
        Place place = take(owner);
        try (place) {
            return task.run();
        }
    }

    /** Waits for a turn, which the caller must close. */
    public Place take(Object owner) {
        Place place = join(owner);
        if (!place.awaitTurn(longestWait)) {
            place.close();
            throw refusal.get();
        }
        return place;
    }

    /** Takes a place in the queue without waiting, for work that will run on another thread. */
    public synchronized Place join(Object owner) {
        Place place = new Place(owner);
        waiting.add(place);
        giveTurns();
        if (waiting.contains(place)
                && (waiting.size() > inAll.waiting() || count(waiting, owner) > forEachOwner.waiting())) {
            waiting.remove(place);
            throw refusal.get();
        }
        return place;
    }

    private synchronized void leave(Place place) {
        running.remove(place);
        waiting.remove(place);
        giveTurns();
    }

    private void giveTurns() {
        for (Iterator<Place> queue = waiting.iterator(); queue.hasNext() && running.size() < inAll.atOnce(); ) {
            Place next = queue.next();
            if (count(running, next.owner) < forEachOwner.atOnce()) {
                queue.remove();
                running.add(next);
                next.turn.countDown();
            }
        }
    }

    private static long count(List<Place> places, Object owner) {
        return places.stream().filter(place -> place.owner.equals(owner)).count();
    }

    /** A place in the queue, which becomes a turn to run. Closing it gives up either. */
    public final class Place implements AutoCloseable {
        private final Object owner;
        private final CountDownLatch turn = new CountDownLatch(1);

        private Place(Object owner) {
            this.owner = owner;
        }

        /** Returns whether the turn came in time. */
        public boolean awaitTurn(Duration longest) {
            try {
                return turn.await(longest.toMillis(), TimeUnit.MILLISECONDS);
            } catch (InterruptedException stopping) {
                Thread.currentThread().interrupt();
                return false;
            }
        }

        @Override
        public void close() {
            leave(this);
        }
    }
}
