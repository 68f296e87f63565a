package org.ossbba.engine.convex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.limits.Clock;

/**
 * Solves a convex program with the {@link ActiveSet} method. With linear rows that takes one step. Curved rows take a
 * few Newton steps, each a quadratic program in the Hessian of the Lagrangian and the rows' tangents. While those steps
 * shrink quickly, the old Hessian and normals are kept, and with them the inverse.
 */
final class NewtonSolver implements ConvexSolver {
    /** A step this much shorter than the last shows that the old matrix still serves. */
    private static final double QUICK = 0.3;
    /** With fewer members than this, a fresh inverse costs less than an extra step. */
    private static final int CHEAP_INVERSE = 25;

    /** The least share of its typical multiplier with which a row that was violated enters the Hessian. */
    private static final double LEAST_WEIGHT = 1e-5;

    private static final int WARM_STARTS_FROM = 30;

    private final ConvexProgram program;
    private final KktMatrix kkt;
    private final int n;
    private final int firstCurved;
    private final double[][] matrix;
    private final double[] scale;
    private final ActiveSet activeSet;
    private final @Nullable WarmStarts warmStarts;
    private final double[] activities;
    private final double[] slopes;
    private boolean holdsLast;
    private final double[] point;
    private final double[] multipliers;
    /** The curved rows' multipliers as the next step uses them, as the matrix has them, and when last positive. */
    private final double[] weight;

    private final double[] weightInMatrix;
    private final double[] lastPositive;
    private final double[] leastWeight;
    private final double[] buffer;
    private final double[] scaledCentre;
    private double lastMove;
    private boolean rebuild = true;
    private long work;

    NewtonSolver(ConvexProgram program, Clock clock) {
        this.program = program;
        kkt = program.kktMatrix(clock);
        n = program.variables;
        firstCurved = n + program.forms.length;
        matrix = kkt.rows.clone();
        for (int i = 0; i < matrix.length && program.curvedRows.length > 0; i++) {
            matrix[i] = matrix[i].clone();
        }
        scale = kkt.scale.clone();
        activeSet = new ActiveSet(matrix, n, kkt.hasHessian, false, clock);
        warmStarts = program.curvedRows.length == 0 && program.objective.squared.length > 0 && n >= WARM_STARTS_FROM
                ? new WarmStarts(program.objective, matrix, n, kkt.hasHessian, clock)
                : null;
        activities = new double[program.coordinates];
        slopes = new double[program.coordinates];
        point = new double[n];
        multipliers = new double[program.rows()];
        weight = kkt.typicalMultiplier.clone();
        weightInMatrix = weight.clone();
        lastPositive = weight.clone();
        leastWeight = new double[weight.length];
        buffer = new double[n];
        scaledCentre = new double[n];
    }

    @Override
    public Claim step(Request request, Tangents tangents, int step) {
        load(request);
        Claim claim;
        if (weight.length == 0) {
            for (int k = 0; k < program.objective.linear.size(); k++) {
                int j = program.objective.linear.variables()[k];
                activeSet.cost[j] +=
                        kkt.objectiveScale * scale[j] * program.objective.linear.coefficients()[k];
            }
            if (step == 0 && warmStarts != null) {
                warmStarts.recall(activeSet, request, holdsLast);
            }
            if (step == 2) {
                activeSet.invalidate();
            }
            double room = request.cutoff - request.constant - program.objective.constant;
            // Going a little further leaves room for the rounding that the safe bound charges.
            claim = activeSet.solve(
                    step > 0 ? Double.POSITIVE_INFINITY : kkt.objectiveScale * (room + 1e-9 * Math.abs(room)));
        } else {
            claim = newtonStep(request, tangents, step);
        }
        publish(claim);
        holdsLast = claim == Claim.MODEL_OPTIMUM;
        if (warmStarts != null && holdsLast) {
            for (int i : program.objective.squared) {
                double factor = i < n ? 1 / scale[i] : scale[i];
                activities[i] = activeSet.activity(i) / factor;
                slopes[i] = activeSet.slope(i) * factor / kkt.objectiveScale;
            }
            warmStarts.remember(activeSet, activities, slopes);
        }
        if (claim == Claim.FAILED || claim == Claim.UNBOUNDED) {
            restartFrom(tangents.centre, new double[multipliers.length]);
        }
        return claim;
    }

