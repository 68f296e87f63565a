package org.ossbba.engine.convex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.algebra.SparseRow;
import org.ossbba.engine.curvature.Block;
import org.ossbba.engine.limits.Clock;
import org.ossbba.engine.lp.LpStatus;
import org.ossbba.engine.lp.SimplexSolver;

/**
 * The sparse path, for large programs with linear rows and little or no convex part. Each block of that part becomes a
 * variable above its tangents, and a step adds the tangents that cut off the last point and re-solves by the simplex
 * method. No dense matrix over the variables is ever formed.
 */
final class TangentSolver implements ConvexSolver {
    private final ConvexProgram program;
    private final Clock clock;
    private final int n;
    private final List<Block> blocks;
    private final SimplexSolver simplex;
    private final List<Cut> cuts = new ArrayList<>();
    private final double[] objectiveCost;
    private final double[] cost;
    private final double[] point;
    private final double[] centre;
    private final double[] multipliers;
    private boolean solved;

    private static final class Cut {
        final int block;
        final double[] touching;

        Cut(int block, double[] touching) {
            this.block = block;
            this.touching = touching;
        }
    }

    TangentSolver(ConvexProgram program, Clock clock) {
        this.program = program;
        this.clock = clock;
        n = program.variables;
        blocks = program.objective.form.blocks();
        simplex = new SimplexSolver(n + blocks.size());
        for (int i = 0; i < program.forms.length; i++) {
            SparseRow form = program.forms[i];
            simplex.addRow(
                    program.formLower[i], program.formUpper[i], form.variables(), form.coefficients(), form.size());
        }
        for (int b = 0; b < blocks.size(); b++) {
            simplex.setBounds(n + b, 0, Double.POSITIVE_INFINITY);
            simplex.setCost(n + b, 1);
        }
        objectiveCost = new double[n];
        program.objective.linear.addTo(objectiveCost, 1);
        cost = new double[n];
        point = new double[n];
        centre = new double[n];
        multipliers = new double[program.forms.length];
    }

    @Override
    public Claim step(Request request, Tangents tangents, int step) {
        if (step == 0) {
            load(request);
        } else if (solved) {
            addCuts(point, request.harmless);
        }
        double room = request.cutoff - request.constant - program.objective.constant;
        LpStatus status = simplex.solve(
                solved || step == 0 ? room + 1e-9 * Math.abs(room) : Double.POSITIVE_INFINITY,
                10_000 + 50L * (n + simplex.rows()),
                clock);
        clock.check();
        solved = status == LpStatus.OPTIMAL;
        publish(request, status != LpStatus.INFEASIBLE);
        if (status == LpStatus.UNBOUNDED && !blocks.isEmpty() && step < mostSteps() / 2) {
            // The ray may only lack a tangent, so touch the convex part ever further along it.
            for (int j = 0; j < n; j++) {
                cost[j] = point[j] + Math.scalb(simplex.ray(j), 2 * step);
            }
            addCuts(cost, Double.NEGATIVE_INFINITY);
            return Claim.ON_THE_WAY;
        }
        return switch (status) {
            case OPTIMAL -> Claim.MODEL_OPTIMUM;
            case CUTOFF -> Claim.ON_THE_WAY;
            case INFEASIBLE -> Claim.INFEASIBLE;
            case UNBOUNDED -> Claim.UNBOUNDED;
            default -> Claim.FAILED;
        };
    }

    private void load(Request request) {
        simplex.setPrimalTolerance(Math.min(1e-9, request.primalTolerance));
        for (int j = 0; j < n; j++) {
            cost[j] = objectiveCost[j] + request.cost[j];
            if (simplex.lower(j) != request.lower[j] || simplex.upper(j) != request.upper[j]) {
                simplex.setBounds(j, request.lower[j], request.upper[j]);
            }
        }
        for (int i = n; i < program.coordinates; i++) {
            program.outcome(i).addTo(cost, request.cost[i]);
            simplex.setSides(i - n, request.lower[i], request.upper[i]);
        }
        for (int j = 0; j < n; j++) {
            if (simplex.cost(j) != cost[j]) {
                simplex.setCost(j, cost[j]);
            }
        }
        if (cuts.size() > 40 + 8 * blocks.size()) {
            dropSlackCuts();
        }
    }

    private void dropSlackCuts() {
        List<Cut> old = new ArrayList<>(cuts);
        int first = program.forms.length;
        cuts.clear();
        simplex.removeRows(row -> {
            boolean unwanted = row >= first && row - first < old.size() / 2 && simplex.isRowBasic(row);
            if (row >= first && !unwanted) {
                cuts.add(old.get(row - first));
            }
            return unwanted;
        });
    }

    /** Adds t &gt;= 2 c'Mx - c'Mc for each block whose variable t falls short of its value at c. */
    private void addCuts(double[] at, double harmless) {
        for (int b = 0; b < blocks.size(); b++) {
            int[] variables = blocks.get(b).variables();
            int size = variables.length;
            double[] touching = new double[size];
            for (int k = 0; k < size; k++) {
                touching[k] = at[variables[k]];
            }
            double[] row = new double[size + 1];
            Kernels.combine(row, touching, blocks.get(b).matrix(), size, 0, size);
            double value = Kernels.dot(row, touching, size);
            if (value - simplex.value(n + b) > harmless / blocks.size() && Double.isFinite(value)) {
                Kernels.scale(row, 2, size);
                row[size] = -1;
                int[] indices = Arrays.copyOf(variables, size + 1);
                indices[size] = n + b;
                simplex.addRow(Double.NEGATIVE_INFINITY, value, indices, row, size + 1);
                cuts.add(new Cut(b, touching));
            }
        }
    }

    /** A weighted sum of tangents to a quadratic lies below the one tangent at the weighted sum of their points. */
    private void publish(Request request, boolean withCosts) {
        for (int j = 0; j < n; j++) {
            point[j] = simplex.value(j);
            centre[j] = point[j];
        }
        for (int i = 0; i < multipliers.length; i++) {
            boolean priced = withCosts && n + i < program.coordinates;
            multipliers[i] = (priced ? request.cost[n + i] : 0) - simplex.multiplier(i);
        }
        for (Block block : blocks) {
            for (int j : block.variables()) {
                centre[j] = 0;
            }
        }
        for (int c = 0; c < cuts.size(); c++) {
            Cut cut = cuts.get(c);
            double weight = -simplex.multiplier(multipliers.length + c);
            for (int k = 0; k < cut.touching.length; k++) {
                centre[blocks.get(cut.block).variables()[k]] += weight * cut.touching[k];
            }
        }
    }

    @Override
    public void restartFrom(double[] hint, double[] hintedMultipliers) {
        addCuts(hint, Double.NEGATIVE_INFINITY);
    }

    @Override
    public void startLike(ConvexSolver other) {
        if (other instanceof TangentSolver warm) {
            simplex.restore(warm.simplex.basis());
        }
    }

    @Override
    public int mostSteps() {
        return blocks.isEmpty() ? 2 : 60 + 20 * program.objective.form.largestBlock();
    }

    @Override
    public double[] point() {
        return point;
    }

    @Override
    public double[] centre() {
        return blocks.isEmpty() ? point : centre;
    }

    @Override
    public double[] multipliers() {
        return multipliers;
    }

    @Override
    public long iterations() {
        return simplex.iterations();
    }

    @Override
    public long work() {
        return 2 * simplex.work();
    }
}
