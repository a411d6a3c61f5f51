package io.ryry.transmitter.playout;

import io.ryry.keying.safety.Time;
import io.ryry.transmitter.house.CatchUp;
import io.ryry.transmitter.journal.Journal;
import io.ryry.transmitter.schedule.ScheduleLoader;
import java.io.IOException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** All of a transmitter's work that may wait for the disk, so that the sender never has to. */
final class Housekeeper {
    private static final Logger LOG = Logger.getLogger(Housekeeper.class);

    private final String id;
    private final Journal journal;
    private final CatchUp catchUp;
    private final OperatorControls controls;
    private final ScheduleLoader schedule;
    private final Time time;
    private volatile @Nullable String diskProblem;

    Housekeeper(
            String id,
            Journal journal,
            CatchUp catchUp,
            OperatorControls controls,
            ScheduleLoader schedule,
            Time time) {
        this.id = id;
        this.journal = journal;
        this.catchUp = catchUp;
        this.controls = controls;
        this.schedule = schedule;
        this.time = time;
    }

    void step() {
        catchUp.trim(time.now());
        try {
            controls.keepStop();
            journal.tidy();
            journal.sync();
            diskProblem = null;
        } catch (IOException e) {
            if (diskProblem == null) {
                LOG.warnf("%s cannot write its journal: %s", id, e.getMessage());
            }
            diskProblem = "the journal cannot be written: " + e.getMessage();
        }
        schedule.refresh();
    }

    @Nullable
    String problem() {
        String behind = journal.problem();
        return behind != null ? behind : diskProblem;
    }
}
