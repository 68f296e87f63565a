package org.ossbba.engine.presolve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Model;
import org.ossbba.spi.Variable;

/** Turns a model into a smaller {@link Problem} with the same optimal value, and maps points between the two. */
public final class Presolve {
    /** Each pass can find bounds that call for another origin or other units. */
    private static final int MOST_PASSES = 3;
    /** Implied bounds call for other units once a range is below this share of its unit. */
    private static final double NARROW = 0x1p-11;

    private final Model model;
    private final Reading reading;
    private final double tolerance;
    private final List<Step> steps = new ArrayList<>();
    private final List<Shear> shears = new ArrayList<>();
    private final Pass pass;
    private final Problem problem;
    private final String summary;

    /**
     * @param tolerance a miss up to this is not taken for infeasibility
     * @param reduce false keeps every variable, bound and row in its place, as a certificate needs
     */
    public Presolve(Model model, double tolerance, boolean reduce) {
        this(model, tolerance, Reading.first(reduce));
    }

    /** Throws {@link ArithmeticException} if the model's numbers overflow. */
    public Presolve(Model model, double tolerance, Reading reading) {
        this.model = model;
        this.tolerance = tolerance;
        this.reading = reading;
        Problem given = Problem.asWritten(model);
        if (reading.reduce()) {
            steps.add(new Lifting(given, new BitSet()));
            given = steps.get(0).problem();
            pass = conditioned(given);
            steps.addAll(pass.steps);
            steps.add(new FixedVariables(pass.tightening.problem()));
            problem = steps.get(steps.size() - 1).problem();
        } else {
            pass = new Pass(given, new double[given.size()], new double[given.size()], reading, tolerance);
            problem = pass.tightening.problem();
        }
        int defined = pass.defined.size();
        summary = (pass.origin.length - problem.size() - defined) + " variables fixed, "
                + (pass.widenings.length - problem.rows().size()) + " rows removed, " + pass.tightenedBounds()
                + " bounds tightened" + (defined == 0 ? "" : ", " + defined + " defined by a row") + conditioning();
    }

    /** Chooses the variables, their origin and their units. Each pass starts from the exact data again. */
    private Pass conditioned(Problem lifted) {
        Problem given = lifted;
        Pass latest = passWithin(given, given.lower(), given.upper());
        for (FlatDirections.Scope scope : FlatDirections.Scope.values()) {
            // Intervals miss much of what linear rows imply, but linear programs cost too much to run for every model.
            boolean any = !shears(given, latest, scope, 1).isEmpty();
            if (any) {
                latest.narrowByLinearPrograms();
            }
            List<Shear> found = any ? shears(given, latest, scope, Integer.MAX_VALUE) : List.of();
            if (!found.isEmpty()) {
                shears.addAll(found);
                steps.addAll(found);
                given = found.get(found.size() - 1).problem();
                latest = passWithin(given, given.lower(), given.upper());
            }
        }
        BitSet unbounded = latest.unboundedVariables();
        Lifting ratios = unbounded.isEmpty() ? null : new Lifting(given, unbounded);
        if (ratios != null && ratios.lifted()) {
            steps.add(ratios);
            given = ratios.problem();
            latest = passWithin(given, given.lower(), given.upper());
        }
        for (int count = 1; count < MOST_PASSES && isWorthRepeating(given, latest); count++) {
            latest = passWithin(given, latest.lower, latest.upper);
        }
        return latest;
    }

    private static List<Shear> shears(Problem given, Pass latest, FlatDirections.Scope scope, int most) {
        boolean[] wide = latest.tightening.contradiction().isPresent() ? null : latest.wideVariables();
        return wide == null ? List.of() : FlatDirections.shears(given, wide, latest.scaling.units(), scope, most);
    }

    private Pass passWithin(Problem given, double[] lower, double[] upper) {
        double[] widths = upper.clone();
        Kernels.add(widths, -1, lower, 0, widths.length);
        return new Pass(given, originWithin(given, lower, upper), widths, reading, tolerance);
    }

    private double[] originWithin(Problem given, double[] lower, double[] upper) {
        double[] centre = reading.centre();
        return centre == null ? Centring.origin(given, lower, upper) : reduced(centre);
    }

