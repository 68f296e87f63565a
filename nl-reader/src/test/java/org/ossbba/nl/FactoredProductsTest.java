package org.ossbba.nl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.ossbba.nl.Samples.assertSays;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ossbba.spi.Quadratic;

/** Products far from the origin, whose expansion would be off by about 0.004. In the trees, D is x - 5400000.1. */
class FactoredProductsTest {
    private static final double[] POINT = {5400000.1 + 0.125, 3};

    /** Defines v2 as D, v3 as its square, v4 as twice that plus y, and v5 as v4 - v3. */
    private static Quadratic objective(String tree) throws IOException {
        String text = Samples.header(2, 0, 1, 0, 0, 4) + "V2 1 0;0 1;n-5400000.1;V3 0 0;o5;v2;n2;V4 1 0;1 1;o2;n2;v3;"
                + "V5 0 0;o1;v4;v3;O0 0;" + tree.replace("D", "o0;v0;n-5400000.1") + ";" + Samples.free(2);
        return Samples.read(text).model().objective();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            o5;D;n2,                          0.015625
            o77;D,                            0.015625
            o2;D;D,                           0.015625
            o2;D;v1,                          0.375
            o2;v1;D,                          0.375
            o2;D;o0;v1;n1,                    0.5
            o2;n4;o5;D;n2,                    0.0625
            o2;o5;D;n2;o0;n4;o1;v1;v1,        0.0625
            o3;o16;o5;D;n2;n0.5,              -0.03125
            o5;o5;D;n2;n1,                    0.015625
            o54;3;o77;D;n1;o77;D,             1.03125
            o2;v2;v2,                         0.015625
            v3,                               0.015625
            v4,                               3.03125
            o2;n2;v5,                         6.03125
            """)
    void aProductWithAConstantStaysFactored(String tree, double value) throws IOException {
        Quadratic function = objective(tree);
        assertEquals(1, function.asWritten().products().size());
        assertEquals(value, function.valueAt(POINT));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            o3;v1;o0;n2;o1;o77;D;o77;D,                        0.5
            o3;v1;o0;n2;o1;v3;o2;D;v2,                         0.5
            o3;v1;o54;3;o77;o0;v0;n2;o16;o77;v0;o2;n-4;v0,     0.25
            o3;v1;o1;o2;o0;v0;n1;o0;v0;n3;o77;o0;v0;n2,        -1
            o2;v1;o1;o77;o0;v0;n2;o2;v0;o0;v0;n4,              4
            """)
    void productsThatCancelLeaveAConstantDivisorOrFactor(String tree, double coefficient) throws IOException {
        assertEquals(coefficient + " x1 + 0.0", objective(tree).asWritten().toString());
    }

    @Test
    void aDivisorThatDoesNotCancelIsRefused() {
        assertSays(
                assertThrows(UnsupportedFileException.class, () -> objective("o3;v1;v3")), "divides by an expression");
        assertSays(
                assertThrows(UnsupportedFileException.class, () -> objective("o3;v1;o1;v3;o77;D")), "divides by zero");
    }
}
