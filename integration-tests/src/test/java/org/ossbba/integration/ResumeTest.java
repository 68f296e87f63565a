package org.ossbba.integration;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ossbba.engine.store.Checkpoint;
import org.ossbba.engine.store.SearchState;
import org.ossbba.expressions.AlgebraicModel;
import org.ossbba.expressions.Formula;
import org.ossbba.spi.Cancellation;
import org.ossbba.spi.CheckpointException;
import org.ossbba.spi.Checkpoints;
import org.ossbba.spi.GlobalSolver;
import org.ossbba.spi.Limit;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.Progress;
import org.ossbba.spi.ProgressListener;
import org.ossbba.spi.Result;
import org.ossbba.spi.Row;
import org.ossbba.spi.Solution;
import org.ossbba.spi.Termination;
import org.ossbba.spi.Work;

/** Searches that are stopped again and again, and the files that must not be resumed. */
class ResumeTest {
    private static final GlobalSolver SOLVER = GlobalSolver.load();

    @TempDir
    Path folder;

    /** Leaves the solve with no chance to save, as a kill does. */
    private static final class Crash extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private Path file() {
        return folder.resolve("search.checkpoint");
    }

    private Options saved(Options options) {
        return options.with(Checkpoints.FILE, file().toString());
    }

    private static Result solve(Model model, Options options, ProgressListener listener, Cancellation cancellation) {
        return SOLVER.solve(
                model, options, Monitor.silent().withCancellation(cancellation).withListener(new ProgressListener() {
                    @Override
                    public void onProgress(Progress progress) {
                        listener.onProgress(progress);
                    }

                    @Override
                    public void onWarning(String text) {
                        fail(text);
                    }
                }));
    }

    @ParameterizedTest
    @EnumSource
    void aSearchThatIsStoppedAtRandomEndsAsAnUnbrokenOneDoes(LongSearch search) {
        Model model = search.model();
        Result unbroken = SOLVER.solve(model, search.options());
        assertTrue(unbroken.termination().isProof(), unbroken::toString);
        Random random = new Random(search.name().hashCode());
        Result result = null;
        int runs = 0;
        long nodes = 0;
        Set<String> trees = new HashSet<>();
        for (; result == null || result.limit().isPresent(); runs++) {
            assertTrue(runs < 300, "it makes no headway");
            Options options = saved(search.options())
                    .with(Options.THREADS, 1 + random.nextInt(3))
                    .with(Checkpoints.INTERVAL, 0.0)
                    .with(
                            Options.NODE_LIMIT,
                            Long.valueOf(random.nextLong(3 + unbroken.work().nodes() / 5)));
            int ending = random.nextInt(3);
            int[] reportsLeft = {random.nextInt(5)};
            Cancellation cancellation = new Cancellation();
            try {
                result = solve(
                        model,
                        options,
                        progress -> {
                            if (reportsLeft[0]-- == 0 && ending == 0) {
                                throw new Crash();
                            } else if (reportsLeft[0] < 0 && ending == 1) {
                                cancellation.cancel();
                            }
                        },
                        cancellation);
                LongSearch.assertWithin(unbroken, result);
                assertTrue(result.work().nodes() >= nodes);
                nodes = result.work().nodes();
                Checkpoint.load(file()).state().trees().forEach(tree -> trees.add(tree.name()));
            } catch (Crash asPlanned) {
                result = null;
            }
        }
        assertEquals(unbroken.termination(), result.termination(), result::toString);
        assertTrue(runs > 2 && trees.contains(search.tree), runs + " runs saved " + trees);
        Result again = SOLVER.solve(model, saved(search.options()).with(Options.NODE_LIMIT, 0));
        assertEquals(result.termination(), again.termination());
        assertEquals(result.work().nodes(), again.work().nodes());
    }

    /** Each node of a careless model may be in another stage: without huge bounds, around a centre, or within the tolerance. */
    @ParameterizedTest
    @ValueSource(strings = {"ossbba", "spatial"})
    void aNodeAtATimeIsEnoughForACarelessModel(String provider) throws IOException {
        List<String> lost = new ArrayList<>();
        int count = Integer.getInteger("careless.count", 150);
        for (long seed = 0; seed < count; seed++) {
            Files.deleteIfExists(file());
            CarelessTrial trial = new CarelessTrial(seed, provider, this::nodeByNode);
            assertTrue(
                    trial.fault().isEmpty() || trial.fault().equals(new CarelessTrial(seed, provider).fault()),
                    trial::toString);
            Result unbroken = trial.actual.termination().isProof() ? null : new CarelessTrial(seed, provider).actual;
            if (unbroken != null
                    && unbroken.termination().isProof()
                    && unbroken.work().nodes() < 50) {
                lost.add(seed + ": " + trial.actual);
            }
        }
        assertTrue(lost.size() <= count / 100, lost::toString);
    }

