package org.ossbba.engine.driver;

import org.ossbba.engine.run.Run;
import org.ossbba.spi.Model;
import org.ossbba.spi.Row;
import org.ossbba.spi.Solution;
import org.ossbba.spi.Text;
import org.ossbba.spi.Variable;
import org.ossbba.spi.Violation;
import org.ossbba.spi.exact.Sum;

/** Says where a search that could not close its gap probably lost its digits, and what would help. */
final class Advice {
    private Advice() {}

    static String onRounding(Run run) {
        Model model = run.model();
        double[] point = run.incumbent().exists() ? run.incumbent().values() : reaches(model);
        String advice = run.incumbent().exists()
                ? "Rounding errors kept the gap from closing"
                : "Rounding errors kept the search from finding a point or ruling one out";
        if (point.length == 0) {
            return advice + "; raise feastol.";
        }
        Variable largest = model.variables().get(0);
        for (Variable variable : model.variables()) {
            largest = Math.abs(point[variable.index()]) > Math.abs(point[largest.index()]) ? variable : largest;
        }
        String function = "the objective";
        double most =
                run.incumbent().exists() ? Sum.of(model.objective(), point, 0).magnitude() : -1;
        for (Row row : model.rows()) {
            double terms = Sum.of(row.body(), point, 0).magnitude();
            function = terms > most ? "row " + row.name() : function;
            most = Math.max(most, terms);
        }
        return advice + ". The largest terms are in " + function + ", and the largest variable is " + largest.name()
                + "; give them tighter bounds or other units, or raise "
                + (run.incumbent().exists() ? "mipgap, mipgapabs or " : "") + "feastol.";
    }

    static String onTolerance(Run run) {
        Violation worst = Solution.of(run.model(), run.incumbent().values()).rowViolation();
        return "The rows can be met only to about feastol: the point misses row " + worst.name() + " by "
                + Text.number(worst.amount()) + ". Give the data more digits, or raise feastol.";
    }

    /** How far out each variable's bounds let it go, up to where products would overflow. */
    private static double[] reaches(Model model) {
        double[] point = new double[model.variables().size()];
        for (Variable variable : model.variables()) {
            point[variable.index()] = Math.min(1e50, Math.max(Math.abs(variable.lower()), Math.abs(variable.upper())));
        }
        return point;
    }
}
