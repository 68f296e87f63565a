package org.ossbba.engine.driver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Incumbent;
import org.ossbba.engine.run.Run;
import org.ossbba.spi.GlobalSolverProvider;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Options;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Result;
import org.ossbba.spi.Solution;
import org.ossbba.spi.Termination;
import org.ossbba.spi.exact.Gradient;

/**
 * Settles what happens far out, by minimising the objective's curvature d'Qd over the unbounded directions. A negative
 * value gives a ray, and a positive one a radius beyond which nothing beats the incumbent. At zero the slope decides.
 */
final class Recession {
    private static final int MOST_FACES = 201;
    private static final int MOST_NODES = 20_000;
    private static final int MOST_NAMED = 10;
    private static final double FAR_OUT = 1e4;

    private final GlobalSolverProvider provider;
    private final Problem problem;
    private final Run run;
    private final Cone cone;
    private final Quadratic curvature;
    /** The curvature with its largest coefficient at 1, so that absolute gaps mean the same for any model. */
    private final Quadratic unitCurvature;

    private double curvatureScale;

    Recession(GlobalSolverProvider provider, Run run) {
        this.provider = provider;
        problem = run.presolve().problem();
        this.run = run;
        cone = new Cone(problem, run.clock());
        curvature = Gradient.curvature(problem.objective());
        for (int k = 0; k < curvature.size(); k++) {
            curvatureScale = Math.max(curvatureScale, Math.abs(curvature.coefficient(k)));
        }
        unitCurvature = curvature.isLinear() ? curvature : curvature.times(1 / curvatureScale);
    }

    /** Looks for a feasible point, if the run has none, and then for a ray. */
    Optional<Ray> findRay() {
        if (curvature.isLinear() && problem.objective().linear().size() == 0) {
            run.prove(problem.objective().linear().constant());
            return Optional.empty();
        }
        Incumbent from = run.incumbent();
        // A search that ran along a ray ends so far out that slopes are lost in the rounding there.
        if (!from.exists() || Kernels.largest(from.point(), problem.size()) > FAR_OUT) {
            Incumbent plain = findPoint();
            from = plain.exists() ? plain : run.incumbent();
        }
        if (!from.exists()) {
            return Optional.empty();
        }
        double[] point = from.point();
        Model.Builder straight = cone.raysFrom(point);
        cone.addKernel(straight, curvature);
        Linear slope = problem.objective().linear();
        double steepness = Math.max(Double.MIN_NORMAL, Cone.sumOf(slope));
        Optional<Ray> ray = rayAlong(
                from,
                solve(straight.minimise(slope.minus(slope.constant()).times(1 / steepness))
                        .build()));
        for (int face = 0;
                ray.isEmpty() && !curvature.isLinear() && face < Math.min(cone.faces(), MOST_FACES);
                face++) {
            Result least = solve(cone.onFace(cone.raysFrom(point), face)
                    .minimise(unitCurvature)
                    .build());
            ray = rayAlong(from, least);
            if (ray.isEmpty() && Math.abs(least.objective()) < 1e-9) {
                ray = fromSteepestPoint(least.solution().orElseThrow().values());
            }
        }
        return ray;
    }

    /** The problem in a finite box that holds every point better than the incumbent, if growth gives one. */
    Optional<Problem> withinRadius() {
        if (!run.incumbent().exists() || curvature.isLinear() || cone.faces() > MOST_FACES) {
            return Optional.empty();
        }
        double[] base = cone.base();
        double start = 1;
        for (int j = 0; j < base.length; j++) {
            double reach =
                    problem.isBounded(j) ? problem.upper()[j] : run.incumbent().point()[j];
            start = Math.max(start, Math.abs(reach - base[j]));
        }
        for (double radius = 10 * start; radius < 1e8 * start; radius *= 100) {
            double growth = leastGrowthBeyond(radius);
            if (growth > 0) {
                // At a distance t, the objective is at least its value at the base - slope t + growth t^2.
                double slope = Cone.sumOf(Gradient.at(problem.objective(), base));
                double room = Math.max(
                        0, run.incumbent().value() - problem.objective().valueAt(base));
                double needed = (slope + Math.sqrt(slope * slope + 4 * growth * room)) / (2 * growth);
                return Optional.of(boxed(base, Math.max(radius, 1.01 * needed)));
            }
        }
        return Optional.empty();
    }

