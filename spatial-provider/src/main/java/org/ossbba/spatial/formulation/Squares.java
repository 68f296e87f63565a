package org.ossbba.spatial.formulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ossbba.engine.algebra.PivotedCholesky;
import org.ossbba.engine.curvature.Block;
import org.ossbba.engine.curvature.Direction;
import org.ossbba.engine.curvature.Split;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.technique.Reformulation;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Quadratic;

/**
 * Rewrites functions as sums of squares of new variables, where that relaxes better than their products do: convex
 * functions, cones, dense functions of low rank, and squared distances. Each new variable gets a linear equality.
 */
public final class Squares extends Reformulation<Problem> {
    private static final int LARGEST_SPARSE_BLOCK = 1500;
    /** Above this many products, a linear program with a column for each is too slow at any rank. */
    private static final int MANY_PRODUCTS = 20_000;

    private final boolean keepsCones;
    private final Run run;
    private final Map<Linear, Integer> variableOfForm = new LinkedHashMap<>();
    private int variables;

    /** @param keepsCones whether rows that are cones already stay as they are */
    public Squares(boolean keepsCones, Run run) {
        super("sums-of-squares", run);
        this.keepsCones = keepsCones;
        this.run = run;
    }

    /** A problem with the same optimum, whose leading variables are those of the given one. */
    @Override
    protected Optional<Problem> rewrite(Problem problem) {
        variableOfForm.clear();
        variables = problem.size();
        Quadratic objective = rewritten(problem, problem.objective(), 1, false);
        boolean changed = !objective.equals(problem.objective());
        List<Constraint> rows = new ArrayList<>();
        for (Constraint row : problem.rows()) {
            int sign = Double.isInfinite(row.lower()) ? 1 : Double.isInfinite(row.upper()) ? -1 : 0;
            boolean mayBeCone = row.body().linear().size() == 0 && (sign > 0 ? row.upper() <= 0 : row.lower() >= 0);
            Quadratic body = keepsCones && Cone.isConvex(row, problem)
                    ? row.body()
                    : rewritten(problem, row.body(), sign, mayBeCone);
            changed |= !body.equals(row.body());
            rows.add(new Constraint(row.name(), row.lower(), body, row.upper()));
        }
        if (!changed) {
            return Optional.empty();
        }
        return Optional.of(problem.withRows(rows)
                .withObjective(objective)
                .withVariablesFor(variableOfForm.keySet(), "a form in "));
    }

    /** The sign is 1 if the function is to be small, -1 if large, and 0 if it is held on both sides. */
    private Quadratic rewritten(Problem problem, Quadratic function, int sign, boolean mayBeCone) {
        if (function.size() < 2) {
            return function;
        }
        run.clock().check();
        Map<Integer, Double> diagonal = new HashMap<>();
        Map<Integer, Integer> degree = new HashMap<>();
        for (int k = 0; k < function.size(); k++) {
            if (function.first(k) == function.second(k)) {
                diagonal.put(function.first(k), function.coefficient(k));
            } else {
                degree.put(function.first(k), degree.getOrDefault(function.first(k), 0) + 1);
                degree.put(function.second(k), degree.getOrDefault(function.second(k), 0) + 1);
            }
        }
        if (degree.isEmpty()) {
            return function;
        }
        if (isSumOfDistances(function, diagonal, degree)) {
            return withDistances(function, degree.keySet());
        }
        boolean mayBeConvex = true;
        for (int j : degree.keySet()) {
            mayBeConvex &= sign * diagonal.getOrDefault(j, 0.0) > 0;
        }
        boolean dense = function.size() >= 4 * degree.size();
        // With a column for each of millions of products, no step is short enough to notice a time limit.
        int largestBlock = function.size() > 50 * MANY_PRODUCTS ? Split.LARGEST_BLOCK : LARGEST_SPARSE_BLOCK;
        run.clock().check();
        if (sign == 0
                || !(mayBeConvex || dense || (mayBeCone && !diagonal.isEmpty()))
                || Block.largestIn(function) > largestBlock) {
            return function;
        }
        Split split = Split.of(function, sign, problem.lower(), problem.upper(), run.clock());
        int coupled = 0;
        for (Direction direction : split.directions()) {
            coupled += direction.form().size() > 1 ? 1 : 0;
        }
        boolean pays = coupled == 0
                || (dense && 5 * coupled <= degree.size())
                || (dense && function.size() > MANY_PRODUCTS)
                || (mayBeCone && split.coneSign(function.linear(), 0, problem.lower(), problem.upper()) != 0);
        return pays ? withSquares(function, sign, split) : function;
    }

