package org.ossbba.engine.convex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.algebra.Cholesky;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.limits.Clock;

/**
 * Mehrotra's predictor-corrector method on dense normal equations, one iteration to a step. It always starts cold and is
 * much slower than the active set, but degeneracy and poor multipliers do not trouble it, so it is the fallback.
 */
final class InteriorPoint implements ConvexSolver {
    private static final double TO_BOUNDARY = 0.99;
    private static final double REGULARISATION = 1e-13;

    private final ConvexProgram program;
    private final Clock clock;
    private final int n;
    private final int firstCurved;
    private final int size;
    private final double[] x;
    private final double[] multipliers;
    private final double[] activity;
    /** Entry 2i is for the lower side of index i, and 2i + 1 for its upper side. */
    private final double[] side;

    private final double[] slack;
    private final double[] dual;
    private final double[] slackStep;
    private final double[] dualStep;
    private final double[] equalityDual;
    private final int[] equalityPlace;
    private final double[][] normals;
    private final Tangents at;
    private double[][] matrix = {};
    private double[] direction = {};
    private int inequalities;
    private long iterations;

    InteriorPoint(ConvexProgram program, Clock clock) {
        this.program = program;
        this.clock = clock;
        n = program.variables;
        firstCurved = n + program.forms.length;
        size = n + program.rows();
        x = new double[n];
        multipliers = new double[program.rows()];
        activity = new double[size];
        side = new double[2 * size];
        slack = new double[2 * size];
        dual = new double[2 * size];
        slackStep = new double[2 * size];
        dualStep = new double[2 * size];
        equalityDual = new double[size];
        equalityPlace = new int[size];
        normals = new double[program.curvedRows.length][n];
        at = new Tangents(program);
    }

    @Override
    public Claim step(Request request, Tangents tangents, int step) {
        if (step == 0) {
            start(request);
        }
        iterations++;
        Cholesky factor = factor();
        if (factor == null) {
            return Claim.FAILED;
        }
        Arrays.fill(slackStep, 0);
        Arrays.fill(dualStep, 0);
        double gap = meanGap(0);
        findDirection(factor, request, 0);
        double progress = gap > 0 ? meanGap(longestStep()) / gap : 0;
        findDirection(factor, request, gap * Math.max(1e-3, progress * progress * progress));
        move(Math.min(1, TO_BOUNDARY * longestStep()));
        evaluate(request);
        boolean feasible = true;
        for (int i = 0; i < firstCurved; i++) {
            double miss = Math.max(side[2 * i] - activity[i], activity[i] - side[2 * i + 1]);
            feasible &= miss <= request.primalTolerance + 1e-14 * Math.abs(activity[i]);
        }
        for (int i = n; i < size; i++) {
            multipliers[i - n] = multiplier(i, request);
        }
        return !(Kernels.largest(x, n) < 1e30) ? Claim.FAILED : feasible ? Claim.MODEL_OPTIMUM : Claim.ON_THE_WAY;
    }

    private void start(Request request) {
        int unknowns = n;
        for (int i = 0; i < size; i++) {
            double lower = i < firstCurved ? program.lower(i, request.lower) : Double.NEGATIVE_INFINITY;
            double upper = i < firstCurved ? program.upper(i, request.upper) : 0;
            side[2 * i] = lower;
            side[2 * i + 1] = upper;
            equalityPlace[i] = lower == upper ? unknowns++ : -1;
            equalityDual[i] = 0;
            if (i < n) {
                double margin = Math.min(1 + Math.min(Math.abs(lower), Math.abs(upper)) / 10, (upper - lower) / 2);
                x[i] = Double.isInfinite(margin) ? 0 : Math.max(lower + margin, Math.min(upper - margin, 0));
            }
        }
        matrix = matrix.length == unknowns ? matrix : new double[unknowns][unknowns];
        direction = new double[unknowns];
        evaluate(request);
        double product = 1;
        for (int j = 0; j < n; j++) {
            product = Math.max(product, Math.abs(at.gradient[0][j] + request.cost[j]) * (1 + Math.abs(x[j])));
        }
        inequalities = 0;
        for (int s = 0; s < 2 * size; s++) {
            if (isInequality(s)) {
                inequalities++;
                double room = room(s);
                slack[s] = s < 2 * n ? room : Math.max(Math.abs(room), 1 + Math.abs(side[s]) / 10);
                dual[s] = 10 * product / slack[s];
            } else {
                dual[s] = 0;
            }
        }
    }

    private boolean isInequality(int s) {
        return equalityPlace[s / 2] < 0 && Double.isFinite(side[s]);
    }

    private static double sign(int s) {
        return s % 2 == 0 ? 1 : -1;
    }

    private double room(int s) {
        return sign(s) * (activity[s / 2] - side[s]);
    }

    private double multiplier(int i, Request request) {
        return (i < program.coordinates ? request.cost[i] : 0) + equalityDual[i] + dual[2 * i + 1] - dual[2 * i];
    }

    private void evaluate(Request request) {
        at.moveTo(x);
        for (int i = 0; i < firstCurved; i++) {
            activity[i] = along(i, x);
        }
        for (int i = 0; i < normals.length; i++) {
            activity[firstCurved + i] = at.relaxedValue(1 + i, request.lower, request.upper);
            at.relaxedGradient(1 + i, request.lower, request.upper, normals[i]);
        }
    }