    private void load(Request request) {
        for (int i = 0; i < firstCurved; i++) {
            double factor = i < n ? 1 / scale[i] : scale[i];
            setSides(i, program.lower(i, request.lower) * factor, program.upper(i, request.upper) * factor);
            setTolerance(i, request.primalTolerance * factor);
            activeSet.cost[i] = i < program.coordinates ? kkt.objectiveScale * request.cost[i] / factor : 0;
        }
        activeSet.harmless = kkt.objectiveScale * request.harmless / matrix.length;
    }

    private void setSides(int i, double lower, double upper) {
        activeSet.lower[i] = lower;
        activeSet.upper[i] = upper;
    }

    private void setTolerance(int i, double allowed) {
        // A variable that is clipped to its bound moves every row that it is in.
        double tolerance = Math.min(i < n ? 1e-11 : 1e-10, allowed);
        double nearerSide = Math.min(Math.abs(activeSet.lower[i]), Math.abs(activeSet.upper[i]));
        activeSet.primalTolerance[i] =
                Math.max(tolerance, 1e-14 * (nearerSide < Double.POSITIVE_INFINITY ? 1 + nearerSide : 1));
    }

    private Claim newtonStep(Request request, Tangents tangents, int step) {
        boolean fresh = rebuild || activeSet.members() < CHEAP_INVERSE;
        for (int i = 0; i < weight.length; i++) {
            if (step == 0) {
                leastWeight[i] = 0;
            }
            if (tangents.relaxedValue(1 + i, request.lower, request.upper) > 0) {
                // A violated row with no curvature in the model would send the step far past it.
                leastWeight[i] =
                        Math.max(LEAST_WEIGHT * kkt.typicalMultiplier[i], weight[i] == 0 ? lastPositive[i] / 4 : 0);
            } else {
                leastWeight[i] = Math.min(leastWeight[i], LEAST_WEIGHT * kkt.typicalMultiplier[i]);
            }
            fresh |= Math.abs(Math.max(weight[i], leastWeight[i]) - weightInMatrix[i]) > 2 * QUICK * weightInMatrix[i];
        }
        if (fresh) {
            rebuildMatrix(request, tangents);
        }
        loadModel(request, tangents);
        Claim claim = activeSet.solve(Double.POSITIVE_INFINITY);
        if (claim != Claim.MODEL_OPTIMUM) {
            rebuild = true;
            if (fresh) {
                return claim;
            }
            // Old normals prove nothing about the present rows.
            load(request);
            return newtonStep(request, tangents, step);
        }
        double move = 0;
        for (int j = 0; j < n; j++) {
            move = Math.max(move, Math.abs(activeSet.activity(j) - scaledCentre[j]));
        }
        rebuild = step > 0 && move >= QUICK * lastMove;
        lastMove = move;
        return claim;
    }

