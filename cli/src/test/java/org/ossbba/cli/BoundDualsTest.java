package org.ossbba.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The real providers on files that JuMP wrote. */
class BoundDualsTest {
    @TempDir
    Path folder;

    /** The first maximises 5x + 2y with x + y at most 5 and x at most 3. The second minimises 3x with x at least 1. */
    @ParameterizedTest
    @CsvSource({"reduced-cost, 0, 0, 3", "reduced-cost, 1, 0, 0", "reduced-cost-no-rows, 0, 3, 0"})
    void theSolFileHasThemWhereJumpLooks(String name, int variable, double lower, double upper) throws IOException {
        Path model = Files.copy(Path.of("src/test/resources/jump", name + ".nl"), folder.resolve("model.nl"));
        Run.of(model, "-AMPL").exits(0);
        Sol sol = Sol.read(folder.resolve("model.sol"));
        assertEquals(lower, sol.suffixes().get("lower_bound_duals " + variable), 1e-6);
        assertEquals(upper, sol.suffixes().get("upper_bound_duals " + variable), 1e-6);
    }
}
