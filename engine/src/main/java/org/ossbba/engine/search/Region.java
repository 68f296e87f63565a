package org.ossbba.engine.search;

/** A node of the search. It is an immutable, self-contained value: any thread can explore it. */
public interface Region {
    /** No feasible point in it has a smaller objective. */
    double bound();

    /** Roughly the memory that it holds on its own. */
    int bytes();

    /** Its bytes, which the same class reads back for the same problem. Warm starts are left out. */
    byte[] toBytes();
}
