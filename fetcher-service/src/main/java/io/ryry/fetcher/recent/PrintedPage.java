package io.ryry.fetcher.recent;

import io.ryry.modem.LineFormat;
import io.ryry.teletype.Page;
import io.ryry.teletype.Story;
import io.ryry.wire.config.ChannelConfig;

/** A story as one channel prints it, with its air time. */
public record PrintedPage(String channel, int width, String text, double seconds) {
    public static PrintedPage of(Story story, ChannelConfig channel) {
        LineFormat format = channel.format();
        Page page = format.typeset(story);
        return new PrintedPage(channel.id(), format.page().width(), page.text(), format.seconds(format.encode(page)));
    }
}
