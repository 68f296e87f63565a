/** Models with quotients, roots, absolute values and logic. Start at {@link org.ossbba.expressions.AlgebraicModel}. */
@org.jspecify.annotations.NullMarked
module org.ossbba.expressions {
    requires transitive org.ossbba.spi;
    requires static org.jspecify;

    exports org.ossbba.expressions;

    uses org.ossbba.expressions.ModelReader;
}
