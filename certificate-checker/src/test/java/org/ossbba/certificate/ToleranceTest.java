package org.ossbba.certificate;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ossbba.certificate.Bytes.assertRejected;

import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ossbba.spi.Expression;
import org.ossbba.spi.Model;
import org.ossbba.spi.Options;
import org.ossbba.spi.Variable;

/** Certificates that try to get a false claim out of a tolerance, each beside the true one that is nearest to it. */
class ToleranceTest {
    /** Minimises -x, with x - y at most 0 and at least the overlap. */
    private static Model strip(double overlap) {
        Model.Builder model = Model.builder();
        Variable x = model.variable("x");
        Variable y = model.variable("y");
        model.atLeast("above", x.minus(y), overlap);
        model.atMost("below", x.minus(y), 0);
        return model.minimise(x.times(-1)).build();
    }

    private static byte[] ray(Bytes steps, double[] pointAndValue, long... direction) {
        return steps.text("P")
                .numbers(pointAndValue)
                .text("U")
                .integers(direction)
                .claiming(NEGATIVE_INFINITY);
    }

    /** Bounds a convex objective by its tangent at 0, with these multipliers. */
    private static Bytes tangent(Model model, double... multipliers) {
        double[] zeros = new double[model.variables().size()];
        Bytes steps = new Bytes(model).text("S").counts(0).vector(zeros);
        return steps.text("B")
                .counts(0, 2)
                .vector(zeros)
                .vector(multipliers)
                .vector()
                .text(".");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e8, 1e14, 1e300})
    void aRowIsAsStrictFarOutAsNearby(double far) throws Exception {
        double[] point = {far, far, -far};
        assertRejected(strip(1.1e-6), ray(new Bytes(strip(0)), point, 1, 1), "misses row above");
        assertEquals(
                Verdict.Kind.UNBOUNDED,
                Bytes.verify(strip(0.9e-6), ray(new Bytes(strip(0)), point, 1, 1))
                        .kind());
    }

    @Test
    void aLargeLimitHasItsAllowance() throws Exception {
        Model.Builder builder = Model.builder();
        Variable x = builder.variable("x", 0, 2e12);
        builder.atLeast("row", x, 1e12);
        Model model = builder.minimise(x).build();
        byte[] near =
                tangent(model, -1).text("P").numbers(1e12 - 0.05, 1e12 - 0.05).claiming(0);
        assertEquals(Verdict.Kind.OPTIMAL, Bytes.verify(model, near).kind());
        assertRejected(
                model,
                tangent(model, -1).text("P").numbers(1e12 - 0.2, 1e12 - 0.2).claiming(0),
                "misses row");
    }

    @Test
    void aPointCannotOverruleAContradiction() throws Exception {
        Model model = strip(1e-7);
        double[] point = {5, 5, -5};
        byte[] optimal = new Bytes(model)
                .text("C")
                .integers(-1, 1)
                .text("P")
                .numbers(point)
                .claiming(-5);
        assertEquals(Verdict.Kind.INFEASIBLE, Bytes.verify(model, optimal).kind());
        byte[] unbounded = ray(new Bytes(model).text("C").integers(-1, 1), point, 1, 1);
        assertEquals(Verdict.Kind.INFEASIBLE, Bytes.verify(model, unbounded).kind());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e5, 1e9})
    void theGapIsAsStrictFarOutAsNearby(double far) throws Exception {
        Model.Builder builder = Model.builder();
        Variable x = builder.variable("x", 0, 1e9);
        Variable y = builder.variable("y", 0, 1e9);
        Variable z = builder.variable("z", 0, 1000);
        builder.atLeast("row", x.minus(y), 0);
        Model model = builder.minimise(x.minus(y).plus(z)).build();
        Options options = Options.defaults().with(Options.ABSOLUTE_GAP, 1e-4);
        for (double value : new double[] {0, 1.01e-4}) {
            byte[] proof =
                    tangent(model, -1).text("P").numbers(far, far, value, value).claiming(-1);
            assertEquals(
                    value == 0 ? Verdict.Kind.OPTIMAL : Verdict.Kind.BOUND,
                    Bytes.verify(model, proof, options).kind());
        }
        assertRejected(
                model, tangent(model, -1).text("P").numbers(far, far, 1e-4, 0).claiming(-1), "the point's value is");
    }

    @Test
    void aPointFarBeyondTheBoundIsNotOptimal() throws Exception {
        Model.Builder builder = Model.builder();
        Variable x = builder.variable("x", -1000, 1000);
        builder.atLeast("faint", x.times(1e-10), 0);
        Model model = builder.minimise(x).build();
        Verdict verdict = Bytes.verify(
                model, tangent(model, -1e10).text("P").numbers(-1000, -1000).claiming(-1000));
        assertEquals(Verdict.Kind.BOUND, verdict.kind());
        assertEquals(0, verdict.bound(), 1e-9);
    }

    @Test
    void theDefaultGapFollowsTheObjective() throws Exception {
        Model.Builder builder = Model.builder();
        Model model = builder.minimise(builder.variable("x", 0, 1).times(1e-7)).build();
        byte[] worst = tangent(model).text("P").numbers(1, 1e-7).claiming(-1e-6);
        assertEquals(Verdict.Kind.BOUND, Bytes.verify(model, worst).kind());
        assertEquals(
                Verdict.Kind.OPTIMAL,
                Bytes.verify(model, worst, Options.defaults().with(Options.ABSOLUTE_GAP, 1e-6))
                        .kind());
    }

    @Test
    void aMissedBoundCannotBeMultiplied() {
        Model.Builder builder = Model.builder();
        Variable x = builder.variable("x", -1, 0);
        Variable y = builder.variable("y", 0, 1e9);
        builder.atLeast("product", x.times(y), 1);
        Model model = builder.build();
        assertRejected(model, tangent(model, 0).text("P").numbers(1e-7, 1e8, 0).claiming(-1), "misses row product");
    }

    /** Minimises xy for y at least 0. The two rows together say that x is at least the floor. */
    private static Model lever(double floor) {
        Model.Builder model = Model.builder();
        Variable x = model.variable("x");
        Variable y = model.variable("y", 0, POSITIVE_INFINITY);
        Variable z = model.variable("z");
        model.equalTo("first", x.times(3).minus(z), 0);
        model.atLeast("second", z.times(1e-12), 3e-12 * floor);
        return model.minimise(x.times(y)).build();
    }

    @Test
    void aRaysSlopeMustNotComeFromTheTolerance() throws Exception {
        byte[] proof = ray(new Bytes(lever(0)), new double[] {-1.0 / 3, 0, -1, 0}, 0, 1, 0);
        assertRejected(lever(0), proof, "does not improve");
        assertEquals(Verdict.Kind.UNBOUNDED, Bytes.verify(lever(-0.1), proof).kind());
        assertEquals(Verdict.Kind.UNBOUNDED, Bytes.verify(lever(-1), proof).kind());
    }

    @Test
    void aMissedCurvedRowLeavesSuchASlopeUnproved() {
        Model.Builder builder = Model.builder();
        Variable x = builder.variable("x");
        Variable y = builder.variable("y", 0, POSITIVE_INFINITY);
        builder.atMost("pin", x.squared(), 0);
        Model model = builder.minimise(x.times(y)).build();
        assertRejected(model, ray(new Bytes(model), new double[] {-1e-4, 0, 0}, 0, 1), "meets row pin exactly");
    }

    /** Minimises y in [0, 1] for x in a range, with a function of them at most the limit. */
    private static Model withRow(
            double from, double to, BiFunction<Variable, Variable, Expression> body, double limit) {
        Model.Builder model = Model.builder();
        Variable x = model.variable("x", from, to);
        Variable y = model.variable("y", 0, 1);
        model.atMost("row", body.apply(x, y), limit);
        return model.minimise(y).build();
    }

    /** Multiplied out in doubles, the square is off by about 1e-3. */
    @Test
    void aPointIsJudgedOnTheProductsAsWritten() throws Exception {
        double centre = 5_400_000.1;
        Model model = withRow(0, 1e7, (x, y) -> x.minus(centre).squared(), 4);
        for (double side : new double[] {-1, 1}) {
            byte[] onTheEdge =
                    tangent(model, 0).text("P").numbers(centre + 2 * side, 0, 0).claiming(-1);
            assertEquals(Verdict.Kind.OPTIMAL, Bytes.verify(model, onTheEdge).kind());
            assertRejected(
                    model,
                    tangent(model, 0)
                            .text("P")
                            .numbers(centre + 2.00001 * side, 0, 0)
                            .claiming(-1),
                    "misses row");
        }
    }

    /** The row is met exactly at the midpoint of the posts, which rounding its constant can move either way. */
    @ParameterizedTest
    @ValueSource(doubles = {5_400_000.1, 5_400_000.2, 5_400_000.3, 5_400_000.4, 5_400_000.6, 5_400_000.7})
    void aProofOfInfeasibilityIsAboutTheProductsAsWritten(double post) throws Exception {
        for (double beyond : new double[] {0, 1e-6}) {
            Model model = withRow(
                    post + 0.5 + beyond,
                    1e7,
                    (x, y) -> x.minus(post).squared().minus(x.minus(post + 1).squared()),
                    0);
            byte[] sum = new Bytes(model).text("C").integers(1).claiming(POSITIVE_INFINITY);
            byte[] plane = new Bytes(model)
                    .text("B")
                    .counts(0, 1)
                    .vector(0, 0)
                    .vector(1)
                    .vector()
                    .text(".")
                    .claiming(POSITIVE_INFINITY);
            for (byte[] proof : new byte[][] {sum, plane}) {
                if (beyond == 0) {
                    assertRejected(model, proof);
                } else {
                    assertEquals(
                            Verdict.Kind.INFEASIBLE, Bytes.verify(model, proof).kind());
                }
            }
        }
    }

    /** In doubles, 0.1 times 0.3 equals the coefficient that is taken off. Exactly, a saddle is left. */
    @Test
    void curvatureThatOnlyRoundingCancelsIsSeen() {
        Model model = withRow(
                0,
                1,
                (x, y) -> x.times(0.1)
                        .plus(1)
                        .times(y.times(0.3))
                        .minus(x.times(y).times(0.1 * 0.3)),
                -1);
        assertTrue(model.rows().get(0).body().isLinear());
        assertRejected(model, new Bytes(model).text("C").integers(1).claiming(POSITIVE_INFINITY), "not linear");
        assertRejected(model, tangent(model, 1).claiming(0), "not convex");
    }
}
