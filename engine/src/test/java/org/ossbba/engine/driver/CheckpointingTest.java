package org.ossbba.engine.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.ossbba.spi.Checkpoints;
import org.ossbba.spi.Options;

class CheckpointingTest {
    @Test
    void slowSavesComeLessOftenUnlessTheIntervalIsSet() {
        assertEquals(60, Checkpointing.interval(Options.defaults(), 0.4));
        assertEquals(180, Checkpointing.interval(Options.defaults(), 3));
        assertEquals(60, Checkpointing.interval(Options.defaults().with(Checkpoints.INTERVAL, 60.0), 3));
        assertEquals(10, Checkpointing.interval(Options.defaults().with("checkpointinterval", "10"), 3));
    }
}
