package org.ossbba.certificate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ossbba.spi.Model;
import org.ossbba.spi.Variable;

/** Steps written from the format's description, for the least of xy over [-1, 1]^2 with x + y at most 1, which is -1. */
class LiftedBoundTest {
    private static final Model MODEL = model();

    private static Model model() {
        Model.Builder builder = Model.builder();
        Variable x = builder.variable("x", -1, 1);
        Variable y = builder.variable("y", -1, 1);
        builder.atMost("row", x.plus(y), 1);
        return builder.minimise(x.times(y)).build();
    }

    private static Bytes split(int version) {
        return new Bytes(MODEL, version).text("S").counts(1).axis(0.25, 1, -1).vector(0, 0);
    }

    /** Up to the multipliers of the squares. */
    private static Bytes inVariables(Bytes start, int box, double scale) {
        return start.text("L")
                .counts(box, 2, 0)
                .numbers(scale, 0)
                .counts(1)
                .numbers(scale, 0)
                .vector(0);
    }

    @Test
    void squaresProveTheOptimum() throws Exception {
        byte[] proof =
                inVariables(split(2), 0, 1).vector(0.5001, 0.5001).counts(0).claiming(-1.001);
        assertEquals(-1.0002, Bytes.verify(MODEL, proof).bound(), 1e-9);
    }

    @Test
    void aRangeThatIsTooNarrowIsPaidFor() {
        Bytes.assertRejected(
                MODEL,
                inVariables(split(2), 0, 2).vector(0.126, 0.126).counts(0).claiming(-0.9),
                "-1.008");
    }

    @Test
    void aSumThatIsNotConvexProvesNothing() {
        Bytes.assertRejected(
                MODEL, inVariables(split(2), 0, 1).vector(0.4, 0.4).counts(0).claiming(-100), "short of");
    }

    @Test
    void aNegativeMultiplierIsRefused() {
        Bytes start = inVariables(split(2), 0, 1).vector(1, 1);
        Bytes.assertRejected(MODEL, start.counts(1, 0, 2, 4).numbers(-1).claiming(-100), "negative");
    }

    @Test
    void versionOneHasNoSuchStep() {
        Bytes.assertRejected(
                MODEL, inVariables(split(1), 0, 1).vector(1, 1).counts(0).claiming(-100), "version 1");
    }

    @Test
    void aSecondTreeCountsOnlyWithAllItsBoxes() throws Exception {
        Bytes whole = inVariables(split(2).text("A"), 1, 1).vector(1, 1).counts(0);
        assertEquals(-2, Bytes.verify(MODEL, whole.claiming(-3)).bound(), 1e-9);
        Bytes halves =
                split(2).text("AB").counts(1, 0).text("/").counts(0).numbers(0).text("+");
        Bytes.assertRejected(
                MODEL, inVariables(halves, 2, 1).vector(1, 1).counts(0).claiming(-3), "never closed");
    }

    @Test
    void noCoordinatesOrMultipliersProveMoreThanTheOptimum() throws Exception {
        Random random = new Random(1);
        double best = Double.NEGATIVE_INFINITY;
        for (int trial = 0; trial < 20_000; trial++) {
            Bytes proof = split(2).text("L").counts(0, 4);
            for (int source = 0; source < 4; source++) {
                double scale = (source < 2 ? 1 : 0.5) * (random.nextInt(4) > 0 ? 1 : random.nextGaussian());
                proof.counts(source).numbers(scale, random.nextInt(4) > 0 ? 0 : random.nextGaussian());
            }
            proof.vector(sparse(random))
                    .vector(sparse(random) + 0.01, sparse(random) + 0.01, sparse(random), sparse(random));
            proof.counts(2);
            for (int k = 0; k < 2; k++) {
                proof.counts(random.nextInt(10), random.nextInt(10), random.nextInt(10))
                        .numbers(sparse(random));
            }
            try {
                best = Math.max(best, Bytes.verify(MODEL, proof.claiming(-1e9)).bound());
            } catch (InvalidCertificateException notConvex) {
                assertTrue(notConvex.getMessage().contains("short of"), notConvex.getMessage());
            }
        }
        assertTrue(best <= -1 && best > -1.1, "the best bound is " + best);
    }

    private static double sparse(Random random) {
        return Math.max(0, random.nextInt(5) - 2) / 2.0;
    }
}
