package org.ossbba.engine.convex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.bound.Plane;
import org.ossbba.engine.run.Run;

/**
 * Safe bounds on a {@link ConvexProgram} over a box. It drives a solver step by step, turns each answer into a {@link
 * Plane}, and stops as soon as the plane is good enough. A solver that stalls or lies makes the bound weaker, never
 * wrong. One per thread.
 */
public final class ConvexRelaxation {
    /** Of a box that stays open anyway, the bound may fall short by this share of its distance to the cutoff. */
    private static final double ROUGH = 0.1;
    /** A precise bound may fall short by this share of the allowed gap. */
    private static final double PRECISE = 0.01;
    /** The share of its terms by which a slope is tilted towards a variable's one finite bound. */
    private static final double TILT = 1e-11;

    private static final double HARMLESS_LEAK = 1e-8;
    private static final int SUSPICIOUS_STEPS = 5;

    private final ConvexProgram program;
    private final Run run;
    private final Solvers solvers;
    private final ConvexSolver first;
    private final Lagrangian lagrangian;
    private final Tangents tangents;
    private final Request request;
    private final double[] point;
    private final double[] cost;
    private final double[] multipliers;
    private @Nullable ConvexSolver fallback;
    private Plane plane;
    private Plane trial;
    private boolean secants;
    private boolean precise;
    private double charge;
    private double bound;
    private double value;
    private boolean hasPoint;
    private boolean feasible;
    private boolean secantsHold;
    private double precision = PRECISE;
    private boolean converged;
    private int tiltsLeft = 3;
    private long solves;
    private long work;

    public ConvexRelaxation(ConvexProgram program, Run run, Solvers solvers) {
        this.program = program;
        this.run = run;
        this.solvers = solvers;
        first = solvers.first(program, run.clock());
        lagrangian = new Lagrangian(program);
        tangents = new Tangents(program);
        request = new Request(
                program.coordinates,
                0.02 * run.feasibilityTolerance(),
                1e-3 * Math.max(1e-12, run.options().allowedGap(0)));
        point = new double[program.coordinates];
        cost = new double[program.coordinates];
        multipliers = new double[program.rows()];
        plane = new Plane(program.coordinates);
        trial = new Plane(program.coordinates);
        for (int j = 0; j < program.variables; j++) {
            point[j] = Math.max(
                    program.problem.lower()[j], Math.min(program.problem.upper()[j], 0));
        }
        tangents.moveTo(point);
    }

    /** Another for the same program, which starts where this one is. A cold solve can cost as much as a whole tree. */
    public ConvexRelaxation copy() {
        ConvexRelaxation copy = new ConvexRelaxation(program, run, solvers);
        copy.first.startLike(first);
        copy.tangents.moveTo(point);
        return copy;
    }

    /** Makes the next solve start from a point of the variables that is nearly optimal. */
    public void startAt(double[] hint) {
        first.restartFrom(hint, new double[multipliers.length]);
    }

    /** Lowers every later bound by this much, for what the objective's split neglects. */
    public void charge(double amount) {
        charge = amount;
    }

    /**
     * Bounds the objective, with every square replaced by its secant over the box.
     *
     * @param isPrecise false lets it stop early on a box whose bound cannot reach the cutoff
     * @return positive infinity if the box is proved infeasible, and negative infinity if there is no bound
     */
    public double boundBySecants(double[] lower, double[] upper, double cutoff, boolean isPrecise) {
        Arrays.fill(cost, 0);
        request.constant = -charge;
        SplitFunction objective = program.objective;
        for (int k = 0; k < objective.squared.length; k++) {
            int i = objective.squared[k];
            cost[i] -= objective.weights[k] * (lower[i] + upper[i]);
            request.constant += objective.weights[k] * lower[i] * upper[i];
        }
        secants = true;
        return solve(lower, upper, cutoff, isPrecise);
    }

    /**
     * Bounds the objective's convex part plus a linear function of the coordinates, precisely.
     *
     * @param constant is no part of the bound; it brings the value to the objective's scale, to which the gap refers
     */
    public double boundWithCosts(double[] lower, double[] upper, double[] costs, double constant) {
        System.arraycopy(costs, 0, cost, 0, cost.length);
        request.constant = constant;
        secants = false;
        return solve(lower, upper, Double.POSITIVE_INFINITY, true);
    }

