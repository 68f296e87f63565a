package org.ossbba.engine.search;

import java.util.List;
import org.ossbba.engine.run.Run;
import org.ossbba.spi.RegionOutline;

/** Tells the listeners how a tree search is going: often at first, and less often as it grows. */
final class TreeLog {
    private static final double REPORT_SECONDS = 1;
    /** Up to here rounds are cut short and reported at growing counts, so that a short search has a log too. */
    private static final int EARLY_NODES = 1000;

    private final Run run;
    private int outlinesLeft;
    private double nextReport;
    private long nextReportedNode;

    TreeLog(Run run) {
        this.run = run;
        outlinesLeft = run.monitor().listener().regionsWanted();
    }

    int outlinesLeft() {
        return outlinesLeft;
    }

    /** The most nodes for the next round, after that many. */
    static long roundNodes(long nodes, int workers) {
        return nodes < EARLY_NODES ? 3 * nodes + workers : Long.MAX_VALUE;
    }

    /** Passes on as many as are wanted, and empties the list. */
    void passOn(List<RegionOutline> outlines) {
        for (int k = 0; k < outlines.size() && outlinesLeft > 0; k++) {
            outlinesLeft--;
            run.monitor().listener().onRegion(outlines.get(k));
        }
        outlines.clear();
    }

    void reportIfDue(long nodes) {
        double seconds = run.clock().seconds();
        if (seconds >= nextReport || nodes >= nextReportedNode) {
            run.report("");
            nextReportedNode = nodes < EARLY_NODES ? 4 * nodes : Long.MAX_VALUE;
            nextReport = seconds + Math.max(REPORT_SECONDS, seconds / 10);
        }
    }
}
