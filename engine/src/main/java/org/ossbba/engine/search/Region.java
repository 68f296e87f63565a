package org.ossbba.engine.search;

/** A node of the search. It is an immutable, self-contained value: any thread can explore it. */
public interface Region {
    /** No feasible point in it has a smaller objective. */
    double bound();

    /** Roughly the memory that it holds on its own. */
    int bytes();

    /** What {@link Explorer#restore} makes it from again, without its warm start. These are stored in checkpoints. */
    double[] toNumbers();
}
