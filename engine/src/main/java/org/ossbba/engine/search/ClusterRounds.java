package org.ossbba.engine.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ossbba.engine.limits.Stopped;
import org.ossbba.engine.run.Cluster;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.store.Assignment;
import org.ossbba.engine.store.SavedTree;
import org.ossbba.engine.store.SearchState;
import org.ossbba.spi.Options;
import org.ossbba.spi.Text;
import org.ossbba.spi.Work;

/**
 * Deals the best open regions of one tree to a cluster, a round at a time. Tasks work for a time and not for a count of work,
 * so that they end together. Rounds grow longer while every task stays busy, and shorter when regions are scarce.
 */
final class ClusterRounds {
    /** Several times what a scheduler takes for a round. */
    private static final double LEAST_SECONDS = 0.2;

    /** About a second. A search that ends within it gains nothing from a cluster. */
    private static final long FROM_WORK = 1_000_000_000;

    private static final double GROWTH = 1.25;
    private static final double BUSY = 0.9;
    private static final int MOST_REGIONS = 1 << 14;

    private final Cluster cluster;
    private final Run run;
    private final SavedTree tree;
    private final byte[] assignment;
    private double seconds = LEAST_SECONDS;
    private int regionsPerTask = 16;

    ClusterRounds(Cluster cluster, Run run, String name, String space) {
        this.cluster = cluster;
        this.run = run;
        tree = new SavedTree(name, space, Double.NEGATIVE_INFINITY, 0, 0, List.of());
        assignment = new Assignment(
                        run.model(),
                        run.userOptions().settings(),
                        state(run.journal().notes(), tree))
                .toBytes();
        run.note("Cluster", "subtrees go to " + Text.count(cluster.tasks(), "task") + " a round");
    }

    /** Whether a tree has grown enough, and may go on for long enough. */
    static boolean areWorthIt(Cluster cluster, Run run, long work, long mostWork) {
        return work >= (run.statistics().isForced() ? 1 : FROM_WORK) && mostWork - work >= FROM_WORK * cluster.tasks();
    }

    private SearchState state(Map<String, double[]> notes, SavedTree part) {
        List<double[]> best = run.incumbent().exists() ? List.of(run.incumbent().values()) : List.of();
        return new SearchState(Double.NEGATIVE_INFINITY, Work.NONE, List.of(), best, notes, List.of(part));
    }

    /** Returns what became of the regions that it took, or nothing if the cluster failed and is given up. */
    <R extends Region> List<SearchState> tryRound(OpenRegions<R> open) {
        try {
            return play(open);
        } catch (Stopped limit) {
            throw limit;
        } catch (RuntimeException failure) {
            run.clock().check();
            run.monitor()
                    .listener()
                    .onWarning(
                            "the cluster failed, so the search goes on in this process alone: " + failure.getMessage());
            run.spreadOver(null);
            return List.of();
        }
    }

    /** If it throws, all regions are open again. */
    private <R extends Region> List<SearchState> play(OpenRegions<R> open) {
        run.clock().check();
        int count = (int) Math.max(1, Math.min(Math.min(cluster.tasks(), open.size()), run.nodesLeft()));
        List<R> dealt = new ArrayList<>();
        while (open.size() > 0 && dealt.size() < (long) count * regionsPerTask) {
            dealt.add(open.take());
        }
        double timeLeft = run.options().get(Options.TIME_LIMIT) - run.clock().seconds();
        double budget =
                Math.min(Math.min(seconds, cluster.mostSeconds()), Math.max(timeLeft - LEAST_SECONDS, timeLeft / 2));
        try {
            List<SearchState> answers = cluster.run(assignment, tasks(dealt, count, budget), run.clock()).stream()
                    .map(SearchState::of)
                    .toList();
            if (answers.size() != count) {
                throw new IllegalStateException(answers.size() + " of " + count + " tasks answered");
            }
            adapt(answers, budget, open.size() > 0);
            return answers;
        } catch (RuntimeException failure) {
            for (int k = dealt.size() - 1; k >= 0; k--) {
                open.add(dealt.get(k));
            }
            throw failure;
        }
    }

    /** In turn, so that each task gets its share of the regions with the least bounds, which tend to be the largest. */
    private <R extends Region> List<byte[]> tasks(List<R> dealt, int count, double budget) {
        Map<String, double[]> notes =
                Map.of(Assignment.BUDGET, new double[] {budget, (double) Math.max(1, run.nodesLeft() / count)});
        List<byte[]> tasks = new ArrayList<>();
        for (int t = 0; t < count; t++) {
            List<R> share = new ArrayList<>();
            for (int k = t; k < dealt.size(); k += count) {
                share.add(dealt.get(k));
            }
            tasks.add(state(
                            notes,
                            new SavedTree(
                                    tree.name(), tree.space(), Double.POSITIVE_INFINITY, 0, 0, new Written<>(share)))
                    .toBytes());
        }
        return tasks;
    }

    private void adapt(List<SearchState> answers, double budget, boolean hadSpare) {
        double busy = answers.stream()
                        .mapToDouble(answer -> Math.min(budget, answer.work().seconds()))
                        .sum()
                / (budget * cluster.tasks());
        long ranDry =
                answers.stream().filter(answer -> answer.openRegions() == 0).count();
        if (hadSpare && ranDry > 0) {
            regionsPerTask = Math.min(MOST_REGIONS, (busy < BUSY ? 4 : 2) * regionsPerTask);
        }
        if (busy >= BUSY) {
            seconds = Math.min(cluster.mostSeconds(), GROWTH * seconds);
        } else if (!hadSpare) {
            seconds = Math.max(LEAST_SECONDS, seconds / 2);
        }
    }
}
