package org.ossbba.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ossbba.nl.NlReader;
import org.ossbba.spi.GlobalSolver;
import org.ossbba.spi.Model;
import org.ossbba.spi.Options;
import org.ossbba.spi.Result;
import org.ossbba.spi.TechniqueStatistics;
import org.ossbba.spi.Termination;

/** Each technique has a name in the manual, a line in the statistics, and an off switch that never makes an answer wrong. */
class TechniquesTest {
    private static final GlobalSolver SOLVER = GlobalSolver.load();
    private static final Options BRIEF =
            Options.defaults().with(Options.THREADS, 1).with(Options.NODE_LIMIT, 60);

    private static List<KnownCase> cases() throws IOException {
        List<KnownCase> cases = new ArrayList<>(KnownCase.table(Path.of("src/test/resources/small.tsv")));
        cases.addAll(KnownCase.table(Path.of("../examples/optima.tsv")));
        return cases;
    }

    @Test
    void theManualListsExactlyTheTechniques() throws IOException {
        Set<String> listed = new TreeSet<>();
        Pattern.compile("(?m)^\\| `([a-z-]+)` \\|")
                .matcher(Files.readString(Path.of("../docs/techniques.md")))
                .results()
                .forEach(name -> listed.add(name.group(1)));
        Set<String> names = new TreeSet<>();
        SOLVER.providers().forEach(provider -> names.addAll(provider.techniques()));
        assertEquals(names, listed);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ossbba", "spatial"})
    void noSwitchMakesAnAnswerWrong(String name) throws IOException {
        List<String> techniques = SOLVER.providers().stream()
                .filter(each -> each.name().equals(name))
                .findAny()
                .orElseThrow()
                .techniques();
        List<String> settings = new ArrayList<>(techniques);
        settings.add(String.join(",", techniques));
        Set<String> called = new TreeSet<>();
        for (KnownCase known : cases()) {
            Model model = new NlReader().read(known.file()).model();
            for (String off : settings) {
                Options options = BRIEF.with(Options.PROVIDER, name).with(Options.DISABLE, off);
                Result result = SOLVER.solve(model, options);
                String what = known + " without " + off + ": " + result;
                assertNotWrong(known, result, what);
                for (TechniqueStatistics line : result.statistics()) {
                    assertTrue(techniques.contains(line.name()), line.name() + " has no switch");
                    assertTrue(line.calls() == 0 || !options.disabled().contains(line.name()), what);
                    if (line.calls() > 0 && line.seconds() > 0) {
                        called.add(line.name());
                    }
                }
            }
        }
        assertTrue(called.size() > techniques.size() / 2, "only these ran: " + called);
    }

    private static void assertNotWrong(KnownCase known, Result result, String what) {
        double sign = result.model().sense().sign();
        if (result.termination().isProof() && result.termination() != Termination.INFEASIBLE_OR_UNBOUNDED) {
            assertEquals(known.status(), result.termination().name().toLowerCase(Locale.ROOT), what);
        }
        if (known.status().equals("optimal")) {
            assertTrue(sign * (result.bound() - known.value()) <= known.tolerance() + 1e-6, what);
        }
        if (known.status().equals("unbounded")) {
            assertEquals(sign * Double.NEGATIVE_INFINITY, result.bound(), what);
        }
    }

    @Test
    void anOptionAtItsDefaultLeavesTheChoiceToTheRatings() throws IOException {
        Model pooling = new NlReader().read(Path.of("../examples/pooling.nl")).model();
        assertEquals(
                "spatial",
                SOLVER.solve(pooling, BRIEF.with("strategy", "auto").with("disable", "descent"))
                        .provider());
        assertEquals(
                "ossbba", SOLVER.solve(pooling, BRIEF.with("strategy", "box")).provider());
    }
}
