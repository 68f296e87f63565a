package org.ossbba.ojalgo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Optimisation.State;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;
import org.ossbba.spi.Assessment;
import org.ossbba.spi.GlobalSolver;
import org.ossbba.spi.GlobalSolverProvider;
import org.ossbba.spi.Limit;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.Progress;
import org.ossbba.spi.Result;
import org.ossbba.spi.Row;
import org.ossbba.spi.Sense;
import org.ossbba.spi.UnsupportedModelException;

/** What passes between ojAlgo and a provider whose answers are scripted. */
class AdapterTest {
    private final Scripted provider = new Scripted();
    private final GlobalIntegration plugin = GlobalIntegration.of(GlobalSolver.of(provider));
    private final ExpressionsBasedModel model = Optimisation.newEnvironment().newModel();
    private final Variable x = model.newVariable("x").lower(-1).upper(2);
    private final Variable y = model.newVariable("y").lower(-3).upper(1);
    private final Expression cost = model.newExpression("cost").weight(1).set(x, y, 1);

    private static final class Scripted implements GlobalSolverProvider {
        Assessment assessment = new Assessment.Accepted(1, "scripted");
        Function<Result.Builder, Result> answer = result -> result.limitReached(Limit.TIME, "");
        Monitor monitor;

        @Override
        public String name() {
            return "scripted";
        }

        @Override
        public String version() {
            return "1";
        }

        @Override
        public Assessment assess(Model model, Options options) {
            return assessment;
        }

        @Override
        public Result solve(Model model, Options options, Monitor given) {
            monitor = given;
            return answer.apply(Result.builder(this, model, options));
        }
    }

    private State stateOf(Function<Result.Builder, Result> answer) {
        provider.answer = answer;
        return model.minimise(plugin).getState();
    }

    private Result received(GlobalIntegration integration) {
        return GlobalIntegration.wholeResult(model.minimise(integration)).orElseThrow();
    }

    private boolean takes(Optimisation.Sense sense) {
        model.prepare(sense, prepared -> null);
        return plugin.isCapable(model);
    }

    @Test
    void onlyAProofIsOptimal() {
        double[] best = {2, -3};
        assertEquals(
                State.OPTIMAL, stateOf(result -> result.point(best).bound(-6).optimal()));
        assertEquals(
                State.FEASIBLE, stateOf(result -> result.point(best).bound(-7).limitReached(Limit.TIME, "")));
        assertEquals(State.FEASIBLE, stateOf(result -> result.point(best).numericalTrouble("")));
        assertEquals(
                State.APPROXIMATE,
                stateOf(result -> result.point(new double[] {9, 9}).numericalTrouble("")));
        assertEquals(State.FAILED, stateOf(result -> result.limitReached(Limit.NODES, "")));
        y.lower(-Double.MAX_VALUE);
        assertEquals(State.UNBOUNDED, stateOf(result -> result.point(best).unbounded(new double[] {0, -1}, "")));
        model.newExpression("impossible").set(x, x, 1).upper(-1);
        assertEquals(State.INFEASIBLE, stateOf(result -> result.infeasible("")));
        assertEquals(State.INVALID, stateOf(result -> result.infeasibleOrUnbounded("")));
    }

    @Test
    void eachResultKeepsItsOwnBound() {
        provider.answer = result -> result.bound(-9).limitReached(Limit.TIME, "");
        Optimisation.Result first = model.minimise(plugin);
        provider.answer = result -> result.bound(-7).limitReached(Limit.TIME, "");
        Optimisation.Result second = model.minimise(plugin);
        model.newExpression("impossible").set(x, 1).lower(5);
        Optimisation.Result third = model.minimise(plugin);
        assertEquals(Optional.of(-9.0), GlobalIntegration.wholeResult(first).map(Result::bound));
        assertEquals(Optional.of(-7.0), GlobalIntegration.wholeResult(second).map(Result::bound));
        assertEquals(State.INFEASIBLE, third.getState());
        assertEquals(Optional.empty(), GlobalIntegration.wholeResult(third));
        assertEquals(List.of(), first.getDualValues());
        assertEquals(Optional.empty(), first.getDualSolution());
        assertEquals(Double.NaN, first.getReducedGradient().orElseThrow().get().doubleValue(1));
    }