    String missingBounds() {
        BitSet curved = new BitSet();
        List<Quadratic> functions = new ArrayList<>(List.of(curvature));
        for (Constraint row : problem.quadraticRows()) {
            functions.add(row.body());
        }
        for (Quadratic function : functions) {
            for (int k = 0; k < function.size(); k++) {
                curved.set(function.first(k));
                curved.set(function.second(k));
            }
        }
        List<String> all = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (int j : problem.unboundedVariables()) {
            all.add(problem.names().get(j));
            if (curved.get(j)) {
                names.add(problem.names().get(j));
            }
        }
        names = names.isEmpty() ? all : names;
        String more = names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "";
        return "Neither a bound nor a ray was found; give finite bounds to "
                + String.join(", ", names.subList(0, Math.min(names.size(), MOST_NAMED))) + more + ".";
    }

    private Incumbent findPoint() {
        Result found = solve(problem.withObjective(Linear.of(0).toQuadratic()).toModel());
        boolean refuted = run.incumbent().exists()
                && Solution.of(run.model(), run.incumbent().values())
                                .rowViolation()
                                .amount()
                        == 0;
        if (found.termination() == Termination.INFEASIBLE && !refuted) {
            // Beside a point that only the tolerance allows, that verdict would make any value optimal.
            run.forgetPoint();
            relyOn(found);
            run.prove(Double.POSITIVE_INFINITY);
        }
        Incumbent point = found.solution().isEmpty()
                ? Incumbent.NONE
                : run.judge(found.solution().get().values(), "feasibility");
        run.accept(point);
        return point;
    }

    private Optional<Ray> rayAlong(Incumbent point, Result direction) {
        return direction.solution().isEmpty()
                ? Optional.empty()
                : Ray.checked(run, point, direction.solution().get().values());
    }

    /** Along a direction of no curvature the slope is linear in the starting point, so minimise it. */
    private Optional<Ray> fromSteepestPoint(double[] direction) {
        Linear slope = Gradient.at(curvature, direction)
                .plus(problem.objective().linear().valueAt(direction)
                        - problem.objective().linear().constant());
        Result steepest = solve(problem.withObjective(slope.toQuadratic()).toModel());
        if (steepest.solution().isEmpty()) {
            return Optional.empty();
        }
        double[] point = steepest.solution().get().values();
        if (steepest.ray().isPresent()) {
            double[] downhill = steepest.ray().get();
            double rate = slope.valueAt(downhill) - slope.constant();
            Kernels.add(point, Math.ceil(1 + 2 * Math.abs(steepest.objective() / rate)), downhill, 0, point.length);
        }
        Incumbent feasible = run.judge(point, "");
        return feasible.exists() ? Ray.checked(run, feasible, direction) : Optional.empty();
    }

    private double leastGrowthBeyond(double radius) {
        double growth = 1;
        for (int face = 0; face < cone.faces() && growth > 0; face++) {
            Model model = cone.onFace(cone.beyond(radius), face)
                    .minimise(unitCurvature)
                    .build();
            Result least = solve(model);
            relyOn(least);
            // The margin covers the rounding of the small model's own coefficients.
            growth = Math.min(growth, least.bound() - 1e-11);
        }
        return growth * curvatureScale;
    }

    private Problem boxed(double[] base, double radius) {
        double[] lower = problem.lower().clone();
        double[] upper = problem.upper().clone();
        for (int j : problem.unboundedVariables()) {
            lower[j] = Math.max(lower[j], Math.floor(base[j] - radius));
            upper[j] = Math.min(upper[j], Math.ceil(base[j] + radius));
        }
        return problem.withBounds(lower, upper);
    }

    /** A bound that is taken from an inner solve takes for granted what that did. */
    private void relyOn(Result inner) {
        for (String assumption : inner.assumptions()) {
            run.assume(assumption);
        }
    }

    private Result solve(Model model) {
        Options options = Options.defaults()
                .with(Options.NODE_LIMIT, MOST_NODES)
                .with(Options.FEASIBILITY_TOLERANCE, Math.min(1e-8, run.feasibilityTolerance()))
                .with(Options.RELATIVE_GAP, 0.1)
                .with(Options.ABSOLUTE_GAP, 1e-10);
        return SubModel.solve(provider, model, options, run);
    }
}
