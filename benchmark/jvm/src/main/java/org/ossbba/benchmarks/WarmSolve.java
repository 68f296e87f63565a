package org.ossbba.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.ossbba.engine.convex.ConvexProgram;
import org.ossbba.engine.convex.ConvexRelaxation;
import org.ossbba.engine.convex.Solvers;
import org.ossbba.engine.convex.SplitFunction;
import org.ossbba.engine.curvature.Direction;
import org.ossbba.engine.curvature.Split;
import org.ossbba.engine.domain.IntervalPropagation;
import org.ossbba.engine.limits.Clock;
import org.ossbba.engine.presolve.Presolve;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.Quadratic;

/** One convex solve with its safe bound, at n = 100 with 10 dense rows and r = 5, after λ has moved. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class WarmSolve {
    private final Walk linearRows = new Walk(0);
    private final Walk twoBalls = new Walk(2);

    @Benchmark
    public double linearRows() {
        return linearRows.step();
    }

    @Benchmark
    public double twoQuadraticRows() {
        return twoBalls.step();
    }

    /** A random walk of λ in the box of outcomes, by up to a quarter of its width along one axis. */
    private static final class Walk {
        private final Random random = new Random(1);
        private final Problem problem;
        private final List<Direction> directions;
        private final ConvexRelaxation relaxation;
        private final double[] place;
        private final double[] costs;

        Walk(int balls) {
            Model model = Families.dense(100, 5, balls, 1);
            Run run = new Run(model, new Presolve(model, 1e-7, false), Options.defaults(), Monitor.silent());
            problem = run.presolve().problem();
            directions = split(problem.objective()).directions();
            List<SplitFunction> rows = new ArrayList<>();
            for (Constraint row : problem.quadraticRows()) {
                rows.add(convexPart(row.body().minus(row.upper())));
            }
            ConvexProgram program = new ConvexProgram(problem, List.of(), convexPart(problem.objective()), rows);
            relaxation = new ConvexRelaxation(program, run, Solvers.USUAL);
            place = new double[directions.size()];
            costs = new double[problem.size()];
        }

        private Split split(Quadratic function) {
            return Split.of(function, 1, problem.lower(), problem.upper(), Clock.unlimited());
        }

        private SplitFunction convexPart(Quadratic function) {
            return SplitFunction.quadratic(split(function).convex(), function.linear(), new int[0], new double[0]);
        }

        double step() {
            int axis = random.nextInt(place.length);
            Direction direction = directions.get(axis);
            double[] range =
                    IntervalPropagation.range(direction.form().toQuadratic(), problem.lower(), problem.upper());
            double next = place[axis] + random.nextDouble(-0.25, 0.25) * (range[1] - range[0]);
            double move = Math.max(range[0], Math.min(range[1], next)) - place[axis];
            place[axis] += move;
            for (int k = 0; k < direction.form().size(); k++) {
                costs[direction.form().variable(k)] -=
                        2 * direction.weight() * move * direction.form().coefficient(k);
            }
            return relaxation.boundWithCosts(problem.lower(), problem.upper(), costs, 0);
        }
    }
}
