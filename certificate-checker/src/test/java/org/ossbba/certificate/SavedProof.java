package org.ossbba.certificate;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import org.ossbba.spi.Model;
import org.ossbba.spi.Variable;

/**
 * Files that between them hold every step and move of the format, each as the first release of its version wrote it. Every later release must
 * accept them, so neither they nor these models may ever change.
 */
enum SavedProof {
    /** The optimum is rounded down, so that a feasible point attains it. */
    OPTIMAL(Verdict.Kind.OPTIMAL, 67.346945) {
        @Override
        Model model() {
            Model.Builder model = Model.builder();
            Variable x = model.variable("x");
            Variable y = model.variable("y", -5, POSITIVE_INFINITY);
            Variable z = model.variable("z", -2, 2);
            Variable w = model.variable("w", -3, 3);
            model.atMost("ball", x.squared().plus(y.squared()).plus(z.squared()).plus(1), 26);
            model.atLeast("row", x.times(2).minus(y).plus(w).plus(0.1), 2.1);
            model.between("band", -1, z.plus(w).minus(x), 1.5);
            return model.maximise(x.plus(y)
                            .plus(1)
                            .times(y.minus(z).plus(0.3))
                            .plus(w.squared().times(2))
                            .plus(z.times(x))
                            .plus(7))
                    .build();
        }
    },
    INFEASIBLE(Verdict.Kind.INFEASIBLE, POSITIVE_INFINITY) {
        @Override
        Model model() {
            Model.Builder model = Model.builder();
            Variable x = model.variable("x");
            Variable y = model.variable("y");
            model.atMost("first", x.times(0.1).plus(y.times(0.7)), 1);
            model.atMost("second", x.times(0.3).minus(y.times(1.1)), 1);
            model.atLeast("third", x.times(0.9).plus(y.times(0.2)), 10);
            return model.minimise(x.times(y)).build();
        }
    },
    UNBOUNDED(Verdict.Kind.UNBOUNDED, NEGATIVE_INFINITY) {
        @Override
        Model model() {
            Model.Builder model = Model.builder();
            Variable x = model.variable("x", 0, POSITIVE_INFINITY);
            Variable y = model.variable("y", 0, POSITIVE_INFINITY);
            Variable z = model.variable("z");
            model.equalTo("first", x.times(0.1).minus(y.times(0.7)), 1);
            model.equalTo("second", x.times(0.3).plus(y.times(0.2)).minus(z.times(1.1)), 2);
            return model.minimise(y.squared().minus(x.times(z))).build();
        }
    },
    LIFTED(Verdict.Kind.OPTIMAL, 19.496333) {
        @Override
        Model model() {
            Model.Builder model = Model.builder();
            Variable x = model.variable("x", -1, 2);
            Variable y = model.variable("y", -2, 1);
            Variable z = model.variable("z", -2, 2);
            Variable w = model.variable("w", -3, 3);
            model.atMost("ball", x.squared().plus(y.squared()).plus(z.squared()).plus(1), 6);
            model.between("band", -1, z.plus(w).minus(x).plus(0.1), 1.5);
            return model.maximise(x.plus(y)
                            .plus(1)
                            .times(y.minus(z).plus(0.3))
                            .plus(w.squared())
                            .plus(z.times(x).times(3))
                            .plus(w.times(y)))
                    .build();
        }
    };

    final Verdict.Kind kind;
    final double optimum;

    SavedProof(Verdict.Kind kind, double optimum) {
        this.kind = kind;
        this.optimum = optimum;
    }

    abstract Model model();

    byte[] bytes() throws IOException {
        String name = (this == LIFTED ? "/version2/" : "/version1/") + name().toLowerCase(Locale.ROOT) + ".proof";
        try (InputStream file = SavedProof.class.getResourceAsStream(name)) {
            return file.readAllBytes();
        }
    }
}
