package org.ossbba.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ossbba.conformance.Subject.test;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.Result;

/** The same model, options and number of threads give the same answer and node count, to the last bit. */
final class RepeatabilityChecks {
    private static final int NODES = 30;

    // A provider may start threads only once a search has proved costly. One with dear nodes gets there early.
    private static final int FEW_HEAVY_NODES = 16;
    private static final int MANY_HEAVY_NODES = 128;

    private final Subject subject;

    RepeatabilityChecks(Subject subject) {
        this.subject = subject;
    }

    List<DynamicTest> tests() {
        return List.of(
                test("again on one thread", () -> again(1, Monitor.silent())),
                test("again on two threads", () -> again(2, Monitor.silent())),
                test("again with a listener", () -> again(2, Monitor.silent().withListener(new Recorder()))),
                test("many solves at once", this::concurrently),
                test("again when the search is long enough for two threads", this::againInParallel));
    }

    private void again(int threads, Monitor second) {
        for (Case problem : cases()) {
            assertEquals(
                    summary(subject.solve(problem, options(threads))),
                    summary(subject.solve(problem, options(threads), second)),
                    "another answer to " + problem.name());
        }
    }

    private void againInParallel() {
        Case problem = subject.parallelCase();
        Options options = options(2).with(Options.NODE_LIMIT, FEW_HEAVY_NODES);
        GuardedSolve trial = subject.start(problem, options, Monitor.silent());
        Result first = trial.result();
        if (!trial.madeThread()) {
            options = options.with(Options.NODE_LIMIT, MANY_HEAVY_NODES);
            first = subject.solve(problem, options);
        }
        assertEquals(
                summary(first),
                summary(subject.solve(problem, options, Monitor.silent().withListener(new Recorder()))),
                "another answer to " + problem.name());
    }

    private void concurrently() {
        List<Case> cases = cases();
        List<String> alone = cases.stream()
                .map(problem -> summary(subject.solve(problem, options(1))))
                .toList();
        List<GuardedSolve> running = new ArrayList<>();
        for (int k = 0; k < 2 * cases.size(); k++) {
            running.add(subject.start(cases.get(k / 2), options(1), Monitor.silent()));
        }
        for (int k = 0; k < running.size(); k++) {
            assertEquals(
                    alone.get(k / 2),
                    summary(running.get(k).result()),
                    "another answer to " + cases.get(k / 2).name());
        }
    }

    /** The long search comes first, so that the others run beside it. */
    private List<Case> cases() {
        List<Case> cases = new ArrayList<>(subject.smallCases());
        cases.add(0, subject.branchingCase());
        return cases;
    }

    private Options options(int threads) {
        return subject.options().with(Options.THREADS, threads).with(Options.NODE_LIMIT, NODES);
    }

    private static String summary(Result result) {
        return result.termination() + ", bound " + result.bound() + ", "
                + result.work().nodes() + " nodes, point "
                + result.solution()
                        .map(point -> Arrays.toString(point.values()))
                        .orElse("none");
    }
}
