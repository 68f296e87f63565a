package org.ossbba.spi;

import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.ossbba.spi.pool.Pool;

/**
 * The immutable outcome of a solve. It checks itself against the model, so only these situations can be built:
 *
 * <table>
 *   <caption>Situations when minimising; the infinities swap when maximising</caption>
 *   <tr><th>Termination</th><th>Point</th><th>Bound</th><th>Also</th></tr>
 *   <tr><td>OPTIMAL</td><td>feasible</td><td>within the allowed gap</td><td>duals, if the point has them</td></tr>
 *   <tr><td>INFEASIBLE</td><td>none</td><td>+infinity</td><td></td></tr>
 *   <tr><td>UNBOUNDED</td><td>feasible</td><td>-infinity</td><td>a ray</td></tr>
 *   <tr><td>INFEASIBLE_OR_UNBOUNDED</td><td>none</td><td>-infinity</td><td></td></tr>
 *   <tr><td>LIMIT_REACHED</td><td>the best, if any</td><td>valid, maybe -infinity</td><td>which limit</td></tr>
 *   <tr><td>NUMERICAL_TROUBLE</td><td>the best, if any</td><td>valid, maybe -infinity</td><td></td></tr>
 * </table>
 *
 * <p>Every claim is checked on the model as written, with no digits lost. One whose point, gap or ray does not hold up
 * becomes NUMERICAL_TROUBLE, and the detail says why.
 */
public final class Result {
    private final Model model;
    private final Options options;
    private final String provider;
    private final String providerVersion;
    private final Termination termination;
    private final @Nullable Limit limit;
    private final String detail;
    private final @Nullable Solution solution;
    private final List<Solution> pool;
    private final double bound;
    private final double @Nullable [] duals;
    private final double @Nullable [] ray;
    private final List<String> assumptions;
    private final Work work;
    private final List<TechniqueStatistics> statistics;
    /** Made on first use, and never changed. */
    @SuppressWarnings("VolatileArrayField")
    private volatile double @Nullable [] boundDuals;

    private Result(
            Builder builder,
            Termination termination,
            @Nullable Limit limit,
            double bound,
            double @Nullable [] ray,
            String detail) {
        this.termination = termination;
        this.limit = limit;
        this.bound = bound;
        this.ray = ray;
        this.detail = detail;
        model = builder.model;
        options = builder.options;
        provider = builder.provider;
        providerVersion = builder.providerVersion;
        solution = builder.solution;
        duals = builder.duals;
        assumptions = List.copyOf(builder.assumptions);
        work = builder.work;
        statistics = builder.statistics;
        if (solution == null || solutionStatus() != SolutionStatus.FEASIBLE) {
            pool = List.of();
        } else {
            pool = builder.alternatives.isEmpty()
                    ? List.of(solution)
                    : new Pool(model, options).choose(solution, builder.alternatives);
        }
    }

    /** The same result, for a solve that ran under a stricter limit than the user's. */
    Result withOptions(Options shown) {
        Builder builder =
                new Builder(provider, providerVersion, model, shown).work(work).statistics(statistics);
        builder.solution = solution;
        builder.alternatives.addAll(pool);
        builder.duals = duals;
        builder.assumptions.addAll(assumptions);
        return new Result(builder, termination, limit, bound, ray, detail);
    }

    /** Returns a builder, for providers. It starts with no point and the bound that says nothing. */
    public static Builder builder(GlobalSolverProvider provider, Model model, Options options) {
        return new Builder(provider.name(), provider.version(), model, options);
    }

    /** Returns an empty builder in the name of this result's provider, for restating the result on another model. */
    public Builder builderFor(Model other, Options settings) {
        return new Builder(provider, providerVersion, other, settings);
    }

    /** Returns why the solve ended. */
    public Termination termination() {
        return termination;
    }

    /** Returns the limit, exactly when one was reached. */
    public Optional<Limit> limit() {
        return Optional.ofNullable(limit);
    }

    /** Returns one sentence for people. Its wording may change between versions. */
    public String detail() {
        return detail;
    }

    /** Returns what the point is. */
    public SolutionStatus solutionStatus() {
        if (solution == null) {
            return SolutionStatus.NO_POINT;
        }
        boolean feasible = solution.isFeasible(options.get(Options.FEASIBILITY_TOLERANCE));
        return feasible ? SolutionStatus.FEASIBLE : SolutionStatus.OUTSIDE_TOLERANCE;
    }

