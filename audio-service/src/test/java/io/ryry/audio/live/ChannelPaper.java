package io.ryry.audio.live;

import io.ryry.audio.Channel;
import java.time.Clock;
import java.util.concurrent.CompletableFuture;

/** One broadcast of a real channel, read a line at a time. */
public final class ChannelPaper {
    private final Channel channel;
    private final LiveLines lines;

    public ChannelPaper(Channel channel, Clock clock) {
        this.channel = channel;
        lines = new LiveLines(
                channel.renderer(),
                channel.renderer().typeset("RYRY"),
                new LiveOrder(
                        channel.catalog(),
                        channel.order(),
                        channel.liveConfig(),
                        channel.changes(),
                        channel.played(),
                        clock.instant()),
                chunk -> CompletableFuture.completedFuture(channel.script(chunk)),
                clock);
    }

    /** Empty for a pause. */
    public String line() {
        return String.join(
                        "",
                        channel.renderer().receiver().decodeEach(lines.next().orElse(new byte[0])))
                .replaceAll("[\r\n]", "");
    }
}
