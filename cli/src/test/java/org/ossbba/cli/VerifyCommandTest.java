package org.ossbba.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyCommandTest {
    @TempDir
    Path folder;

    @Test
    void aCertificateProvesItsOwnModelAndNoOther() throws IOException {
        Path model = Models.feasible(folder);
        Path proof = folder.resolve("a proof");
        assertEquals(0, Run.of(model, "certificate=" + proof).exit());

        Run accepted = Run.of("verify", model, proof);
        assertEquals(0, accepted.exit(), accepted.err());
        assertTrue(accepted.out().startsWith("Verified: optimal within the gap."), accepted.out());
        assertTrue(accepted.out().contains("objective below -4.000"), accepted.out());

        Files.writeString(model, Files.readString(model).replace("r\n1 4\n", "r\n1 4.5\n"));
        assertFails(Run.of("verify", model, proof), "is not valid: step ");
    }

    @Test
    void theSearchForAConflictLeavesTheCertificateAlone() throws IOException {
        Path model = Models.infeasible(folder);
        Path proof = folder.resolve("proof");
        assertEquals(0, Run.of(model, "certificate=" + proof).exit());
        assertTrue(Run.of("verify", model, proof).out().startsWith("Verified: infeasible."));
    }

    @Test
    void aPointFarOutDoesNotPassForFeasible() throws IOException {
        for (String proof : List.of("infeasible-as-optimal.proof", "infeasible-as-unbounded.proof")) {
            assertFails(Run.of("verify", copyOf("infeasible.nl"), copyOf(proof)), "the point misses row");
        }
    }

    @Test
    void aPointFarOutDoesNotCloseTheGap() throws IOException {
        Run run = Run.of("verify", copyOf("zero.nl"), copyOf("zero-as-1000.proof"));
        assertEquals(0, run.exit(), run.err());
        assertTrue(run.out().startsWith("Verified: a bound, which does not close the gap."), run.out());
        assertTrue(run.out().contains("from the bound, and mipgap and mipgapabs allow 0.1."), run.out());
    }

    private Path copyOf(String name) throws IOException {
        try (InputStream stored = VerifyCommandTest.class.getResourceAsStream("/false-proofs/" + name)) {
            return Files.write(folder.resolve(name), stored.readAllBytes());
        }
    }

    @Test
    void wrongRequestsAreExplained() throws IOException {
        Path model = Models.feasible(folder);
        assertFails(Run.of("verify", model), "usage: ossbba verify");
        assertFails(Run.of("verify", model, folder.resolve("missing")), "cannot read");
        assertFails(Run.of("verify", model, folder), "cannot read");
        assertFails(Run.of("verify", model, model), "this is not a certificate");
        assertFails(Run.of("verify", model, model, "feastl=1"), "feastol");
    }

    private static void assertFails(Run run, String message) {
        assertEquals(1, run.exit());
        assertEquals("", run.out());
        assertTrue(run.err().contains(message), run.err());
    }
}
