package org.ossbba.engine.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Variable;
import org.ossbba.spi.exact.Gradient;

/** Turns a model into a smaller {@link Problem} with the same optimal value, and maps points between the two. */
public final class Presolve {
    /** A derived bound makes vertices degenerate, so it replaces a given one only if it takes this share off. */
    private static final double WORTHWHILE = 0.05;

    private final Model model;
    private final Lifting lifting;
    private final List<ObjectiveRow> objectiveRows;
    private final double[] fixedValues;
    private final int[] originalIndex;
    private final Problem problem;
    private final String summary;
    private @Nullable String contradiction;

    /**
     * @param tolerance a miss up to this is not taken for infeasibility
     * @param reduce false keeps every variable, bound and row in its place, as a certificate needs
     */
    public Presolve(Model model, double tolerance, boolean reduce) {
        this.model = model;
        lifting = new Lifting(model, reduce);
        Problem lifted = lifting.problem();
        objectiveRows = reduce ? ObjectiveRow.findAll(lifted) : List.of();
        Problem moved = objectiveRows.isEmpty()
                ? lifted
                : objectiveRows.get(objectiveRows.size() - 1).problem();
        Problem tight = reduce ? tightened(moved, tolerance) : checked(moved, moved.lower(), moved.upper(), tolerance);
        fixedValues = tight.lower();
        int[] newIndex = new int[tight.size()];
        int[] kept = new int[tight.size()];
        int size = 0;
        int tightenedBounds = 0;
        for (int j = 0; j < newIndex.length; j++) {
            boolean fixed = reduce && tight.lower()[j] == tight.upper()[j];
            newIndex[j] = fixed ? -1 : size;
            if (!fixed) {
                kept[size++] = j;
                tightenedBounds +=
                        (tight.lower()[j] > moved.lower()[j] ? 1 : 0) + (tight.upper()[j] < moved.upper()[j] ? 1 : 0);
            }
        }
        originalIndex = Arrays.copyOf(kept, size);
        problem = reduce ? withoutFixed(tight, newIndex) : tight;
        summary = (newIndex.length - size - objectiveRows.size()) + " variables fixed, "
                + (lifted.rows().size() - problem.rows().size()) + " rows removed, " + tightenedBounds
                + " bounds tightened"
                + (objectiveRows.isEmpty() ? "" : ", " + objectiveRows.size() + " defined by a row");
    }

    public Problem problem() {
        return problem;
    }

    /** Why the model is infeasible, if presolve could tell. */
    public Optional<String> contradiction() {
        return Optional.ofNullable(contradiction);
    }

    public String summary() {
        return summary;
    }

    /** The model's point for a point of the problem. */
    public double[] restore(double[] point) {
        double[] full = fixedValues.clone();
        for (int j = 0; j < originalIndex.length; j++) {
            full[originalIndex[j]] = point[j];
        }
        for (ObjectiveRow row : objectiveRows) {
            full[row.variable()] = row.value().valueAt(full);
        }
        return Arrays.copyOf(full, model.variables().size());
    }

    /** Whether a ray of the problem is one of the model, where a variable that equals a quadratic may follow a curve. */
    public boolean keepsStraight(double[] ray) {
        double[] full = new double[fixedValues.length];
        for (int j = 0; j < originalIndex.length; j++) {
            full[originalIndex[j]] = ray[j];
        }
        for (ObjectiveRow row : objectiveRows) {
            if (row.equality() && Gradient.curvature(row.value()).valueAt(full) != 0) {
                return false;
            }
        }
        return true;
    }

    /** The model's direction for a ray of the problem. A variable that held the objective gets its first step. */
    public double[] restoreRay(double[] point, double[] ray) {
        double[] next = point.clone();
        for (int j = 0; j < ray.length; j++) {
            next[j] += ray[j];
        }
        double[] from = restore(point);
        double[] direction = restore(next);
        for (int j = 0; j < direction.length; j++) {
            direction[j] -= from[j];
        }
        for (int j = 0; j < ray.length && originalIndex[j] < direction.length; j++) {
            direction[originalIndex[j]] = ray[j];
        }
        return direction;
    }

    /** The user's start point as a point of the problem, with 0 for missing values; empty if all are missing. */
    public Optional<double[]> start() {
        double[] given = new double[model.variables().size()];
        boolean any = false;
        for (Variable variable : model.variables()) {
            any |= model.start(variable).isPresent();
            given[variable.index()] = model.start(variable).orElse(0);
        }
        if (!any) {
            return Optional.empty();
        }
        double[] full = lifting.extend(given);
        double[] point = new double[originalIndex.length];
        for (int j = 0; j < point.length; j++) {
            point[j] = Math.max(problem.lower()[j], Math.min(problem.upper()[j], full[originalIndex[j]]));
        }
        return Optional.of(point);
    }

