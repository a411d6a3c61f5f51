package io.ryry.transmitter.telex;

import io.ryry.keying.itelex.TelexSocket;
import io.ryry.keying.safety.Time;
import io.ryry.transmitter.menu.RecentNews;
import io.ryry.wire.config.DialInConfig;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;

/** All connections to the dial-in port. One that has not dialled takes no caller's place. For one thread. */
final class IncomingCalls {
    static final int MOST_UNANSWERED = 64;

    private final RecentNews news;
    private final Time time;
    private final List<IncomingCall> calls = new ArrayList<>();

    IncomingCalls(RecentNews news, Time time) {
        this.news = news;
        this.time = time;
    }

    /** A real caller dials at once, so it is the connection that has been silent for longest that makes room. */
    void add(TelexSocket socket, String from, DialInConfig config) {
        List<IncomingCall> unanswered =
                calls.stream().filter(call -> !call.isAnswered()).toList();
        if (unanswered.size() >= MOST_UNANSWERED) {
            unanswered.get(0).close();
            calls.remove(unanswered.get(0));
        }
        calls.add(new IncomingCall(socket, from, config, news, time));
    }

    void step(int maxCallers, ZoneId zone) {
        for (IncomingCall call : List.copyOf(calls)) {
            if (!call.step(call.isAnswered() || callers() < maxCallers, zone)) {
                calls.remove(call);
            }
        }
    }

    int callers() {
        return (int) calls.stream().filter(IncomingCall::isAnswered).count();
    }

    boolean isEmpty() {
        return calls.isEmpty();
    }

    void close() {
        calls.forEach(IncomingCall::close);
        calls.clear();
    }
}
