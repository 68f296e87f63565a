package org.ossbba.engine.technique;

/** Decides at which nodes a technique runs. It may go by counted work but never by time, so that searches repeat. */
public interface Schedule {
    boolean isDue(Node node);

    /** Hears whether the last call was worth its cost. */
    default void record(boolean paid) {}

    /** The schedules that learn nothing. */
    enum Fixed implements Schedule {
        ALWAYS,
        AT_ROOT;

        @Override
        public boolean isDue(Node node) {
            return this == ALWAYS || node.isThorough();
        }
    }

    /** At the root, and below it often while that pays and ever more rarely as it fails. */
    final class WhilePaying implements Schedule {
        private double rate = 0.5;
        private double credit;

        @Override
        public boolean isDue(Node node) {
            if (node.isThorough()) {
                return true;
            }
            credit += Math.min(1, 0.005 + 0.5 * rate * rate);
            if (credit < 1) {
                return false;
            }
            credit -= 1;
            return true;
        }

        @Override
        public void record(boolean paid) {
            rate += 0.08 * ((paid ? 1 : 0) - rate);
        }
    }
}
