/** Models, options, results and the discovery of global solvers. Start at {@link org.ossbba.spi.GlobalSolver}. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // The providers are compiled later.
module org.ossbba.spi {
    requires static org.jspecify;

    exports org.ossbba.spi;
    exports org.ossbba.spi.exact to
            org.ossbba.engine,
            org.ossbba.expressions,
            org.ossbba.outcome,
            org.ossbba.spatial;
    exports org.ossbba.spi.pool to
            org.ossbba.engine,
            org.ossbba.expressions;
    exports org.ossbba.spi.files to
            org.ossbba.formats,
            org.ossbba.nl;

    uses org.ossbba.spi.GlobalSolverProvider;
}
