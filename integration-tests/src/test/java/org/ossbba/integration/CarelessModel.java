package org.ossbba.integration;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Row;
import org.ossbba.spi.Sense;
import org.ossbba.spi.Variable;

/** A tidy model written with some of the habits that real users have. It means the same, and maps its answers back. */
final class CarelessModel {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final double[] HUGE = {1e9, 1e12, 1e20, 1e30, Double.MAX_VALUE};
    private static final double[] ORIGINS = {45_000, 500_000, 5_400_000, -5_400_000, 20_240_101};

    enum Habit {
        HUGE_BOUNDS,
        BOUNDS_AS_ROWS,
        SHIFTED_ORIGIN,
        VARIABLE_SCALES,
        ROW_SCALES,
        OBJECTIVE_SCALE,
        MAXIMISED,
        MULTIPLIED_OUT,
        SPLIT_VARIABLES,
        REDUNDANT_ROWS,
        ROUNDED_ROWS,
        GOOD_START,
        BAD_START,
        INFEASIBLE_START
    }

    final Set<Habit> habits;
    final Model model;
    /** The objective is the tidy one times this, which is negative if it is maximised. */
    final double objectiveScale;

    private final TidyModel tidy;
    private final Random random;
    private final Model.Builder builder = Model.builder();
    private final double huge;
    /** Each tidy variable, in the careless ones. */
    private final List<Linear> images = new ArrayList<>();

    /** @param optimum a good start, if the tidy model has one */
    CarelessModel(TidyModel tidy, Set<Habit> habits, Random random, double[] optimum) {
        this.tidy = tidy;
        this.habits = habits;
        this.random = random;
        huge = has(Habit.HUGE_BOUNDS) ? HUGE[random.nextInt(HUGE.length)] : INFINITY;
        for (int j = 0; j < tidy.size; j++) {
            addVariable(j, has(Habit.GOOD_START) ? optimum[j] : start(j));
        }
        for (TidyModel.Function row : tidy.rows) {
            addRow(row);
        }
        objectiveScale = (has(Habit.OBJECTIVE_SCALE) ? scale() : 1) * (has(Habit.MAXIMISED) ? -1 : 1);
        model = builder.objective(
                        objectiveScale > 0 ? Sense.MINIMISE : Sense.MAXIMISE, written(tidy.objective, objectiveScale))
                .build();
    }

    /** Each habit has a chance of one in four, unless the rounding of the data would then change the model's meaning. */
    static Set<Habit> someHabits(Random random, boolean unbounded) {
        Set<Habit> habits = EnumSet.noneOf(Habit.class);
        for (Habit habit : Habit.values()) {
            if (random.nextInt(4) == 0 && !(unbounded && habit == Habit.HUGE_BOUNDS)) {
                habits.add(habit);
            }
        }
        if (habits.contains(Habit.SHIFTED_ORIGIN)) {
            habits.remove(Habit.ROUNDED_ROWS);
            if (habits.contains(Habit.MULTIPLIED_OUT)) {
                habits.removeAll(List.of(Habit.VARIABLE_SCALES, Habit.ROW_SCALES, Habit.OBJECTIVE_SCALE));
            }
        }
        return habits;
    }

    private boolean has(Habit habit) {
        return habits.contains(habit);
    }

    private boolean sometimes(Habit habit) {
        return has(habit) && random.nextInt(3) > 0;
    }

    private double scale() {
        return Double.parseDouble("1e" + (random.nextInt(19) - 9));
    }

    private double start(int j) {
        return has(Habit.INFEASIBLE_START) ? random.nextInt(2001) - 1000 : tidy.planted[j];
    }