    private void rebuildMatrix(Request request, Tangents tangents) {
        for (int j = 0; j < n; j++) {
            Arrays.fill(matrix[j], 0, n, 0);
        }
        for (int i = 0; i < weight.length; i++) {
            weightInMatrix[i] = Math.max(weight[i], leastWeight[i]);
            if (weightInMatrix[i] > 0) {
                tangents.addHessian(1 + i, kkt.objectiveScale * weightInMatrix[i], matrix, buffer);
                work += program.curvedRows[i].form.entries();
            }
            double[] normal = matrix[firstCurved + i];
            tangents.relaxedGradient(1 + i, request.lower, request.upper, normal);
            KktMatrix.applyScale(normal, 1, scale, n);
            // At the centre of an ellipsoid the normal vanishes, and its noise must not be scaled up.
            double length =
                    Math.max(Kernels.largest(normal, n), 1e-6 / (kkt.objectiveScale * kkt.typicalMultiplier[i]));
            scale[firstCurved + i] = KktMatrix.powerOfTwo(1 / length);
            Kernels.scale(normal, scale[firstCurved + i], n);
            for (int j = 0; j < n; j++) {
                matrix[j][firstCurved + i] = normal[j];
            }
        }
        for (int j = 0; j < n; j++) {
            KktMatrix.applyScale(matrix[j], scale[j], scale, n);
            Kernels.add(matrix[j], 1, kkt.rows[j], 0, n);
        }
        work += 3L * n * (n + 40);
        activeSet.invalidate();
    }

    /** Sets costs and sides so that the model has the Lagrangian's true gradient and the rows' values at the centre. */
    private void loadModel(Request request, Tangents tangents) {
        double[] cost = activeSet.cost;
        for (int j = 0; j < n; j++) {
            scaledCentre[j] = -tangents.centre[j] / scale[j];
            cost[j] += kkt.objectiveScale * scale[j] * tangents.gradient[0][j];
        }
        Kernels.combine(cost, scaledCentre, matrix, n, 0, n);
        Kernels.scale(scaledCentre, -1, n);
        for (int i = 0; i < weight.length; i++) {
            int row = firstCurved + i;
            double factor = kkt.objectiveScale * weight[i];
            if (factor > 0) {
                tangents.relaxedGradient(1 + i, request.lower, request.upper, buffer);
                for (int j = 0; j < n; j++) {
                    cost[j] += factor * (scale[j] * buffer[j] - matrix[row][j] / scale[row]);
                }
            }
            double value = tangents.relaxedValue(1 + i, request.lower, request.upper);
            setSides(row, Double.NEGATIVE_INFINITY, Kernels.dot(matrix[row], scaledCentre, n) - scale[row] * value);
            setTolerance(row, request.primalTolerance * scale[row] / 4);
        }
        work += (long) n * (n + 40 * weight.length) / 2;
    }

    private void publish(Claim claim) {
        for (int j = 0; j < n; j++) {
            point[j] = scale[j] * activeSet.activity(j);
        }
        for (int i = 0; i < multipliers.length; i++) {
            multipliers[i] = scale[n + i] * activeSet.multiplier(n + i, claim == Claim.INFEASIBLE) / kkt.objectiveScale;
        }
        if (claim == Claim.MODEL_OPTIMUM) {
            takeWeights(multipliers);
        }
    }

    private void takeWeights(double[] from) {
        for (int i = 0; i < weight.length; i++) {
            double multiplier = from[firstCurved - n + i];
            weight[i] = multiplier > 0 && multiplier < 1e100 ? multiplier : 0;
            lastPositive[i] = weight[i] > 0 ? weight[i] : lastPositive[i];
        }
    }

    @Override
    public void restartFrom(double[] hint, double[] hintedMultipliers) {
        for (int j = 0; j < n; j++) {
            buffer[j] = hint[j] / scale[j];
        }
        activeSet.restartAt(buffer);
        System.arraycopy(kkt.typicalMultiplier, 0, lastPositive, 0, weight.length);
        takeWeights(hintedMultipliers);
        rebuild = true;
    }

    @Override
    public void startLike(ConvexSolver other) {
        if (other instanceof NewtonSolver warm) {
            activeSet.copyFrom(warm.activeSet);
            takeWeights(warm.multipliers);
        }
    }

    @Override
    public int mostSteps() {
        return weight.length == 0 ? 3 : 30;
    }

    @Override
    public double[] point() {
        return point;
    }

    @Override
    public double[] multipliers() {
        return multipliers;
    }

    @Override
    public long iterations() {
        return activeSet.pivots();
    }

    @Override
    public long work() {
        return work + activeSet.work();
    }
}
