package org.ossbba.engine.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ossbba.engine.curvature.Block;
import org.ossbba.engine.curvature.Split;
import org.ossbba.engine.limits.Clock;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Intervals;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.exact.Gradient;

/** Small bounded models over the directions d in which a problem's feasible set is unbounded. */
final class Cone {
    private final Problem problem;
    private final Clock clock;
    /** Each variable's finite bound, the lower if it has two, or 0. */
    private final double[] base;

    Cone(Problem problem, Clock clock) {
        this.problem = problem;
        this.clock = clock;
        base = new double[problem.size()];
        for (int j = 0; j < base.length; j++) {
            double lower = problem.lower()[j];
            base[j] = Double.isFinite(lower) ? lower : Double.isFinite(problem.upper()[j]) ? problem.upper()[j] : 0;
        }
    }

    double[] base() {
        return base;
    }

    /** The directions in the unit cube along which every row stays feasible from a feasible point. */
    Model.Builder raysFrom(double[] point) {
        Model.Builder model = cube(0);
        for (Constraint row : problem.rows()) {
            double lower = Double.isFinite(row.lower()) ? 0 : row.lower();
            double upper = Double.isFinite(row.upper()) ? 0 : row.upper();
            model.between(row.name(), lower, Gradient.at(row.body(), point), upper);
            if (row.body().isLinear()) {
                continue;
            }
            // The curvature of a convex row vanishes only on a subspace, which rows describe far more exactly.
            if (convexSign(row) != 0) {
                addKernel(model, row.body());
            } else {
                model.between(row.name(), lower, Gradient.curvature(row.body()), upper);
            }
        }
        return model;
    }

    /** Adds the rows Qd = 0. */
    void addKernel(Model.Builder model, Quadratic function) {
        Map<Integer, Linear.Builder> rows = new TreeMap<>();
        for (int k = 0; k < 2 * function.size(); k++) {
            int i = k % 2 == 0 ? function.first(k / 2) : function.second(k / 2);
            int j = k % 2 == 0 ? function.second(k / 2) : function.first(k / 2);
            if (!problem.isBounded(j)) {
                rows.computeIfAbsent(i, unused -> Linear.builder()).add(function.coefficient(k / 2), j);
            }
        }
        for (Linear.Builder row : rows.values()) {
            model.equalTo("kernel", row.build(), 0);
        }
    }

    /** A superset of all (x - base) / t in the unit cube, for feasible x and t of at least the radius. */
    Model.Builder beyond(double radius) {
        Model.Builder model = cube(1 / radius);
        for (Constraint row : problem.rows()) {
            double atBase = row.body().valueAt(base);
            double below = Math.min(0, row.lower() - atBase) / radius;
            double above = Math.max(0, row.upper() - atBase) / radius;
            Linear tangent = Gradient.at(row.body(), base);
            double sign = row.body().isLinear() ? 0 : convexSign(row);
            if (row.body().isLinear()) {
                model.between(row.name(), below, tangent, above);
            } else if (sign != 0) {
                double room = sign > 0 ? above : -below;
                model.atMost(row.name(), tangent.times(sign), room);
                model.atMost(row.name(), Gradient.curvature(row.body()).times(sign), (room + sumOf(tangent)) / radius);
            }
        }
        return model;
    }

    /** The number of faces that together hold a multiple of every direction. */
    int faces() {
        return 1 + 2 * freeVariables().size();
    }

    /** Face 0 has the one-sided variables sum to 1, and each other has one free variable at 1 or -1. */
    Model.Builder onFace(Model.Builder model, int face) {
        Linear.Builder oneSided = Linear.builder();
        for (int j : problem.unboundedVariables()) {
            oneSided.add(Double.isFinite(problem.lower()[j]) ? 1 : Double.isFinite(problem.upper()[j]) ? -1 : 0, j);
        }
        model.between("norm", face == 0 ? 1 : 0, oneSided.build(), 1);
        if (face > 0) {
            int variable = freeVariables().get((face - 1) / 2);
            model.equalTo("face", Linear.builder().add(1, variable).build(), face % 2 == 0 ? 1 : -1);
        }
        return model;
    }

    static double sumOf(Linear form) {
        double sum = 0;
        for (int k = 0; k < form.size(); k++) {
            sum += Math.abs(form.coefficient(k));
        }
        return sum;
    }

    private List<Integer> freeVariables() {
        List<Integer> free = new ArrayList<>();
        for (int j : problem.unboundedVariables()) {
            if (Double.isInfinite(problem.lower()[j]) && Double.isInfinite(problem.upper()[j])) {
                free.add(j);
            }
        }
        return free;
    }

    private Model.Builder cube(double shrinkage) {
        Model.Builder model = Model.builder();
        for (int j = 0; j < base.length; j++) {
            double lower = problem.lower()[j];
            double upper = problem.upper()[j];
            model.variable(
                    problem.names().get(j),
                    Double.isFinite(lower) ? 0 : -1,
                    Double.isFinite(upper) ? Intervals.times(shrinkage, upper - base[j]) : 1);
        }
        return model;
    }

    /** 1 if the row has an upper side and a convex body, -1 if a lower side and a concave body, else 0. */
    private double convexSign(Constraint row) {
        for (int sign = 1; sign >= -1 && Block.largestIn(row.body()) <= Split.LARGEST_BLOCK; sign -= 2) {
            if (Double.isFinite(sign > 0 ? row.upper() : row.lower())
                    && Split.of(row.body(), sign, problem.lower(), problem.upper(), clock)
                            .directions()
                            .isEmpty()) {
                return sign;
            }
        }
        return 0;
    }
}
