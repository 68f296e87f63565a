package org.ossbba.spatial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.ossbba.spi.Limit;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Result;
import org.ossbba.spi.Termination;
import org.ossbba.spi.Variable;

/** Models made of independent parts, each of which is enumerated on its own. */
class ComponentsTest {
    private static final Options ONE_THREAD = Options.defaults().with(Options.THREADS, 1);

    /** Appends a copy of a model's variables and rows, and returns its objective. */
    private static Quadratic append(Model.Builder builder, Model part, String prefix) {
        List<Variable> copies = new ArrayList<>();
        for (Variable variable : part.variables()) {
            String name = prefix + variable.name();
            copies.add(
                    variable.isInteger()
                            ? builder.integer(name, variable.lower(), variable.upper())
                            : builder.variable(name, variable.lower(), variable.upper()));
        }
        int offset = copies.get(0).index();
        part.rows()
                .forEach(row ->
                        builder.between(prefix + row.name(), row.lower(), shifted(row.body(), offset), row.upper()));
        return shifted(part.objective(), offset);
    }

    private static Quadratic shifted(Quadratic function, int offset) {
        Quadratic.Builder sum = Quadratic.builder().constant(function.linear().constant());
        for (int k = 0; k < function.linear().size(); k++) {
            sum.add(function.linear().coefficient(k), offset + function.linear().variable(k));
        }
        for (int k = 0; k < function.size(); k++) {
            sum.add(function.coefficient(k), offset + function.first(k), offset + function.second(k));
        }
        return sum.build();
    }

    @Test
    void theVerdictIsThatOfThePartsTogetherEvenWhereTheirValuesCancel() {
        int split = 0;
        for (int seed = 0; seed < 30; seed++) {
            Model.Builder builder = Model.builder();
            Quadratic.Builder cost = Quadratic.builder().add(-1, builder.variable("alone", 0, 3));
            double optimum = -3;
            for (int p = 0; p < 4; p++) {
                RandomModels.Planted part =
                        p == 0 ? RandomModels.lots(seed) : RandomModels.planted(4L * seed + p, 6, 1, 1, 1);
                List<double[]> points = p == 0 ? part.points() : RandomModels.lattice(part.model());
                optimum += points.isEmpty() ? Double.POSITIVE_INFINITY : RandomModels.least(part.model(), points);
                cost.add(1, append(builder, part.model(), "part" + p));
            }
            double constant = seed % 3 == 0 && Double.isFinite(optimum) ? -optimum : 7;
            Result result = new SpatialProvider()
                    .solve(builder.minimise(cost.constant(constant).build()).build(), ONE_THREAD, Monitor.silent());
            assertEquals(
                    Double.isFinite(optimum) ? Termination.OPTIMAL : Termination.INFEASIBLE,
                    result.termination(),
                    "seed " + seed);
            if (Double.isFinite(optimum)) {
                assertEquals(optimum + constant, result.objective(), 1e-5, "seed " + seed);
                assertTrue(result.bound() <= optimum + constant + 1e-9, "seed " + seed);
            }
            split += result.statistics().stream().anyMatch(line -> line.name().equals("components") && line.gain() > 0)
                    ? 1
                    : 0;
        }
        assertTrue(split >= 15, "only " + split + " were split");
    }

    @Test
    void theNodeLimitCountsAllParts() {
        Model.Builder builder = Model.builder();
        Quadratic.Builder cost = Quadratic.builder();
        for (int p = 0; p < 5; p++) {
            cost.add(1, append(builder, RandomModels.planted(p, 8, 0, 1, 2).model(), "part" + p));
        }
        Result result = new SpatialProvider()
                .solve(
                        builder.minimise(cost.build()).build(),
                        ONE_THREAD.with(Options.NODE_LIMIT, 2),
                        Monitor.silent());
        assertEquals(Optional.of(Limit.NODES), result.limit());
        assertEquals(2, result.work().nodes());
    }

    @Test
    void oneUnboundedPartMakesTheModelUnbounded() {
        Model.Builder builder = Model.builder();
        Quadratic.Builder cost = Quadratic.builder();
        for (int p = 0; p < 4; p++) {
            cost.add(1, append(builder, RandomModels.planted(p, 6, 0, 1, 1).model(), "part" + p));
        }
        cost.add(-1, builder.variable("x", 1, 2), builder.variable("y", 0, Double.POSITIVE_INFINITY));
        Result result =
                new SpatialProvider().solve(builder.minimise(cost.build()).build(), ONE_THREAD, Monitor.silent());
        assertEquals(Termination.UNBOUNDED, result.termination());
    }
}
