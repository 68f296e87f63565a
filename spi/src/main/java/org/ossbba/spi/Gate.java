package org.ossbba.spi;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ossbba.spi.exact.ExactRay;
import org.ossbba.spi.exact.NotExact;

/** The last check between any provider and the user: a claim passes only if its point, gap and ray hold up. */
final class Gate {
    private static final String TILTED_RAY =
            "Tilts of the ray against linear rows, at rounding level, were counted as zero.";
    private static final String NO_FEASIBLE_POINT = "there is no feasible point";

    private final Model model;
    private final Options options;
    private final Termination claim;
    private final @Nullable Solution point;
    private final double bound;
    private final double sign;
    private final double tolerance;

    /**
     * Why a claim is withdrawn.
     *
     * @param sentence says so to the user, with what would help
     * @param bound what is left of the claimed bound
     * @param contradiction for the provider's author; empty if rounding can explain the claim
     */
    record Objection(String sentence, double bound, String contradiction) {}

    /** A provider's mistake. {@link GlobalSolver} hands its user the withdrawn result instead. */
    static final class RefutedClaim extends IllegalStateException {
        private static final long serialVersionUID = 1;

        final transient Result withdrawn;

        RefutedClaim(Termination claim, String contradiction, Result withdrawn) {
            super(message(claim, contradiction));
            this.withdrawn = withdrawn;
        }
    }

    Gate(Model model, Options options, Termination claim, @Nullable Solution point, double bound) {
        this.model = model;
        this.options = options;
        this.claim = claim;
        this.point = point;
        this.bound = bound;
        sign = model.sense().sign();
        tolerance = options.get(Options.FEASIBILITY_TOLERANCE);
    }

    /** Throws unless the claim has the parts that its kind needs. */
    void requireWellFormed(boolean hasDuals) {
        require(!Double.isNaN(bound), "the bound is NaN");
        require(!hasDuals || point != null, "there are duals but no point");
        require(
                sign * bound < Double.POSITIVE_INFINITY || claim == Termination.INFEASIBLE,
                "the bound claims infeasibility");
        require(point != null || !needsPoint(), NO_FEASIBLE_POINT);
        if (claim == Termination.INFEASIBLE || claim == Termination.INFEASIBLE_OR_UNBOUNDED) {
            require(point == null, "there is a point");
        }
        if (claim == Termination.UNBOUNDED || claim == Termination.INFEASIBLE_OR_UNBOUNDED) {
            require(bound == noBound(), "the bound is finite");
        }
    }

    private void require(boolean holds, String contradiction) {
        if (!holds) {
            throw new IllegalStateException(message(claim, contradiction));
        }
    }

    private static String message(Termination claim, String contradiction) {
        return "the result cannot be " + claim + ": " + contradiction;
    }

    /** Returns null if the claim holds up, which may add to its assumptions and clear noise from its ray. */
    @Nullable
    Objection objection(double @Nullable [] ray, List<String> assumptions) {
        if (point == null) {
            return againstStart();
        }
        if (!point.isFeasible(tolerance)) {
            return needsPoint() ? againstPoint(point) : againstStart();
        }
        if (ray != null) {
            return againstRay(point, ray, assumptions);
        }
        Objection objection = againstGap(point);
        return objection == null ? againstStart() : objection;
    }

    private boolean needsPoint() {
        return claim == Termination.OPTIMAL || claim == Termination.UNBOUNDED;
    }

    private double noBound() {
        return sign * Double.NEGATIVE_INFINITY;
    }

    private Objection againstPoint(Solution found) {
        Variable variable = found.missedVariable(tolerance);
        Row row = found.missedRow(tolerance);
        String fault = "gives the objective no finite value";
        if (variable != null) {
            fault = "lies outside the bounds of variable " + variable.name();
        } else if (row != null) {
            fault = "misses row " + row.name() + " by " + Text.scientific(found.miss(row), 1);
        } else if (found.integralityViolation().amount() > 0) {
            fault = "gives variable " + found.integralityViolation().name() + " a value that is not whole";
        }
        return new Objection(
                "The point " + fault + "; " + advice(found, "feastol"),
                bound,
                found.seemsFeasible(tolerance) ? "" : NO_FEASIBLE_POINT);
    }

