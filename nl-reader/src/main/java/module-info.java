/** Reads AMPL {@code .nl} files and writes {@code .sol} files. Start at {@link org.ossbba.nl.NlReader}. */
@org.jspecify.annotations.NullMarked
module org.ossbba.nl {
    requires transitive org.ossbba.expressions;
    requires transitive org.ossbba.spi;
    requires static org.jspecify;
    // Only the child process of AslReader loads it.
    requires static org.jnrproject.ffi;

    exports org.ossbba.nl;

    provides org.ossbba.expressions.ModelReader with
            org.ossbba.nl.service.NlModelReader;
}
