package org.ossbba.spi;

/** The file of {@link Checkpoints#FILE} cannot be resumed, and was left as it is. The message names it and says why. */
public final class CheckpointException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** Takes a message that is fit to show to a user. */
    public CheckpointException(String message) {
        super(message);
    }
}
