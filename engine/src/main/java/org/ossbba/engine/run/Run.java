package org.ossbba.engine.run;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.limits.Clock;
import org.ossbba.engine.presolve.Presolve;
import org.ossbba.engine.statistics.Statistics;
import org.ossbba.engine.store.SearchState;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.Progress;
import org.ossbba.spi.Solution;
import org.ossbba.spi.Work;
import org.ossbba.spi.pool.Pool;

/**
 * One search of a presolved problem: its settings, the best point, the proved bound and the work done. Only the calling thread
 * changes it, apart from {@link #assumeFlat()}.
 */
public final class Run implements Points {
    /** Where rows only touch, even their last digits are worth a few gaps. */
    private static final double REFUTING_GAPS = 100;

    private static final double RUNNING_OFF = 1e6;

    private final Model model;
    private final Presolve presolve;
    private final Options userOptions;
    private final Options options;
    private final PointCheck check;
    private final Monitor monitor;
    private final Clock clock;
    private final double feasibilityTolerance;
    private final Statistics statistics;
    private final Effort effort;
    private final Set<String> assumptions = new LinkedHashSet<>();
    private Journal journal = Journal.NONE;
    private @Nullable Cluster cluster;
    private @Nullable Pool pool;
    private volatile boolean assumedFlat;
    private Incumbent incumbent = Incumbent.NONE;
    private double bound = Double.NEGATIVE_INFINITY;
    private String trouble = "";
    private boolean seeksPointsOnly;
    private Set<FarPoint.Sign> watched = Set.of();

    public Run(Model model, Presolve presolve, Options options, Monitor monitor) {
        this(model, presolve, options, monitor, new Statistics(options));
        statistics.include(presolve.statistics());
    }

    private Run(Model model, Presolve presolve, Options options, Monitor monitor, Statistics statistics) {
        this.statistics = statistics;
        this.model = model;
        this.presolve = presolve;
        this.monitor = monitor;
        userOptions = options.forModel(model);
        double defaultGap = defaultGap();
        boolean isSet = options.settings().containsKey(Options.ABSOLUTE_GAP.name());
        double gap = isSet ? userOptions.get(Options.ABSOLUTE_GAP) / presolve.objectiveUnit() : defaultGap;
        this.options = userOptions.with(Options.ABSOLUTE_GAP, Math.min(Double.MAX_VALUE, gap));
        clock = new Clock(monitor, options);
        check = new PointCheck(model, presolve, this.options, defaultGap, clock);
        feasibilityTolerance = options.get(Options.FEASIBILITY_TOLERANCE);
        effort = new Effort(clock, options.get(Options.NODE_LIMIT));
        assumptions.addAll(presolve.assumptions());
        pool = newPool();
    }

    /** The default gap follows the objective's terms, which presolve may have found hidden in a row or in odd units. */
    private double defaultGap() {
        double gap = Options.defaults().forModel(model).get(Options.ABSOLUTE_GAP) / presolve.objectiveUnit();
        if (!presolve.rewroteObjective()) {
            return gap;
        }
        Model rewritten = presolve.problem().withRows(List.of()).toModel();
        return Math.min(gap, Options.defaults().forModel(rewritten).get(Options.ABSOLUTE_GAP));
    }

    /** A run with no bound yet, which goes on from this one's work and limits, from this point, and with these options. */
    public Run successor(Presolve next, Incumbent point, Options nextOptions, Monitor nextMonitor) {
        Run run = new Run(model, next, nextOptions, nextMonitor, statistics);
        if (!next.equals(presolve)) {
            statistics.include(next.statistics());
        }
        run.effort.takeCountsOf(effort);
        run.effort.takeLimitsOf(effort);
        run.journal = journal;
        run.cluster = cluster;
        run.pool = pool;
        if (point.exists()) {
            run.incumbent = run.judgeValues(point.values(), point.source());
        }
        return run;
    }

    /** A silent run on one thread with its own point, bound and nodes, for a search within this one. Any thread may ask. */
    public Run nested(long mostNodes) {
        Run run =
                new Run(model, presolve, userOptions.with(Options.THREADS, 1), monitor.withoutListeners(), statistics);
        run.effort.allowNodes(mostNodes);
        return run;
    }

    public Journal journal() {
        return journal;
    }

    public void keep(Journal kept) {
        journal = kept;
    }

    /** Where the trees that its journal keeps may send their subtrees. */
    public @Nullable Cluster cluster() {
        return cluster;
    }

    public void spreadOver(@Nullable Cluster helpers) {
        cluster = helpers;
    }

