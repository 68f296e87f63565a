package org.ossbba.spi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Immutable settings for a solve. The constants here are obeyed by every provider; each {@linkplain
 * GlobalSolverProvider#options() declares} its own as well.
 */
public final class Options {
    /** Seconds of wall time, set-up included. Reaching it gives {@link Limit#TIME}. */
    public static final Option<Double> TIME_LIMIT = Option.real(
                    "timelim",
                    Double.POSITIVE_INFINITY,
                    0,
                    Double.POSITIVE_INFINITY,
                    "Stop after this many seconds, reading and set-up included.")
            .withAliases("timelimit", "time_limit", "lim:time");

    /** Nodes of the search. Reaching it gives {@link Limit#NODES}. */
    public static final Option<Long> NODE_LIMIT = Option.whole(
                    "nodelim", Long.MAX_VALUE, 0, Long.MAX_VALUE, "Stop after this many nodes.")
            .withAliases("nodelimit", "node_limit", "lim:nodes");

    /** The gap that counts as closed, as a share of the objective's absolute value. */
    public static final Option<Double> RELATIVE_GAP = Option.real(
                    "mipgap", 1e-4, 0, 1, "Optimal once |objective - bound| is at most this times |objective|.")
            .withAliases("mip:gap", "rel_gap");

    /** The gap that counts as closed whatever the objective's value. Unless set, it {@linkplain #forModel scales}. */
    public static final Option<Double> ABSOLUTE_GAP = Option.real(
                    "mipgapabs",
                    DefaultGap.USUAL,
                    0,
                    Double.MAX_VALUE,
                    "Optimal once |objective - bound| is at most this. Unless set, it scales with the objective.")
            .withAliases("mip:gapabs", "abs_gap");

    /** How far a feasible point may miss a bound or a row, in the model's own units. */
    public static final Option<Double> FEASIBILITY_TOLERANCE = Option.real(
                    "feastol", 1e-6, 1e-12, 0.1, "How far a point may miss a bound or a row, in the model's units.")
            .withAliases("alg:feastol", "feas_tol");

    /** How far from a whole number a relaxation's value may lie and be rounded. Returned values are exactly whole. */
    public static final Option<Double> INTEGER_TOLERANCE = Option.real(
                    "inttol", 1e-6, 0, 0.25, "A relaxation's value this close to a whole number is rounded to it.")
            .withAliases("mip:inttol", "intfeastol");

    /** The number of threads, or 0 for one per core. */
    public static final Option<Long> THREADS = Option.whole(
                    "threads", 0, 0, 1024, "Threads for the search; 0 is one per core.")
            .withAliases("tech:threads");

    /** The name of the provider to use, or {@code auto} for the one that rates the model highest. */
    public static final Option<String> PROVIDER =
            Option.text("provider", "auto", "The solver to use; auto takes the one that rates the model highest.");

    /** The {@linkplain GlobalSolverProvider#techniques() techniques} to switch off, with commas between their names. */
    public static final Option<String> DISABLE = Option.text(
            "disable", "", "Techniques to switch off, by name and with commas between, such as gomory,obbt.");

    /** The most points in {@link Result#pool()}. */
    public static final Option<Long> POOL_SIZE = Option.whole(
                    "poolsize", 1, 1, 1000, "Return up to this many distinct feasible points, best first.")
            .withAliases("sol:poollimit", "poollimit");

    /** How much worse than the best a point of the pool may be, as a share of the best objective's absolute value. */
    public static final Option<Double> POOL_GAP = Option.real(
                    "poolgap",
                    Double.POSITIVE_INFINITY,
                    0,
                    Double.POSITIVE_INFINITY,
                    "Keep only points within this times |objective| of the best.")
            .withAliases("sol:poolgap");

    /** The same in the objective's units. A point must meet both. */
    public static final Option<Double> POOL_ABSOLUTE_GAP = Option.real(
                    "poolgapabs",
                    Double.POSITIVE_INFINITY,
                    0,
                    Double.POSITIVE_INFINITY,
                    "Keep only points within this of the best objective.")
            .withAliases("sol:poolgapabs");

    /**
     * The Euclidean distance in the continuous variables at which two points with the same integers are distinct. At 0, only
     * integers count in a model that has any; otherwise it is a tenth of the shorter point's length, and at least 0.1.
     */
    public static final Option<Double> POOL_DISTANCE = Option.real(
            "pooldistance",
            0,
            0,
            Double.POSITIVE_INFINITY,
            "Points with the same integers are distinct if this far apart; 0 chooses by the model.");

    /** The nodes of each search for a further point of the pool, once the best is proved. */
    public static final Option<Long> POOL_NODES = Option.whole(
            "poolnodes",
            200,
            0,
            Long.MAX_VALUE,
            "Nodes spent on finding each further point; 0 keeps only those met on the way.");

    private static final List<Option<?>> COMMON = List.of(
            TIME_LIMIT,
            NODE_LIMIT,
            RELATIVE_GAP,
            ABSOLUTE_GAP,
            FEASIBILITY_TOLERANCE,
            INTEGER_TOLERANCE,
            THREADS,
            PROVIDER,
            DISABLE,
            POOL_SIZE,
            POOL_GAP,
            POOL_ABSOLUTE_GAP,
            POOL_DISTANCE,
            POOL_NODES);

    private final Map<String, String> settings;
    private final double timeLimit;
    private final double relativeGap;
    private final double absoluteGap;
    private final double defaultAbsoluteGap;

    private Options(Map<String, String> settings, double defaultAbsoluteGap) {
        this.defaultAbsoluteGap = defaultAbsoluteGap;
        this.settings = Collections.unmodifiableMap(settings);
        timeLimit = get(TIME_LIMIT);
        relativeGap = get(RELATIVE_GAP);
        absoluteGap = get(ABSOLUTE_GAP);
    }

    /** Returns the options with nothing set. */
    public static Options defaults() {
        return new Options(Map.of(), DefaultGap.USUAL);
    }

    /** Returns the declarations of the options that every provider obeys. */
    public static List<Option<?>> common() {
        return COMMON;
    }

    /**
     * Returns these options with one set.
     *
     * @throws IllegalArgumentException if the value is not allowed
     */
    public <T> Options with(Option<T> option, T value) {
        return withText(option, value instanceof Double real ? Option.plain(real) : value.toString());
    }

    /** Returns these options with a real number set. */
    public Options with(Option<Double> option, double value) {
        return withText(option, Option.plain(value));
    }

    /** Returns these options with a whole number set. */
    public Options with(Option<Long> option, int value) {
        return withText(option, Integer.toString(value));
    }

    /**
     * Returns these options with one set by name or alias. A common option is checked now, and any other when {@link
     * GlobalSolver} solves.
     */
    public Options with(String key, String value) {
        for (Option<?> option : COMMON) {
            if (option.answersTo(key)) {
                return withText(option, value);
            }
        }
        return put(key.toLowerCase(Locale.ROOT), value);
    }

    private Options withText(Option<?> option, String text) {
        Object value = option.parse(text);
        return put(option.name(), value instanceof String word ? word : text.strip());
    }

    private Options put(String key, String text) {
        Map<String, String> changed = new LinkedHashMap<>(settings);
        changed.remove(key);
        changed.put(key, text);
        return new Options(changed, defaultAbsoluteGap);
    }

    /**
     * Returns these options with the default of {@link #ABSOLUTE_GAP} fitted to the size of the model's objective, so
     * that its units do not matter. {@link GlobalSolver} does this before it calls a provider.
     */
    public Options forModel(Model model) {
        double fitted = model.defaultAbsoluteGap();
        return fitted == defaultAbsoluteGap ? this : new Options(settings, fitted);
    }

    /** Returns the value set last, or else the default. */
    @SuppressWarnings("unchecked")
    public <T> T get(Option<T> option) {
        T value = option.equals(ABSOLUTE_GAP) ? (T) Double.valueOf(defaultAbsoluteGap) : option.defaultValue();
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            if (option.answersTo(setting.getKey())) {
                value = option.parse(setting.getValue());
            }
        }
        return value;
    }

    /** Returns what was set, as text by name, in the order of setting. */
    public Map<String, String> settings() {
        return settings;
    }

    /** Returns the gap that counts as closed at this objective value, before the rounding allowance. */
    public double allowedGap(double objective) {
        return Math.max(absoluteGap, relativeGap * Math.abs(objective));
    }

    /** Returns the names in {@link #DISABLE}, in lower case. */
    public List<String> disabled() {
        List<String> names = new ArrayList<>();
        for (String name : get(DISABLE).split(",", -1)) {
            if (!name.isBlank()) {
                names.add(name.strip().toLowerCase(Locale.ROOT));
            }
        }
        return List.copyOf(names);
    }

    double timeLimit() {
        return timeLimit;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Options that && settings.equals(that.settings);
    }

    @Override
    public int hashCode() {
        return settings.hashCode();
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(" ");
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            text.add(setting.getKey() + "=" + setting.getValue());
        }
        return text.toString();
    }
}