    private Result nodeByNode(Model model, Options options) {
        Result result = null;
        for (int runs = 0; runs < 200 && (result == null || result.limit().isPresent()); runs++) {
            result = solve(model, saved(options).with(Options.NODE_LIMIT, 1), progress -> {}, new Cancellation());
        }
        return result;
    }

    /**
     * Users' files are like these. If a change to presolve or to a search fails this, their regions would be lost, so it needs a
     * migration. The samples of a released format are never made again.
     */
    @ParameterizedTest
    @EnumSource
    void aStoredSampleOfFormatOneGoesOnFromItsRegions(LongSearch search) throws IOException {
        assertGoesOnFromSample(search, "1");
    }

    @ParameterizedTest
    @EnumSource(names = {"LIFTED", "SEMIDEFINITE", "LINEAR", "CIRCLES", "CONES"})
    void soDoesOneOfFormatTwoWithItsWarmStarts(LongSearch search) throws IOException {
        assertGoesOnFromSample(search, "2");
    }

    /** Without their warm starts, the same stops take from 1.3 to 2.2 times the iterations. */
    @ParameterizedTest
    @EnumSource(names = {"LIFTED", "SEMIDEFINITE", "CONES"})
    void tenStopsAddLittleWork(LongSearch search) {
        Model model = search.model();
        Work unbroken = SOLVER.solve(model, search.options()).work();
        for (int stop = 0; stop < 10; stop++) {
            SOLVER.solve(model, saved(search.options()).with(Options.NODE_LIMIT, Long.valueOf(unbroken.nodes() / 11)));
        }
        Work resumed = SOLVER.solve(model, saved(search.options())).work();
        assertTrue(
                resumed.nodes() <= 1.2 * unbroken.nodes() && resumed.iterations() <= 1.2 * unbroken.iterations(),
                resumed + " against " + unbroken);
    }

    private void assertGoesOnFromSample(LongSearch search, String format) throws IOException {
        Model model = search.model();
        Result unbroken = SOLVER.solve(model, search.options());
        Path sample =
                Path.of("src/test/resources/checkpoints", format, search.name().toLowerCase(Locale.ROOT));
        Files.copy(sample, file());
        SearchState stored = Checkpoint.load(file()).state();
        assertTrue(stored.openRegions() > 0);
        Result result = solve(model, saved(search.options()), progress -> {}, new Cancellation());
        assertEquals(unbroken.termination(), result.termination());
        assertTrue(result.work().nodes() > stored.work().nodes());
        LongSearch.assertWithin(unbroken, result);
    }

    private Options begun() {
        Options options = saved(LongSearch.SECANTS.options());
        Result part = SOLVER.solve(LongSearch.SECANTS.model(), options.with(Options.NODE_LIMIT, 3));
        assertEquals(Optional.of(Limit.NODES), part.limit());
        return options;
    }

    private void assertRefused(Model model, Options options, String reason) throws IOException {
        byte[] before = Files.readAllBytes(file());
        String message = assertThrows(CheckpointException.class, () -> SOLVER.solve(model, options))
                .getMessage();
        assertTrue(message.contains(file().toString()) && message.contains(reason), message);
        assertArrayEquals(before, Files.readAllBytes(file()));
    }

    @Test
    void aFileThatIsChangedOrCutAnywhereIsRefusedAndLeftAlone() throws IOException {
        Options options = begun();
        Model model = LongSearch.SECANTS.model();
        byte[] whole = Files.readAllBytes(file());
        for (int k = 0; k < whole.length; k++) {
            byte[] changed = whole.clone();
            changed[k] ^= (byte) (1 << k % 8);
            for (byte[] bytes : List.of(changed, Arrays.copyOf(whole, k))) {
                Files.write(file(), bytes);
                assertRefused(model, options, "");
            }
        }
        Files.write(file(), Arrays.copyOf(whole, whole.length + 1));
        assertRefused(model, options, "damaged");
        whole["ossbba checkpoint\n".length() + 3]++;
        Files.write(file(), whole);
        assertRefused(model, options, "later version");
        Files.writeString(file(), "my own notes");
        assertRefused(model, options, "not a checkpoint");
    }

    @ParameterizedTest
    @CsvSource({
        "mipgap, 1e-5, tighter gap",
        "mipgapabs, 0, tighter gap",
        "feastol, 1e-7, feastol=",
        "strategy, simplex, strategy=box",
        "disable, descent, disable=",
        "provider, spatial, provider ossbba",
        "certificate, proof, certificate"
    })
    void optionsThatTheRegionsCannotServeAreRefused(String key, String value, String reason) throws IOException {
        assertRefused(LongSearch.SECANTS.model(), begun().with(key, value), reason);
    }