    private double solve(double[] lower, double[] upper, double cutoff, boolean isPrecise) {
        request.lower = lower;
        request.upper = upper;
        request.cutoff = cutoff;
        System.arraycopy(cost, 0, request.cost, 0, cost.length);
        precise = isPrecise || cutoff == Double.POSITIVE_INFINITY;
        bound = Double.NEGATIVE_INFINITY;
        hasPoint = false;
        feasible = false;
        solves++;
        converged = drive(first) || driveFallback();
        if (Double.isFinite(bound) && plane.leak() > 0 && tiltsLeft > 0) {
            tilt();
        }
        return bound;
    }

    private boolean driveFallback() {
        if (fallback == null) {
            fallback = solvers.fallback(program, run.clock()).orElse(null);
        }
        if (fallback == null) {
            return false;
        }
        boolean done = drive(fallback);
        if (done && bound >= request.cutoff) {
            // Its multipliers may be on their way to infinity, which makes a poor warm start.
            first.restartFrom(point, new double[multipliers.length]);
            return true;
        }
        first.restartFrom(fallback.point(), fallback.multipliers());
        return done || drive(first);
    }

    /** Returns whether the solver got to an answer that is good enough. */
    private boolean drive(ConvexSolver solver) {
        for (int step = 0; step < solver.mostSteps(); step++) {
            ConvexSolver.Claim claim = solver.step(request, tangents, step);
            if (claim == ConvexSolver.Claim.INFEASIBLE && provesInfeasible(solver)) {
                return true;
            }
            if (claim == ConvexSolver.Claim.FAILED || claim == ConvexSolver.Claim.UNBOUNDED || !isFinite(solver)) {
                return false;
            }
            if (claim == ConvexSolver.Claim.INFEASIBLE) {
                if (step >= 2) {
                    return false;
                }
                continue;
            }
            tangents.moveTo(solver.centre());
            takeBound(solver.multipliers());
            if (bound >= request.cutoff) {
                return true;
            }
            if (claim == ConvexSolver.Claim.MODEL_OPTIMUM && takePoint(solver)) {
                return true;
            }
            // On an empty set, multipliers grow without end towards a proof.
            if (step >= SUSPICIOUS_STEPS && provesInfeasible(solver)) {
                return true;
            }
            run.clock().check();
        }
        return false;
    }

    private boolean isFinite(ConvexSolver solver) {
        double[] centre = solver.centre();
        return Kernels.dot(centre, centre, program.variables) < 1e200;
    }

    private boolean provesInfeasible(ConvexSolver solver) {
        lagrangian.ofRows(trial, tangents, solver.multipliers(), request);
        if (!(trial.least(request.lower, request.upper) > 0)) {
            return false;
        }
        keepTrial(Double.POSITIVE_INFINITY, solver.multipliers());
        return true;
    }

    private void takeBound(double[] proposed) {
        lagrangian.ofRows(trial, tangents, proposed, request);
        lagrangian.addConvexPart(trial, tangents, 0, 1);
        trial.addValue(-charge, 0);
        if (secants) {
            lagrangian.addSquares(trial, program.objective, 1);
        }
        for (int i = 0; i < cost.length && !secants; i++) {
            trial.addCost(i, cost[i]);
        }
        double least = trial.least(request.lower, request.upper);
        if (least > bound && (trial.leak() == 0 || leakIsHarmless())) {
            keepTrial(least, proposed);
        }
        work += (40L + proposed.length / 4) * cost.length;
    }

    /**
     * On an unbounded problem a solver can run so far out that the rounding of the gradient hides the costs that drive
     * it. So a leak must be small against the costs too, unless there are none.
     */
    private boolean leakIsHarmless() {
        double[] linear = program.objective.linear.coefficients();
        double costs = Math.max(Kernels.largest(linear, linear.length), Kernels.largest(cost, cost.length));
        return costs == 0 || trial.leak() <= HARMLESS_LEAK * costs;
    }

    private void keepTrial(double least, double[] proposed) {
        Plane spare = plane;
        plane = trial;
        trial = spare;
        bound = least;
        System.arraycopy(proposed, 0, multipliers, 0, multipliers.length);
    }