    /** Whether each product is the middle term of a multiple of (x - y)^2 or (x + y)^2. */
    private static boolean isSumOfDistances(
            Quadratic function, Map<Integer, Double> diagonal, Map<Integer, Integer> degree) {
        for (int k = 0; k < function.size(); k++) {
            int i = function.first(k);
            int j = function.second(k);
            double weight = diagonal.getOrDefault(i, 0.0);
            if (i != j
                    && !(degree.getOrDefault(i, 0) + degree.getOrDefault(j, 0) == 2
                            && weight == diagonal.getOrDefault(j, 0.0)
                            && Math.abs(function.coefficient(k)) == 2 * Math.abs(weight))) {
                return false;
            }
        }
        return true;
    }

    private Quadratic withDistances(Quadratic function, Set<Integer> paired) {
        Quadratic.Builder sum = Quadratic.builder().add(1, function.linear());
        for (int k = 0; k < function.size(); k++) {
            int i = function.first(k);
            int j = function.second(k);
            if (i != j) {
                // Terms are sorted, so the square of the first variable comes just before.
                double weight = function.coefficient(k - 1);
                double sign = function.coefficient(k) / (2 * weight);
                addSquare(sum, weight, Linear.builder().add(1, i).add(sign, j).build());
            } else if (!paired.contains(i)) {
                sum.add(function.coefficient(k), i, i);
            }
        }
        return sum.build();
    }

    private Quadratic withSquares(Quadratic function, int sign, Split split) {
        Quadratic.Builder sum = Quadratic.builder().add(1, function.linear());
        for (Direction direction : split.directions()) {
            addSquare(sum, -sign * direction.weight(), direction.form());
        }
        for (Block block : split.convex().blocks()) {
            addFactors(sum, sign, block);
        }
        if (split.neglected() > run.options().allowedGap(0) / 100) {
            run.assume("Curvature at rounding level was counted as zero.");
        }
        return sum.build();
    }

    /** Adds the rows of a pivoted Cholesky factorisation. Leaving out a convex remainder only relaxes the function. */
    private void addFactors(Quadratic.Builder sum, int sign, Block block) {
        int size = block.variables().length;
        double[][] rest = new double[size][];
        double[] diagonal = new double[size];
        for (int i = 0; i < size; i++) {
            rest[i] = block.matrix()[i].clone();
            diagonal[i] = rest[i][i];
        }
        PivotedCholesky factors = new PivotedCholesky(rest, diagonal);
        double noise = 4e-15 + 3e-16 * size;
        for (int pivot = factors.nextPivot(noise); pivot >= 0; pivot = factors.nextPivot(noise)) {
            run.clock().check();
            double[] row = factors.eliminate(pivot);
            Linear.Builder form = Linear.builder();
            for (int i = 0; i < size; i++) {
                form.add(row[i] / row[pivot], block.variables()[i]);
            }
            addSquare(sum, sign * row[pivot], form.build());
        }
    }

    private void addSquare(Quadratic.Builder sum, double weight, Linear form) {
        if (form.size() == 1) {
            sum.add(weight * form.coefficient(0) * form.coefficient(0), form.variable(0), form.variable(0));
            return;
        }
        int j = variableOfForm.getOrDefault(form, variables + variableOfForm.size());
        variableOfForm.put(form, j);
        sum.add(weight, j, j);
    }
}