    private @Nullable Objection againstGap(Solution found) {
        double gap = sign * (found.objective() - bound);
        double allowed = options.allowedGap(found.objective());
        boolean open = gap > 0 && claim == Termination.OPTIMAL;
        if (Math.abs(gap) <= allowed + found.objectiveAllowance() || (gap > 0 && !open)) {
            return null;
        }
        // A provider that was called directly may have used the unscaled default.
        boolean byDefault = !options.settings().containsKey(Options.ABSOLUTE_GAP.name());
        double forgivable = Math.max(allowed, byDefault ? DefaultGap.USUAL : 0) + found.objectiveRounding();
        String fault = open ? "the gap is open" : "the bound passes the point's value";
        return new Objection(
                "On the model as written " + fault + " by " + Text.scientific(Math.abs(gap), 1) + "; "
                        + advice(found, "mipgapabs"),
                open ? bound : noBound(),
                Math.abs(gap) <= forgivable ? "" : fault);
    }

    private @Nullable Objection againstRay(Solution found, double[] ray, List<String> assumptions) {
        try {
            Optional<BigInteger[]> exact = ExactRay.nearIfAffordable(model, found.values(), ray);
            if (exact.isPresent()) {
                follow(exact.get(), ray);
            } else {
                assumptions.add(TILTED_RAY);
            }
            return null;
        } catch (NotExact reason) {
            return new Objection(
                    "The model seemed unbounded, but " + reason.getMessage()
                            + "; give finite bounds to the variables that lack them.",
                    noBound(),
                    "");
        }
    }

    /** Moves the entries of a ray that differ from the exact one by more than their rounding. */
    private static void follow(BigInteger[] exact, double[] ray) {
        int largest = 0;
        for (int j = 0; j < ray.length; j++) {
            largest = exact[j].abs().compareTo(exact[largest].abs()) > 0 ? j : largest;
        }
        BigDecimal unit = new BigDecimal(Math.abs(ray[largest]))
                .divide(new BigDecimal(exact[largest].abs()), MathContext.DECIMAL128);
        for (int j = 0; j < ray.length; j++) {
            double entry = unit.multiply(new BigDecimal(exact[j])).doubleValue();
            ray[j] = Math.abs(entry - ray[j]) > 1e-13 * Math.abs(entry) ? entry : ray[j];
        }
    }

    /** The user's start is the one other point known here. If it meets the model exactly, no bound may pass it. */
    private @Nullable Objection againstStart() {
        double[] values = new double[model.variables().size()];
        for (Variable variable : model.variables()) {
            if (model.start(variable).isEmpty()) {
                return null;
            }
            values[variable.index()] = model.start(variable).getAsDouble();
        }
        Solution start = Solution.of(model, values);
        double excess = sign * (bound - start.objective());
        if (!start.isFeasible(0)
                || start.rowViolation().amount() + start.boundViolation().amount() > 0
                || !(excess > options.allowedGap(start.objective()) + start.objectiveAllowance())) {
            return null;
        }
        return new Objection(
                "The start point is feasible and beats the bound that the search found; " + advice(start, "mipgapabs"),
                noBound(),
                "");
    }

    /** Digits are lost where values are large, so the largest is the one to name. */
    private String advice(Solution found, String option) {
        Variable farthest = null;
        for (Variable variable : model.variables()) {
            if (farthest == null || Math.abs(found.value(variable)) > Math.abs(found.value(farthest))) {
                farthest = variable;
            }
        }
        return farthest == null
                ? "raise " + option + "."
                : "give variable " + farthest.name() + ", which is at " + Text.number(found.value(farthest))
                        + ", tighter bounds or other units, or raise " + option + ".";
    }
}
