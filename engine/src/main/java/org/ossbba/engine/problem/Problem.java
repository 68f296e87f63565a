package org.ossbba.engine.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Row;
import org.ossbba.spi.Sense;
import org.ossbba.spi.Variable;

/**
 * The model as the searches see it: always minimised and, after presolve, with no factored products. Threads share one, so nobody writes to
 * its arrays.
 */
public final class Problem {
    private final Quadratic objective;
    private final List<Constraint> rows;
    private final List<Constraint> linearRows;
    private final List<Constraint> quadraticRows;
    private final List<String> names;
    private final double[] lower;
    private final double[] upper;
    private final boolean[] integer;

    public Problem(
            Quadratic objective,
            List<Constraint> rows,
            List<String> names,
            double[] lower,
            double[] upper,
            boolean[] integer) {
        this.objective = objective;
        this.rows = List.copyOf(rows);
        this.names = List.copyOf(names);
        this.lower = lower;
        this.upper = upper;
        this.integer = integer;
        List<Constraint> linear = new ArrayList<>();
        List<Constraint> quadratic = new ArrayList<>();
        for (Constraint row : rows) {
            (row.body().isLinear() ? linear : quadratic).add(row);
        }
        linearRows = List.copyOf(linear);
        quadraticRows = List.copyOf(quadratic);
    }

    /** The model with the same variables and rows, its products multiplied out, and negated if it is maximised. */
    public static Problem of(Model model) {
        Problem written = asWritten(model);
        List<Constraint> rows = new ArrayList<>();
        for (Constraint row : written.rows) {
            rows.add(Constraint.of(row.name(), row.lower(), row.body().expanded(), row.upper()));
        }
        return written.withRows(rows).withObjective(written.objective.expanded());
    }

    /** The same with nothing multiplied out or moved, for presolve to start from. */
    public static Problem asWritten(Model model) {
        List<Constraint> rows = new ArrayList<>();
        for (Row row : model.rows()) {
            rows.add(new Constraint(row.name(), row.lower(), row.body().asWritten(), row.upper()));
        }
        List<String> names = new ArrayList<>();
        double[] lower = new double[model.variables().size()];
        double[] upper = new double[lower.length];
        boolean[] integer = new boolean[lower.length];
        for (Variable variable : model.variables()) {
            names.add(variable.name());
            lower[variable.index()] = variable.lower();
            upper[variable.index()] = variable.upper();
            integer[variable.index()] = variable.isInteger();
        }
        Quadratic objective =
                model.sense() == Sense.MAXIMISE ? model.objective().times(-1) : model.objective();
        return new Problem(objective.asWritten(), rows, names, lower, upper, integer);
    }

    /**
     * The step between the terms of degree two that suffice to judge a function's scale. Each pass over all terms of a
     * dense one, in code that is not yet compiled, would add 1% to a short solve.
     */
    public static int stride(Quadratic function, int variables) {
        return function.size() / (4 * variables + 100) | 1;
    }

    /** The number of variables. */
    public int size() {
        return lower.length;
    }

    /** The objective with its constant, so that its value is the user's up to the sign. */
    public Quadratic objective() {
        return objective;
    }

    public List<Constraint> rows() {
        return rows;
    }

    public List<Constraint> linearRows() {
        return linearRows;
    }

    public List<Constraint> quadraticRows() {
        return quadraticRows;
    }

    public List<String> names() {
        return names;
    }

    public double[] lower() {
        return lower;
    }

    public double[] upper() {
        return upper;
    }

    public boolean[] integer() {
        return integer;
    }

    public boolean hasIntegers() {
        for (boolean whole : integer) {
            if (whole) {
                return true;
            }
        }
        return false;
    }

    public int integers() {
        int count = 0;
        for (boolean whole : integer) {
            count += whole ? 1 : 0;
        }
        return count;
    }

    /** Whether the objective has no product of two different variables. */
    public boolean hasSeparableObjective() {
        for (int k = 0; k < objective.size(); k++) {
            if (objective.first(k) != objective.second(k)) {
                return false;
            }
        }
        return true;
    }

    public boolean isBinary(int variable) {
        return integer[variable] && lower[variable] == 0 && upper[variable] == 1;
    }

    public boolean isBounded(int variable) {
        return upper[variable] - lower[variable] < Double.POSITIVE_INFINITY;
    }

    /** The variables that lack a bound on at least one side. */
    public int[] unboundedVariables() {
        int[] found = new int[size()];
        int count = 0;
        for (int j = 0; j < found.length; j++) {
            if (!isBounded(j)) {
                found[count++] = j;
            }
        }
        return Arrays.copyOf(found, count);
    }

    public Problem withBounds(double[] newLower, double[] newUpper) {
        return new Problem(objective, rows, names, newLower.clone(), newUpper.clone(), integer);
    }

    /** The problem with more continuous variables after its own. The bounds are those of all variables. */
    public Problem withVariables(List<String> moreNames, double[] newLower, double[] newUpper) {
        List<String> all = new ArrayList<>(names);
        all.addAll(moreNames);
        return new Problem(
                objective, rows, all, newLower.clone(), newUpper.clone(), Arrays.copyOf(integer, all.size()));
    }

    /** The problem with a free variable for each form, in order after its own, and an equality that ties the two. */
    public Problem withVariablesFor(Collection<Linear> forms, String namePrefix) {
        List<String> moreNames = new ArrayList<>();
        List<Constraint> allRows = new ArrayList<>(rows);
        double[] newLower = Arrays.copyOf(lower, size() + forms.size());
        double[] newUpper = Arrays.copyOf(upper, newLower.length);
        for (Linear form : forms) {
            int j = size() + moreNames.size();
            String name = namePrefix + names.get(form.variable(0));
            moreNames.add(name);
            newLower[j] = Double.NEGATIVE_INFINITY;
            newUpper[j] = Double.POSITIVE_INFINITY;
            allRows.add(new Constraint(
                    name, 0, Quadratic.builder().add(1, form).add(-1, j).build(), 0));
        }
        return withVariables(moreNames, newLower, newUpper).withRows(allRows);
    }

    public Problem withRows(List<Constraint> newRows) {
        return new Problem(objective, newRows, names, lower, upper, integer);
    }

    public Problem withObjective(Quadratic newObjective) {
        return new Problem(newObjective, rows, names, lower, upper, integer);
    }

    /** The same problem as a model, for a solve within a solve. */
    public Model toModel() {
        return toBuilder().build();
    }

    /** The same, open for more variables and rows. */
    public Model.Builder toBuilder() {
        Model.Builder builder = Model.builder();
        for (int j = 0; j < size(); j++) {
            if (integer[j]) {
                builder.integer(names.get(j), lower[j], upper[j]);
            } else {
                builder.variable(names.get(j), lower[j], upper[j]);
            }
        }
        for (Constraint row : rows) {
            builder.between(row.name(), row.lower(), row.body(), row.upper());
        }
        return builder.minimise(objective);
    }
}