    /** Returns whether the point shows that the bound is as good as was asked. */
    @SuppressWarnings("ReferenceEquality")
    private boolean takePoint(ConvexSolver solver) {
        if (solver.centre() != solver.point()) {
            tangents.moveTo(solver.point());
        }
        System.arraycopy(tangents.centre, 0, point, 0, point.length);
        hasPoint = true;
        value = tangents.trueValue(0);
        double relaxed = secants
                ? tangents.relaxedValue(0, request.lower, request.upper)
                : tangents.value[0] + Kernels.dot(cost, point, cost.length);
        double error = Math.abs(relaxed - charge - bound);
        boolean holds = true;
        boolean priced = true;
        secantsHold = true;
        feasible = true;
        for (int i = 0; i < program.curvedRows.length; i++) {
            double excess = tangents.relaxedValue(1 + i, request.lower, request.upper);
            double multiplier = solver.multipliers()[program.forms.length + i];
            double allowed = excess > 0 || program.curvedRows[i].squared.length > 0
                    ? tangents.allowed(1 + i, request.primalTolerance)
                    : 0;
            holds &= excess <= allowed;
            priced &= excess <= allowed || multiplier > 0;
            feasible &= tangents.trueValue(1 + i) <= 10 * allowed;
            secantsHold &= tangents.trueValue(1 + i) <= Math.max(0, excess) + 10 * allowed;
            error += Math.abs(multiplier * excess);
        }
        if (!precise && priced && error <= ROUGH * (request.cutoff - bound) && Double.isFinite(bound)) {
            return true;
        }
        double gap = run.options().allowedGap(secants ? relaxed : relaxed + request.constant);
        return holds && error <= precision * gap + 20 * plane.rounding() && Double.isFinite(bound);
    }

    /** Solves again with costs that leave every slope pointing at a finite bound, for a plane with no leak. */
    private void tilt() {
        for (int j = 0; j < program.variables; j++) {
            int open = (Double.isInfinite(request.upper[j]) ? 1 : 0) - (Double.isInfinite(request.lower[j]) ? 1 : 0);
            request.cost[j] -= open * TILT * plane.slopeMagnitude()[j];
        }
        double leaky = bound;
        double leakyValue = leaky - PRECISE * run.options().allowedGap(leaky) - 20 * plane.rounding();
        double needed = leaky >= request.cutoff ? request.cutoff : leakyValue;
        request.cutoff = Double.POSITIVE_INFINITY;
        Plane leakyPlane = plane;
        double[] leakyMultipliers = multipliers.clone();
        bound = Double.NEGATIVE_INFINITY;
        if (first.step(request, tangents, 0) == ConvexSolver.Claim.MODEL_OPTIMUM && isFinite(first)) {
            tangents.moveTo(first.centre());
            takeBound(first.multipliers());
        }
        if (!(bound >= needed && plane.leak() == 0)) {
            if (bound > Double.NEGATIVE_INFINITY) {
                trial = plane;
            }
            plane = leakyPlane;
            System.arraycopy(leakyMultipliers, 0, multipliers, 0, multipliers.length);
            bound = leaky;
            tiltsLeft--;
        }
    }

    /** The plane behind the last bound, if that was not negative infinity. */
    public Plane plane() {
        return plane;
    }

    /** The multipliers behind that plane: of the outcomes, the linear rows and the curved rows. */
    public double[] multipliers() {
        return multipliers;
    }

    /** Whether the last bound leans on slopes at rounding level along unbounded directions. */
    public boolean leaks() {
        return bound > Double.NEGATIVE_INFINITY && plane.leak() > 0;
    }

    /** Whether the last solve reached the accuracy asked for. */
    public boolean converged() {
        return converged;
    }

    public boolean hasPoint() {
        return hasPoint;
    }

    /** The coordinates of the last point. */
    public double[] point() {
        return point;
    }

    /** The true objective at that point. */
    public double value() {
        return value;
    }

    /** Whether that point seems to meet the true curved rows. */
    public boolean seemsFeasible() {
        return hasPoint && feasible;
    }

    /** Whether the rows' secants err so little at that point that solving precisely would make it feasible. */
    public boolean secantsHold() {
        return secantsHold;
    }

    /** Asks later precise solves for points good enough to fit multipliers to. */
    public void sharpen() {
        precision = 1e-6;
    }

    /** The true value of a curved row at that point, if no solve has begun since. */
    public double excess(int curvedRow) {
        return tangents.trueValue(1 + curvedRow);
    }

    public long solves() {
        return solves;
    }

    public long iterations() {
        return first.iterations() + (fallback == null ? 0 : fallback.iterations());
    }

    public long work() {
        return work + tangents.work + first.work() + (fallback == null ? 0 : fallback.work());
    }
}
