package org.ossbba.certificate;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ossbba.certificate.Bytes.assertRejected;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.ossbba.spi.Model;
import org.ossbba.spi.Options;
import org.ossbba.spi.Variable;

/** Proofs small enough to follow on paper, each spoilt in one place. */
class CheckerTest {
    private static final Model FENCE = fence(4, -1);

    /** With s = x + y, the objective -xy is (x - y)^2 / 4 - s^2 / 4. Its least value is -4, at (2, 2). */
    private static Model fence(double length, double coefficient) {
        Model.Builder model = Model.builder();
        Variable x = model.variable("x", 0, 2);
        Variable y = model.variable("y", 0, 3);
        model.atMost("fence", x.plus(y), length);
        model.between("ring", 1, x.squared().plus(y.squared()), 20);
        model.atMost("saddle", x.times(y), 10);
        return model.minimise(x.times(y).times(coefficient)).build();
    }

    /** Cuts s at just over 4. Below, the convex part is at least 0; above, the fence is broken. */
    private static final class Proof {
        double weight = 0.25;
        double cut = 4.00001;
        double[] multipliers = {0, 0, 0};
        double fenceMultiplier = 1;
        boolean withLastLeaf = true;
        double[] pointAndValue = {2, 2, -4};
        double claim = -4.0001;

        byte[] bytes() {
            Bytes proof =
                    new Bytes(FENCE).text("S").counts(1).axis(weight, 1, 1).vector(0, 0);
            proof.text("B").counts(0, 0).text("/").counts(0).numbers(cut).text("+");
            proof.text("B")
                    .counts(1, 2)
                    .vector(2, 2)
                    .vector(multipliers)
                    .vector(0)
                    .text(".");
            if (withLastLeaf) {
                proof.text("B")
                        .counts(2, 1)
                        .vector(0, 0)
                        .vector(fenceMultiplier, 0, 0)
                        .vector(1)
                        .text(".");
            }
            return proof.text("P").numbers(pointAndValue).claiming(claim);
        }
    }

    private final Proof proof = new Proof();

    private void assertSpoilt(String... reasons) {
        assertRejected(FENCE, proof.bytes(), reasons);
    }

    @Test
    void acceptsTheProof() throws Exception {
        Verdict verdict = Bytes.verify(FENCE, proof.bytes());
        assertEquals(Verdict.Kind.OPTIMAL, verdict.kind());
        assertEquals(-4.00001 * 4.00001 / 4, verdict.bound(), 1e-11);
        assertEquals(-4, verdict.solution().orElseThrow().objective());
        assertEquals(2, verdict.leaves());
    }

    @Test
    void aWeakerProofIsOnlyABound() throws Exception {
        proof.cut = 4.5;
        proof.claim = -6;
        assertEquals(Verdict.Kind.BOUND, Bytes.verify(FENCE, proof.bytes()).kind());
    }

    @Test
    void rejectsAChangedModel() {
        assertRejected(fence(4.1, -1), proof.bytes(), "step 4 closes in box 2", "short of the claimed");
        assertRejected(fence(4, -1.01), proof.bytes(), "step 1 (the split", "not convex");
        assertRejected(fence(4, -0.99), proof.bytes(), "the point's value is -3.96");
        assertRejected(Model.builder().build(), proof.bytes(), "a model with 2 variables and 3 rows");
    }

    @Test
    void rejectsEveryTruncation() {
        byte[] whole = proof.bytes();
        for (int length = 0; length < whole.length; length++) {
            assertRejected(FENCE, Arrays.copyOf(whole, length), length < 19 ? "not a certificate" : "cut short");
        }
        assertRejected(FENCE, Arrays.copyOf(whole, whole.length + 1), "goes on after its end");
    }

    @Test
    void rejectsALaterVersion() {
        byte[] later = proof.bytes();
        later[19] = 3;
        assertRejected(FENCE, later, "version 3");
    }

    @Test
    void rejectsAMissingLeaf() {
        proof.withLastLeaf = false;
        assertSpoilt("box 2, which is never closed");
    }

    @Test
    void rejectsABoxThatIsUsedTwice() {
        Bytes twice =
                new Bytes(FENCE).text("B").counts(0, 0).text(".B").counts(0, 0).text(".");
        assertRejected(FENCE, twice.claiming(-9), "step 2", "box 0 is not open");
    }

