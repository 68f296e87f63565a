package org.ossbba.engine.semidefinite;

import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.limits.Clock;

/** Minimises an augmented Lagrangian by limited-memory BFGS steps. The memory outlives a change of multipliers. */
final class QuasiNewton {
    private static final int MEMORY = 8;

    final double[] point;

    private final AugmentedLagrangian function;
    private final int size;
    private final double[][] steps;
    private final double[][] changes;
    private final double[] curvatures = new double[MEMORY];
    private final double[] weights = new double[MEMORY];
    private final double[] gradient;
    private final double[] direction;
    private double scale;
    private int stored;
    private double value;

    QuasiNewton(AugmentedLagrangian function, double[] point) {
        this.function = function;
        this.point = point;
        size = point.length;
        steps = new double[MEMORY][size];
        changes = new double[MEMORY][size];
        gradient = new double[size];
        direction = new double[size];
        scale = 0.1 / (1 + function.penalty * function.box.size);
    }

    /**
     * Steps until the gradient is at most a share of the multipliers' coming change. The function's last evaluation is
     * then at the point.
     *
     * @return the number of steps
     */
    int minimise(double share, int mostSteps, Clock clock) {
        value = function.evaluate(point, gradient);
        function.fitPreconditioner();
        int taken = 0;
        double slope;
        do {
            clock.check();
            slope = Math.sqrt(Kernels.dot(gradient, gradient, size));
        } while ((taken < 2 || slope > share * function.change()) && step() && ++taken < mostSteps);
        return taken;
    }

    private boolean step() {
        findDirection();
        double descent = Kernels.dot(gradient, direction, size);
        double[] step = steps[stored % MEMORY];
        double[] change = changes[stored % MEMORY];
        System.arraycopy(point, 0, step, 0, size);
        System.arraycopy(gradient, 0, change, 0, size);
        double length = 1;
        for (int trial = 0; trial < 12 && descent < 0; trial++) {
            Kernels.add(point, length, direction, 0, size);
            double reached = function.evaluate(point, gradient);
            if (reached <= value + 1e-4 * length * descent) {
                value = reached;
                System.arraycopy(direction, 0, step, 0, size);
                Kernels.scale(step, length, size);
                Kernels.scale(change, -1, size);
                Kernels.add(change, 1, gradient, 0, size);
                remember(step, change);
                return true;
            }
            System.arraycopy(step, 0, point, 0, size);
            double least = -descent * length / (2 * (reached - value - descent * length));
            length *= least > 0.1 ? Math.min(0.5, least) : 0.1;
        }
        stored = 0;
        value = function.evaluate(point, gradient);
        return false;
    }

    private void remember(double[] step, double[] change) {
        double curvature = Kernels.dot(step, change, size);
        if (curvature > 0) {
            function.precondition(change, direction);
            scale = curvature / Kernels.dot(change, direction, size);
        } else {
            scale *= 2;
        }
        // A pair with no curvature stays in its place with no effect.
        curvatures[stored++ % MEMORY] = curvature > 0 ? curvature : Double.POSITIVE_INFINITY;
    }

    private void findDirection() {
        System.arraycopy(gradient, 0, direction, 0, size);
        int oldest = Math.max(0, stored - MEMORY);
        for (int k = stored - 1; k >= oldest; k--) {
            int t = k % MEMORY;
            weights[t] = Kernels.dot(steps[t], direction, size) / curvatures[t];
            Kernels.add(direction, -weights[t], changes[t], 0, size);
        }
        function.precondition(direction, direction);
        Kernels.scale(direction, -scale, size);
        for (int k = oldest; k < stored; k++) {
            int t = k % MEMORY;
            double back = Kernels.dot(changes[t], direction, size) / curvatures[t];
            Kernels.add(direction, -weights[t] - back, steps[t], 0, size);
        }
    }

    double value() {
        return value;
    }
}
