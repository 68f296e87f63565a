package org.ossbba.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ossbba.spi.GlobalSolver;
import org.ossbba.spi.Option;
import org.ossbba.spi.Options;

/**
 * The checked options of one run.
 *
 * @param all everything that was set, under its main name
 * @param forSolver the same without the {@link CommandOptions}
 * @param replies the lines that answer {@code key=?} and {@code version}
 */
record Settings(Options all, Options forSolver, List<String> replies) {
    static final String VARIABLE = "ossbba_options";

    /** As with other AMPL solvers, a stub alone asks for several points. */
    private static final int POOL_FOR_STUB = 10;

    /**
     * Reads the environment variable and then the arguments. The last value wins.
     *
     * @throws IllegalArgumentException if a name or a value is wrong
     */
    static Settings parse(Map<String, String> environment, List<String> arguments, GlobalSolver solver) {
        List<Option<?>> declared = new ArrayList<>(CommandOptions.ALL);
        declared.addAll(solver.options());
        Settings settings = new Settings(Options.defaults(), Options.defaults(), List.of());
        try {
            for (OptionSyntax.Pair pair : OptionSyntax.ofList(environment.getOrDefault(VARIABLE, ""))) {
                settings = settings.with(pair, declared);
            }
        } catch (IllegalArgumentException wrong) {
            throw new IllegalArgumentException("in " + VARIABLE + ", " + wrong.getMessage(), wrong);
        }
        for (String argument : arguments) {
            for (OptionSyntax.Pair pair : OptionSyntax.ofArgument(argument)) {
                settings = settings.with(pair, declared);
            }
        }
        if (!settings.get(CommandOptions.SOLUTION_STUB).isEmpty() && !settings.isSet(Options.POOL_SIZE)) {
            settings = new Settings(
                    settings.all.with(Options.POOL_SIZE, POOL_FOR_STUB),
                    settings.forSolver.with(Options.POOL_SIZE, POOL_FOR_STUB),
                    settings.replies);
        }
        solver.check(settings.forSolver);
        return settings;
    }

    private Settings with(OptionSyntax.Pair pair, List<Option<?>> declared) {
        String value = pair.value();
        if (pair.key().equalsIgnoreCase(OptionSyntax.VERSION) && value == null) {
            return replying(Help.version());
        }
        Option<?> option = Option.find(pair.key(), declared);
        if (value == null) {
            // JuMP sends an empty string as the bare key.
            if (!option.defaultValue().equals("")) {
                throw new IllegalArgumentException("option " + option.name() + " needs a value, as in " + option.name()
                        + "=VALUE: " + option.allowedValues());
            }
            value = "";
        }
        if (value.equals("?")) {
            return replying(option.name() + "=" + Help.value(all.get(option)));
        }
        String checked = option.parse(value) instanceof String word ? word : value.strip();
        return new Settings(
                all.with(option.name(), checked),
                CommandOptions.ALL.contains(option) ? forSolver : forSolver.with(option.name(), checked),
                replies);
    }

    private Settings replying(String line) {
        List<String> more = new ArrayList<>(replies);
        more.add(line);
        return new Settings(all, forSolver, more);
    }

    <T> T get(Option<T> option) {
        return all.get(option);
    }

    boolean isSet(Option<?> option) {
        return all.settings().containsKey(option.name());
    }

    /** Returns whether a bit of {@link CommandOptions#WANT_SOLUTION} is set. */
    boolean wants(int bit) {
        return (get(CommandOptions.WANT_SOLUTION) & bit) != 0;
    }
}
