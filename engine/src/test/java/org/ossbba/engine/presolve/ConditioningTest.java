package org.ossbba.engine.presolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ossbba.engine.limits.Clock;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Options;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Solution;
import org.ossbba.spi.Variable;
import org.ossbba.spi.exact.Sum;

/** Presolve as a whole: it loses no point that could be optimal, and brings back only feasible ones. */
class ConditioningTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    static IntStream seeds() {
        return IntStream.range(0, 400);
    }

    /** Far origins, odd units, missing bounds and dependent columns, around a planted point. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aFeasiblePointKeepsItsValueThereAndBack(int seed) {
        Random random = new Random(seed);
        Model.Builder builder = Model.builder();
        double[] planted = new double[2 + random.nextInt(4)];
        List<Linear> near = new ArrayList<>();
        for (int j = 0; j < planted.length; j++) {
            boolean whole = random.nextInt(3) == 0;
            double origin = random.nextInt(3) == 0 ? 5_400_000 : 0;
            double unit = whole || origin != 0 ? 1 : Math.scalb(1.0, 30 * (random.nextInt(3) - 1));
            planted[j] = origin + unit * random.nextInt(4);
            double lower = random.nextBoolean() ? origin : -INFINITY;
            double upper = random.nextInt(3) == 0 ? origin + 5 * unit : INFINITY;
            Variable x = whole ? builder.integer("x" + j, lower, upper) : builder.variable("x" + j, lower, upper);
            near.add(x.minus(origin).times(1 / unit));
        }
        for (int i = random.nextInt(3); i > 0; i--) {
            Quadratic body = function(random, near);
            double value = body.valueAt(planted);
            builder.between("row" + i, random.nextBoolean() ? value : -INFINITY, body, value + random.nextInt(2));
        }
        Model model = builder.minimise(function(random, near)).build();

        Presolve presolve = new Presolve(model, 1e-7, true);
        if (presolve.droppedHugeBounds()) {
            presolve = new Presolve(
                    model, 1e-7, presolve.reading().withHugeBounds(), Options.defaults(), Clock.unlimited());
        }
        assertTrue(presolve.contradiction().isEmpty());
        double[] point = presolve.reduce(planted);
        Solution reduced = Solution.of(presolve.problem().toModel(), point);
        Solution back = Solution.of(model, presolve.restore(point));
        // What is not centred keeps its large terms, whose rounding the bounds are charged for.
        double rounding = 1e-15
                * presolve.objectiveUnit()
                * Sum.of(presolve.problem().objective(), point, 0).magnitude();
        assertTrue(
                reduced.isFeasible(1e-6) && back.isFeasible(1e-5), reduced.rowViolation() + " " + back.rowViolation());
        assertEquals(back.objective(), reduced.objective() * presolve.objectiveUnit(), 1e-5 + rounding);
        assertTrue(back.objective() <= model.objective().valueAt(planted) + 1e-5);
    }

    private static Quadratic function(Random random, List<Linear> variables) {
        Quadratic.Builder sum = Quadratic.builder().add(1, form(random, variables));
        for (int k = random.nextInt(3); k > 0; k--) {
            Linear left = form(random, variables);
            sum.add(random.nextInt(5) - 2, left, random.nextBoolean() ? left : form(random, variables));
        }
        return sum.build();
    }

    private static Linear form(Random random, List<Linear> variables) {
        return Linear.dot(random.ints(variables.size(), -3, 4).asDoubleStream().toArray(), variables);
    }

    @Test
    void aSplitVariableBecomesOne() {
        Model.Builder builder = Model.builder();
        Linear difference = builder.integer("p", 0, 1e20)
                .times(5)
                .minus(builder.integer("q", 0, 1e20).times(3));
        builder.between("range", -7.5, difference, 2);
        Presolve presolve =
                new Presolve(builder.minimise(difference.squared().expanded()).build(), 1e-7, true);
        assertEquals(1, presolve.problem().size());
        assertEquals(9, presolve.problem().upper()[0] - presolve.problem().lower()[0]);
        assertEquals(List.of(), presolve.assumptions());
    }

    @Test
    void noiseThatIsDroppedIsOwnedUpTo() {
        Model.Builder builder = Model.builder();
        Linear form =
                builder.variable("x").times(0.1).minus(builder.variable("y").times(0.3));
        Presolve presolve =
                new Presolve(builder.minimise(form.squared().expanded()).build(), 1e-7, true);
        assertEquals(1, presolve.problem().objective().size());
        assertEquals(List.of(Shear.ASSUMPTION), presolve.assumptions());
    }

    @Test
    void aRowOfIntegersTakesOnlyMultiplesOfItsDivisor() {
        Model.Builder builder = Model.builder();
        builder.equalTo(
                "odd",
                builder.integer("x", 0, 99)
                        .times(4)
                        .minus(builder.integer("y", 0, 99).times(6)),
                1);
        assertTrue(new Presolve(builder.build(), 1e-7, true)
                .contradiction()
                .orElseThrow()
                .contains("odd"));
    }

    @Test
    void anOrdinaryModelIsLeftInItsOwnTerms() {
        Model.Builder builder = Model.builder();
        Variable x = builder.variable("x", 1, 40);
        Variable y = builder.variable("y", -3, 700);
        Model model = builder.minimise(x.times(y).times(0.3).plus(y)).build();
        assertEquals(
                model.objective(), new Presolve(model, 1e-7, true).problem().objective());
    }
}
