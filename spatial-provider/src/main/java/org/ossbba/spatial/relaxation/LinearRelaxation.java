package org.ossbba.spatial.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.bound.LinearPlanes;
import org.ossbba.engine.bound.Plane;
import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.lp.Basis;
import org.ossbba.engine.lp.LpStatus;
import org.ossbba.engine.lp.SimplexSolver;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Relaxation;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.spatial.formulation.Columns;
import org.ossbba.spatial.formulation.Formulation;
import org.ossbba.spatial.formulation.LinearRow;

/** The linear program of one box: the formulation's rows, a row for the objective, and cuts. One per thread. */
public final class LinearRelaxation extends Relaxation {
    /** The operations of the simplex method are scattered, so each takes longer than one of a dense loop. */
    public static final long SIMPLEX_WEIGHT = 4;
    /** The root starts with all envelopes, unless there are more than this to a variable. Below it, few stay tight. */
    public static final int ENVELOPES_PER_VARIABLE = 8;

    /** The bounds of all columns, as they were last taken from the domain. Nobody else writes to them. */
    public final double[] lower;

    public final double[] upper;
    /** The last solve's point. */
    public final double[] point;

    public final SimplexSolver program;
    public final CutBuffer buffer;

    /** What the techniques that work on this relaxation also need. */
    public final Formulation formulation;

    public final Domain domain;
    public final Run run;

    private final Plane plane;
    private final int objectiveRow;
    private final List<Cut> cuts = new ArrayList<>();
    private LpStatus status = LpStatus.FAILED;
    private boolean current;
    private double least;
    private long work;
    private long solves;
    private long mostWork = Long.MAX_VALUE;
    private final BooleanSupplier stop = new BooleanSupplier() {
        @Override
        public boolean getAsBoolean() {
            return work() > mostWork || run.clock().getAsBoolean();
        }
    };

    /** What a later solve needs to start where one ended. Immutable. */
    public record State(List<Cut> cuts, Basis basis) {
        public int bytes() {
            return (int) basis.bytes() + 24 * cuts.size();
        }
    }

    public LinearRelaxation(Formulation formulation, Domain domain, Run run) {
        super("lp", Schedule.Fixed.ALWAYS, run);
        this.domain = domain;
        this.formulation = formulation;
        this.run = run;
        int size = formulation.columns.size();
        lower = Arrays.copyOf(formulation.problem.lower(), size);
        upper = Arrays.copyOf(formulation.problem.upper(), size);
        formulation.columns.boundProducts(lower, upper);
        point = new double[size];
        plane = new Plane(size);
        buffer = new CutBuffer(formulation.columns, lower, upper);
        program = new SimplexSolver(size);
        program.setPrimalTolerance(Math.max(1e-11, Math.min(1e-8, run.feasibilityTolerance() / 100)));
        for (LinearRow row : formulation.rows) {
            program.addRow(row.lower, row.upper, row.columns, row.coefficients, row.size());
        }
        LinearRow objective = formulation.objective;
        objectiveRow = program.addRow(
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY,
                objective.columns,
                objective.coefficients,
                objective.size());
        setCosts(1);
    }

    private List<Cut> envelopes() {
        List<Cut> envelopes = new ArrayList<>();
        Columns columns = formulation.columns;
        for (int c = columns.variables; c < columns.size(); c++) {
            int i = columns.first[c];
            int j = columns.second[c];
            if (formulation.heldUp[c] && i != j) {
                envelopes.add(new McCormick(i, false, j, false));
                envelopes.add(new McCormick(i, true, j, true));
            }
            if (formulation.heldDown[c]) {
                envelopes.add(new McCormick(i, false, j, true));
            }
            if (formulation.heldDown[c] && i != j) {
                envelopes.add(new McCormick(i, true, j, false));
            }
        }
        return envelopes.size() <= ENVELOPES_PER_VARIABLE * columns.variables ? envelopes : List.of();
    }

    public State state() {
        return new State(List.copyOf(cuts), program.basis());
    }

    /** Takes up the current bounds with the cuts and basis of a box that contains them, or afresh. */
    public void restore(@Nullable State state) {
        List<Cut> wanted = state == null ? envelopes() : state.cuts;
        while (cuts.size() > wanted.size()) {
            cuts.remove(cuts.size() - 1);
        }
        program.truncateRows(objectiveRow + 1 + cuts.size());
        setColumnBounds();
        for (int k = 0; k < wanted.size(); k++) {
            Cut cut = wanted.get(k);
            if (k == cuts.size()) {
                add(cut);
            } else if (isNew(cut, k) || cut.followsBounds()) {
                cuts.set(k, cut);
                rewrite(k);
            }
        }
        if (state != null) {
            program.restore(state.basis);
        }
    }

    @SuppressWarnings("ReferenceEquality") // An equal copy only costs a rewrite.
    private boolean isNew(Cut cut, int place) {
        return cuts.get(place) != cut;
    }

    /** Takes up bounds that have shrunk. */
    public void applyBounds() {
        setColumnBounds();
        for (int k = 0; k < cuts.size(); k++) {
            if (cuts.get(k).followsBounds()) {
                rewrite(k);
            }
        }
    }

