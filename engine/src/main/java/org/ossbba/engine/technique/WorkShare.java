package org.ossbba.engine.technique;

/** Keeps a technique to a share of some other work. The share rises with calls that succeed, and falls as calls fail. */
public final class WorkShare {
    private final double share;
    private final double patience;
    private long spent;
    private int calls;
    private int successes;

    /** A share that never changes. */
    public WorkShare(double share) {
        this(share, Double.POSITIVE_INFINITY);
    }

    /** @param patience the number of failed calls that halves the share */
    public WorkShare(double share, double patience) {
        this.share = share;
        this.patience = patience;
    }

    /** Whether the technique is within its share of that much work. */
    public boolean allows(double work) {
        return spent <= share * luck() * work;
    }

    /** What its record has made of the share, as a factor. */
    public double luck() {
        return Math.max(0.1, Math.min(3, (1 + 1.5 * successes) / (1 + calls / patience)));
    }

    public void spend(long work) {
        spent += work;
    }

    public void record(boolean succeeded) {
        calls++;
        successes += succeeded ? 1 : 0;
    }

    public long spent() {
        return spent;
    }

    public int calls() {
        return calls;
    }
}
