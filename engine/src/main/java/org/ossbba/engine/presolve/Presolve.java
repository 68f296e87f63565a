package org.ossbba.engine.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.limits.Clock;
import org.ossbba.engine.problem.Functions;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.statistics.Statistics;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Options;
import org.ossbba.spi.Row;
import org.ossbba.spi.Text;
import org.ossbba.spi.Variable;
import org.ossbba.spi.exact.Sum;

/** Turns a model into a smaller {@link Problem} with the same optimal value, and maps points between the two. */
public final class Presolve {
    private final Model model;
    private final Reading reading;
    private final double tolerance;
    private final double[] origin;
    private final Statistics statistics;
    private final Postsolve postsolve = new Postsolve();
    private final List<Shear> shears = new ArrayList<>();
    private final Map<Integer, Row> definingRows = new TreeMap<>();
    private final Pass pass;
    private final Problem problem;
    private final String summary;

    /** Presolves with no limit and with every reduction on. */
    public Presolve(Model model, double tolerance, boolean reduce) {
        this(model, tolerance, Reading.first(reduce), Options.defaults(), Clock.unlimited());
    }

    /**
     * Throws {@link ArithmeticException} if the model's numbers overflow.
     *
     * @param tolerance a miss up to this is not taken for infeasibility
     * @param options say which reductions are switched off
     * @param clock once it says stop, the reductions that are left are skipped
     */
    public Presolve(Model model, double tolerance, Reading reading, Options options, Clock clock) {
        this.model = model;
        this.reading = reading;
        this.tolerance = tolerance;
        statistics = new Statistics(options);
        Settings settings = new Settings(reading, tolerance, clock, statistics);
        Problem given = Problem.asWritten(model);
        origin = new double[given.size()];
        if (reading.reduce()) {
            Conditioning conditioning = Conditioning.of(given, settings);
            pass = conditioning.pass();
            shears.addAll(conditioning.shears);
            for (Step step : conditioning.steps) {
                postsolve.push(step);
            }
            for (int j = 0; j < origin.length; j++) {
                origin[j] = conditioning.originOf(j);
            }
        } else {
            double[] units = new double[given.size()];
            Arrays.fill(units, 1);
            pass = new Pass(given, Centring.multiplyingOut(given, origin), units, settings, false);
        }
        int tightened = pass.tightenedBounds();
        pass.draft.reduce(true);
        postsolve.pushAll(pass.draft.postsolve);
        problem = pass.draft.problem();
        findDefiningRows();
        int defined = pass.draft.defined.cardinality() + pass.draft.aggregated;
        summary = Text.count(pass.origin.length - problem.size() - defined, "variable") + " fixed, "
                + Text.count(pass.widenings.length - problem.rows().size(), "row") + " removed, "
                + Text.count(tightened, "bound")
                + " tightened" + (defined == 0 ? "" : ", " + defined + " defined by a row") + conditioning();
    }

    private String conditioning() {
        int centred = 0;
        int scaled = 0;
        for (int j = 0; j < origin.length; j++) {
            centred += origin[j] != 0 ? 1 : 0;
            scaled += pass.scaling.units()[j] != 1 ? 1 : 0;
        }
        return (centred == 0 ? "" : ", " + centred + " centred")
                + (scaled == 0 ? "" : ", " + scaled + " rescaled")
                + (shears.isEmpty() ? "" : ", " + shears.size() + " combined")
                + (pass.draft.isRelaxed() ? "; huge bounds are left out at first" : "");
    }

    /** Whether this is the first reading of that model. */
    public boolean isOf(Model other, double otherTolerance, boolean reduce) {
        return model.equals(other) && tolerance == otherTolerance && reading.reduce() == reduce;
    }

    public Problem problem() {
        return problem;
    }

    /** What each reduction did. */
    public Statistics statistics() {
        return statistics;
    }

    public Reading reading() {
        return reading;
    }

    /** Why the model is infeasible, if presolve could tell. */
    public Optional<String> contradiction() {
        return pass.draft.contradiction();
    }

    public String summary() {
        return summary;
    }

    /** What the problem takes for granted, a sentence each. */
    public List<String> assumptions() {
        for (Shear shear : shears) {
            if (shear.droppedNoise()) {
                return List.of(Shear.ASSUMPTION);
            }
        }
        return List.of();
    }

    /** Whether the problem is only a relaxation of the model. */
    public boolean droppedHugeBounds() {
        return pass.draft.isRelaxed();
    }

    /** What 1 in the problem's objective is in the model's, the sense aside. */
    public double objectiveUnit() {
        return pass.scaling.objectiveUnit();
    }

