package org.ossbba.engine.run;

import org.ossbba.engine.limits.Clock;
import org.ossbba.spi.Work;

/** What a run has done so far, and how many more nodes it may take. */
public final class Effort {
    private final Clock clock;
    private double setupSeconds = Double.NaN;
    private long nodeLimit;
    private long nodeLimitWithoutPoint = Long.MAX_VALUE;
    private long nodes;
    private long openNodes;
    private long relaxations;
    private long iterations;

    Effort(Clock clock, long nodeLimit) {
        this.clock = clock;
        this.nodeLimit = nodeLimit;
    }

    /** Ends the set-up time, unless it has ended already. */
    public void beginSearch() {
        setupSeconds = Double.isNaN(setupSeconds) ? clock.seconds() : setupSeconds;
    }

    public void countNodes(long explored, long open) {
        nodes += explored;
        openNodes = open;
    }

    public void countSolves(long newRelaxations, long newIterations) {
        relaxations += newRelaxations;
        iterations += newIterations;
    }

    /** Counts work that was done elsewhere. */
    void include(Work other) {
        nodes += other.nodes();
        countSolves(other.relaxations(), other.iterations());
    }

    public void takeCountsOf(Effort other) {
        setupSeconds = other.setupSeconds;
        nodes = other.nodes;
        relaxations = other.relaxations;
        iterations = other.iterations;
    }

    void takeLimitsOf(Effort other) {
        nodeLimit = other.nodeLimit;
        nodeLimitWithoutPoint = other.nodeLimitWithoutPoint;
    }

    /** The nodes so far were those of earlier processes, and do not count against this one's limit. */
    void resume(long open) {
        nodeLimit += Math.min(nodes, Long.MAX_VALUE - nodeLimit);
        openNodes = open;
    }

    /** Gives the search at most that many more nodes. */
    public void limitNodes(long moreNodes) {
        nodeLimit = Math.min(nodeLimit, nodes + moreNodes);
    }

    /** Gives it exactly that many more, whatever its limit was. */
    public void allowNodes(long moreNodes) {
        nodeLimit = nodes + moreNodes;
    }

    /** Gives it at most that many more, unless it finds a point. */
    public void limitNodesWithoutPoint(long moreNodes) {
        nodeLimitWithoutPoint = nodes + moreNodes;
    }

    public boolean isAtNodeLimit() {
        return nodes >= nodeLimit;
    }

    long nodesLeft(boolean hasPoint) {
        return (hasPoint ? nodeLimit : Math.min(nodeLimit, nodeLimitWithoutPoint)) - nodes;
    }

    Work work() {
        double seconds = clock.seconds();
        return new Work(
                seconds,
                Double.isNaN(setupSeconds) ? seconds : setupSeconds,
                nodes,
                openNodes,
                relaxations,
                iterations);
    }
}