    /** The careless variable is the origin plus the scale times the tidy one, or is two that differ by that. */
    private void addVariable(int j, double tidyStart) {
        double origin = sometimes(Habit.SHIFTED_ORIGIN) ? ORIGINS[random.nextInt(ORIGINS.length)] : 0;
        origin = has(Habit.MULTIPLIED_OUT) ? Math.min(origin, 5_400_000) : origin;
        double scale = origin == 0 && !tidy.integer[j] && sometimes(Habit.VARIABLE_SCALES) ? scale() : 1;
        double lower = origin + scale * tidy.lower[j];
        double upper = origin + scale * tidy.upper[j];
        double none = Math.min(Double.MAX_VALUE, huge * Math.max(1, scale));
        none = huge == INFINITY ? INFINITY : none;
        double start = origin + scale * tidyStart;
        boolean split = has(Habit.SPLIT_VARIABLES) && random.nextBoolean();
        boolean asRow = split || sometimes(Habit.BOUNDS_AS_ROWS);
        Linear variable = split
                ? variable("p" + j, j, 0, none, Math.max(0, start))
                        .minus(variable("q" + j, j, 0, none, Math.max(0, -start)))
                : variable(
                        "x" + j,
                        j,
                        asRow ? -none : Math.max(lower, -none),
                        asRow ? none : Math.min(upper, none),
                        start);
        if (asRow && (Double.isFinite(lower) || Double.isFinite(upper))) {
            builder.between("range" + j, lower, variable, upper);
        }
        images.add(variable.minus(origin).times(1 / scale));
    }

    private Linear variable(String name, int j, double lower, double upper, double start) {
        Variable variable =
                tidy.integer[j] ? builder.integer(name, lower, upper) : builder.variable(name, lower, upper);
        if (has(Habit.GOOD_START) || has(Habit.BAD_START) || has(Habit.INFEASIBLE_START)) {
            builder.start(variable, start);
        }
        return variable.toLinear();
    }

    private void addRow(TidyModel.Function row) {
        addRow(row, sometimes(Habit.ROW_SCALES) ? scale() : 1);
        if (sometimes(Habit.REDUNDANT_ROWS)) {
            addRow(row, 1 + random.nextInt(3));
        }
        // Far out, seven digits would no longer say the same.
        boolean near = tidy.shape.compareTo(TidyModel.Shape.GROWTH) <= 0;
        if (near && row.weights.isEmpty() && sometimes(Habit.ROUNDED_ROWS)) {
            int divisor = random.nextBoolean() ? 9 : 21;
            Linear.Builder body = Linear.builder();
            for (int j = 0; j < tidy.size; j++) {
                body.add(typed((double) row.linear[j] / divisor), images.get(j));
            }
            double constant = row.linear[tidy.size];
            builder.between(
                    "typed",
                    typed((row.lower - constant) / divisor),
                    body.build(),
                    typed((row.upper - constant) / divisor));
        }
    }

    private static double typed(double value) {
        return Math.rint(value * 1e8) / 1e8;
    }

    /** Like a modelling tool, this moves the constant of a row that is multiplied out to its sides. */
    private void addRow(TidyModel.Function row, double scale) {
        Quadratic body = written(row, scale);
        double constant = body.asWritten().linear().constant();
        double none = Math.max(huge, 1e20) * Math.max(1, scale);
        builder.between(
                "row" + random.nextInt(100),
                Math.max(-none, scale * row.lower - constant),
                body.minus(constant),
                Math.min(none, scale * row.upper - constant));
    }

    private Quadratic written(TidyModel.Function function, double scale) {
        Quadratic.Builder sum = Quadratic.builder().add(scale, written(function.linear));
        for (int k = 0; k < function.weights.size(); k++) {
            sum.add(
                    scale * function.weights.get(k),
                    written(function.factors.get(2 * k)),
                    written(function.factors.get(2 * k + 1)));
        }
        return has(Habit.MULTIPLIED_OUT) ? sum.build().expanded() : sum.build();
    }

    private Linear written(int[] form) {
        Linear.Builder sum = Linear.builder().constant(form[tidy.size]);
        for (int j = 0; j < tidy.size; j++) {
            sum.add(form[j], images.get(j));
        }
        return sum.build();
    }

    double[] tidyPoint(double[] values) {
        return images.stream().mapToDouble(image -> image.valueAt(values)).toArray();
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(tidy.shape + " " + habits + "\n" + model.sense() + " "
                + model.objective().asWritten());
        for (Row row : model.rows()) {
            text.append("\n  " + row.lower() + " <= " + row.body().asWritten() + " <= " + row.upper());
        }
        for (Variable variable : model.variables()) {
            text.append("\n  " + variable.lower() + " <= x" + variable.index() + " <= " + variable.upper()
                    + (variable.isInteger() ? ", whole" : ""));
        }
        return text.toString();
    }
}
