package io.ryry.audio.web;

import io.ryry.audio.edition.Edition;

/** Where a channel's things are on this service. Channel ids and edition names need no escaping. */
record ChannelPaths(String channel) {
    String file(String name) {
        return "/channels/" + channel + "/" + name;
    }

    String edition(Edition edition, String extension) {
        return file("editions/" + edition.name() + "." + extension);
    }

    String api(String name) {
        return "/api/channels/" + channel + "/" + name;
    }
}
