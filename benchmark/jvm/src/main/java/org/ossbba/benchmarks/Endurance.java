package org.ossbba.benchmarks;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.ossbba.spi.GlobalSolver;
import org.ossbba.spi.GlobalSolverProvider;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.Result;

/** Measures what no test may time: how soon limits bite, what many solves leave behind, and a large factored model. */
public final class Endurance {
    private static final GlobalSolver SOLVER = GlobalSolver.load();

    private Endurance() {}

    /** Takes any of the words {@code stopping}, {@code memory} and {@code factored}. */
    public static void main(String[] parts) {
        for (String part : parts) {
            switch (part) {
                case "stopping" -> stopping();
                case "memory" -> memory();
                case "factored" -> factored();
                default -> throw new IllegalArgumentException("no part is called " + part);
            }
        }
    }

    /** Growing limits fall into presolve, the eigenvalues, the factorisations, the first solve and the search. */
    private static void stopping() {
        Map<String, Model> models = new LinkedHashMap<>();
        models.put("dense, n = 2,000", Families.dense(2000, 12, 0, 1));
        models.put("two balls, n = 1,000", Families.dense(1000, 12, 2, 1));
        models.put("dense, n = 200, r = 60", Families.dense(200, 60, 0, 1));
        models.put("factored, n = 50,000", Families.factored(50_000, 10, 1000, 1));
        models.forEach((name, model) -> {
            for (GlobalSolverProvider provider : SOLVER.providers()) {
                double worst = 0;
                for (double limit = 0.02; limit < 3; limit *= 3.2) {
                    Options options = Options.defaults()
                            .with(Options.PROVIDER, provider.name())
                            .with(Options.TIME_LIMIT, limit);
                    long start = System.nanoTime();
                    SOLVER.solve(model, options);
                    worst = Math.max(worst, (System.nanoTime() - start) * 1e-9 - limit);
                }
                System.out.printf(Locale.ROOT, "%-24s %-8s worst overrun %.2f s%n", name, provider.name(), worst);
            }
        });
    }

    private static void memory() {
        for (int solves = 1; solves <= 1000; solves++) {
            GlobalSolverProvider provider =
                    SOLVER.providers().get(solves % SOLVER.providers().size());
            Options options = Options.defaults().with(Options.NODE_LIMIT, 20);
            provider.solve(Families.dense(10, 3, solves % 3, solves), options, Monitor.silent());
            if (solves % 250 == 0) {
                System.gc();
                long used = Runtime.getRuntime().totalMemory()
                        - Runtime.getRuntime().freeMemory();
                System.out.printf(
                        Locale.ROOT,
                        "after %4d solves: %d kB, %d threads%n",
                        solves,
                        used / 1024,
                        Thread.activeCount());
            }
        }
    }

    private static void factored() {
        Result result = SOLVER.solve(
                Families.factored(20_000, 3, 100, 1), Options.defaults().with(Options.TIME_LIMIT, 60));
        System.out.println(result + " " + result.work());
    }
}
