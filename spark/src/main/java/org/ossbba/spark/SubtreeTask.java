package org.ossbba.spark;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.ossbba.engine.driver.RemoteTree;
import org.ossbba.engine.driver.TreeProvider;
import org.ossbba.spi.GlobalSolver;
import org.ossbba.spi.GlobalSolverProvider;

/**
 * What an executor does with some regions. It changes nothing that another task depends on, so Spark may run it twice.
 *
 * @param tree tells one assignment from all others
 */
record SubtreeTask(UUID tree, String provider, Broadcast<byte[]> assignment) implements Function<byte[], byte[]> {
    /** A search may have two trees that take turns, and a host several searches. */
    private static final int MOST_KEPT = 8;

    /** Setting a tree up takes a presolve and more, so an executor does it once. Nothing tells it when a search has ended. */
    private static final Map<UUID, SoftReference<RemoteTree>> SET_UP = new LinkedHashMap<>(MOST_KEPT, 1, true);

    @Override
    public byte[] call(byte[] task) {
        return setUp().search(task);
    }

    private RemoteTree setUp() {
        synchronized (SET_UP) {
            SoftReference<RemoteTree> kept = SET_UP.get(tree);
            RemoteTree remote = kept == null ? null : kept.get();
            if (remote == null) {
                remote = new RemoteTree(findProvider(), assignment.value());
                SET_UP.put(tree, new SoftReference<>(remote));
            }
            if (SET_UP.size() > MOST_KEPT) {
                SET_UP.remove(SET_UP.keySet().iterator().next());
            }
            return remote;
        }
    }

    private TreeProvider findProvider() {
        for (GlobalSolverProvider found :
                GlobalSolver.load(SubtreeTask.class.getClassLoader()).providers()) {
            if (found.name().equals(provider) && found instanceof TreeProvider trees) {
                return trees;
            }
        }
        throw new IllegalStateException("provider " + provider + " is not on the executor's class path");
    }
}
