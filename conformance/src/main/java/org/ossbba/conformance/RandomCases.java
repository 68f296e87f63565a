package org.ossbba.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.ossbba.conformance.Case.Known;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Sense;
import org.ossbba.spi.Variable;

/** Seeded models with whole coefficients, each built around a feasible point. */
final class RandomCases {
    private static final int SMALL_SIZE = 4;

    private static final List<Case> LONG_SEARCHES =
            List.of(spinGlass(80, false), spinGlass(80, true), spinGlass(24, false), spinGlass(24, true), convex(80));

    private enum Rows {
        NO,
        LINEAR,
        CONVEX,
        NON_CONVEX
    }

    private RandomCases() {}

    /** The longest first. The later ones are for providers that take less. */
    static List<Case> longSearches() {
        return LONG_SEARCHES;
    }

    /** One indefinite model for each kind of row, with none, half or all of its variables integer. */
    static List<Case> small(int seed) {
        List<Case> cases = new ArrayList<>();
        Random random = new Random(seed);
        for (Rows rows : Rows.values()) {
            for (int integers = 0; integers <= SMALL_SIZE; integers += SMALL_SIZE / 2) {
                cases.add(small(
                        "seed " + seed + ", " + rows + " rows, " + integers + " integers", rows, integers, random));
            }
        }
        return cases;
    }

    private static Case small(String name, Rows rows, int integers, Random random) {
        Model.Builder model = Model.builder();
        double[] point = new double[SMALL_SIZE];
        for (int j = 0; j < SMALL_SIZE; j++) {
            point[j] = whole(random, 2);
            double lower = point[j] - 1 - random.nextInt(2);
            double upper = point[j] + 1 + random.nextInt(2);
            if (j < integers) {
                model.integer("x" + j, lower, upper);
            } else {
                model.variable("x" + j, lower, upper);
            }
        }
        if (rows != Rows.NO) {
            Linear below = linear(SMALL_SIZE, random);
            model.atMost("below", below, below.valueAt(point) + 1);
            Linear range = linear(SMALL_SIZE, random);
            double width = 2 * random.nextInt(2);
            model.between("range", range.valueAt(point) - width, range, range.valueAt(point) + width);
        }
        if (rows == Rows.CONVEX || rows == Rows.NON_CONVEX) {
            Quadratic curved = rows == Rows.CONVEX
                    ? linear(SMALL_SIZE, random)
                            .squared()
                            .plus(linear(SMALL_SIZE, random).squared())
                            .expanded()
                    : dense(SMALL_SIZE, random);
            model.atMost("curved", curved, curved.valueAt(point) + 4);
        }
        Quadratic objective = random.nextBoolean()
                ? dense(SMALL_SIZE, random)
                : linear(SMALL_SIZE, random).times(linear(SMALL_SIZE, random));
        model.objective(
                random.nextBoolean() ? Sense.MINIMISE : Sense.MAXIMISE, objective.plus(linear(SMALL_SIZE, random)));
        return Case.of(name, model.build(), Known.FEASIBLE_POINT, point);
    }

    /** Dense couplings of either sign over the unit cube, on which every known bound is weak. */
    private static Case spinGlass(int size, boolean binary) {
        Random random = new Random(size);
        Model.Builder model = Model.builder();
        List<Linear> spins = new ArrayList<>();
        Quadratic.Builder energy = Quadratic.builder();
        for (int j = 0; j < size; j++) {
            Variable variable = binary ? model.binary("x" + j) : model.variable("x" + j, 0, 1);
            Linear spin = variable.times(2).minus(1);
            for (Linear other : spins) {
                energy.add(whole(random, 9), spin, other);
            }
            spins.add(spin);
        }
        Quadratic objective = energy.build();
        return Case.of(
                "spin glass of " + size + (binary ? " binaries" : " variables"),
                model.minimise(objective).build(),
                Known.FEASIBLE_POINT,
                goodCorner(objective, size));
    }

    /** Concave over dense rows: each node is a linear program of some weight, yet the relaxation stays small. */
    static Case heavyNodes() {
        int size = 100;
        int concave = 30;
        Random random = new Random(size);
        Model.Builder model = Model.builder();
        Quadratic.Builder squares = Quadratic.builder();
        for (int j = 0; j < size; j++) {
            model.variable("x" + j, -1, 1);
            if (j < concave) {
                squares.add(-1 - random.nextInt(9), j, j);
            }
        }
        for (int i = 0; i < size; i++) {
            model.between("slab" + i, -3, linear(size, random), 3);
        }
        Model built = model.minimise(squares.build().plus(linear(size, random))).build();
        return Case.of("concave over " + size + " slabs", built, Known.FEASIBLE_POINT, new double[size]);
    }

    private static Case convex(int size) {
        Random random = new Random(size);
        Model.Builder model = Model.builder();
        Quadratic.Builder squares = Quadratic.builder();
        for (int j = 0; j < size; j++) {
            model.variable("x" + j, 0, 1);
            squares.add(1, linear(size, random).minus(whole(random, 9)).squared());
        }
        Model built = model.minimise(squares.build()).build();
        return Case.of("least squares in " + size + " variables", built, Known.FEASIBLE_POINT, new double[size]);
    }

    /** A corner that no single flip improves: the better the witness, the more false bounds it shows up. */
    private static double[] goodCorner(Quadratic objective, int size) {
        double[] corner = new double[size];
        double best = objective.valueAt(corner);
        for (int j = 0, unchanged = 0; unchanged < size; j = (j + 1) % size) {
            corner[j] = 1 - corner[j];
            double value = objective.valueAt(corner);
            if (value < best) {
                best = value;
                unchanged = 0;
            } else {
                corner[j] = 1 - corner[j];
                unchanged++;
            }
        }
        return corner;
    }

    private static Linear linear(int size, Random random) {
        Linear.Builder sum = Linear.builder();
        for (int j = 0; j < size; j++) {
            sum.add(whole(random, 3), j);
        }
        return sum.build();
    }

    private static Quadratic dense(int size, Random random) {
        Quadratic.Builder sum = Quadratic.builder();
        for (int i = 0; i < size; i++) {
            for (int j = i; j < size; j++) {
                sum.add(whole(random, 3), i, j);
            }
        }
        return sum.build();
    }

    private static int whole(Random random, int greatest) {
        return random.nextInt(2 * greatest + 1) - greatest;
    }
}
