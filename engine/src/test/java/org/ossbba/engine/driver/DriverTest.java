package org.ossbba.engine.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.ossbba.engine.limits.Stopped;
import org.ossbba.engine.presolve.Presolve;
import org.ossbba.spi.Assessment;
import org.ossbba.spi.GlobalSolver;
import org.ossbba.spi.GlobalSolverProvider;
import org.ossbba.spi.Limit;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.Result;
import org.ossbba.spi.Termination;
import org.ossbba.spi.UnsupportedModelException;
import org.ossbba.spi.Variable;

/** A method that proves the exact rows infeasible, and is then stopped while it looks within the tolerance. */
class DriverTest {
    private static class Signer implements GlobalSolverProvider {
        @Override
        public String name() {
            return "test";
        }

        @Override
        public String version() {
            return "0";
        }

        @Override
        public Assessment assess(Model model, Options options) {
            return new Assessment.Declined("it only signs results");
        }

        @Override
        public Result solve(Model model, Options options, Monitor monitor) {
            throw new UnsupportedModelException("it only signs results");
        }
    }

    private static Termination verdictWhenTheRetryMeets(Limit limit, Options options) {
        Model.Builder builder = Model.builder();
        builder.variable("x", 0, 1);
        Method method = (problem, run) -> {
            run.effort().countNodes(1, 0);
            if (run.work().nodes() > 1) {
                throw new Stopped(limit);
            }
            run.prove(Double.POSITIVE_INFINITY);
        };
        return Driver.solve(new Signer(), method, builder.build(), options, Monitor.silent(), true)
                .termination();
    }

    @Test
    void theUsersLimitsLeaveTheVerdictOpen() {
        assertEquals(Termination.LIMIT_REACHED, verdictWhenTheRetryMeets(Limit.TIME, Options.defaults()));
        assertEquals(
                Termination.LIMIT_REACHED,
                verdictWhenTheRetryMeets(Limit.NODES, Options.defaults().with(Options.NODE_LIMIT, 2)));
    }

    @Test
    void theRetrysOwnBudgetLeavesItInfeasible() {
        assertEquals(Termination.INFEASIBLE, verdictWhenTheRetryMeets(Limit.NODES, Options.defaults()));
    }

    private static Result stoppedWithAClosedGap(double x, double bound) {
        Model.Builder builder = Model.builder();
        Variable first = builder.variable("x", 0, 1);
        Variable second = builder.variable("y", 0, 1);
        builder.atLeast("sum", first.plus(second), 1);
        Method method = (problem, run) -> {
            run.offer(new double[] {x, 0.5}, "test");
            run.prove(bound);
            throw new Stopped(Limit.TIME);
        };
        Model model = builder.minimise(first.plus(second)).build();
        return Driver.solve(new Signer(), method, model, Options.defaults(), Monitor.silent(), true);
    }

    @Test
    void aLimitDoesNotSpareAClosedGapItsChecks() {
        assertEquals(Termination.OPTIMAL, stoppedWithAClosedGap(0.5, 1).termination());
        Result refuted = stoppedWithAClosedGap(0.5, 2);
        assertEquals(Termination.LIMIT_REACHED, refuted.termination());
        assertEquals(Double.NEGATIVE_INFINITY, refuted.bound());
        assertEquals(
                Termination.LIMIT_REACHED, stoppedWithAClosedGap(0.5 - 5e-7, 1).termination());
    }

    @Test
    void oneSolvePresolvesOnceForRatingAndSolving() {
        List<Presolve> seen = new ArrayList<>();
        Signer provider = new Signer() {
            @Override
            public Assessment assess(Model model, Options options, Monitor monitor) {
                seen.add(Driver.presolve(model, options, monitor, true));
                return new Assessment.Accepted(0.5, "it is the only one");
            }

            @Override
            public Result solve(Model model, Options options, Monitor monitor) {
                return Driver.solve(this, (problem, run) -> seen.add(run.presolve()), model, options, monitor, true);
            }
        };
        Model.Builder builder = Model.builder();
        Model model = builder.minimise(builder.variable("x", 0, 1)).build();
        Monitor monitor = Monitor.silent().started();
        GlobalSolver.of(provider).solve(model, Options.defaults(), monitor);
        GlobalSolver.of(provider).solve(model, Options.defaults(), monitor);
        assertEquals(4, seen.size());
        assertSame(seen.get(0), seen.get(1));
        assertEquals(2, Set.copyOf(seen).size());
    }
}
