package org.ossbba.engine.driver;

import java.util.Map;
import java.util.Objects;
import org.ossbba.engine.limits.Stopped;
import org.ossbba.engine.run.Journal;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.search.Subtrees;
import org.ossbba.engine.search.TreeSearch;
import org.ossbba.engine.store.Assignment;
import org.ossbba.engine.store.SearchState;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;

/** A tree of another process, set up again here so that its subtrees can be searched. Any number of threads may use it. */
public final class RemoteTree {
    private final Subtrees<?> subtrees;

    /** Leaves the method once it has come to the tree. */
    private static final class Reached extends RuntimeException {
        private static final long serialVersionUID = 1;

        final transient Subtrees<?> subtrees;

        Reached(Subtrees<?> subtrees) {
            super(null, null, false, false);
            this.subtrees = subtrees;
        }
    }

    /** It goes the way of a search that is resumed from a checkpoint, and has no nodes to spend on any other tree. */
    public RemoteTree(TreeProvider provider, byte[] bytes) {
        Assignment assignment = Assignment.of(bytes);
        Options options = Options.defaults();
        for (Map.Entry<String, String> setting : assignment.settings().entrySet()) {
            options = options.with(setting.getKey(), setting.getValue());
        }
        options = options.with(Options.THREADS, 1)
                .with(Options.NODE_LIMIT, 0)
                .with(Options.TIME_LIMIT, Double.POSITIVE_INFINITY);
        Journal journal = new Journal(assignment.state(), new Journal.Keeper() {
            @Override
            public void begun(Journal.Tree tree, boolean resumed) {
                if (resumed && tree instanceof TreeSearch<?> search) {
                    throw new Reached(search.subtrees());
                }
            }
        });
        // A monitor that was never started is tied to no thread, and this outlives the task that made it.
        Run run = Driver.runFor(journal, assignment.model(), options, Monitor.silent());
        run.include(assignment.state(), "cluster");
        subtrees = reach(provider.method(options).orElseThrow(), run);
    }

    private static Subtrees<?> reach(Method method, Run run) {
        try {
            method.search(
                    Objects.requireNonNullElse(
                            Stage.withinRadius(run), run.presolve().problem()),
                    run);
        } catch (Reached reached) {
            return reached.subtrees;
        } catch (Stopped atAnotherTree) {
            // It is the same failure as coming to no tree.
        }
        throw new IllegalStateException(
                "this process sets the search up in another way than the driver; do both run the same version of ossbba?");
    }

    /** Answers one task of a {@link org.ossbba.engine.run.Cluster}. */
    public byte[] search(byte[] task) {
        return subtrees.search(SearchState.of(task)).toBytes();
    }
}
