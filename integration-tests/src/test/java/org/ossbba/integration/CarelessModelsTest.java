package org.ossbba.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ossbba.spi.Termination;

/** {@code -Dcareless.count=20000} runs more than the quick sample, and {@code -Dcareless.seed} starts elsewhere. */
class CarelessModelsTest {
    private static final long FIRST = Long.getLong("careless.seed", 0);
    private static final int COUNT = Integer.getInteger("careless.count", 300);

    @ParameterizedTest
    @ValueSource(strings = {"auto", "ossbba", "spatial"})
    void theAnswerIsTheSameOrThereIsNone(String provider) {
        List<String> faults = new ArrayList<>();
        int lost = 0;
        int unsettled = 0;
        for (long seed = FIRST; seed < FIRST + COUNT; seed++) {
            CarelessTrial trial = new CarelessTrial(seed, provider);
            if (!trial.fault().isEmpty()) {
                faults.add("seed " + seed + ": " + trial.fault() + "\n" + trial);
            }
            lost += trial.lostItsVerdict() ? 1 : 0;
            unsettled += trial.actual.termination().isProof() ? 0 : 1;
        }
        String counts = "provider=" + provider + ": " + COUNT + " careless models, " + faults.size() + " wrong, "
                + unsettled + " without a verdict, of which " + lost + " had one when tidy";
        System.out.println(counts);
        assertEquals("", String.join("\n\n", faults));
        assertTrue(lost <= Math.max(1, COUNT / 20), counts);
    }

    @Test
    void aBallThatIsMultipliedOutFarFromTheOriginKeepsItsVerdict() {
        CarelessTrial trial = new CarelessTrial(4489, "ossbba");
        assertEquals(Termination.OPTIMAL, trial.actual.termination(), trial::toString);
        assertEquals("", trial.fault(), trial::toString);
    }

    /** Its ray is found only in wider rows, from a point that misses a row of tiny coefficients by a whole unit. */
    @Test
    void anInfeasibleModelFarFromTheOriginIsNotCalledUnbounded() {
        CarelessTrial trial = new CarelessTrial(16792, "spatial");
        assertEquals(Termination.INFEASIBLE, trial.expected.termination());
        assertEquals("", trial.fault(), trial::toString);
    }
}
