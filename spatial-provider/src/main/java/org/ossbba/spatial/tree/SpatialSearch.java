package org.ossbba.spatial.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.driver.Method;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.search.TreeSearch;
import org.ossbba.engine.semidefinite.Semidefinite;
import org.ossbba.engine.semidefinite.SemidefiniteRelaxation;
import org.ossbba.engine.semidefinite.Slacks;
import org.ossbba.engine.technique.Heuristic;
import org.ossbba.spatial.formulation.Cone;
import org.ossbba.spatial.formulation.Formulation;
import org.ossbba.spatial.heuristics.LocalSearch;
import org.ossbba.spatial.heuristics.NestedSearch;
import org.ossbba.spatial.relaxation.LinearRelaxation;
import org.ossbba.spi.Text;

/** Sets up the relaxations of a problem, tries which of them suits it, and runs the tree search on that. */
public final class SpatialSearch {
    /** What branching gets to find a finite bound, before the driver looks for a ray. */
    private static final long UNBOUNDED_WORK = 1_000_000_000;
    /** What the linear relaxation gets to show its worth against the semidefinite one. */
    private static final long TRIAL_WORK = 500_000_000;

    private static final long ROOT_TRIAL_WORK = UNBOUNDED_WORK / 4;
    private static final int MOST_SEMIDEFINITE_ORDER = 300;
    private static final int DIVE_NODES = 40;

    private final Problem problem;
    private final Run run;
    private final Formulation formulation;
    private final List<Heuristic> beforeRoot;
    private final List<Shortcut> shortcuts;
    private long seed;
    private long linearWork;
    private long mostLinearWork = Long.MAX_VALUE;
    /** The roots hold every point below the cutoff, and grow tighter with each trial. */
    private Box<LinearRelaxation.State> linearRoot;

    private @Nullable Problem equalityForm;
    private @Nullable Box<Semidefinite.State> semidefiniteRoot;

    SpatialSearch(Problem problem, Run run) {
        this(problem, Cone.areMany(problem), run);
    }

    private SpatialSearch(Problem problem, boolean omitsCones, Run run) {
        this.problem = problem;
        this.run = run;
        formulation = Techniques.formulation(problem, omitsCones, run);
        run.clock().check();
        beforeRoot = Techniques.beforeRoot(formulation, new LocalSearch(problem, run, seed), new SubProblem(run), run);
        shortcuts = Techniques.shortcuts(problem, run);
        linearRoot = new Box<>(formulation.problem.lower(), formulation.problem.upper(), Double.NEGATIVE_INFINITY);
    }

    public static final Method METHOD = new Method() {
        @Override
        public void search(Problem problem, Run run) {
            SpatialSearch search = new SpatialSearch(problem, run);
            search.search();
            if (search.formulation.omitsCones && !run.isSettled()) {
                // Without their products there is nothing to branch on where the tangents fail.
                run.note("Relaxation", "the cones' tangents did not settle it, so their products get columns");
                new SpatialSearch(problem, false, run).search();
            }
        }

        @Override
        public void searchWithoutBound(Problem problem, Run run) {
            SpatialSearch search = new SpatialSearch(problem, false, run);
            // Other random starts than the first search had.
            search.seed = 1000;
            search.searchLinear(Long.MAX_VALUE, ROOT_TRIAL_WORK);
        }

        @Override
        public List<Object> parts(Problem problem, Run run) {
            LocalSearch localSearch = new LocalSearch(problem, run, 0);
            return List.of(
                    new LinearExplorer(new SpatialSearch(problem, run).formulation, localSearch, run, 0),
                    new SemidefiniteExplorer(problem, problem.size(), localSearch, run));
        }
    };

    /** Searches by the linear relaxation alone, for about that much work. */
    static NestedSearch.Outcome briefly(Problem problem, Run run, long mostWork) {
        SpatialSearch search = new SpatialSearch(problem, run);
        search.mostLinearWork = 2 * mostWork;
        boolean finished = search.searchLinear(mostWork, mostWork / 8);
        return new NestedSearch.Outcome(finished, search.linearWork);
    }

    private void search() {
        int products = formulation.columns.size() - formulation.variables();
        run.note(
                "Relaxation",
                Text.count(products, "product") + " and " + Text.count(formulation.rows.size(), "linear row"));
        searchBeforeRoot();
        for (Shortcut shortcut : shortcuts) {
            if (shortcut.isEnabled() && !run.isSettled()) {
                shortcut.search();
            }
        }
        if (run.isSettled()) {
            return;
        }
        boolean mayBeUnbounded = problem.unboundedVariables().length > 0;
        if (run.statistics().isEnabled(SemidefiniteRelaxation.NAME) && maySuitSemidefinite()) {
            if (mayBeUnbounded && (seekFiniteBound() || run.bound() == Double.NEGATIVE_INFINITY)) {
                return;
            }
            if (prefersSemidefinite()) {
                run.note("Relaxation", "the semidefinite bound is the stronger");
                searchSemidefinite(Long.MAX_VALUE);
            }
        }
        if (!run.isSettled()) {
            linearTree().resume(Long.MAX_VALUE, new TreeSearch.Referee() {
                @Override
                public boolean stopsAt(long work, double bound) {
                    return givesUpAt(work);
                }
            });
        }
    }

    void searchBeforeRoot() {
        for (Heuristic heuristic : beforeRoot) {
            heuristic.search(run);
        }
    }

