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
import org.ossbba.engine.run.Journal;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.search.Region;
import org.ossbba.engine.search.TreeSearch;
import org.ossbba.engine.semidefinite.SemidefiniteRelaxation;
import org.ossbba.engine.semidefinite.SemidefiniteStart;
import org.ossbba.engine.semidefinite.Slacks;
import org.ossbba.engine.store.Fingerprint;
import org.ossbba.engine.store.SavedTree;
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

    // The names of the trees and notes in a checkpoint.
    private static final String LINEAR = "linear";
    private static final String SEMIDEFINITE = "semidefinite";
    private static final String FIRST_BOUND = "first bound";
    private static final String BOUNDING = "bounding";
    private static final String TRIAL = "trial";
    private static final String SEMIDEFINITE_ROOT = "semidefinite root";
    private static final String SEMIDEFINITE_BOUND = "semidefinite bound";
    private static final String CONES_FAILED = "cones failed";

    private final Problem problem;
    private final Run run;
    private final Journal journal;
    private final Formulation formulation;
    private final List<Heuristic> beforeRoot;
    private final List<Shortcut> shortcuts;
    private long seed;
    private long linearWork;
    private long mostLinearWork = Long.MAX_VALUE;
    /** The roots hold every point below the cutoff, and grow tighter with each trial. */
    private Box<LinearRelaxation.State> linearRoot;

    private @Nullable Problem equalityForm;
    private @Nullable Box<SemidefiniteStart> semidefiniteRoot;

    SpatialSearch(Problem problem, Run run) {
        this(problem, Cone.areMany(problem), run);
    }

    private SpatialSearch(Problem problem, boolean omitsCones, Run run) {
        this.problem = problem;
        this.run = run;
        journal = omitsCones ? run.journal().under("cones") : run.journal();
        formulation = Techniques.formulation(problem, omitsCones, run);
        run.clock().check();
        beforeRoot = Techniques.beforeRoot(formulation, new LocalSearch(problem, run, seed), new SubProblem(run), run);
        shortcuts = Techniques.shortcuts(problem, run);
        linearRoot = new Box<>(formulation.problem.lower(), formulation.problem.upper(), Double.NEGATIVE_INFINITY);
    }

    public static final Method METHOD = new Method() {
        @Override
        public void search(Problem problem, Run run) {
            SpatialSearch search = new SpatialSearch(
                    problem, Cone.areMany(problem) && run.journal().recall(CONES_FAILED) == null, run);
            search.search();
            if (search.formulation.omitsCones && !run.isSettled()) {
                run.journal().note(CONES_FAILED);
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
            search.searchLinear(null, Long.MAX_VALUE, ROOT_TRIAL_WORK);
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
        boolean finished = search.searchLinear(null, mostWork, mostWork / 8);
        return new NestedSearch.Outcome(finished, search.linearWork);
    }

    private void search() {
        int products = formulation.columns.size() - formulation.variables();
        run.note(
                "Relaxation",
                Text.count(products, "product") + " and " + Text.count(formulation.rows.size(), "linear row"));
        if (journal.hasEarlier(SEMIDEFINITE) && recallEqualityForm()) {
            searchSemidefinite(Long.MAX_VALUE);
        } else if (!hasEarlierLinearTree() && !leavesItToLinearTree()) {
            return;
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

    /** Runs all that comes before the linear tree, and returns false if that tree would be of no use. */
    private boolean leavesItToLinearTree() {
        searchBeforeRoot();
        for (Shortcut shortcut : shortcuts) {
            if (shortcut.isEnabled() && !run.isSettled()) {
                shortcut.search();
            }
        }
        if (run.isSettled()) {
            return false;
        }
        boolean mayBeUnbounded = problem.unboundedVariables().length > 0;
        if (run.statistics().isEnabled(SemidefiniteRelaxation.NAME) && maySuitSemidefinite()) {
            if (mayBeUnbounded && (seekFiniteBound() || run.bound() == Double.NEGATIVE_INFINITY)) {
                return false;
            }
            if (prefersSemidefinite()) {
                run.note("Relaxation", "the semidefinite bound is the stronger");
                searchSemidefinite(Long.MAX_VALUE);
            }
        }
        return true;
    }

    boolean hasEarlierLinearTree() {
        return journal.hasEarlier(LINEAR);
    }

    /** The last tree is the only one that a later process needs. */
    private <R extends Region> TreeSearch<R> replacingTrials(TreeSearch<R> tree) {
        journal.drop(FIRST_BOUND);
        journal.drop(BOUNDING);
        journal.drop(TRIAL);
        return tree;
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
        TreeSearch<Box<LinearRelaxation.State>> tree = linearTree(LINEAR, Long.MAX_VALUE, new ArrayList<>());
        journal.drop(SEMIDEFINITE);
        return replacingTrials(tree);
    }

    /** Where the model has huge bounds, the driver can still put those back. */
    private long workForFiniteBound() {
        return run.presolve().droppedHugeBounds() ? UNBOUNDED_WORK / 20 : UNBOUNDED_WORK;
    }

    /** Returns whether the search came to its end. Most roots have a bound, and then a longer trial would be wasted. */
    private boolean seekFiniteBound() {
        return searchLinear(FIRST_BOUND, 1, ROOT_TRIAL_WORK)
                || (run.bound() == Double.NEGATIVE_INFINITY
                        && searchLinear(BOUNDING, workForFiniteBound(), ROOT_TRIAL_WORK));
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
                && (searchLinear(TRIAL, TRIAL_WORK, TRIAL_WORK / 4)
                        || !run.incumbent().exists())) {
            return false;
        }
        // A later process starts with the best bound of all, and so needs to be told these two.
        double linearGap = run.incumbent().value() - journal.first("linear bound", run.bound());
        journal.note(SEMIDEFINITE_ROOT, linearRoot.toNumbers());
        equalityForm = equalityFormIn(linearRoot);
        if (equalityForm == null || journal.recall(SEMIDEFINITE_BOUND) == null) {
            searchSemidefinite(1);
            if (run.isSettled() || semidefiniteRoot == null) {
                return false;
            }
        }
        double bound = journal.first(SEMIDEFINITE_BOUND, run.bound());
        if (!dense) {
            return run.incumbent().value() - bound < 0.7 * linearGap;
        }
        // Where the bound is already close, no linear program will beat it.
        return run.incumbent().value() - bound < 0.2 * Math.abs(bound)
                || (!searchLinear(TRIAL, TRIAL_WORK, TRIAL_WORK / 4) && run.bound() <= bound);
    }

    private @Nullable Problem equalityFormIn(Box<LinearRelaxation.State> box) {
        Domain root = new Domain(formulation.problem.lower(), formulation.problem.upper());
        box.loadInto(root);
        return Slacks.equalityForm(
                problem.withBounds(
                        Arrays.copyOf(root.lowers(), problem.size()), Arrays.copyOf(root.uppers(), problem.size())),
                run);
    }

    /** Returns whether it comes out as it did in the earlier process. If not, the noted root may be of another problem. */
    private boolean recallEqualityForm() {
        double[] root = journal.recall(SEMIDEFINITE_ROOT);
        SavedTree earlier = journal.earlier(SEMIDEFINITE);
        int size = formulation.problem.size();
        Problem form = root == null || root.length != 2 + 2 * size ? null : equalityFormIn(Box.rootOf(root, size));
        boolean same =
                form != null && earlier != null && earlier.space().equals(Fingerprint.of(form.toModel(), List.of()));
        equalityForm = same ? form : null;
        return same;
    }

    /**
     * Returns whether the search came to its end.
     *
     * @param name that of its tree in the journal, if it is long enough to be kept there
     */
    private boolean searchLinear(@Nullable String name, long mostWork, long rootWork) {
        List<LinearExplorer> made = new ArrayList<>();
        boolean ended = linearTree(name, rootWork, made).resume(mostWork, null);
        linearWork += made.get(0).work();
        linearRoot = Objects.requireNonNullElse(made.get(0).tightRoot(), linearRoot);
        return ended;
    }

    /** @param made gets its explorers */
    private TreeSearch<Box<LinearRelaxation.State>> linearTree(
            @Nullable String name, long rootWork, List<LinearExplorer> made) {
        Supplier<LinearExplorer> explorers = new Supplier<>() {
            @Override
            public LinearExplorer get() {
                made.add(new LinearExplorer(formulation, new LocalSearch(problem, run, ++seed), run, rootWork));
                made.get(made.size() - 1).limitWork(mostLinearWork);
                return made.get(made.size() - 1);
            }
        };
        TreeSearch<Box<LinearRelaxation.State>> tree =
                new TreeSearch<>(run, explorers, DIVE_NODES).havingCutAway(cutAway());
        return (name == null ? tree : tree.keptIn(journal, name, formulation.problem, List.of()))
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
        Box<SemidefiniteStart> root = new Box<>(form.lower(), form.upper(), Double.NEGATIVE_INFINITY);
        TreeSearch<Box<SemidefiniteStart>> tree = new TreeSearch<>(run, explorers, 1).havingCutAway(cutAway());
        if (mostWork > 1) {
            replacingTrials(tree.keptIn(journal, SEMIDEFINITE, form, List.of()));
        }
        tree.search(Objects.requireNonNullElse(semidefiniteRoot, root), mostWork);
        semidefiniteRoot = made.get(0).solvedRoot();
    }

    /** What an earlier trial may have cut off the root. The cutoff never rises, so the present one covers it. */
    private double cutAway() {
        return linearRoot.start == null ? Double.POSITIVE_INFINITY : run.cutoff();
    }
}
