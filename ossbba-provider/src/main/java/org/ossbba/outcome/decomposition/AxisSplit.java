package org.ossbba.outcome.decomposition;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ossbba.engine.bound.Plane;
import org.ossbba.engine.curvature.Direction;
import org.ossbba.engine.curvature.Split;
import org.ossbba.engine.limits.Clock;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.technique.Reformulation;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Quadratic;

/**
 * The other classic split of a quadratic: add a square of each variable until it is convex. That gives more directions
 * than the eigenvectors do, but their secants are exact at the corners of the box.
 */
public final class AxisSplit extends Reformulation<SplitObjective> {
    /** It must cut the secants' greatest error to this share, to make up for its extra directions. */
    private static final double WORTHWHILE = 0.7;

    private static final int LEAST_RANK = 6;

    private final Clock clock;

    public AxisSplit(Run run) {
        super("axis-split", run);
        clock = run.clock();
    }

    /** The split along the axes, if its secants err much less than those of the one by eigenvectors. */
    @Override
    protected Optional<SplitObjective> rewrite(SplitObjective given) {
        Split byEigenvectors = given.split();
        Problem problem = given.problem();
        int rank = byEigenvectors.directions().size();
        // On a curved row the optimum is at no corner.
        if (rank < LEAST_RANK || !problem.quadraticRows().isEmpty()) {
            return Optional.empty();
        }
        // In units of the widths, each variable needs the most negative eigenvalue of its block.
        double[] curvature = new double[problem.size()];
        double error = 0;
        for (Direction direction : byEigenvectors.directions()) {
            Linear form = direction.form();
            double range = 0;
            double squaredLength = 0;
            for (int k = 0; k < form.size(); k++) {
                double reach = Math.abs(form.coefficient(k)) * widthOf(problem, form.variable(k));
                range += reach;
                squaredLength += reach * reach;
            }
            error += direction.weight() * range * range;
            for (int k = 0; k < form.size(); k++) {
                curvature[form.variable(k)] = Math.max(curvature[form.variable(k)], direction.weight() * squaredLength);
            }
        }
        double axisError = 0;
        int axes = 0;
        for (double each : curvature) {
            axisError += each;
            axes += each > 0 ? 1 : 0;
        }
        if (!(axisError < WORTHWHILE * error) || axes > 2.5 * rank) {
            return Optional.empty();
        }
        Quadratic.Builder convex = Quadratic.builder().add(1, given.function());
        List<Direction> directions = new ArrayList<>();
        for (int j = 0; j < curvature.length; j++) {
            if (curvature[j] > 0 && widthOf(problem, j) > 0) {
                double weight = curvature[j] * (1 + 1e-9) / (widthOf(problem, j) * widthOf(problem, j));
                convex.add(weight, j, j);
                directions.add(new Direction(weight, Linear.builder().add(1, j).build()));
            }
        }
        Split rest = Split.of(convex.build(), 1, problem.lower(), problem.upper(), clock);
        directions.addAll(rest.directions());
        Split split = new Split(rest.convex(), directions, rest.neglected() + Plane.ROUNDING * axisError);
        return Optional.of(new SplitObjective(problem, given.function(), split, split.neglected()));
    }

    private static double widthOf(Problem problem, int j) {
        return Split.unit(problem.lower()[j], problem.upper()[j]);
    }
}
