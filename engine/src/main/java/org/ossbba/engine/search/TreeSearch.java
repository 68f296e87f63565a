package org.ossbba.engine.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.algebra.VectorWarmUp;
import org.ossbba.engine.limits.Stopped;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Cluster;
import org.ossbba.engine.run.Journal;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.store.Fingerprint;
import org.ossbba.engine.store.SavedTree;
import org.ossbba.engine.store.SearchState;
import org.ossbba.spi.Limit;
import org.ossbba.spi.Linear;

/**
 * Branch-and-bound over any kind of region, on any number of threads.
 *
 * <p>It runs in rounds. Each deals the best open regions to the workers, which explore those subtrees for a fixed amount
 * of counted work, and then merges what they found in a fixed order. So the same model, options and thread count always
 * give the same search.
 *
 * @param <R> the kind of region
 */
public final class TreeSearch<R extends Region> implements Journal.Tree {
    /** Long enough for warm starts to pay, short enough for the bound to rise steadily. */
    public static final int USUAL_DIVE = 200;

    /** Some ten milliseconds: long against the barrier, short against the spread of a better point. */
    private static final long ROUND_WORK = 40_000_000;
    /** Below this, starting threads costs more than they save. */
    private static final long PARALLEL_FROM_WORK = 200_000_000;

    private static final int LEAST_NODES_PER_ROUND = 8;
    private static final int MOST_DEALT = 256;

    /** Is asked before each round, with the work and the bound so far. */
    public interface Referee {
        boolean stopsAt(long work, double bound);
    }

    private final Run run;
    private final Supplier<? extends Explorer<R>> explorers;
    private final int diveNodes;
    private final long memoryBytes;
    private final int threads;
    private final TreeLog log;
    private final OpenRegions<R> open = new OpenRegions<>();
    private final List<Worker<R>> workers = new ArrayList<>();
    private Journal journal = Journal.NONE;
    private @Nullable ClusterRounds clusterRounds;
    private String name = "";
    private String space = "";
    private double cutAway = Double.POSITIVE_INFINITY;
    private long nodes;
    private long work;
    private long countedRelaxations;
    private long countedIterations;

    /**
     * @param explorers called on the calling thread, once for each thread used
     * @param diveNodes how many nodes are explored depth-first, where warm starts are close, before the search returns to
     *     the least bound; 1 is pure best-first
     */
    public TreeSearch(Run run, Supplier<? extends Explorer<R>> explorers, int diveNodes) {
        this(run, explorers, diveNodes, Runtime.getRuntime().maxMemory() / 2);
    }

    TreeSearch(Run run, Supplier<? extends Explorer<R>> explorers, int diveNodes, long memoryBytes) {
        this.run = run;
        this.explorers = explorers;
        this.diveNodes = diveNodes;
        this.memoryBytes = memoryBytes;
        threads = run.clock().parallel().threads();
        log = new TreeLog(run);
    }

    /**
     * Searches a region that holds an optimum, and leaves the best point and the bound in the run.
     *
     * @throws Stopped at a limit
     */
    public void search(R root) {
        search(root, Long.MAX_VALUE);
    }

    /** Accounts for parts that were cut off the root beforehand, by a cutoff of this value. */
    public TreeSearch<R> havingCutAway(double bound) {
        cutAway = bound;
        return this;
    }

    /**
     * Puts it in a journal when it begins. If an earlier process left a tree of that name, it takes up that one's regions.
     *
     * @param problem with the forms, all that gives a region its meaning
     */
    public TreeSearch<R> keptIn(Journal kept, String treeName, Problem problem, List<Linear> forms) {
        journal = kept;
        name = treeName;
        space = kept.isKept() ? Fingerprint.of(problem.toModel(), forms) : "";
        return this;
    }

    /** Like {@link #search(Region)}, but returns false, with the bound so far in the run, if that much work does not finish it. */
    public boolean search(R root, long mostWork) {
        return begin(List.of(root)).resume(mostWork, null);
    }

