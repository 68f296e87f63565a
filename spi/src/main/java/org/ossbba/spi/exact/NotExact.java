package org.ossbba.spi.exact;

/** Something that holds in rounded arithmetic could not be shown exactly. The message is a clause for the user. */
public final class NotExact extends Exception {
    private static final long serialVersionUID = 1;

    private final boolean tooLarge;

    NotExact(String reason, boolean tooLarge) {
        super(reason, null, false, false);
        this.tooLarge = tooLarge;
    }

    /** Whether the attempt was given up for its cost, and so refutes nothing. */
    public boolean isTooLarge() {
        return tooLarge;
    }
}