    private boolean isWorthRepeating(Problem given, Pass latest) {
        double[] origin = originWithin(given, latest.lower, latest.upper);
        boolean worth = false;
        for (int j = 0; j < origin.length; j++) {
            double width = latest.upper[j] - latest.lower[j];
            worth |= Math.abs(origin[j] - latest.origin[j]) > Math.abs(origin[j]) / 100 && origin[j] != 0;
            double unit = latest.scaling.units()[j];
            worth |= unit > 1 && width < NARROW * unit;
        }
        return worth && latest.tightening.contradiction().isEmpty();
    }

    private String conditioning() {
        int centred = 0;
        int scaled = 0;
        for (int j = 0; j < pass.origin.length; j++) {
            centred += pass.origin[j] != 0 ? 1 : 0;
            scaled += pass.scaling.units()[j] != 1 ? 1 : 0;
        }
        return (centred == 0 ? "" : ", " + centred + " centred")
                + (scaled == 0 ? "" : ", " + scaled + " rescaled")
                + (shears.isEmpty() ? "" : ", " + shears.size() + " combined")
                + (pass.droppedHugeBounds ? "; huge bounds are left out at first" : "");
    }

    public Problem problem() {
        return problem;
    }

    public Reading reading() {
        return reading;
    }

    /** Why the model is infeasible, if presolve could tell. */
    public Optional<String> contradiction() {
        return pass.tightening.contradiction();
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
        return pass.droppedHugeBounds;
    }

    /** What 1 in the problem's objective is in the model's, the sense aside. */
    public double objectiveUnit() {
        return pass.scaling.objectiveUnit();
    }

    /** Whether the objective has other terms or units than the user gave it. */
    public boolean rewroteObjective() {
        return objectiveUnit() != 1 || !pass.objectiveRows.isEmpty();
    }

    /** The same as {@link #objectiveUnit} for a row of the model. */
    public double rowUnit(int row) {
        return pass.scaling.rowUnits()[row];
    }

    /** The size that a variable of the model has at a value, in the terms of the search: at least its unit. */
    public double sizeOf(int variable, double value) {
        return Math.max(unitOf(variable), Math.abs(value - pass.origin[variable]));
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
        double[] restored = point.clone();
        for (int k = steps.size() - 1; k >= 0; k--) {
            restored = steps.get(k).restore(restored);
        }
        for (Variable variable : model.variables()) {
            // Rounding on the way back may step over a bound. Bounds that cross within the tolerance stay as they are.
            double value = restored[variable.index()];
            double within = Math.max(variable.lower(), Math.min(variable.upper(), value));
            boolean movable = !variable.isInteger() && variable.lower() <= variable.upper();
            restored[variable.index()] = (movable ? within : value) + 0.0;
        }
        return restored;
    }

    /** The model's direction for a ray of the problem. A variable that a row defines gets its first step. */
    public double[] restoreRay(double[] point, double[] ray) {
        double[] from = point;
        double[] direction = ray;
        for (int k = steps.size() - 1; k >= 0; k--) {
            direction = steps.get(k).restoreRay(from, direction);
            from = steps.get(k).restore(from);
        }
        return direction;
    }

    /** Whether some variable that a row defines follows a curve along a ray of the problem. */
    public boolean bends(double[] ray) {
        return !pass.defined.isEmpty() && pass.bends(steps.get(steps.size() - 1).restoreRay(ray, ray));
    }

    /** The problem's point for a point of the model, within the problem's bounds. */
    public double[] reduce(double[] values) {
        double[] point = reduced(values);
        for (int j = 0; j < point.length; j++) {
            point[j] = Math.max(problem.lower()[j], Math.min(problem.upper()[j], point[j]));
        }
        return point;
    }

    /** Takes a point through the steps so far. */
    private double[] reduced(double[] values) {
        double[] point = values.clone();
        for (Step step : steps) {
            point = step.reduce(point);
        }
        return point;
    }

    /** The user's start point as a point of the problem, with 0 for missing values; empty if all are missing. */
    public Optional<double[]> start() {
        double[] given = new double[model.variables().size()];
        boolean any = false;
        for (Variable variable : model.variables()) {
            any |= model.start(variable).isPresent();
            given[variable.index()] = model.start(variable).orElse(0);
        }
        return any ? Optional.of(reduce(given)) : Optional.empty();
    }
}