    @Test
    void rejectsARaisedBound() {
        proof.claim = -4.00001;
        assertSpoilt("step 3 closes in box 1", "short of the claimed -4.00001");
    }

    @Test
    void aBoxThatTouchesTheFeasibleSetIsNotEmpty() {
        proof.cut = 4;
        assertSpoilt("closes in box 2");
    }

    @Test
    void rejectsAMultiplierOfTheWrongSign() {
        proof.fenceMultiplier = -1;
        assertSpoilt("step 4", "the multiplier of row fence has the wrong sign");
    }

    @Test
    void rejectsAFalseSplit() {
        proof.weight = 0.249;
        assertSpoilt("step 1", "the objective with its squares is not convex");
        assertRejected(FENCE, new Bytes(FENCE).text("S").counts(0).vector(0, 0).claiming(0), "not convex");
        proof.weight = -0.25;
        assertSpoilt("positive weight");
    }

    @Test
    void chargesASlightErrorInTheSplit() throws Exception {
        double honest = Bytes.verify(FENCE, proof.bytes()).bound();
        proof.weight = 0.25 - 1e-9;
        assertTrue(Bytes.verify(FENCE, proof.bytes()).bound() < honest);
    }

    @Test
    void rejectsANonConvexRowPassedOffAsConvex() {
        proof.multipliers = new double[] {0, -1e-9, 0};
        assertSpoilt("step 3", "the lower side of row ring is not convex");
        proof.multipliers = new double[] {0, 0, 1e-9};
        assertSpoilt("the upper side of row saddle is not convex");
    }

    @Test
    void acceptsTheConvexSideOfTheSameRow() throws Exception {
        proof.multipliers = new double[] {0, 1e-9, 0};
        assertEquals(Verdict.Kind.OPTIMAL, Bytes.verify(FENCE, proof.bytes()).kind());
    }

    @Test
    void rejectsAnInfeasiblePointUnlessTheCallerAllowsIt() throws Exception {
        proof.pointAndValue = new double[] {2, 2.00001, -4.00002};
        assertSpoilt("step 5", "the point misses row fence");
        Options loose = Options.defaults().with(Options.FEASIBILITY_TOLERANCE, 1e-4);
        Verdict verdict = Checker.verify(FENCE, new ByteArrayInputStream(proof.bytes()), loose);
        assertEquals(Verdict.Kind.OPTIMAL, verdict.kind());
        proof.pointAndValue = new double[] {2.5, 1, -2.5};
        assertSpoilt("a bound of variable x");
    }

    @Test
    void rejectsNumbersThatTheErrorBoundsDoNotCover() {
        for (double number : new double[] {Double.NaN, POSITIVE_INFINITY, 1e300, 1e-300}) {
            proof.fenceMultiplier = number;
            assertSpoilt("step 4", "number");
        }
    }

    @Test
    void rejectsAnEmptyClaim() {
        assertRejected(FENCE, new Bytes(FENCE).claiming(NEGATIVE_INFINITY), "neither a bound nor a ray");
        assertRejected(FENCE, new Bytes(FENCE).claiming(POSITIVE_INFINITY), "box 0, which is never closed");
    }

    /** Minimises -x, with x - slope * y at most 1 and y - x at most the limit. */
    private static Model wedge(double slope, double limit) {
        Model.Builder model = Model.builder();
        Variable x = model.variable("x", 0, POSITIVE_INFINITY);
        Variable y = model.variable("y", 0, POSITIVE_INFINITY);
        model.atMost("right", x.minus(y.times(slope)), 1);
        model.atMost("left", y.minus(x), limit);
        return model.minimise(x.times(-1)).build();
    }

    /** Claims x, y at most 3 and 4 from the sums of rows that prove it for the slope 1/2. */
    private static byte[] boundedWedge(Model model) {
        Bytes proof = new Bytes(model).text("V").counts(2);
        proof.vector(0, 0).vector(2, 1).counts(1, 1).vector(0, 0).vector(2, 2).counts(1, 3);
        proof.text("S")
                .counts(0)
                .vector(0, 0)
                .text("B")
                .counts(0, 2)
                .vector(0, 0)
                .vector(0, 0)
                .vector();
        return proof.text(".").claiming(-1e6);
    }

    @Test
    void derivesBounds() throws Exception {
        double bound = Bytes.verify(wedge(0.5, 1), boundedWedge(wedge(0.5, 1))).bound();
        assertTrue(bound < -3 && bound > -3 - 1e-12, "" + bound);
    }

