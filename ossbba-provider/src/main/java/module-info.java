/** The {@code ossbba} provider: branch-and-bound in the outcome space. It exports nothing. */
@org.jspecify.annotations.NullMarked
module org.ossbba.outcome {
    requires org.ossbba.certificate;
    requires org.ossbba.engine;
    requires static org.jspecify;

    provides org.ossbba.spi.GlobalSolverProvider with
            org.ossbba.outcome.OssbbaProvider;
}