    @Test
    void theTighterLimitHolds() {
        model.options.time_abort = 2500;
        model.options.iterations_abort = 40;
        Options looser = Options.defaults().with(Options.TIME_LIMIT, 9).with(Options.NODE_LIMIT, 90);
        Options tighter = Options.defaults().with(Options.TIME_LIMIT, 1).with(Options.NODE_LIMIT, 10);
        assertEquals(
                "timelim=2.5 nodelim=40",
                received(plugin.withOptions(looser)).options().toString());
        assertEquals(tighter, received(plugin.withOptions(tighter)).options());
        assertThrows(IllegalArgumentException.class, () -> plugin.withOptions(looser.with("tiemlim", "1")));
    }

    @Test
    void onlyTolerancesThatWereChangedAndAreTighterArePassedOn() {
        assertEquals("timelim=86400", received(plugin).options().toString());
        model.options.integer(IntegerStrategy.DEFAULT.withGapTolerance(NumberContext.of(2, 2)));
        assertEquals("timelim=86400", received(plugin).options().toString());

        model.options.integer(IntegerStrategy.DEFAULT.withGapTolerance(NumberContext.ofPrecision(12)));
        assertEquals(1e-11, received(plugin).options().get(Options.RELATIVE_GAP), 1e-20);
        assertFalse(received(plugin).options().settings().containsKey(Options.ABSOLUTE_GAP.name()));

        model.options.integer(IntegerStrategy.DEFAULT.withGapTolerance(NumberContext.ofScale(8)));
        model.options.feasibility = NumberContext.of(10, 10);
        Options options = received(plugin).options();
        assertEquals(5e-9, options.allowedGap(100), 1e-12);
        assertEquals(1e-9, options.get(Options.FEASIBILITY_TOLERANCE), 1e-20);
    }

    @Test
    void aSufficientTimeStopsOnlyASearchThatHasAPoint() {
        model.options.time_suffice = 5000;
        Options options = received(plugin).options();
        provider.monitor.listener().onProgress(new Progress(4, 1, 1, -6, -9, ""));
        provider.monitor.listener().onProgress(new Progress(6, 1, 1, Double.NaN, -9, ""));
        assertEquals(Optional.empty(), provider.monitor.limitReached(options));
        provider.monitor.listener().onProgress(new Progress(6, 1, 1, -6, -9, ""));
        assertEquals(Optional.of(Limit.INTERRUPTED), provider.monitor.limitReached(options));
    }

    @Test
    void theCopyHasTheSameValuesEverywhere() {
        Variable count = model.newVariable("count")
                .integer()
                .lower(0)
                .upper(Double.MAX_VALUE)
                .weight(5);
        cost.set(y, x, 2).set(x, x, -1).set(y, 1e-7).weight(-3);
        Expression both = model.newExpression("both")
                .set(count, y, 4e5)
                .set(x, 1)
                .lower(-2)
                .upper(7)
                .weight(2);
        model.newExpression("neither").set(x, 9);
        x.setValue(0.5);
        Model copy = GlobalIntegration.toModel(model, Optimisation.Sense.MAX);
        double[] point = {1.5, -2, 3};
        Optimisation.Result same = Optimisation.Result.of(State.FEASIBLE, point);
        Row row = copy.rows().get(0);
        assertEquals(Sense.MAXIMISE, copy.sense());
        assertEquals(
                model.objective().evaluate(same).doubleValue(), copy.objective().valueAt(point), 1e-8);
        assertEquals(both.evaluate(same).doubleValue(), row.body().valueAt(point));
        assertEquals(List.of(1, -2.0, 7.0), List.of(copy.rows().size(), row.lower(), row.upper()));
        assertTrue(copy.variables().get(2).isInteger());
        assertEquals(Double.POSITIVE_INFINITY, copy.variables().get(2).upper());
        assertEquals(OptionalDouble.of(0.5), copy.start(copy.variables().get(0)));
        assertEquals(OptionalDouble.empty(), copy.start(copy.variables().get(1)));
        assertFalse(GlobalIntegration.toModel(model.snapshot(), Optimisation.Sense.MAX)
                .variables()
                .get(2)
                .isInteger());
    }

