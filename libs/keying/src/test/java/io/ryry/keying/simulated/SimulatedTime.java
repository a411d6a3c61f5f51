package io.ryry.keying.simulated;

import io.ryry.keying.safety.Time;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.PriorityQueue;

/** Time that passes only while the sender waits. What other threads would do meanwhile is run in between. */
public final class SimulatedTime implements Time {
    private record Event(double at, Runnable action) {}

    private final PriorityQueue<Event> events = new PriorityQueue<>(Comparator.comparingDouble(Event::at));
    private Instant origin;
    private double seconds;
    private Runnable always = () -> {};
    private boolean inEvent;

    public SimulatedTime(Instant origin) {
        this.origin = origin;
    }

    @Override
    public Instant now() {
        return origin.plusNanos((long) (seconds * 1e9));
    }

    @Override
    public double seconds() {
        return seconds;
    }

    @Override
    public void pause(double length) {
        double until = seconds + Math.max(1e-6, length);
        while (!inEvent && !events.isEmpty() && events.peek().at() <= until) {
            Event event = events.remove();
            seconds = Math.max(seconds, event.at());
            inEvent = true;
            event.action().run();
            inEvent = false;
        }
        seconds = until;
        always.run();
    }

    @Override
    public void reach(double deadline) {
        if (deadline > seconds) {
            pause(deadline - seconds);
        }
    }

    public void in(double delay, Runnable action) {
        events.add(new Event(seconds + delay, action));
    }

    public void every(double period, Runnable action) {
        in(period, () -> {
            action.run();
            every(period, action);
        });
    }

    public void afterEachWait(Runnable action) {
        always = action;
    }

    public void stepWallClock(Duration step) {
        origin = origin.plus(step);
    }
}
