package org.ossbba.spi;

/**
 * What one technique of a provider did in a solve, summed over its threads.
 *
 * @param name by which {@link Options#DISABLE} switches it off
 * @param role a word such as "separator" or "heuristic"
 * @param seconds the time inside it, with that of any technique that it called
 * @param gain what it achieved
 * @param unit what the gain counts, such as "cuts"
 */
public record TechniqueStatistics(String name, String role, long calls, double seconds, long gain, String unit) {
    /** Rejects negative amounts. */
    public TechniqueStatistics {
        if (!(seconds >= 0) || calls < 0 || gain < 0) {
            throw new IllegalArgumentException("the statistics of " + name + " cannot be negative");
        }
    }
}
