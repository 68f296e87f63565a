package org.ossbba.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.ossbba.spi.GlobalSolver;
import org.ossbba.spi.GlobalSolverProvider;
import org.ossbba.spi.Option;
import org.ossbba.spi.Options;
import org.ossbba.spi.Text;

/** What the command says about itself, all drawn from the declarations. */
final class Help {
    private Help() {}

    static String versionNumber() {
        try (InputStream file = Objects.requireNonNull(Help.class.getResourceAsStream("version.properties"))) {
            Properties properties = new Properties();
            properties.load(file);
            return Objects.requireNonNull(properties.getProperty("version"));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    static String version() {
        return "ossbba " + versionNumber();
    }

    static void usage(PrintWriter out) {
        out.println("Finds and proves the global optimum of a quadratic model.");
        out.println();
        out.println("usage: ossbba [switch...] MODEL [key=value...]");
        out.println("       ossbba STUB -AMPL [key=value...]");
        out.println("       " + VerifyCommand.USAGE);
        out.println("       " + ConvertCommand.USAGE);
        out.println();
        out.println("A model is an .nl, .lp, .mps or .qplib file, which may be gzipped.");
        out.println();
        for (Switch each : Switch.values()) {
            out.println("  " + padded(String.join(", ", each.spellings()), 16) + each.meaning());
        }
        out.println("  " + padded("--", 16) + "End the switches.");
        out.println();
        out.println("Options, such as timelim=60, are also read from the variable " + Settings.VARIABLE + ".");
    }

    static void options(GlobalSolver solver, PrintWriter out) {
        for (Map.Entry<String, List<Option<?>>> group : groups(solver).entrySet()) {
            out.println(Text.printable(group.getKey()));
            for (Option<?> option : group.getValue()) {
                String aliases = option.aliases().isEmpty() ? "" : "; also " + String.join(", ", option.aliases());
                out.println("  " + Text.printable(padded(option.name(), 14) + option.description()));
                out.println("  " + padded("", 14)
                        + Text.printable("(" + option.allowedValues() + "; default " + value(option.defaultValue())
                                + aliases + ")"));
            }
            out.println();
        }
    }

    /** The declarations under a heading for each owner. */
    static Map<String, List<Option<?>>> groups(GlobalSolver solver) {
        Map<String, List<Option<?>>> groups = new LinkedHashMap<>();
        groups.put("Every provider", Options.common());
        groups.put("The command", CommandOptions.ALL);
        Map<Option<?>, List<String>> owners = new LinkedHashMap<>();
        for (GlobalSolverProvider provider : solver.providers()) {
            provider.options()
                    .forEach(option -> owners.computeIfAbsent(option, first -> new ArrayList<>())
                            .add(provider.name()));
        }
        owners.forEach((option, names) -> groups.computeIfAbsent(
                        (names.size() > 1 ? "Providers " : "Provider ") + String.join(" and ", names),
                        first -> new ArrayList<>())
                .add(option));
        return groups;
    }

    /** An option's value as it could be typed. */
    static String value(Object value) {
        if (value instanceof Double real) {
            return Text.number(real);
        }
        if (value.equals(Long.MAX_VALUE)) {
            return "inf";
        }
        return value.equals("") ? "\"\"" : value.toString();
    }

    static void providers(Plugins plugins, PrintWriter out) {
        for (GlobalSolverProvider provider : plugins.solver().providers()) {
            out.println(Text.printable(padded(provider.name(), 14)
                    + padded(provider.version(), 10)
                    + provider.getClass().getName()));
        }
        out.println();
        for (File folder : plugins.folders()) {
            out.println("Plugin folder: " + Text.printable(folder.getPath()));
        }
        for (String problem : plugins.problems()) {
            out.println("Broken: " + Text.printable(problem));
        }
    }

    static void resultCodes(PrintWriter out) {
        out.print("""
                  0  optimal within the gap
                200  infeasible
                300  unbounded
                450  infeasible or unbounded
                400  a plugin's limit on solutions, with a feasible point; 470 without
                401  interrupted, with a feasible point; 471 without
                402  time limit, with a feasible point; 472 without
                404  node limit, with a feasible point; 474 without
                405  a plugin's objective target, with a feasible point; 475 without
                410  memory limit, with a feasible point; 480 without
                500  the model is not supported, or the solver failed
                550  numerical trouble; any point and the bound are still valid
                """.replace("\n", System.lineSeparator()));
    }

    static String padded(String text, int width) {
        return text + " ".repeat(Math.max(1, width - text.length()));
    }
}
