package org.ossbba.outcome.proof;

import org.ossbba.engine.curvature.Split;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Options;
import org.ossbba.spi.Product;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Row;
import org.ossbba.spi.Variable;

/** What can be told from a model alone about whether a search can prove its bound. */
public final class Scope {
    /** Factored products are multiplied out for a proof, into this many terms at most. */
    private static final long MOST_TERMS = (long) Split.LARGEST_BLOCK * Split.LARGEST_BLOCK;

    private Scope() {}

    /** Throws {@link NoCertificate} if it cannot. */
    public static void check(Model model, Options options) {
        for (Variable variable : model.variables()) {
            if (variable.isInteger()) {
                throw new NoCertificate("variable " + variable.name() + " is an integer");
            }
        }
        if (model.variables().isEmpty() || hasCrossedEnds(model)) {
            throw new NoCertificate("there is nothing to search");
        }
        double gap = Math.max(
                options.allowedGap(0), Options.defaults().forModel(model).allowedGap(0));
        check(model, model.objective(), gap, "the objective");
        for (Row row : model.rows()) {
            check(model, row.body(), options.get(Options.FEASIBILITY_TOLERANCE), "row " + row.name());
            check(Double.isFinite(row.lower()) ? row.lower() : 0, "row " + row.name());
            check(Double.isFinite(row.upper()) ? row.upper() : 0, "row " + row.name());
        }
    }

    /** The checker sees for itself that such a model is infeasible. */
    public static boolean hasCrossedEnds(Model model) {
        boolean crossed = false;
        for (Variable variable : model.variables()) {
            crossed |= variable.lower() > variable.upper();
        }
        for (Row row : model.rows()) {
            crossed |= row.lower() > row.upper();
        }
        return crossed;
    }

    private static void check(Model model, Quadratic function, double tolerance, String where) {
        check(function, where);
        check(function.asWritten(), where);
        if (LostDigits.of(model, function) > tolerance) {
            throw new NoCertificate("the products in " + where + " cancel each other, which costs too many digits");
        }
    }

    private static void check(Quadratic function, String where) {
        check(function.linear(), where);
        for (int k = 0; k < function.size(); k++) {
            check(function.coefficient(k), where);
        }
        long terms = 0;
        for (Product product : function.products()) {
            check(product.coefficient(), where);
            check(product.left(), where);
            check(product.right(), where);
            terms += (long) product.left().size() * product.right().size();
        }
        if (terms > MOST_TERMS) {
            throw new NoCertificate("the products in " + where + " are too large to multiply out");
        }
    }

    private static void check(Linear linear, String where) {
        check(linear.constant(), where);
        for (int k = 0; k < linear.size(); k++) {
            check(linear.coefficient(k), where);
        }
    }

    private static void check(double number, String where) {
        if (number != 0 && !(Math.abs(number) >= Step.SMALLEST && Math.abs(number) <= Step.LARGEST)) {
            throw new NoCertificate(where + " has the number " + number + ", which is out of the checker's range");
        }
    }
}
