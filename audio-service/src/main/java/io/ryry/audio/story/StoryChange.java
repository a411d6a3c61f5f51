package io.ryry.audio.story;

import io.ryry.audio.store.StoredJson;
import io.ryry.order.StoryVersions;
import io.ryry.order.StoryVersions.Fact;
import io.ryry.wire.Fields;
import io.ryry.wire.Routed;
import java.util.List;

/** The document which says that one article has replaced or withdrawn others. */
public record StoryChange(int version, String articleId, List<String> replaces, boolean withdraws) {
    public StoryChange {
        Fields.require(articleId, "articleId");
        Fields.require(replaces, "replaces");
    }

    public static StoryChange of(Routed message) {
        return new StoryChange(
                StoredJson.VERSION,
                message.article().id(),
                message.article().replaces(),
                StoryVersions.endingBy(message) == Fact.WITHDRAWN);
    }

    Fact ending() {
        return withdraws ? Fact.WITHDRAWN : Fact.REPLACED;
    }
}