    /** Whether the domain has changed since its bounds were taken up. */
    public boolean lagsBehind() {
        int size = domain.size();
        return !Arrays.equals(lower, 0, size, domain.lowers(), 0, size)
                || !Arrays.equals(upper, 0, size, domain.uppers(), 0, size);
    }

    private void setColumnBounds() {
        current = false;
        System.arraycopy(domain.lowers(), 0, lower, 0, domain.size());
        System.arraycopy(domain.uppers(), 0, upper, 0, domain.size());
        formulation.columns.boundProducts(lower, upper);
        for (int c = 0; c < lower.length; c++) {
            program.setBounds(c, lower[c], upper[c]);
        }
        work += 40L * lower.length;
    }

    private void rewrite(int place) {
        double side = write(cuts.get(place));
        program.replaceRow(
                objectiveRow + 1 + place,
                side,
                Double.POSITIVE_INFINITY,
                buffer.indices,
                buffer.coefficients,
                buffer.size);
    }

    public void add(Cut cut) {
        double side = write(cut);
        program.addRow(side, Double.POSITIVE_INFINITY, buffer.indices, buffer.coefficients, buffer.size);
        cuts.add(cut);
    }

    /** Leaves a cut's terms in the buffer and returns its side. A cut that these bounds do not allow is an empty row. */
    public double write(Cut cut) {
        buffer.clear();
        cut.write(buffer);
        work += 100 + 40L * buffer.size;
        if (!buffer.finish()) {
            buffer.clear();
            return Double.NEGATIVE_INFINITY;
        }
        return buffer.side();
    }

    /** Removes the cuts that the last solve did not lean on, if there are more of them than this. */
    public void dropSlackCuts(int tolerated) {
        int firstRow = objectiveRow + 1;
        int slack = 0;
        for (int i = firstRow; i < program.rows(); i++) {
            slack += program.isRowBasic(i) ? 1 : 0;
        }
        if (slack <= tolerated) {
            return;
        }
        List<Cut> kept = new ArrayList<>();
        program.removeRows(new IntPredicate() {
            @Override
            public boolean test(int row) {
                boolean unwanted = row >= firstRow && program.isRowBasic(row);
                if (row >= firstRow && !unwanted) {
                    kept.add(cuts.get(row - objectiveRow - 1));
                }
                return unwanted;
            }
        });
        cuts.clear();
        cuts.addAll(kept);
    }

    @Override
    protected double solve(Node node) {
        return solve(node.cutoff(), Long.MAX_VALUE);
    }

    /** Returns a safe bound on the objective over the box: infinite if it is proved empty. */
    public double solve(double cutoff, long iterationLimit) {
        double target = cutoff - formulation.constant;
        double bound = minimise(target + 1e-7 * (1 + Math.abs(target)), iterationLimit);
        if (status == LpStatus.CUTOFF && bound < target) {
            bound = minimise(Double.POSITIVE_INFINITY, iterationLimit);
        }
        current = true;
        double sum = bound + formulation.constant;
        return Double.isFinite(sum) && formulation.constant != 0 ? Math.nextDown(sum) : sum;
    }

    /** The same for the costs as they are set. */
    public double minimise(double target, long iterationLimit) {
        current = false;
        long most = Math.min(iterationLimit, 2000 + 20L * (program.rows() + lower.length));
        status = program.solve(target, most, stop);
        solves++;
        if (status == LpStatus.STOPPED) {
            run.clock().check();
        }
        for (int c = 0; c < point.length; c++) {
            point[c] = Double.isFinite(program.value(c)) ? program.value(c) : 0;
        }
        work += 2000 + 60L * point.length + 30L * program.rows();
        LinearPlanes.fill(plane, program, status != LpStatus.INFEASIBLE);
        least = plane.least(lower, upper);
        if (least == Double.NEGATIVE_INFINITY && status == LpStatus.OPTIMAL) {
            LinearPlanes.fillWithoutNoise(plane, program);
            least = plane.least(lower, upper);
        }
        if (plane.leak() > 0 && least > Double.NEGATIVE_INFINITY) {
            run.assumeFlat();
        }
        if (status == LpStatus.INFEASIBLE) {
            least = least > 0 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        }
        return least;
    }

    public LpStatus status() {
        return status;
    }

    /** Sets the costs to a multiple of the objective's. */
    public void setCosts(double factor) {
        current = false;
        LinearRow objective = formulation.objective;
        for (int k = 0; k < objective.size(); k++) {
            program.setCost(objective.columns[k], factor * objective.coefficients[k]);
        }
    }

    /** Keeps the objective at most this, which may be infinite. */
    public void capObjective(double cutoff) {
        program.setSides(objectiveRow, Double.NEGATIVE_INFINITY, Math.nextUp(cutoff - formulation.constant));
    }

    /** Whether the last solve was for the objective, and nothing but cuts has changed since. */
    public boolean isCurrent() {
        return current;
    }

    /** The plane behind the last solve, whose slopes are the reduced costs. */
    public Plane plane() {
        return plane;
    }

    /** Its least value, without the objective's constant. */
    public double least() {
        return least;
    }

    /** Solves stop, with the bound that they have, once all work has passed this. */
    public void limitWork(long most) {
        mostWork = most;
    }

    public void count(long operations) {
        work += operations;
    }

    public long work() {
        return work + SIMPLEX_WEIGHT * program.work();
    }

    public long solves() {
        return solves;
    }
}
