package org.ossbba.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ossbba.engine.driver.Driver;
import org.ossbba.engine.driver.RemoteTree;
import org.ossbba.engine.driver.TreeProvider;
import org.ossbba.engine.limits.Clock;
import org.ossbba.engine.run.Cluster;
import org.ossbba.engine.statistics.Statistics;
import org.ossbba.spi.GlobalSolver;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.Progress;
import org.ossbba.spi.ProgressListener;
import org.ossbba.spi.Result;

/** The rounds on a cluster, with the executors in this process. The spark module has the tests with real ones. */
class ClusterTest {
    /** Runs some tasks twice, and now and then on an executor that has just started. */
    private static final class Unsteady implements Cluster {
        private final TreeProvider provider;
        private final int roundsBeforeFailure;
        private final Random random = new Random(1);
        private final IdentityHashMap<byte[], RemoteTree> executors = new IdentityHashMap<>();
        int rounds;

        Unsteady(TreeProvider provider, int roundsBeforeFailure) {
            this.provider = provider;
            this.roundsBeforeFailure = roundsBeforeFailure;
        }

        @Override
        public int tasks() {
            return 3;
        }

        @Override
        public double mostSeconds() {
            return 0.001;
        }

        @Override
        public List<byte[]> run(byte[] assignment, List<byte[]> tasks, Clock clock) {
            if (rounds++ == roundsBeforeFailure) {
                throw new IllegalStateException("all executors are lost");
            }
            List<byte[]> answers = new ArrayList<>();
            for (byte[] task : tasks) {
                if (random.nextInt(20) == 0) {
                    executors.clear();
                }
                RemoteTree tree = executors.computeIfAbsent(assignment, bytes -> new RemoteTree(provider, bytes));
                byte[] answer = tree.search(task);
                answers.add(random.nextInt(5) == 0 ? tree.search(task) : answer);
            }
            return answers;
        }
    }

    private final List<String> warnings = new ArrayList<>();

    /** It also sends a tree to the cluster straight after its root. */
    @BeforeEach
    void forceTechniques() {
        System.setProperty(Statistics.FORCE, "true");
    }

    @AfterEach
    void stopForcing() {
        System.clearProperty(Statistics.FORCE);
    }

    private int solve(LongSearch search, int roundsBeforeFailure) {
        TreeProvider provider = (TreeProvider) GlobalSolver.load().providers().stream()
                .filter(each -> each.name().equals(search.options().get(Options.PROVIDER)))
                .findFirst()
                .orElseThrow();
        Model model = search.model();
        Result unbroken = provider.solve(model, search.options(), Monitor.silent());
        Unsteady cluster = new Unsteady(provider, roundsBeforeFailure);
        Result result = Driver.solve(
                provider,
                model,
                search.options(),
                Monitor.silent().withListener(new ProgressListener() {
                    @Override
                    public void onProgress(Progress progress) {}

                    @Override
                    public void onWarning(String text) {
                        warnings.add(text);
                    }
                }),
                cluster);
        assertEquals(unbroken.termination(), result.termination(), result::toString);
        LongSearch.assertWithin(unbroken, result);
        return cluster.rounds;
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"PARTS", "TRIALS"})
    void eachKindOfTreeEndsAsItDoesAlone(LongSearch search) {
        int rounds = solve(search, -1);
        assertEquals(List.of(), warnings);
        assertTrue(rounds > 0);
    }

    @Test
    void whenTheClusterFailsNoRegionIsLost() {
        assertEquals(2, solve(LongSearch.LINEAR, 1));
        assertTrue(warnings.size() == 1 && warnings.get(0).contains("all executors are lost"), warnings::toString);
    }
}