    private double along(int i, double[] vector) {
        if (i < firstCurved) {
            return i < n ? vector[i] : program.forms[i - n].dot(vector);
        }
        return Kernels.dot(normals[i - firstCurved], vector, n);
    }

    private void addNormal(int i, double factor, double[] vector) {
        if (i < n) {
            vector[i] += factor;
        } else if (i < firstCurved) {
            program.forms[i - n].addTo(vector, factor);
        } else {
            Kernels.add(vector, factor, normals[i - firstCurved], 0, n);
        }
    }

    /** Raises the regularisation until the pivots have the right signs. */
    private @Nullable Cholesky factor() {
        for (double regularisation = REGULARISATION; regularisation < 1e-2; regularisation *= 100) {
            assemble(regularisation);
            Cholesky factor = new Cholesky(matrix);
            if (factor.factor(n, clock)) {
                return factor;
            }
        }
        return null;
    }

    private void assemble(double regularisation) {
        double[] normal = new double[n];
        for (double[] row : matrix) {
            Arrays.fill(row, 0);
        }
        for (int f = 0; f <= normals.length; f++) {
            at.addHessian(f, f == 0 ? 1 : dual[2 * (firstCurved + f - 1) + 1], matrix, normal);
        }
        for (int i = 0; i < size; i++) {
            clock.check();
            double stiffness = 0;
            for (int s = 2 * i; s <= 2 * i + 1; s++) {
                stiffness += isInequality(s) ? dual[s] / slack[s] : 0;
            }
            Arrays.fill(normal, 0);
            addNormal(i, 1, normal);
            for (int j = 0; j < n; j++) {
                if (equalityPlace[i] >= 0) {
                    matrix[j][equalityPlace[i]] = normal[j];
                } else if (normal[j] != 0) {
                    addNormal(i, stiffness * normal[j], matrix[j]);
                }
            }
        }
        for (int j = 0; j < n; j++) {
            matrix[j][j] += regularisation * matrix[j][j] + (matrix[j][j] > 0 ? 0 : 1e5 * regularisation);
            for (int e = n; e < matrix.length; e++) {
                matrix[e][e] -= regularisation * matrix[j][e] * matrix[j][e] / matrix[j][j];
            }
        }
    }

    /** The Newton direction towards a product of slack and dual, corrected by the products of the last direction. */
    private void findDirection(Cholesky factor, Request request, double wantedProduct) {
        Arrays.fill(direction, 0);
        Kernels.add(direction, -1, at.gradient[0], 0, n);
        for (int i = 0; i < size; i++) {
            double pull = multiplier(i, request);
            for (int s = 2 * i; s <= 2 * i + 1; s++) {
                if (isInequality(s)) {
                    dualStep[s] = (wantedProduct - slackStep[s] * dualStep[s] - dual[s] * room(s)) / slack[s];
                    pull -= sign(s) * dualStep[s];
                }
            }
            addNormal(i, -pull, direction);
            if (equalityPlace[i] >= 0) {
                direction[equalityPlace[i]] = side[2 * i] - activity[i];
            }
        }
        factor.solve(direction);
        for (int s = 0; s < 2 * size; s++) {
            if (isInequality(s)) {
                double change = sign(s) * along(s / 2, direction);
                slackStep[s] = room(s) - slack[s] + change;
                dualStep[s] -= dual[s] * change / slack[s];
            }
        }
    }

    private double longestStep() {
        double length = 1 / TO_BOUNDARY;
        for (int s = 0; s < 2 * size; s++) {
            if (isInequality(s)) {
                length = slackStep[s] < 0 ? Math.min(length, -slack[s] / slackStep[s]) : length;
                length = dualStep[s] < 0 ? Math.min(length, -dual[s] / dualStep[s]) : length;
            }
        }
        return length;
    }

    private double meanGap(double length) {
        double sum = 0;
        for (int s = 0; s < 2 * size; s++) {
            if (isInequality(s)) {
                sum += length == 0
                        ? slack[s] * dual[s]
                        : (slack[s] + length * slackStep[s]) * (dual[s] + length * dualStep[s]);
            }
        }
        return sum / Math.max(1, inequalities);
    }

    private void move(double length) {
        Kernels.add(x, length, direction, 0, n);
        for (int s = 0; s < 2 * size; s++) {
            if (isInequality(s)) {
                slack[s] += length * slackStep[s];
                dual[s] += length * dualStep[s];
            } else if (s % 2 == 0 && equalityPlace[s / 2] >= 0) {
                equalityDual[s / 2] += length * direction[equalityPlace[s / 2]];
            }
        }
    }

    @Override
    public int mostSteps() {
        return 100;
    }

    @Override
    public double[] point() {
        return x;
    }

    @Override
    public double[] multipliers() {
        return multipliers;
    }

    @Override
    public long iterations() {
        return iterations;
    }

    @Override
    public long work() {
        return iterations * (matrix.length / 4 + program.rows() + 40L) * matrix.length * (matrix.length + 40);
    }
}