    /** Whether branching has had its chance to find a finite bound. */
    boolean givesUpAt(long work) {
        return run.bound() == Double.NEGATIVE_INFINITY
                && work > workForFiniteBound()
                && problem.unboundedVariables().length > 0;
    }

    TreeSearch<Box<LinearRelaxation.State>> linearTree() {
        return linearTree(Long.MAX_VALUE, new ArrayList<>());
    }

    /** Where the model has huge bounds, the driver can still put those back. */
    private long workForFiniteBound() {
        return run.presolve().droppedHugeBounds() ? UNBOUNDED_WORK / 20 : UNBOUNDED_WORK;
    }

    /** Returns whether the search came to its end. Most roots have a bound, and then a longer trial would be wasted. */
    private boolean seekFiniteBound() {
        return searchLinear(1, ROOT_TRIAL_WORK)
                || (run.bound() == Double.NEGATIVE_INFINITY && searchLinear(workForFiniteBound(), ROOT_TRIAL_WORK));
    }

    private int nonConvexProducts() {
        int count = 0;
        for (int c = formulation.variables(); c < formulation.columns.size(); c++) {
            count += formulation.heldDown[c] || !formulation.columns.isSquare(c) ? 1 : 0;
        }
        return count;
    }

    /** It gains from products that share their variables, and costs the cube of its order. */
    boolean maySuitSemidefinite() {
        for (int j = 0; j < problem.size(); j++) {
            // It knows nothing of an integer's values between its bounds, where the linear one has chords.
            if (problem.integer()[j] && problem.upper()[j] - problem.lower()[j] > 2) {
                return false;
            }
        }
        int order = problem.size();
        for (Constraint row : problem.linearRows()) {
            order += row.isEquality() ? 0 : 1;
        }
        boolean coupled =
                SemidefiniteRelaxation.hasCoupledObjective(problem) || nonConvexProducts() >= 5 * problem.size();
        return order <= MOST_SEMIDEFINITE_ORDER && nonConvexProducts() > 0 && coupled;
    }

    /** Tries both relaxations, the more promising first. Either trial may settle the problem. */
    private boolean prefersSemidefinite() {
        boolean dense = nonConvexProducts() > Math.max(150, 5 * problem.size())
                && run.incumbent().exists();
        if (!dense
                && (searchLinear(TRIAL_WORK, TRIAL_WORK / 4) || !run.incumbent().exists())) {
            return false;
        }
        double linearGap = run.incumbent().value() - run.bound();
        Domain root = new Domain(formulation.problem.lower(), formulation.problem.upper());
        linearRoot.loadInto(root);
        equalityForm = Slacks.equalityForm(
                problem.withBounds(
                        Arrays.copyOf(root.lowers(), problem.size()), Arrays.copyOf(root.uppers(), problem.size())),
                run);
        searchSemidefinite(1);
        double bound = run.bound();
        if (run.isSettled() || semidefiniteRoot == null) {
            return false;
        }
        if (!dense) {
            return run.incumbent().value() - bound < 0.7 * linearGap;
        }
        // Where the bound is already close, no linear program will beat it.
        return run.incumbent().value() - bound < 0.2 * Math.abs(bound)
                || (!searchLinear(TRIAL_WORK, TRIAL_WORK / 4) && run.bound() <= bound);
    }

    /** Returns whether the search came to its end. */
    private boolean searchLinear(long mostWork, long rootWork) {
        List<LinearExplorer> made = new ArrayList<>();
        boolean ended = linearTree(rootWork, made).resume(mostWork, null);
        linearWork += made.get(0).work();
        linearRoot = Objects.requireNonNullElse(made.get(0).tightRoot(), linearRoot);
        return ended;
    }

    /** @param made gets its explorers */
    private TreeSearch<Box<LinearRelaxation.State>> linearTree(long rootWork, List<LinearExplorer> made) {
        Supplier<LinearExplorer> explorers = new Supplier<>() {
            @Override
            public LinearExplorer get() {
                made.add(new LinearExplorer(formulation, new LocalSearch(problem, run, ++seed), run, rootWork));
                made.get(made.size() - 1).limitWork(mostLinearWork);
                return made.get(made.size() - 1);
            }
        };
        return new TreeSearch<>(run, explorers, DIVE_NODES)
                .havingCutAway(cutAway())
                .begin(List.of(linearRoot));
    }

    private void searchSemidefinite(long mostWork) {
        Problem form = equalityForm;
        if (form == null) {
            return;
        }
        List<SemidefiniteExplorer> made = new ArrayList<>();
        Supplier<SemidefiniteExplorer> explorers = new Supplier<>() {
            @Override
            public SemidefiniteExplorer get() {
                made.add(new SemidefiniteExplorer(form, problem.size(), new LocalSearch(problem, run, ++seed), run));
                return made.get(made.size() - 1);
            }
        };
        Box<Semidefinite.State> root = new Box<>(form.lower(), form.upper(), Double.NEGATIVE_INFINITY);
        new TreeSearch<>(run, explorers, 1)
                .havingCutAway(cutAway())
                .search(Objects.requireNonNullElse(semidefiniteRoot, root), mostWork);
        semidefiniteRoot = made.get(0).solvedRoot();
    }

    /** What an earlier trial may have cut off the root. The cutoff never rises, so the present one covers it. */
    private double cutAway() {
        return linearRoot.start == null ? Double.POSITIVE_INFINITY : run.cutoff();
    }
}