    private Problem tightened(Problem given, double tolerance) {
        double[] lower = given.lower().clone();
        double[] upper = given.upper().clone();
        for (int j = 0; j < lower.length; j++) {
            if (given.integer()[j]) {
                lower[j] = Math.ceil(lower[j] - tolerance) + 0.0;
                upper[j] = Math.floor(upper[j] + tolerance) + 0.0;
            }
        }
        Problem bounded = withSingletonsAsBounds(checked(given, lower, upper, tolerance));
        lower = bounded.lower().clone();
        upper = bounded.upper().clone();
        if (contradiction == null
                && !new Propagator(bounded, tolerance, false).tighten(lower, upper, Double.POSITIVE_INFINITY)) {
            contradiction = "The bounds that the rows imply contradict each other.";
        }
        for (int j = 0; j < lower.length; j++) {
            double width = bounded.upper()[j] - bounded.lower()[j];
            if (!bounded.integer()[j] && bounded.isBounded(j) && upper[j] - lower[j] > (1 - WORTHWHILE) * width) {
                lower[j] = bounded.lower()[j];
                upper[j] = bounded.upper()[j];
            }
        }
        return bounded.withBounds(lower, upper);
    }

    /** Notes bounds and sides that cross, and closes them to a point so that later steps need not care. */
    private Problem checked(Problem given, double[] lowers, double[] uppers, double tolerance) {
        double[] lower = lowers.clone();
        double[] upper = uppers.clone();
        for (int j = 0; j < lower.length; j++) {
            if (lower[j] > upper[j]) {
                if (lower[j] - upper[j] > tolerance) {
                    contradiction = "The bounds of variable " + given.names().get(j) + " leave it no value.";
                }
                lower[j] = (lower[j] + upper[j]) / 2;
                upper[j] = lower[j];
            }
        }
        List<Constraint> rows = new ArrayList<>();
        for (Constraint row : given.rows()) {
            if (row.lower() - row.upper() > tolerance) {
                contradiction = "The sides of row " + row.name() + " cross.";
            }
            double middle = (row.lower() + row.upper()) / 2;
            rows.add(row.lower() > row.upper() ? new Constraint(row.name(), middle, row.body(), middle) : row);
        }
        return given.withRows(rows).withBounds(lower, upper);
    }

    private static Problem withSingletonsAsBounds(Problem given) {
        double[] lower = given.lower().clone();
        double[] upper = given.upper().clone();
        List<Constraint> rows = new ArrayList<>();
        for (Constraint row : given.rows()) {
            Linear linear = row.body().linear();
            if (row.body().isLinear() && linear.size() == 1 && !given.integer()[linear.variable(0)]) {
                int j = linear.variable(0);
                double a = linear.coefficient(0);
                double least = Math.max(lower[j], (a > 0 ? row.lower() : row.upper()) / a);
                double most = Math.min(upper[j], (a > 0 ? row.upper() : row.lower()) / a);
                // A row that crosses the bounds stays, to be judged in its own units.
                if (least <= most && least < Double.POSITIVE_INFINITY && most > Double.NEGATIVE_INFINITY) {
                    lower[j] = least + 0.0;
                    upper[j] = most + 0.0;
                    continue;
                }
            }
            if (Double.isFinite(row.lower()) || Double.isFinite(row.upper())) {
                rows.add(row);
            }
        }
        return given.withRows(rows).withBounds(lower, upper);
    }

    private Problem withoutFixed(Problem given, int[] newIndex) {
        int size = originalIndex.length;
        List<String> names = new ArrayList<>();
        double[] lower = new double[size];
        double[] upper = new double[size];
        boolean[] integer = new boolean[size];
        for (int j = 0; j < size; j++) {
            names.add(given.names().get(originalIndex[j]));
            lower[j] = given.lower()[originalIndex[j]];
            upper[j] = given.upper()[originalIndex[j]];
            integer[j] = given.integer()[originalIndex[j]];
        }
        List<Constraint> rows = new ArrayList<>();
        for (Constraint row : given.rows()) {
            Quadratic body = substituted(row.body(), newIndex);
            // A row that is left with no variables was judged by the propagator.
            if (body.size() + body.linear().size() > 0) {
                rows.add(Constraint.of(row.name(), row.lower(), body, row.upper()));
            }
        }
        return new Problem(substituted(given.objective(), newIndex), rows, names, lower, upper, integer);
    }

    private Quadratic substituted(Quadratic function, int[] newIndex) {
        if (originalIndex.length == newIndex.length) {
            return function;
        }
        Linear linear = function.linear();
        Quadratic.Builder sum = Quadratic.builder().constant(linear.constant());
        for (int k = 0; k < linear.size(); k++) {
            addMultiple(sum, linear.coefficient(k), linear.variable(k), newIndex);
        }
        for (int k = 0; k < function.size(); k++) {
            int i = function.first(k);
            int j = function.second(k);
            if (newIndex[i] < 0) {
                addMultiple(sum, function.coefficient(k) * fixedValues[i], j, newIndex);
            } else if (newIndex[j] < 0) {
                sum.add(function.coefficient(k) * fixedValues[j], newIndex[i]);
            } else {
                sum.add(function.coefficient(k), newIndex[i], newIndex[j]);
            }
        }
        return sum.build();
    }

    private void addMultiple(Quadratic.Builder sum, double coefficient, int variable, int[] newIndex) {
        if (newIndex[variable] < 0) {
            sum.constant(coefficient * fixedValues[variable]);
        } else {
            sum.add(coefficient, newIndex[variable]);
        }
    }
}
