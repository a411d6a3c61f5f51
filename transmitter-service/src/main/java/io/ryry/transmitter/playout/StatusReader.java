package io.ryry.transmitter.playout;

import io.ryry.input.Options;
import io.ryry.keying.TransmitSequencer;
import io.ryry.keying.safety.KeyDownLimiter;
import io.ryry.keying.safety.Time;
import io.ryry.transmitter.house.HouseRules;
import io.ryry.transmitter.house.Quiet;
import io.ryry.transmitter.journal.ItemQueue;
import io.ryry.transmitter.journal.WaitingItem;
import io.ryry.transmitter.order.QueueSender;
import io.ryry.transmitter.order.QueuedView;
import io.ryry.transmitter.sending.TransmitterState;
import io.ryry.transmitter.telex.CallStatus;
import io.ryry.transmitter.telex.Calls;
import io.ryry.wire.config.TransmitterConfig;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers what the operator sees of a transmitter from its parts. For any thread. */
record StatusReader(
        TransmitterConfig config,
        Transmitter.Line line,
        Transmitter.Inputs inputs,
        SendingLoop sender,
        Housekeeper housekeeper,
        ItemQueue items,
        QueueSender queueSender,
        HouseRules rules,
        Calls calls,
        Time time) {
    TransmitterState state() {
        if (line.interlock().stopped()) {
            return TransmitterState.STOPPED;
        }
        if (!line.sequencer().isOpen()) {
            return TransmitterState.FAULT;
        }
        if (calls.isDialling()) {
            return TransmitterState.CALLING;
        }
        return inputs.controls().enabled() || line.interlock().limiter().keyed()
                ? line.guard().state()
                : TransmitterState.DISABLED;
    }

    TransmitterStatus status() {
        KeyDownLimiter limiter = line.interlock().limiter();
        double now = time.seconds();
        List<WaitingItem> queue = items.inOrder();
        List<Long> ages = queue.stream()
                .flatMap(waiting -> QueuedView.ageSeconds(waiting.item(), time.now()).stream())
                .sorted()
                .toList();
        String currentId = queueSender.current();
        WaitingItem current = currentId == null ? null : items.get(currentId);
        OptionalDouble due = line.identification().dueIn();
        Optional<CallStatus> call = calls.status();
        String problem = first(
                outage(),
                inputs.schedule().problem(),
                call.map(CallStatus::failure).orElse(null));
        return new TransmitterStatus(
                config.id(),
                config.channel().id(),
                Options.name(config.keyer().type()),
                Options.name(state()),
                limiter.keyed(),
                line.sequencer().mayBeKeyed(),
                line.interlock().stopped(),
                inputs.controls().enabled(),
                line.sequencer().isOpen(),
                queue.size(),
                tenths(queue.stream().mapToDouble(inputs.formats()::seconds).sum()),
                ages.isEmpty() ? null : ages.get(0),
                ages.isEmpty() ? null : ages.get(ages.size() - 1),
                problem,
                current == null ? null : QueuedView.of(current, inputs.formats(), time.now()),
                TransmitterStatus.NextEntry.of(inputs.schedule().plan(), time.now()),
                tenths(limiter.stretch(now)),
                tenths(100 * limiter.duty(now)),
                due.isPresent() ? tenths(due.getAsDouble()) : null,
                line.sent().codes(),
                inputs.menu().keyboard().received().codes(),
                line.watchdog().trips(),
                inputs.formats().current().toOptions(),
                inputs.formats().isChosen(),
                call.orElse(null),
                ShownSettings.of(config),
                quiet().orElse(null),
                rules.storiesToday(time.now()));
    }

    List<QueuedView> waiting() {
        Instant now = time.now();
        return items.inOrder().stream()
                .map(waiting -> QueuedView.of(waiting, inputs.formats(), now))
                .toList();
    }

    @Nullable
    String outage() {
        TransmitSequencer sequencer = line.sequencer();
        return first(
                sequencer.mayBeKeyed() ? sequencer.problem() : null,
                sender.isHung() ? "the sending thread has hung" : null,
                sequencer.problem(),
                housekeeper.problem());
    }

    Optional<Quiet> quiet() {
        return rules.quiet(time.now());
    }

    private static @Nullable String first(@Nullable String... problems) {
        return Stream.of(problems).filter(Objects::nonNull).findFirst().orElse(null);
    }

    private static double tenths(double value) {
        return Math.round(value * 10) / 10.0;
    }
}
