package org.ossbba.engine.statistics;

/** What a technique is for, and so what its gain counts. */
public enum Role {
    PRESOLVE("changes"),
    REFORMULATION("uses"),
    PROPAGATOR("bounds tightened"),
    RELAXATION("nodes closed"),
    SEPARATOR("cuts found"),
    HEURISTIC("better points"),
    BRANCHING("branchings");

    final String unit;

    Role(String unit) {
        this.unit = unit;
    }
}
