package org.ossbba.ojalgo;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.ojalgo.array.ArrayR064;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Optimisation.State;
import org.ojalgo.structure.Access1D;
import org.ossbba.spi.Result;
import org.ossbba.spi.Solution;

/** Our results as ojAlgo's, and back. */
final class Answers {
    private Answers() {}

    /**
     * ojAlgo rebuilds a result before the user sees it, but hands on the supplier of its reduced gradient. So the whole
     * result rides there, and can never be mistaken for that of another solve. Without duals it supplies NaNs.
     */
    private record Carrier(Result whole) implements Supplier<Access1D<?>> {
        @Override
        public Access1D<?> get() {
            return ArrayR064.wrap(whole.boundDuals().orElseGet(this::unknown));
        }

        private double[] unknown() {
            double[] rates = new double[whole.model().variables().size()];
            Arrays.fill(rates, Double.NaN);
            return rates;
        }
    }

    static Optimisation.Result of(Result result, ExpressionsBasedModel source) {
        double[] values = result.solution()
                .map(Solution::values)
                .orElseGet(() -> new double[result.model().variables().size()]);
        Optimisation.Result answer = Optimisation.Result.of(result.objective(), state(result), values);
        if (result.duals().isPresent() && !result.model().rows().isEmpty()) {
            double sign = result.model().sense().sign();
            Multipliers.attach(
                    answer,
                    source,
                    Arrays.stream(result.duals().get())
                            .map(dual -> sign * dual + 0)
                            .toArray());
        }
        return answer.withReducedGradient(new Carrier(result));
    }

    static Optional<Result> behind(Optimisation.Result result) {
        return result.getReducedGradient().orElse(null) instanceof Carrier carrier
                ? Optional.of(carrier.whole())
                : Optional.empty();
    }

    private static State state(Result result) {
        return switch (result.termination()) {
            case OPTIMAL -> State.OPTIMAL;
            case INFEASIBLE -> State.INFEASIBLE;
            case UNBOUNDED -> State.UNBOUNDED;
            case INFEASIBLE_OR_UNBOUNDED -> State.INVALID;
            case LIMIT_REACHED, NUMERICAL_TROUBLE ->
                switch (result.solutionStatus()) {
                    case FEASIBLE -> State.FEASIBLE;
                    case OUTSIDE_TOLERANCE -> State.APPROXIMATE;
                    case NO_POINT -> State.FAILED;
                };
        };
    }
}
