package org.ossbba.expressions;

import java.util.OptionalDouble;
import org.ossbba.spi.Result;
import org.ossbba.spi.Termination;
import org.ossbba.spi.Variable;

/** The outcome of solving an {@link AlgebraicModel}, in its own variables and rows. The methods mean what those of {@link Result} do. */
public final class AlgebraicResult {
    private final Result result;

    AlgebraicResult(Result result) {
        this.result = result;
    }

    /** Returns why the solve ended. */
    public Termination termination() {
        return result.termination();
    }

    /** Returns the objective at the best point, or NaN if there is none. */
    public double objective() {
        return result.objective();
    }

    /** Returns a value that no feasible point beats. */
    public double bound() {
        return result.bound();
    }

    /** Returns a variable's value at the best point, and throws {@link java.util.NoSuchElementException} if there is none. */
    public double value(Variable variable) {
        return result.value(variable);
    }

    /** Returns a row's value in the same way. */
    public double value(Constraint row) {
        return result.solution().orElseThrow().value(result.model().rows().get(row.index()));
    }

    /** Returns a row's dual. There is none at a kink, or where logic holds the point in place. */
    public OptionalDouble dual(Constraint row) {
        return result.dual(result.model().rows().get(row.index()));
    }

    /**
     * Returns everything else, such as the limit, the gaps and the work. Its {@link Result#model()} only carries the answer:
     * it has the original variables and rows, with each formula replaced by its tangent at the point, or left out if there
     * is no point.
     */
    public Result asResult() {
        return result;
    }

    @Override
    public String toString() {
        return result.toString();
    }
}
