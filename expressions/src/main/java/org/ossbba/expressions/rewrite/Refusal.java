package org.ossbba.expressions.rewrite;

/** Says what cannot be rewritten, in words that follow the name of its row. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refusal(String predicate) {
        super(predicate);
    }
}
