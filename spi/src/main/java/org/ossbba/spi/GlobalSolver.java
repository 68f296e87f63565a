package org.ossbba.spi;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.ossbba.spi.pool.PoolSearch;

/** Solves models with the best suited of a set of providers. Immutable, and safe to share between threads. */
public final class GlobalSolver {
    private static final int MOST_BROKEN_PROVIDERS = 100;

    private final List<GlobalSolverProvider> providers;
    private final List<String> problems;

    private GlobalSolver(List<GlobalSolverProvider> found, List<String> problems) {
        // Sorted, so that nothing depends on the order of the class path.
        Map<String, GlobalSolverProvider> byClass = new TreeMap<>();
        for (GlobalSolverProvider provider : found) {
            byClass.putIfAbsent(provider.name() + " " + provider.getClass().getName(), provider);
        }
        Map<String, GlobalSolverProvider> byName = new TreeMap<>();
        List<String> all = new ArrayList<>(problems);
        for (GlobalSolverProvider provider : byClass.values()) {
            if (byName.putIfAbsent(provider.name().toLowerCase(Locale.ROOT), provider) != null) {
                all.add(provider.getClass().getName() + " is skipped: the name " + provider.name() + " is taken");
            }
        }
        this.providers = List.copyOf(byName.values());
        this.problems = List.copyOf(all);
    }

    /** Finds the providers on the class path and the module path. A broken one is skipped: see {@link #problems()}. */
    public static GlobalSolver load() {
        return discover(ServiceLoader.load(GlobalSolverProvider.class));
    }

    /** Finds the providers that a class loader offers. */
    public static GlobalSolver load(ClassLoader loader) {
        return discover(ServiceLoader.load(GlobalSolverProvider.class, loader));
    }

    /** Uses exactly these providers. */
    public static GlobalSolver of(GlobalSolverProvider... providers) {
        return new GlobalSolver(List.of(providers), List.of());
    }

    private static GlobalSolver discover(ServiceLoader<GlobalSolverProvider> loader) {
        List<GlobalSolverProvider> found = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        Iterator<GlobalSolverProvider> candidates = loader.iterator();
        while (problems.size() < MOST_BROKEN_PROVIDERS) {
            String who = "a provider";
            try {
                if (!candidates.hasNext()) {
                    break;
                }
                GlobalSolverProvider provider = candidates.next();
                who = provider.getClass().getName();
                Objects.requireNonNull(provider.name(), "it has no name");
                Objects.requireNonNull(provider.version(), "it has no version");
                Objects.requireNonNull(provider.options(), "it has no list of options");
                found.add(provider);
            } catch (ServiceConfigurationError | LinkageError | RuntimeException broken) {
                Throwable cause = broken.getCause();
                problems.add(who + " is skipped: " + broken + (cause == null ? "" : " (" + cause + ")"));
            }
        }
        return new GlobalSolver(found, problems);
    }

    /** Returns the providers, by name. */
    public List<GlobalSolverProvider> providers() {
        return providers;
    }

    /** Returns a sentence for each provider that was skipped. */
    public List<String> problems() {
        return problems;
    }

    /** Returns the common options and then each provider's own. */
    public List<Option<?>> options() {
        List<Option<?>> all = new ArrayList<>(Options.common());
        for (GlobalSolverProvider provider : providers) {
            all.addAll(provider.options());
        }
        return List.copyOf(all);
    }

    /**
     * Checks the options without solving.
     *
     * @throws IllegalArgumentException if a name, a value or the provider is unknown; the message suggests the nearest
     */
    public void check(Options options) {
        List<Option<?>> declared = options();
        for (Map.Entry<String, String> setting : options.settings().entrySet()) {
            checkValue(setting.getKey(), setting.getValue(), declared);
        }
        checkTechniques(options.disabled());
        candidates(options);
    }

    private void checkTechniques(List<String> names) {
        List<String> known = new ArrayList<>();
        for (int k = 0; k < providers.size() && !names.isEmpty(); k++) {
            known.addAll(providers.get(k).techniques());
        }
        for (String name : names) {
            if (!known.contains(name)) {
                throw new IllegalArgumentException("option disable names \"" + name + "\", which is no technique"
                        + Spelling.suggestion(name, known));
            }
        }
    }

    /** Providers may share an option's name and differ in its values, so it is enough that one allows the value. */
    private static void checkValue(String key, String value, List<Option<?>> declared) {
        Option<?> first = Option.find(key, declared);
        for (Option<?> option : declared) {
            if (option.answersTo(key) && option.objectionTo(value).isEmpty()) {
                return;
            }
        }
        first.parse(value);
    }

    /** Solves silently with the default options. */
    public Result solve(Model model) {
        return solve(model, Options.defaults());
    }

    /** Solves silently. */
    public Result solve(Model model, Options options) {
        return solve(model, options, Monitor.silent());
    }

    /**
     * Solves with the provider named by {@link Options#PROVIDER}, or else one that the options {@linkplain
     * GlobalSolverProvider#isAskedFor ask for}, or else the one that rates the model highest. Of equals, the first by name
     * runs. If it ends in numerical trouble, the next gets a short try, and its result is taken if it is a proof.
     *
     * @throws IllegalArgumentException if an option is wrong
     * @throws IllegalStateException if there is no provider at all
     * @throws UnsupportedModelException if none takes the model
     */
    public Result solve(Model model, Options options, Monitor monitor) {
        Monitor running = monitor.started().forOneSolve();
        if (providers.isEmpty()) {
            throw new IllegalStateException(("no GlobalSolverProvider was found: put org.ossbba:ossbba-provider on the"
                            + " class path or the module path. " + String.join("; ", problems))
                    .strip());
        }
        check(options);
        Result result = ProviderChoice.solve(candidates(options), model, options.forModel(model), running);
        return options.get(Options.POOL_SIZE) > 1 && PoolSearch.follows(result)
                ? FilledPool.of(result, this, running)
                : result;
    }

    private List<GlobalSolverProvider> candidates(Options options) {
        String wanted = options.get(Options.PROVIDER);
        List<String> names = new ArrayList<>(List.of(Options.PROVIDER.defaultValue()));
        if (wanted.equalsIgnoreCase(Options.PROVIDER.defaultValue())) {
            return providers;
        }
        for (GlobalSolverProvider provider : providers) {
            if (provider.name().equalsIgnoreCase(wanted)) {
                return List.of(provider);
            }
            names.add(provider.name());
        }
        throw new IllegalArgumentException("option provider must be one of " + String.join(", ", names) + ", not \""
                + wanted + "\"" + Spelling.suggestion(wanted, names));
    }
}