    /** Returns the best point found. */
    public Optional<Solution> solution() {
        return Optional.ofNullable(solution);
    }

    /**
     * Returns up to {@link Options#POOL_SIZE} distinct feasible points, best first. The first is {@link #solution()}. Nothing
     * is proved about the rank of the others: a better second point may exist.
     */
    public List<Solution> pool() {
        return pool;
    }

    /**
     * Returns a variable's value at the best point.
     *
     * @throws NoSuchElementException if there is no point
     */
    public double value(Variable variable) {
        if (solution == null) {
            throw new NoSuchElementException("there is no point: " + detail);
        }
        return solution.value(variable);
    }

    /** Returns the objective at the best point, or NaN if there is none. */
    public double objective() {
        return solution == null ? Double.NaN : solution.objective();
    }

    /** Returns a value that no feasible point beats, in the user's sense and with the objective's constant. */
    public double bound() {
        return bound;
    }

    /** Returns {@code |objective - bound|}, or infinity if there is no feasible point. */
    public double absoluteGap() {
        return solutionStatus() == SolutionStatus.FEASIBLE ? Math.abs(objective() - bound) : Double.POSITIVE_INFINITY;
    }

    /** Returns the absolute gap over {@code |objective|}: 0 if that gap is 0, else infinity at an objective of 0. */
    public double relativeGap() {
        double gap = absoluteGap();
        return gap == 0 || Double.isInfinite(gap) ? gap : gap / Math.abs(objective());
    }

    /**
     * Returns the rate at which the objective changes as the row's active side rises, with the integers held. It is
     * local to the point, and empty if the point has no multipliers.
     */
    public OptionalDouble dual(Row row) {
        int index = model.indexOf(row);
        return duals == null ? OptionalDouble.empty() : OptionalDouble.of(duals[index]);
    }

    /** Returns a copy of every {@link #dual(Row)}, by row index. */
    public Optional<double[]> duals() {
        return duals == null ? Optional.empty() : Optional.of(duals.clone());
    }

    /**
     * Returns the rate at which the objective changes as the variable's active bound rises, also called its reduced
     * cost. It is 0 if neither bound holds the variable back, and empty if the point has no multipliers.
     */
    public OptionalDouble boundDual(Variable variable) {
        int index = model.indexOf(variable);
        double[] all = fittedBoundDuals();
        return all == null ? OptionalDouble.empty() : OptionalDouble.of(all[index]);
    }

    /**
     * Returns a copy of every {@link #boundDual(Variable)}, by variable index. When minimising, a positive one belongs to
     * the lower bound and a negative one to the upper; when maximising it is the other way round.
     */
    public Optional<double[]> boundDuals() {
        double[] all = fittedBoundDuals();
        return all == null ? Optional.empty() : Optional.of(all.clone());
    }

    private double @Nullable [] fittedBoundDuals() {
        double[] all = boundDuals;
        if (all == null && duals != null && solution != null) {
            all = BoundDuals.of(model, solution.values(), duals, options.get(Options.FEASIBILITY_TOLERANCE));
            boundDuals = all;
        }
        return all;
    }

    /** Returns, for an unbounded model, the direction from the point along which the objective improves for ever. */
    public Optional<double[]> ray() {
        return ray == null ? Optional.empty() : Optional.of(ray.clone());
    }

    /** Returns what the bound takes for granted, a sentence each. Usually there is nothing. */
    public List<String> assumptions() {
        return assumptions;
    }

    /** Returns what the solve cost. */
    public Work work() {
        return work;
    }

    /** Returns what each of the provider's techniques did. A provider need not tell. */
    public List<TechniqueStatistics> statistics() {
        return statistics;
    }

    /** Returns the model that was solved. */
    public Model model() {
        return model;
    }

    /** Returns the settings in force. */
    public Options options() {
        return options;
    }

    /** Returns the name of the provider that solved it. */
    public String provider() {
        return provider;
    }

    /** Returns that provider's version. */
    public String providerVersion() {
        return providerVersion;
    }

    @Override
    public String toString() {
        return termination + (limit == null ? "" : " (" + limit + ")") + ": objective " + objective() + ", bound "
                + bound + ". " + detail;
    }