    /** Opens regions that together hold an optimum, and explores none yet. */
    public TreeSearch<R> begin(List<R> roots) {
        run.effort().beginSearch();
        SavedTree earlier = journal.earlier(name);
        boolean resumed = earlier != null && earlier.space().equals(space);
        if (earlier != null && !resumed) {
            run.monitor()
                    .listener()
                    .onWarning(
                            "the checkpoint's regions are of a search that was set up in another way, so the tree starts again from the saved points and bound");
        }
        if (earlier == null && roots.size() == 1) {
            // Making an explorer can use up the time limit.
            run.prove(Math.min(roots.get(0).bound(), cutAway));
        }
        workers.add(new Worker<>(run, explorers.get(), diveNodes));
        if (earlier != null && resumed) {
            cutAway = Double.POSITIVE_INFINITY;
            include(earlier);
        } else {
            for (R root : roots) {
                open.add(root);
            }
        }
        run.prove(bound());
        journal.enter(name, this, resumed);
        return this;
    }

    /** Takes in what was searched elsewhere. */
    private void include(SavedTree part) {
        for (R region : workers.get(0).explorer.restore(part)) {
            open.add(region);
        }
        cutAway = Math.min(cutAway, part.discardedBound());
        nodes += part.nodes();
        work += part.work();
    }

    @Override
    public SavedTree save() {
        Explorer<R> explorer = workers.get(0).explorer;
        List<R> regions = open.oldestFirst();
        return new SavedTree(
                journal.fullName(name),
                space,
                discardedBound(),
                nodes,
                work,
                new Written<>(regions),
                () -> explorer.startsOf(regions.stream()).iterator());
    }

    /** Goes on until its work in all has reached a limit, or a referee stops it. Returns whether it came to its end. */
    public boolean resume(long mostWork, @Nullable Referee referee) {
        try (WorkerPool pool = new WorkerPool(run.clock().parallel())) {
            for (int w = 1; w < workers.size(); w++) {
                pool.add(workers.get(w));
            }
            while (open.size() > 0 && work < mostWork && (referee == null || !referee.stopsAt(work, bound()))) {
                checkLimits();
                if (searchesOnCluster(mostWork)) {
                    journal.atRest();
                    continue;
                }
                warmUpAfter(work);
                while (work >= PARALLEL_FROM_WORK && workers.size() < Math.min(threads, open.size())) {
                    workers.add(new Worker<>(run, explorers.get(), diveNodes));
                    pool.add(workers.get(workers.size() - 1));
                }
                shareFindings();
                deal();
                pool.runRound(workers.get(0));
                merge();
                journal.atRest();
            }
            if (workers.size() > 1 && open.size() == 0) {
                run.note(
                        "Threads",
                        workers.size() + " workers waited for " + Math.round(100 * pool.waitingShare())
                                + "% of their time");
            }
        }
        return open.size() == 0;
    }

    /** A tree sums rows, which gain less than dots do, and so win back the warm-up later. */
    static void warmUpAfter(long work) {
        VectorWarmUp.noteWork(work / 8);
    }

    /** Plays a round there if that is worth it, and returns whether it did. */
    private boolean searchesOnCluster(long mostWork) {
        Cluster cluster = run.cluster();
        if (cluster == null || !journal.isKept() || !ClusterRounds.areWorthIt(cluster, run, work, mostWork)) {
            return false;
        }
        if (clusterRounds == null) {
            clusterRounds = new ClusterRounds(cluster, run, journal.fullName(name), space);
        }
        List<SearchState> answers = clusterRounds.tryRound(open);
        for (SearchState answer : answers) {
            include(answer.trees().get(0));
        }
        run.effort().countNodes(0, open.size());
        run.prove(bound());
        for (SearchState answer : answers) {
            run.include(answer, "cluster");
        }
        tellListeners();
        return !answers.isEmpty();
    }

    /** For a process that only lends its explorers to subtrees. They come from the same source as its own. */
    public Subtrees<R> subtrees() {
        return new Subtrees<>(run, explorers, diveNodes);
    }

    /** What this search has proved. */
    public double bound() {
        return Math.min(discardedBound(), open.leastBound());
    }

    private double discardedBound() {
        double least = cutAway;
        for (Worker<R> worker : workers) {
            least = Math.min(least, worker.discardedBound);
        }
        return least;
    }

    public long work() {
        return work;
    }

