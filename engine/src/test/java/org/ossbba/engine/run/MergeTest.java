package org.ossbba.engine.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ossbba.engine.presolve.Presolve;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.Variable;

class MergeTest {
    @ParameterizedTest
    @CsvSource({"0, 999", "999, 0"})
    void ofTwoPointsThatTieTheOneThatClosesTheGapIsKept(double own, double others) {
        Model.Builder builder = Model.builder();
        Variable x = builder.variable("x", 0, 1000);
        Variable y = builder.variable("y", 0, 1000);
        builder.atLeast("apart", x.minus(y), 1);
        Model model = builder.minimise(x.minus(y)).build();
        Run run = new Run(model, new Presolve(model, 0, false), Options.defaults(), Monitor.silent());
        Run other = run.nested(0);
        run.offer(new double[] {own + 1, own}, "test");
        other.offer(new double[] {others + 1, others}, "test");
        assertEquals(run.incumbent().value(), other.incumbent().value());
        assertNotEquals(run.cutoff(), other.cutoff());

        run.prove(Math.min(run.cutoff(), other.cutoff()));
        run.include(other.state(0), "test");
        assertTrue(run.isSettled());
    }
}
