package io.ryry.order;

import io.ryry.wire.Frame;
import java.io.IOException;
import java.util.List;

/** A place that keeps stories for readers, such as a queue or a menu. It hears of frames only through {@link #deliver}. */
public interface NewsOutlet {
    /** What has ended, stored with the outlet's own stories, so that a crash cannot part the two. */
    StoryVersions versions();

    /** These articles have just been withdrawn or replaced, as {@link #versions} now says. */
    default void ended(List<String> articleIds) {}

    /** Takes the frame if it is wanted here. */
    void offer(Frame frame) throws IOException;

    /**
     * For every frame, of whatever channel, in any order and any number of times. All outlets learn what it ends before
     * any is offered it, so one that cannot take the frame leaves no ended story on offer at another.
     */
    static void deliver(Frame frame, List<? extends NewsOutlet> outlets) throws IOException {
        if (!frame.article().replaces().isEmpty()) {
            for (NewsOutlet outlet : outlets) {
                outlet.versions().arrived(frame);
                outlet.ended(frame.article().replaces());
            }
        }
        for (NewsOutlet outlet : outlets) {
            outlet.offer(frame);
        }
    }
}
