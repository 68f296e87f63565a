package org.ossbba.api;

import java.util.ArrayList;
import java.util.List;
import org.ossbba.cli.CommandLineEntries;
import org.ossbba.nl.SolWriter;
import org.ossbba.spi.GlobalSolver;
import org.ossbba.spi.GlobalSolverProvider;
import org.ossbba.spi.Limit;
import org.ossbba.spi.Model;
import org.ossbba.spi.Option;
import org.ossbba.spi.Options;
import org.ossbba.spi.Result;

/** One line for each provider, option, alias, flag, exit code and result code. */
final class SolverEntries {
    private static final String CHOICES = "one of ";

    private SolverEntries() {}

    static List<String> all() {
        GlobalSolver solver = GlobalSolver.load();
        List<String> entries = new ArrayList<>(CommandLineEntries.flagsAndExitCodes());
        solver.providers().forEach(provider -> entries.add("provider " + provider.name()));
        solver.options().forEach(option -> entries.addAll(of(option)));
        CommandLineEntries.options().forEach(option -> entries.addAll(of(option)));
        entries.addAll(resultCodes(solver.providers().get(0)));
        return entries;
    }

    /** Each alias and each choice has a line of its own, so that adding one changes nothing. */
    private static List<String> of(Option<?> option) {
        String start = "option " + option.name();
        List<String> entries = new ArrayList<>(List.of(start + " defaults to \"" + option.defaultValue() + "\""));
        option.aliases().forEach(alias -> entries.add(start + " is also " + alias));
        String allowed = option.allowedValues();
        for (String value : allowed.startsWith(CHOICES)
                ? allowed.substring(CHOICES.length()).split(", ", -1)
                : new String[] {allowed}) {
            entries.add(start + " takes " + value);
        }
        return entries;
    }

    private static List<String> resultCodes(GlobalSolverProvider provider) {
        Model.Builder builder = Model.builder();
        Model model = builder.minimise(builder.variable("x")).build();
        Result.Builder none = Result.builder(provider, model, Options.defaults());
        Result.Builder some =
                Result.builder(provider, model, Options.defaults()).point(new double[1]);
        List<Result> results = new ArrayList<>(List.of(
                none.infeasible(""),
                none.infeasibleOrUnbounded(""),
                none.numericalTrouble(""),
                some.numericalTrouble(""),
                some.unbounded(new double[] {-1}, ""),
                some.bound(0).optimal()));
        for (Limit limit : Limit.values()) {
            results.add(none.limitReached(limit, ""));
            results.add(some.limitReached(limit, ""));
        }
        List<String> entries = new ArrayList<>(List.of("result " + SolWriter.FAILURE + " is a refusal or a failure"));
        for (Result result : results) {
            entries.add("result " + SolWriter.code(result) + " is " + result.termination()
                    + result.limit().map(limit -> " " + limit).orElse("") + ", " + result.solutionStatus());
        }
        return entries;
    }
}
