package org.ossbba.outcome.proof;

import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.semidefinite.DualSolution;
import org.ossbba.engine.semidefinite.Triangle;
import org.ossbba.outcome.space.LiftedSpace;

/** The step that raises a box's bound to the lifted one. */
final class LiftedStep {
    private final Problem problem;
    private final DualSolution dual;

    /** What each coordinate stands for: a variable, then a row, then an axis, counted on from each other. */
    private final int[] sources;

    private final double[] ofRows;
    private final double[] ofSquares;
    private double rounding;

    /** Takes the problem with the model's own rows, none of them an equality. */
    LiftedStep(Problem problem, LiftedSpace space, DualSolution dual, Magnitudes magnitudes) {
        this.problem = problem;
        this.dual = dual;
        int n = problem.size();
        ofRows = new double[problem.rows().size()];
        int[] sourceOf = new int[space.problem.size()];
        double[] magnitudeOf = new double[sourceOf.length];
        for (int j = 0; j < n; j++) {
            sourceOf[j] = j;
            magnitudeOf[j] = Math.max(-problem.lower()[j], problem.upper()[j]);
        }
        // An axis that is a variable has the box's range, and not its own.
        for (int k = 0; k < space.variableOf.length; k++) {
            sourceOf[space.variableOf[k]] = n + ofRows.length + k;
            magnitudeOf[space.variableOf[k]] = magnitudes.ofAxes[k];
        }
        double magnitude = magnitudes.ofObjective;
        for (int i = 0, slack = n, quadratic = 0; i < ofRows.length; i++) {
            if (problem.rows().get(i).body().isLinear()) {
                magnitudeOf[slack] = magnitudes.ofRows[i];
                sourceOf[slack++] = n + i;
            } else {
                ofRows[i] = dual.ofRows[quadratic++];
                magnitude += Math.abs(ofRows[i]) * magnitudes.ofRows[i];
            }
        }
        sources = new int[dual.variables.length];
        double[] reach = new double[sources.length + 1];
        reach[sources.length] = 1;
        for (int a = 0; a < sources.length; a++) {
            sources[a] = sourceOf[dual.variables[a]];
            reach[a] = (magnitudeOf[dual.variables[a]] + Math.abs(dual.centres[a])) / dual.radii[a];
        }
        ofSquares = dual.ofSquares.clone();
        chargeRounding(magnitude + magnitudeOfProducts(reach), reach);
    }

    private double magnitudeOfProducts(double[] reach) {
        double sum = 0;
        for (int a = 0; a < sources.length; a++) {
            sum += ofSquares[a] * (1 + reach[a] * reach[a]);
        }
        for (int k = 0; k < dual.triangles.length; k++) {
            double a = reach[Triangle.coordinate(dual.triangles[k], 0)];
            double b = reach[Triangle.coordinate(dual.triangles[k], 1)];
            double c = reach[Triangle.coordinate(dual.triangles[k], 2)];
            sum += dual.ofTriangles[k] * (1 + a * b + a * c + b * c);
        }
        return sum;
    }

    /** The checker's matrix is rounded in other ways than ours, so it gets some curvature to spare. */
    private void chargeRounding(double magnitude, double[] reach) {
        double share = Magnitudes.share(Magnitudes.terms(problem)) + 0x1p-50 * (dual.triangles.length + sources.length);
        for (int a = 0; a < ofSquares.length; a++) {
            ofSquares[a] += share * magnitude / ofSquares.length;
        }
        rounding = 3 * share * magnitude * (1 + share * (1 + Kernels.dot(reach, reach, reach.length)));
    }

    /** A generous guess at how far the checker's bound lies below the solver's. */
    double rounding() {
        return rounding;
    }

    /** Whether the checker can take all its numbers, and has a coordinate for each slack. */
    boolean isSafe() {
        boolean safe = rounding < Step.LARGEST * 0x1p-52
                && sources.length >= problem.size() + problem.linearRows().size()
                && dual.variables[problem.size() + problem.linearRows().size() - 1]
                        < problem.size() + problem.linearRows().size();
        for (int a = 0; a < sources.length; a++) {
            safe &= dual.radii[a] * Step.LARGEST > 1 + Math.abs(dual.centres[a]) && dual.radii[a] * Step.SMALLEST < 1;
        }
        return safe && Kernels.largest(ofRows, ofRows.length) < Step.LARGEST;
    }

    Step of(long box) {
        Step step = new Step().begin('L').count(box).count(sources.length);
        for (int a = 0; a < sources.length; a++) {
            step.count(sources[a]).factor(1 / dual.radii[a]).factor(-dual.centres[a] / dual.radii[a]);
        }
        step.vector(ofRows, Double.BYTES);
        step.vector(ofSquares, Double.BYTES);
        int used = 0;
        for (double multiplier : dual.ofTriangles) {
            used += multiplier > 0 ? 1 : 0;
        }
        step.count(used);
        for (int k = 0; k < dual.triangles.length; k++) {
            long key = dual.triangles[k];
            for (int which = 0; which < 3 && dual.ofTriangles[k] > 0; which++) {
                step.count(2L * Triangle.coordinate(key, which) + (Triangle.sign(key, which) < 0 ? 1 : 0));
            }
            if (dual.ofTriangles[k] > 0) {
                step.factor(dual.ofTriangles[k]);
            }
        }
        return step;
    }
}
