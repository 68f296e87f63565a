/** What the bundled providers share. Nothing here is public API. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // The providers are compiled later.
module org.ossbba.engine {
    requires transitive org.ossbba.spi;
    requires ojalgo;
    requires static org.jspecify;

    uses org.ossbba.engine.algebra.Loops;

    exports org.ossbba.engine.algebra to
            org.ossbba.outcome,
            org.ossbba.spatial,
            org.ossbba.vector;
    exports org.ossbba.engine.bound to
            org.ossbba.outcome,
            org.ossbba.spatial;
    exports org.ossbba.engine.convex to
            org.ossbba.outcome;
    exports org.ossbba.engine.curvature to
            org.ossbba.outcome,
            org.ossbba.spatial;
    exports org.ossbba.engine.domain to
            org.ossbba.outcome,
            org.ossbba.spatial;
    exports org.ossbba.engine.limits to
            org.ossbba.outcome,
            org.ossbba.spatial;
    exports org.ossbba.engine.semidefinite to
            org.ossbba.outcome,
            org.ossbba.spatial;
    exports org.ossbba.engine.store to
            org.ossbba.outcome,
            org.ossbba.spatial;
    exports org.ossbba.engine.statistics to
            org.ossbba.outcome,
            org.ossbba.spatial;
    exports org.ossbba.engine.technique to
            org.ossbba.outcome,
            org.ossbba.spatial;
    exports org.ossbba.engine.driver to
            org.ossbba.outcome,
            org.ossbba.spatial;
    exports org.ossbba.engine.local to
            org.ossbba.outcome,
            org.ossbba.spatial;
    exports org.ossbba.engine.moves to
            org.ossbba.outcome,
            org.ossbba.spatial;
    exports org.ossbba.engine.lp to
            org.ossbba.outcome,
            org.ossbba.spatial;
    exports org.ossbba.engine.presolve to
            org.ossbba.outcome,
            org.ossbba.spatial;
    exports org.ossbba.engine.problem to
            org.ossbba.outcome,
            org.ossbba.spatial;
    exports org.ossbba.engine.run to
            org.ossbba.outcome,
            org.ossbba.spatial;
    exports org.ossbba.engine.search to
            org.ossbba.outcome,
            org.ossbba.spatial;
}