    /** Whether the objective has other terms or units than the user gave it. */
    public boolean rewroteObjective() {
        return objectiveUnit() != 1 || pass.scaling.rescalesVariables() || !pass.draft.definedByRow.isEmpty();
    }

    /** The same as {@link #objectiveUnit} for a row of the model. */
    public double rowUnit(int row) {
        return pass.scaling.rowUnits()[row];
    }

    /** The size that a variable of the model has at a value, in the terms of the search: at least its unit. */
    public double sizeOf(int variable, double value) {
        return Math.max(unitOf(variable), Math.abs(value - origin[variable]));
    }

    /** Whether some variable is measured in a unit above the user's. */
    public boolean enlargedUnits() {
        return Kernels.largest(pass.scaling.units(), pass.origin.length) > 1;
    }

    public double unitOf(int variable) {
        return pass.scaling.units()[variable];
    }

    /** How far a row of the model was widened: in the user's units, or in the row's own if those are smaller. */
    public double widening(int row) {
        return pass.widenings[row];
    }

    /** The model's point for a point of the problem. */
    public double[] restore(double[] point) {
        double[] restored = postsolve.restore(point);
        for (Variable variable : model.variables()) {
            // Rounding on the way back may step over a bound. Bounds that cross within the tolerance stay as they are.
            double value = restored[variable.index()];
            double within = Math.max(variable.lower(), Math.min(variable.upper(), value));
            boolean movable = !variable.isInteger() && variable.lower() <= variable.upper();
            restored[variable.index()] = (movable ? within : value) + 0.0;
        }
        for (Map.Entry<Integer, Row> defined : definingRows.entrySet()) {
            meet(defined.getValue(), defined.getKey(), restored);
        }
        return restored;
    }

    /** Gives a variable that a row defines its last digits from that row as written. */
    private void meet(Row row, int variable, double[] point) {
        double coefficient = Functions.linearCoefficient(row.body(), variable);
        for (int round = 0; round < 2 && Double.isFinite(Kernels.largest(point, point.length)); round++) {
            double above = Double.isFinite(row.upper())
                    ? Sum.of(row.body(), point, row.upper()).value()
                    : -1;
            double below = Double.isFinite(row.lower())
                    ? Sum.of(row.body(), point, row.lower()).value()
                    : 1;
            double step = -(above > 0 ? above : Math.min(0, below)) / coefficient;
            // Only an inequality has room for a whole last digit.
            boolean overshoots = round > 0 && row.lower() < row.upper() && step != 0;
            Variable bounds = model.variables().get(variable);
            double moved = point[variable] + (overshoots ? Math.signum(step) * Math.ulp(point[variable]) : step);
            point[variable] = moved >= bounds.lower() && moved <= bounds.upper() ? moved : point[variable];
        }
    }

    private void findDefiningRows() {
        BitSet defined = pass.draft.definedByRow;
        for (Row row : defined.isEmpty() ? List.<Row>of() : model.rows()) {
            Linear linear = row.body().linear();
            for (int k = 0; k < linear.size() && !row.body().isLinear(); k++) {
                if (defined.get(linear.variable(k))) {
                    definingRows.put(linear.variable(k), row);
                }
            }
        }
    }

    /** The model's direction for a ray of the problem. A variable that a row defines gets its first step. */
    public double[] restoreRay(double[] point, double[] ray) {
        return postsolve.restoreRay(point, ray).direction();
    }

    /** Whether some variable that a row defines follows a curve along a ray of the problem. */
    public boolean bends(double[] point, double[] ray) {
        return postsolve.restoreRay(point, ray).bends();
    }

    /** The problem's point for a point of the model, within the problem's bounds. */
    public double[] reduce(double[] values) {
        double[] point = postsolve.reduce(values);
        for (int j = 0; j < point.length; j++) {
            point[j] = Math.max(problem.lower()[j], Math.min(problem.upper()[j], point[j]));
        }
        return point;
    }

    /** The user's start point as a point of the problem, with 0 for missing values; empty if all are missing. */
    public Optional<double[]> start() {
        return startWith(0);
    }

    /** The same with NaN for whatever depends on a missing value. */
    public Optional<double[]> partialStart() {
        return startWith(Double.NaN);
    }

    private Optional<double[]> startWith(double missing) {
        double[] given = new double[model.variables().size()];
        boolean any = false;
        for (Variable variable : model.variables()) {
            any |= model.start(variable).isPresent();
            given[variable.index()] = model.start(variable).orElse(missing);
        }
        return any ? Optional.of(reduce(given)) : Optional.empty();
    }
}