    /** The incumbent and then the pool, in the model's variables. */
    public List<double[]> points() {
        List<double[]> points = new ArrayList<>();
        if (incumbent.exists()) {
            points.add(incumbent.values());
            alternatives().forEach(point -> points.add(point.values()));
        }
        return points;
    }

    /**
     * What a later process needs. A search that has ended needs no trees for that.
     *
     * @param earlierSeconds those of the processes before this one
     */
    public SearchState state(double earlierSeconds) {
        Work work = work();
        Work total =
                new Work(earlierSeconds + work.seconds(), 0, work.nodes(), 0, work.relaxations(), work.iterations());
        return new SearchState(
                bound * presolve.objectiveUnit(),
                total,
                assumptions(),
                points(),
                journal.notes(),
                isSettled() ? List.of() : journal.trees());
    }

    /** Takes in the points, counters and assumptions of work that was done elsewhere. */
    public void include(SearchState other, String source) {
        merge(includeAllButBest(other, source));
    }

    /** Returns its incumbent, which may have been preferred to a slightly better point that is less exact. */
    private Incumbent includeAllButBest(SearchState other, String source) {
        effort.include(other.work());
        assumptions.addAll(other.assumptions());
        List<Incumbent> points = other.points().stream()
                .map(values -> judgeValues(values, source))
                .toList();
        points.forEach(point -> collect(point, pool));
        return points.isEmpty() ? Incumbent.NONE : points.get(0);
    }

    /** Goes on from where an earlier process stopped, with a node limit of its own. */
    public void resume(SearchState earlier) {
        Incumbent best = includeAllButBest(earlier, "checkpoint");
        effort.resume(earlier.openRegions());
        prove(earlier.bound() / presolve.objectiveUnit());
        // A polished point may have closed the gap with less room than the search leaves.
        incumbent = closesGap(best) ? withCutoff(best, Math.min(best.cutoff(), bound)) : best;
    }

    /** An empty pool, if one is wanted. */
    public @Nullable Pool newPool() {
        return userOptions.get(Options.POOL_SIZE) > 1 ? new Pool(model, userOptions) : null;
    }

    /** Puts a point into a pool if it is good enough. Any thread may, with a pool of its own. */
    public void collect(Incumbent point, @Nullable Pool into) {
        if (into != null && point.exists() && into.hasRoomFor(inUserTerms(point.value()))) {
            into.add(Solution.of(model, point.values()));
        }
    }

    public void collectAll(Pool found) {
        if (pool != null) {
            found.points().forEach(pool::add);
        }
    }

    /** The best distinct points that the search has met, if more than one is wanted. */
    public List<Solution> alternatives() {
        return pool == null ? List.of() : pool.points();
    }

    /** Marks a heuristic's own search, which leaves out what is only for proofs, and starts no searches itself. */
    public void seekPointsOnly() {
        seeksPointsOnly = true;
    }

    public boolean seeksPointsOnly() {
        return seeksPointsOnly;
    }

    /** Takes over what a run of the same model, or of a relaxation of it, has proved. */
    public void takeBoundOf(Run other) {
        if (other.bound > Double.NEGATIVE_INFINITY) {
            prove(other.bound * other.presolve.objectiveUnit() / presolve.objectiveUnit());
            assumptions.addAll(other.assumptions());
        }
    }

    public Model model() {
        return model;
    }

    public Presolve presolve() {
        return presolve;
    }

    /** The settings, with the absolute gap in the problem's units. */
    public Options options() {
        return options;
    }

    public Options userOptions() {
        return userOptions;
    }

    public Statistics statistics() {
        return statistics;
    }

    public PointCheck check() {
        return check;
    }

    public Monitor monitor() {
        return monitor;
    }

    public Clock clock() {
        return clock;
    }

    public double feasibilityTolerance() {
        return feasibilityTolerance;
    }

    public void note(String topic, String text) {
        monitor.listener().onNote(topic, text);
    }

    /** What {@link #offer} would make of a point, or {@link Incumbent#NONE} if it is infeasible. Any thread may ask. */
    public Incumbent judge(double[] candidate, String source) {
        return check.judge(candidate, source);
    }

    /** The same for a point in the model's variables. */
    public Incumbent judgeValues(double[] values, String source) {
        return check.judge(presolve.reduce(values), values, source);
    }

    @Override
    public boolean offer(double[] point, String source) {
        Incumbent candidate = judge(point, source);
        collect(candidate, pool);
        return accept(candidate);
    }

    /**
     * Takes a polished point even if it is slightly worse, as long as the gap stays closed. The incumbent may owe its
     * edge to the feasibility tolerance, and then it has no multipliers.
     *
     * @return whether it is now the incumbent
     */
    public boolean prefer(Incumbent candidate) {
        if (accept(candidate)) {
            return true;
        }
        if (!(isSettled() && closesGap(candidate))) {
            return false;
        }
        incumbent = withCutoff(candidate, incumbent.cutoff());
        return true;
    }