    @Test
    void aModelThatDiffersInOneLastDigitIsAnotherButOneWithOtherNamesIsNot() throws IOException {
        Options options = begun();
        Model model = LongSearch.SECANTS.model();
        Row row = model.rows().get(0);
        Model.Builder other = model.withVariablesAlone().minimise(model.objective());
        other.atMost(row.name(), row.body(), Math.nextUp(row.upper()));
        assertRefused(other.build(), options, "another model");
        Model.Builder same = model.withVariablesAlone()
                .minimise(model.objective())
                .start(model.variables().get(0), 0.5);
        same.atMost("renamed", row.body(), row.upper());
        assertEquals(
                3,
                SOLVER.solve(same.build(), options.with(Options.NODE_LIMIT, 0))
                        .work()
                        .nodes());
    }

    @Test
    void aSearchThatHasEndedGoesOnWithATighterGap() {
        Model model = LongSearch.SECANTS.model();
        Options options = saved(LongSearch.SECANTS.options());
        Result rough = SOLVER.solve(model, options.with(Options.RELATIVE_GAP, 0.2));
        Result fine = SOLVER.solve(model, options);
        assertTrue(rough.relativeGap() > 0.01 && fine.relativeGap() <= 1e-4, rough + " and " + fine);
        LongSearch.assertWithin(SOLVER.solve(model), fine);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ossbba", "spatial"})
    void theProviderThatSavedASearchGoesOnWithIt(String provider) {
        Model model = LongSearch.SECANTS.model();
        Options options = saved(Options.defaults()).with(Options.NODE_LIMIT, 1);
        SOLVER.solve(model, options.with(Options.PROVIDER, provider));
        assertEquals(provider, SOLVER.solve(model, options).provider());
    }

    @Test
    void thePoolIsSavedToo() {
        Model model = LongSearch.LINEAR.model();
        Options options = saved(LongSearch.LINEAR.options()).with(Options.POOL_SIZE, 4);
        Result first = SOLVER.solve(model, options.with(Options.NODE_LIMIT, 200));
        Result again = SOLVER.solve(model, options.with(Options.TIME_LIMIT, 0.0));
        assertEquals(4, first.pool().size());
        assertEquals(
                first.pool().stream().map(Solution::objective).toList(),
                again.pool().stream().map(Solution::objective).toList());
    }

    @Test
    void aRewrittenModelIsResumed() {
        Model split = LongSearch.split(14, 3);
        AlgebraicModel model = AlgebraicModel.builder(split)
                .minimise(Formula.of(split.objective())
                        .plus(Formula.of(split.variables()
                                        .get(0)
                                        .minus(split.variables().get(1)))
                                .abs()))
                .build();
        Options options = LongSearch.LINEAR.options();
        Result unbroken = model.solve(SOLVER, options).asResult();
        Result result = null;
        int runs = 0;
        for (; runs < 100 && (result == null || result.limit().isPresent()); runs++) {
            result = model.solve(
                            SOLVER,
                            saved(options)
                                    .with(
                                            Options.NODE_LIMIT,
                                            Long.valueOf(1 + unbroken.work().nodes() / 4)))
                    .asResult();
            LongSearch.assertWithin(unbroken, result);
        }
        assertTrue(runs > 2);
        assertEquals(Termination.OPTIMAL, result.termination());
    }

    /** Wider rows and no point are also what a search looks like whose point was lost in centring. */
    @Test
    void aLongSearchInWiderRowsIsNotTakenForALookThatFailed() throws IOException {
        Model model = LongSearch.SECANTS.model();
        Options options = begun();
        Checkpoint saved = Checkpoint.load(file());
        SearchState wider = new SearchState(
                Double.NEGATIVE_INFINITY,
                new Work(1, 0, 1_000_000, 0, 0, 0),
                List.of(),
                List.of(),
                Map.of("reading", new double[] {1, 1e-7, 0}),
                List.of());
        new Checkpoint(saved.provider(), saved.model(), saved.settings(), wider).save(file(), 0);
        assertEquals(Termination.OPTIMAL, SOLVER.solve(model, options).termination());
    }

    @Test
    void aRunWithNoTimeLeavesTheRegionsAsTheyWere() {
        Model model = LongSearch.SECANTS.model();
        Options options = saved(Options.defaults()).with(Options.NODE_LIMIT, 3);
        Result first = SOLVER.solve(model, options);
        long open = Checkpoint.load(file()).state().openRegions();
        Result second = SOLVER.solve(model, options.with(Options.TIME_LIMIT, 0.0));
        assertEquals(Optional.of(Limit.TIME), second.limit());
        assertEquals(first.bound(), second.bound());
        assertTrue(open > 0 && open == Checkpoint.load(file()).state().openRegions());
    }
}
