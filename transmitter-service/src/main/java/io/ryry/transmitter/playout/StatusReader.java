package io.ryry.transmitter.playout;

import io.ryry.input.Options;
import io.ryry.keying.safety.KeyDownLimiter;
import io.ryry.keying.safety.Time;
import io.ryry.keying.safety.Watchdog;
import io.ryry.transmitter.house.HouseRules;
import io.ryry.transmitter.identification.Identification;
import io.ryry.transmitter.journal.WaitingItem;
import io.ryry.transmitter.order.QueueSender;
import io.ryry.transmitter.order.QueuedView;
import io.ryry.transmitter.sending.AirTimeGuard;
import io.ryry.transmitter.sending.TransmitterState;
import io.ryry.transmitter.telex.CallStatus;
import io.ryry.transmitter.telex.Calls;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Gathers what the operator sees of a transmitter from its parts. For any thread. */
record StatusReader(
        Transmitter transmitter,
        AirTimeGuard guard,
        QueueSender queueSender,
        Identification identification,
        Watchdog watchdog,
        HouseRules rules,
        Calls calls,
        Time time) {
    TransmitterState state() {
        if (transmitter.interlock().stopped()) {
            return TransmitterState.STOPPED;
        }
        if (!transmitter.sequencer().isOpen()) {
            return TransmitterState.FAULT;
        }
        if (calls.isDialling()) {
            return TransmitterState.CALLING;
        }
        return transmitter.controls().enabled()
                        || transmitter.interlock().limiter().keyed()
                ? guard.state()
                : TransmitterState.DISABLED;
    }

    TransmitterStatus status() {
        KeyDownLimiter limiter = transmitter.interlock().limiter();
        double now = time.seconds();
        List<WaitingItem> queue = transmitter.journal().queue();
        List<Long> ages = queue.stream()
                .flatMap(waiting -> QueuedView.ageSeconds(waiting.item(), time.now()).stream())
                .sorted()
                .toList();
        String currentId = queueSender.current();
        WaitingItem current = currentId == null ? null : transmitter.journal().get(currentId);
        OptionalDouble due = identification.dueIn();
        Optional<CallStatus> call = calls.status();
        String problem = Stream.of(
                        transmitter.outage(),
                        transmitter.schedule().problem(),
                        call.map(CallStatus::failure).orElse(null))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        return new TransmitterStatus(
                transmitter.id(),
                transmitter.config().channel().id(),
                Options.name(transmitter.config().keyer().type()),
                Options.name(state()),
                limiter.keyed(),
                transmitter.sequencer().mayBeKeyed(),
                transmitter.interlock().stopped(),
                transmitter.controls().enabled(),
                transmitter.sequencer().isOpen(),
                queue.size(),
                tenths(queue.stream()
                        .mapToDouble(transmitter.formats()::seconds)
                        .sum()),
                ages.isEmpty() ? null : ages.get(0),
                ages.isEmpty() ? null : ages.get(ages.size() - 1),
                problem,
                current == null ? null : QueuedView.of(current, transmitter.formats(), time.now()),
                TransmitterStatus.NextEntry.of(transmitter.schedule().plan(), time.now()),
                tenths(limiter.stretch(now)),
                tenths(100 * limiter.duty(now)),
                due.isPresent() ? tenths(due.getAsDouble()) : null,
                transmitter.sent().codes(),
                transmitter.received().codes(),
                watchdog.trips(),
                transmitter.formats().current().toOptions(),
                transmitter.formats().isChosen(),
                call.orElse(null),
                ShownSettings.of(transmitter.config()),
                transmitter.quiet().orElse(null),
                rules.storiesToday(time.now()));
    }

    private static double tenths(double value) {
        return Math.round(value * 10) / 10.0;
    }
}