    @Test
    void theConstantOfAParsedObjectiveIsKept() {
        String text =
                "NAME          T\nROWS\n N  COST\nCOLUMNS\n    X         COST      2\nRHS\n    RHS       COST      -7\nENDATA\n";
        ExpressionsBasedModel parsed = Optimisation.newEnvironment()
                .parse(new ByteArrayInputStream(text.getBytes(UTF_8)), ExpressionsBasedModel.FileFormat.MPS);
        assertEquals(
                9,
                GlobalIntegration.toModel(parsed, Optimisation.Sense.MIN)
                        .objective()
                        .valueAt(new double[] {1}));
    }

    @Test
    void aRowThatWasOnceRedundantStillCounts() {
        Variable z = model.newVariable("z").lower(0).upper(1);
        model.newExpression("loose").set(x, 1).set(y, 1).set(z, 1).upper(10);
        model.minimise(plugin);
        x.upper(100);
        assertEquals(0, model.constraints().count());
        assertEquals(1, received(plugin).model().rows().size());
    }

    @Test
    void convexityDependsOnTheSense() {
        assertTrue(takes(Optimisation.Sense.MIN));
        cost.set(x, x, 1).set(y, y, 1);
        assertFalse(takes(Optimisation.Sense.MIN));
        assertTrue(takes(Optimisation.Sense.MAX));
        assertTrue(
                plugin.forEveryModel().isCapable(Optimisation.newEnvironment().newModel()));
        assertFalse(plugin.isCapable(Optimisation.newEnvironment().newModel()));
    }

    @Test
    void fixedVariablesDoNotCountAndIntegersDo() {
        cost.set(x, x, 1).set(y, y, -1);
        y.level(1);
        assertFalse(takes(Optimisation.Sense.MIN));
        x.integer();
        assertTrue(takes(Optimisation.Sense.MIN));
    }

    @Test
    void slightCurvatureCountsInAnyUnits() {
        cost.set(x, x, 1e8).set(y, y, 1e-8).set(x, y, 1.999999);
        assertFalse(takes(Optimisation.Sense.MIN));
        cost.set(x, y, 2.000001);
        assertTrue(takes(Optimisation.Sense.MIN));
    }

    @Test
    void aSumOfSquaresIsLeftToOjAlgoOnlyOnceItIsDefinite() {
        cost.set(x, y, 0);
        Random random = new Random(1);
        while (model.countVariables() < 30) {
            model.addVariable();
        }
        for (int square = 0; square < 31; square++) {
            if (square == 29) {
                assertTrue(takes(Optimisation.Sense.MIN));
            }
            double[] form = random.doubles(30, -1, 1).toArray();
            for (int i = 0; i < 30; i++) {
                for (int j = 0; j < 30; j++) {
                    cost.add(i, j, form[i] * form[j]);
                }
            }
        }
        assertFalse(takes(Optimisation.Sense.MIN));
    }

    @Test
    void aRefusalIsThrownRatherThanLeftToOjAlgo() {
        provider.assessment = new Assessment.Declined("not today");
        assertTrue(takes(Optimisation.Sense.MIN));
        assertThrows(UnsupportedModelException.class, () -> model.minimise(plugin));
    }

    @Test
    void orderedSetsWithNeighboursAreRefused() {
        List<Variable> set = List.of(
                model.addVariable().binary(),
                model.addVariable().binary(),
                model.addVariable().binary());
        try {
            model.addSpecialOrderedSet(set, 0, 1);
            assertEquals(1, received(plugin).model().rows().size());
            model.addSpecialOrderedSet(set, 0, 2);
            assertThrows(UnsupportedModelException.class, () -> model.minimise(plugin));
        } finally {
            ExpressionsBasedModel.resetPresolvers();
        }
    }
}
