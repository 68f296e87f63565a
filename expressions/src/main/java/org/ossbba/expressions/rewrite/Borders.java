package org.ossbba.expressions.rewrite;

/** How to write what no closed row can say: that a function is not 0, or strictly on one side of it. */
public enum Borders {
    /** By a product with a new variable that has no upper bound. */
    EXACT,
    /** Not at all. The result is a relaxation, which is easier and usually has the same optimum. */
    CLOSED,
    /** By a small margin. The result is a restriction, which is good for points but gives no bound. */
    MARGIN,
    /** The same, with a margin also where rounding could carry a point out of a root's domain or into another branch. */
    WIDE_MARGIN;

    public boolean givesBound() {
        return this == EXACT || this == CLOSED;
    }
}