    private void checkLimits() {
        if (open.leastBound() < run.cutoff() && run.nodesLeft() <= 0) {
            throw new Stopped(Limit.NODES);
        }
        if (open.bytes() > memoryBytes) {
            throw new Stopped(Limit.MEMORY);
        }
        if (open.bytes() > Math.min(memoryBytes / 2, 1L << 29) && !open.isNewestFirst()) {
            run.note("Memory", "running short, so the search goes depth-first");
            open.switchToNewestFirst();
        }
    }

    private void shareFindings() {
        for (int w = 0; w < workers.size(); w++) {
            for (int step = 1; step < workers.size(); step++) {
                workers.get(w).explorer.learnFrom(workers.get((w + step) % workers.size()).explorer);
            }
        }
    }

    private void deal() {
        int count = workers.size();
        long nodesLeft = Math.max(1, Math.min(run.nodesLeft(), TreeLog.roundNodes(nodes, count)));
        // With too few regions to go round, come back after each node. The first comes back to be logged.
        boolean starved = nodes == 0 || (work >= PARALLEL_FROM_WORK && open.size() < threads);
        for (int w = 0; w < count; w++) {
            Worker<R> worker = workers.get(w);
            worker.incumbent = run.incumbent();
            worker.pool = run.newPool();
            worker.workBudget = starved ? 1 : Math.max(roundWork(), nodesPerRound() * (work / nodes));
            worker.nodeBudget = nodesLeft / count + (w < nodesLeft % count ? 1 : 0);
            worker.outlineBudget = log.outlinesLeft();
            worker.open = count == 1 ? open : new OpenRegions<>();
            if (count > 1 && open.isNewestFirst()) {
                worker.open.switchToNewestFirst();
            }
        }
        for (int k = 0; count > 1 && k < MOST_DEALT * count && open.size() > 0; k++) {
            workers.get(k % count).open.add(open.take());
        }
    }

    /** Threads wait for each other less in longer rounds, which a search can afford as it grows. */
    private long roundWork() {
        return workers.size() == 1 ? ROUND_WORK : Math.max(ROUND_WORK, Math.min(20 * ROUND_WORK, work / 10));
    }

    /** Several dear nodes even out their costs, but a worker with few regions may run out while the others go on. */
    private long nodesPerRound() {
        return workers.size() == 1
                ? LEAST_NODES_PER_ROUND
                : Math.min(LEAST_NODES_PER_ROUND, open.size() / workers.size() - 1);
    }

    private void merge() {
        long explored = 0;
        long relaxations = 0;
        long iterations = 0;
        for (Worker<R> worker : workers) {
            worker.surface();
            giveBack(worker);
            explored += worker.nodes;
            work += worker.work;
            relaxations += worker.explorer.relaxations();
            iterations += worker.explorer.iterations();
        }
        nodes += explored;
        run.effort().countNodes(explored, open.size());
        run.effort().countSolves(relaxations - countedRelaxations, iterations - countedIterations);
        countedRelaxations = relaxations;
        countedIterations = iterations;
        // After anything but a clean stop, a region may be half accounted for.
        if (failure() == null || failure() instanceof Stopped) {
            run.prove(bound());
        }
        if (failure() != null && workers.size() == 1 && open.size() == 1) {
            // A root can take most of the time limit, and its bound should outlive that.
            run.prove(Math.min(discardedBound(), workers.get(0).raisedBound));
        }
        for (Worker<R> worker : workers) {
            if (worker.pool != null) {
                run.collectAll(worker.pool);
            }
            run.merge(worker.incumbent);
        }
        tellListeners();
        if (failure() instanceof Error error) {
            throw error;
        }
        if (failure() instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void giveBack(Worker<R> worker) {
        if (workers.size() > 1) {
            List<R> left = worker.open.takeAll();
            for (int k = left.size() - 1; k >= 0; k--) {
                open.add(left.get(k));
            }
        }
    }

    private @Nullable Throwable failure() {
        Throwable worst = null;
        for (Worker<R> worker : workers) {
            if (worker.failure != null && (worst == null || worst instanceof Stopped)) {
                worst = worker.failure;
            }
        }
        return worst;
    }

    private void tellListeners() {
        for (Worker<R> worker : workers) {
            log.passOn(worker.outlines);
        }
        if (open.size() > 0) {
            log.reportIfDue(nodes);
        }
    }
}