    /**
     * Collects what a provider found. The methods that return a result throw {@link IllegalStateException} if it would
     * contradict itself by more than rounding could explain.
     */
    public static final class Builder {
        private final Model model;
        private final Options options;
        private final String provider;
        private final String providerVersion;
        private final List<String> assumptions = new ArrayList<>();
        private final List<Solution> alternatives = new ArrayList<>();
        private @Nullable Solution solution;
        private double bound;
        private double @Nullable [] duals;
        private Work work = Work.NONE;
        private List<TechniqueStatistics> statistics = List.of();

        private Builder(String provider, String providerVersion, Model model, Options options) {
            this.model = model;
            this.options = options.forModel(model);
            this.provider = provider;
            this.providerVersion = providerVersion;
            bound = model.sense().sign() * Double.NEGATIVE_INFINITY;
        }

        /** Sets the best point, by variable index. */
        public Builder point(double[] values) {
            solution = Solution.of(model, values);
            return this;
        }

        /**
         * Offers a point for the {@linkplain Result#pool() pool}. It is left out if it is infeasible, like a better one, outside
         * the pool's gaps, or better than the best point.
         */
        public Builder alternative(Solution point) {
            if (point.isFeasible(options.get(Options.FEASIBILITY_TOLERANCE))) {
                alternatives.add(point);
            }
            return this;
        }

        /** Sets the proved bound, in the user's sense. */
        public Builder bound(double value) {
            bound = value;
            return this;
        }

        /** Sets the duals, by row index. */
        public Builder duals(double[] values) {
            duals = finiteCopy("duals", values, model.rows().size());
            return this;
        }

        /** Adds something that the bound takes for granted. */
        public Builder assumption(String sentence) {
            assumptions.add(sentence);
            return this;
        }

        /** Sets what the solve cost. */
        public Builder work(Work done) {
            work = done;
            return this;
        }

        /** Sets what each technique did. */
        public Builder statistics(List<TechniqueStatistics> lines) {
            statistics = List.copyOf(lines);
            return this;
        }

        /** Claims that the point is feasible and the gap closed. */
        public Result optimal() {
            return checked(Termination.OPTIMAL, null, null, "The point is optimal within the gap.");
        }

        /** Claims that no point is feasible. */
        public Result infeasible(String detail) {
            return checked(Termination.INFEASIBLE, null, null, detail);
        }

        /** Claims that the objective improves without end along the ray from the point. */
        public Result unbounded(double[] ray, String detail) {
            double[] direction = finiteCopy("ray", ray, model.variables().size());
            for (double entry : direction) {
                if (entry != 0) {
                    return checked(Termination.UNBOUNDED, null, direction, detail);
                }
            }
            throw new IllegalStateException("the result cannot be UNBOUNDED: the ray is zero");
        }

        /** Claims that there is no finite optimum. */
        public Result infeasibleOrUnbounded(String detail) {
            return checked(Termination.INFEASIBLE_OR_UNBOUNDED, null, null, detail);
        }

        /** Reports an early stop. */
        public Result limitReached(Limit limit, String detail) {
            return checked(Termination.LIMIT_REACHED, Objects.requireNonNull(limit, "limit"), null, detail);
        }

        /** Reports that the gap could not be closed. */
        public Result numericalTrouble(String detail) {
            return checked(Termination.NUMERICAL_TROUBLE, null, null, detail);
        }

        private Result checked(Termination claim, @Nullable Limit limit, double @Nullable [] ray, String detail) {
            double claimed = claim == Termination.INFEASIBLE ? model.sense().sign() * Double.POSITIVE_INFINITY : bound;
            Gate gate = new Gate(model, options, claim, solution, claimed);
            gate.requireWellFormed(duals != null);
            Gate.Objection objection = gate.objection(ray, assumptions);
            if (objection == null) {
                return new Result(this, claim, limit, claimed, ray, detail);
            }
            Result withdrawn = new Result(
                    this,
                    limit == null ? Termination.NUMERICAL_TROUBLE : claim,
                    limit,
                    objection.bound(),
                    null,
                    objection.sentence());
            if (!objection.contradiction().isEmpty()) {
                throw new Gate.RefutedClaim(claim, objection.contradiction(), withdrawn);
            }
            return withdrawn;
        }

        private static double[] finiteCopy(String what, double[] values, int length) {
            if (values.length != length) {
                throw new IllegalArgumentException(what + ": " + values.length + " values, not " + length);
            }
            for (int k = 0; k < length; k++) {
                if (!Double.isFinite(values[k])) {
                    throw new IllegalArgumentException(what + ": entry " + k + " is " + values[k]);
                }
            }
            return values.clone();
        }
    }
}
