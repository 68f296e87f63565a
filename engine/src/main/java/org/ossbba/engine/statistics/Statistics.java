package org.ossbba.engine.statistics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ossbba.spi.Options;
import org.ossbba.spi.TechniqueStatistics;

/** The tallies of one solve. Any thread may open one, and they are read once the threads have ended. */
public final class Statistics {
    /** The system property that makes every technique run wherever it can. It is for tests. */
    public static final String FORCE = "ossbba.forceTechniques";

    private final boolean forced = Boolean.getBoolean(FORCE);
    private final List<String> disabled;
    private final List<Tally> tallies = new ArrayList<>();

    public Statistics(Options options) {
        disabled = options.disabled();
    }

    public boolean isEnabled(String name) {
        return !disabled.contains(name);
    }

    public boolean isForced() {
        return forced;
    }

    public synchronized Tally open(String name, Role role) {
        Tally tally = new Tally(name, role, isEnabled(name), forced);
        tallies.add(tally);
        return tally;
    }

    /** Takes in what was counted apart from the search, as by presolve. */
    public synchronized void include(Statistics other) {
        tallies.addAll(other.tallies);
    }

    /** A line for each name, by role and then in the order of first use. */
    public synchronized List<TechniqueStatistics> lines() {
        Map<String, Tally> sums = new LinkedHashMap<>();
        for (Role role : Role.values()) {
            for (Tally tally : tallies) {
                if (tally.role == role) {
                    Tally sum = sums.getOrDefault(tally.name, new Tally(tally.name, role, true, false));
                    sum.calls += tally.calls;
                    sum.nanoseconds += tally.nanoseconds;
                    sum.gain += tally.gain;
                    sums.put(tally.name, sum);
                }
            }
        }
        List<TechniqueStatistics> lines = new ArrayList<>();
        for (Tally sum : sums.values()) {
            String role = sum.role.name().toLowerCase(Locale.ROOT);
            lines.add(new TechniqueStatistics(
                    sum.name, role, sum.calls, 1e-9 * sum.nanoseconds, sum.gain, sum.role.unit));
        }
        return lines;
    }
}
