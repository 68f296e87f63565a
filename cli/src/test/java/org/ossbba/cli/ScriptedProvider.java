package org.ossbba.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.ossbba.spi.Assessment;
import org.ossbba.spi.GlobalSolverProvider;
import org.ossbba.spi.Limit;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Option;
import org.ossbba.spi.Options;
import org.ossbba.spi.Progress;
import org.ossbba.spi.RegionOutline;
import org.ossbba.spi.RegionOutline.Corner;
import org.ossbba.spi.Result;
import org.ossbba.spi.Solution;
import org.ossbba.spi.TechniqueStatistics;

/** Acts out what the option {@code script} says, well or badly. It declines unless it is asked for by name. */
public final class ScriptedProvider implements GlobalSolverProvider {
    static final Option<String> SCRIPT = Option.choice(
            "script",
            List.of("grid", "ray", "wait", "hang", "throw", "hoard", "decline", "flood", "chatter", "trouble", "file"),
            "What to act out.");
    static final Option<String> LABEL = Option.text("label", "", "Text that is only echoed.");
    private static final int REACH = 4;

    @Override
    public String name() {
        return "scripted";
    }

    @Override
    public String version() {
        return "7.7";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SCRIPT, LABEL);
    }

    @Override
    public Assessment assess(Model model, Options options) {
        return options.get(Options.PROVIDER).equals(name())
                        && !options.get(SCRIPT).equals("decline")
                ? new Assessment.Accepted(0.1, "as asked")
                : new Assessment.Declined("it dislikes " + model.variables().get(0));
    }

    @Override
    public Result solve(Model model, Options options, Monitor monitor) {
        Result.Builder result = Result.builder(this, model, options)
                .statistics(List.of(new TechniqueStatistics("<grid>", "heuristic", 3, 0.25, 1, "better points")));
        double[] origin = new double[model.variables().size()];
        switch (options.get(SCRIPT)) {
            case "ray" -> {
                double[] ray = origin.clone();
                ray[1] = -2.5;
                return result.point(origin).unbounded(ray, "It falls for ever.");
            }
            case "wait" -> {
                monitor.listener().onProgress(new Progress(0, 1, 1, 0, -99, "local"));
                while (monitor.limitReached(options).isEmpty()) {
                    LockSupport.parkNanos(5_000_000);
                }
                Limit limit = monitor.limitReached(options).orElseThrow();
                return result.point(origin).bound(-99).limitReached(limit, "It waited.");
            }
            case "hang" -> {
                monitor.listener().onProgress(new Progress(0, 1, 1, Double.NaN, -99, ""));
                while (true) {
                    LockSupport.park();
                }
            }
            case "hoard" -> {
                monitor.listener().onProgress(new Progress(0, 1, 1, Double.NaN, -99, ""));
                List<long[]> hoard = new ArrayList<>();
                while (hoard.size() < Integer.MAX_VALUE) {
                    hoard.add(new long[1000]);
                }
                throw new AssertionError("the heap has no end");
            }
            case "throw" -> throw new ArithmeticException("a pivot\nvanished");
            case "file" -> throw new UncheckedIOException("cannot write its file", new IOException());
            case "trouble" -> {
                return result.point(origin).bound(-99).numericalTrouble("It stalled.");
            }
            case "flood" -> flood(monitor);
            case "chatter" -> System.out.println("chatter");
            default -> {}
        }
        return bestOnGrid(model, result, monitor);
    }

    private static void flood(Monitor monitor) {
        for (int k = 1; k <= 50_000; k++) {
            monitor.listener().onProgress(new Progress(k * 1e-3, k, k, 100.0 / k, -100 - 1e3 / k, ""));
            monitor.listener().onNote("Note", "number " + k);
            List<Corner> ring = new ArrayList<>();
            for (int j = 0; j < (k < 3000 ? 100 : 1); j++) {
                ring.add(new Corner(k % 50 + Math.cos(j), k / 50.0 + Math.sin(j)));
            }
            monitor.listener().onRegion(new RegionOutline(ring, -k, k % 2 == 0));
        }
    }

    /** Exact for the tests' models, whose optima and feasible points have small whole coordinates. */
    private static Result bestOnGrid(Model model, Result.Builder result, Monitor monitor) {
        double[] point = new double[model.variables().size()];
        Arrays.fill(point, -REACH);
        Solution best = null;
        for (int digit = 0; digit < point.length; ) {
            Solution candidate = Solution.of(model, point);
            if (candidate.isFeasible(0)
                    && (best == null || model.sense().sign() * (candidate.objective() - best.objective()) < 0)) {
                best = candidate;
            }
            for (digit = 0; digit < point.length && ++point[digit] > REACH; digit++) {
                point[digit] = -REACH;
            }
        }
        if (best == null) {
            return result.infeasible("No point of the grid fits.");
        }
        monitor.listener().onProgress(new Progress(0, 1, 0, best.objective(), best.objective(), "grid"));
        double[] duals = new double[model.rows().size()];
        Arrays.fill(duals, -0.5);
        return result.point(best.values()).duals(duals).bound(best.objective()).optimal();
    }
}
