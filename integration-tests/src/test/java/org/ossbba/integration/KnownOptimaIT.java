package org.ossbba.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ossbba.nl.NlReader;
import org.ossbba.spi.Model;
import org.ossbba.spi.Options;
import org.ossbba.spi.Solution;

/** The built command, started as AMPL starts it, on the examples and on small models that are each a trap. */
class KnownOptimaIT {
    private static final Path EXAMPLES = Project.ROOT.resolve("examples");
    private static final Map<String, Integer> HUNDREDS = Map.of("optimal", 0, "infeasible", 2, "unbounded", 3);

    @TempDir
    Path folder;

    static List<KnownCase> examples() throws IOException {
        return KnownCase.table(EXAMPLES.resolve("optima.tsv"));
    }

    static List<KnownCase> small() throws IOException {
        return KnownCase.table(Project.MODULE.resolve("src/test/resources/small.tsv"));
    }

    static List<KnownCase> sloppy() throws IOException {
        return KnownCase.table(Project.MODULE.resolve("src/test/resources/sloppy.tsv"));
    }

    static List<KnownCase> field() throws IOException {
        return KnownCase.table(Project.MODULE.resolve("src/test/resources/field.tsv"));
    }

    @Test
    void everyExampleHasAKnownOptimum() throws IOException {
        assertEquals(
                Project.list(EXAMPLES, ".nl"),
                examples().stream().map(KnownCase::file).sorted().toList());
    }

    @ParameterizedTest
    @MethodSource({"examples", "small", "sloppy", "field"})
    void solves(KnownCase known) throws Exception {
        check(known, "reader=java");
    }

    @ParameterizedTest
    @MethodSource({"small", "sloppy"})
    void solvesWithTheAmplLibraryAsReader(KnownCase known) throws Exception {
        assumeTrue(Project.hasAmplLibrary(), "libamplsolver0 is not installed");
        check(known, "reader=asl");
    }

    private void check(KnownCase known, String option) throws Exception {
        Files.copy(known.file(), folder.resolve("stub.nl"));
        Shell.in(folder).run(Project.COMMAND, "stub", "-AMPL", "timelim=60", option);
        List<String> lines = Files.readAllLines(folder.resolve("stub.sol"));
        String sol = known + ": " + String.join("\n", lines);
        int counts = lines.indexOf("Options") + 2 + Integer.parseInt(lines.get(lines.indexOf("Options") + 1));
        int first = counts + 4 + Integer.parseInt(lines.get(counts + 1));
        int end = first + Integer.parseInt(lines.get(counts + 3));
        assertEquals(HUNDREDS.get(known.status()), Integer.parseInt(lastWord(lines.get(end))) / 100, sol);
        if (known.status().equals("infeasible")) {
            assertEquals(first, end, sol);
            return;
        }
        Model model = new NlReader().read(known.file()).model();
        Solution point = Solution.of(
                model,
                lines.subList(first, end).stream()
                        .mapToDouble(Double::parseDouble)
                        .toArray());
        assertTrue(point.isFeasible(1e-6), sol);
        if (known.status().equals("optimal")) {
            double bound = Double.parseDouble(lastWord(lines.get(lines.indexOf("bestbound") + 1)));
            double gap = Options.defaults().forModel(model).allowedGap(point.objective()) + point.objectiveAllowance();
            assertEquals(known.value(), point.objective(), known.tolerance() + gap, sol);
            assertEquals(point.objective(), bound, gap, sol);
            assertTrue(model.sense().sign() * (bound - known.value()) <= known.tolerance(), sol);
        }
    }

    private static String lastWord(String line) {
        return line.substring(line.lastIndexOf(' ') + 1);
    }
}