    private boolean closesGap(Incumbent point) {
        double gap = (point.value() - point.cutoff()) / PointCheck.GAP_SHARE;
        return point.exists() && point.value() - bound < 0.9999 * gap;
    }

    private static Incumbent withCutoff(Incumbent point, double cutoff) {
        return new Incumbent(point.point(), point.values(), point.value(), cutoff, point.source());
    }

    /** Makes {@link #accept} throw {@link FarPoint} at these signs, and at no others. It looks at once. */
    public void watchFor(Set<FarPoint.Sign> signs) {
        watched = Set.copyOf(signs);
        if (incumbent.exists()) {
            watch();
        }
    }

    /** Takes a judged point if it is better, and tells the listeners. */
    public boolean accept(Incumbent candidate) {
        if (!candidate.beats(incumbent)) {
            return false;
        }
        // A gain far inside the gap would be a row of the log that shows no change.
        boolean visible = incumbent.value() - candidate.value() > 1e-3 * (candidate.value() - candidate.cutoff());
        incumbent = candidate;
        if (visible) {
            report(candidate.source());
        }
        watch();
        return true;
    }

    /**
     * Takes in the incumbent of a search beside this one, whose closed regions rest on its cutoff. Of two points that tie, one may
     * have a larger allowance for rounding, and then only that one closes the gap.
     */
    public void merge(Incumbent other) {
        if (!accept(other) && other.cutoff() < incumbent.cutoff()) {
            incumbent = other;
        }
    }

    private void watch() {
        if (watched.contains(FarPoint.Sign.LOST_DIGITS) && !isSettled() && check.isOffCentre(incumbent)) {
            throw new FarPoint(FarPoint.Sign.LOST_DIGITS);
        }
        if (watched.contains(FarPoint.Sign.RUNNING_OFF)
                && bound == Double.NEGATIVE_INFINITY
                && check.reach(incumbent.point()) > RUNNING_OFF) {
            throw new FarPoint(FarPoint.Sign.RUNNING_OFF);
        }
    }

    @Override
    public Incumbent incumbent() {
        return incumbent;
    }

    /** The proved bound, as minimised. A point within the tolerance can beat it, and then its value is reported. */
    public double bound() {
        return Math.min(bound, incumbent.value());
    }

    /** Records that no feasible point is below this value; infinity proves that there is none. */
    public void prove(double lowerBound) {
        if (lowerBound > bound) {
            bound = lowerBound;
        }
    }

    public long nodesLeft() {
        return effort.nodesLeft(incumbent.exists());
    }

    public void forgetPoint() {
        incumbent = Incumbent.NONE;
    }

    /** Whether the point meets the rows that were searched, and yet lies far below the bound, which is therefore false. */
    public boolean isRefuted() {
        return incumbent.exists()
                && bound - incumbent.value()
                        > REFUTING_GAPS * (incumbent.value() - incumbent.cutoff()) + 1e-9 * Math.abs(incumbent.value())
                && check.excess(incumbent) <= 0;
    }

    public boolean isInfeasible() {
        return bound() == Double.POSITIVE_INFINITY;
    }

    public boolean isSettled() {
        return bound >= incumbent.cutoff();
    }

    /** Says in a sentence why the gap may stay open. */
    public void setTrouble(String sentence) {
        trouble = sentence;
    }

    public String trouble() {
        return trouble;
    }

    public void assume(String sentence) {
        assumptions.add(sentence);
    }

    /** Records that a bound came from a plane with a leak. Any thread may call it. */
    public void assumeFlat() {
        assumedFlat = true;
    }

    public synchronized List<String> assumptions() {
        if (assumedFlat) {
            assume("Slopes at rounding level along unbounded directions were counted as zero.");
        }
        return List.copyOf(assumptions);
    }

    public Effort effort() {
        return effort;
    }

    public Work work() {
        return effort.work();
    }

    /** A value of the problem's objective in the user's sense and units. */
    public double inUserTerms(double value) {
        return model.sense().sign() * value * presolve.objectiveUnit() + 0.0;
    }

    /** Sends the listeners the state of the search. */
    public void report(String source) {
        double value = incumbent.exists() ? inUserTerms(incumbent.value()) : Double.NaN;
        Work work = work();
        monitor.listener()
                .onProgress(new Progress(
                        work.seconds(), work.nodes(), work.openNodes(), value, inUserTerms(bound()), source));
    }
}