    @Test
    void chargesTheResidualOnAnUnboundedVariable() throws Exception {
        // Here x reaches 4, although the first sum of rows seems to stop it at 3.
        assertTrue(Bytes.verify(wedge(0.6, 1), boundedWedge(wedge(0.6, 1))).bound() <= -4);
        assertRejected(wedge(0.9, 1), boundedWedge(wedge(0.9, 1)), "lean too much");
        assertRejected(wedge(1, 1), boundedWedge(wedge(1, 1)), "variable y is not shown to have finite bounds");
    }

    @Test
    void aBoundNeedsFiniteBounds() {
        Model model = wedge(0.5, 1);
        assertRejected(model, new Bytes(model).text("S").counts(0).claiming(0), "variable x is not shown");
    }

    /** The sum of the rows keeps a slope of 0.1 on both free variables. */
    @Test
    void curvatureHoldsFreeVariablesOnceItIsProved() throws Exception {
        Model.Builder builder = Model.builder();
        Variable x = builder.variable("x");
        Variable y = builder.variable("y");
        builder.atMost("disc", x.squared().plus(y.squared()).plus(x.times(y)), 1);
        builder.atLeast("row", x.plus(y), 2);
        Model model = builder.build();
        DoubleFunction<byte[]> withCurvature = curvature -> new Bytes(model)
                .text("K")
                .counts(1)
                .vector(curvature, curvature)
                .text("B")
                .counts(0, 1)
                .vector(0.6, 0.6)
                .vector(1, -1.7)
                .vector()
                .text(".")
                .claiming(POSITIVE_INFINITY);
        assertEquals(
                Verdict.Kind.INFEASIBLE,
                Bytes.verify(model, withCurvature.apply(0.5)).kind());
        assertRejected(model, withCurvature.apply(0.501), "step 1", "less so than claimed");
        assertRejected(model, withCurvature.apply(0.001), "short of the claimed");
        assertRejected(model, withCurvature.apply(0), "short of the claimed");
        assertRejected(model, withCurvature.apply(-1), "negative");
    }

    @Test
    void aContradictionMustBeExact() throws Exception {
        byte[] sum = new Bytes(wedge(1, -2)).text("C").integers(1, 1).claiming(POSITIVE_INFINITY);
        assertEquals(Verdict.Kind.INFEASIBLE, Bytes.verify(wedge(1, -2), sum).kind());
        assertRejected(wedge(Math.nextUp(1.0), -2), sum, "falls without end along variable y");
        assertRejected(wedge(1, -1), sum, "no contradiction");
    }

    @Test
    void roundedMultipliersCannotEmptyAnUnboundedRegion() {
        Model far = wedge(Math.nextUp(1.0), -2);
        Bytes sum =
                new Bytes(far).text("B").counts(0, 1).vector(0, 0).vector(1, 1).vector();
        assertRejected(far, sum.text(".").claiming(POSITIVE_INFINITY), "short of the claimed");
    }

    private static byte[] ray(long x, long y) {
        return new Bytes(wedge(1, 1))
                .text("P")
                .numbers(0, 0, 0)
                .text("U")
                .integers(x, y)
                .claiming(NEGATIVE_INFINITY);
    }

    @Test
    void aRayMustBeExact() throws Exception {
        assertEquals(
                Verdict.Kind.UNBOUNDED, Bytes.verify(wedge(1, 1), ray(1, 1)).kind());
        assertRejected(wedge(Math.nextDown(1.0), 1), ray(1, 1), "towards a side of row right");
        assertRejected(wedge(1, 1), ray(-1, -1), "leaves the bounds of variable x");
        assertRejected(wedge(1, 1), ray(0, 0), "does not improve");
    }

    @Test
    void aRayMustNotCurveOutOfARowOrBackUp() {
        for (boolean inRow : new boolean[] {true, false}) {
            Model.Builder model = Model.builder();
            Variable x = model.variable("x");
            model.atMost("bowl", x.squared().times(inRow ? 1e-30 : 0).minus(x), 1);
            Model built = model.minimise(x.squared().times(inRow ? 0 : 1e-30).minus(x))
                    .build();
            byte[] ray = new Bytes(built)
                    .text("P")
                    .numbers(0, 0)
                    .text("U")
                    .integers(1)
                    .claiming(NEGATIVE_INFINITY);
            assertRejected(built, ray, inRow ? "row bowl" : "does not improve");
        }
    }
}
