package org.ossbba.nl;

import java.util.ArrayList;
import java.util.List;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Product;
import org.ossbba.spi.Quadratic;

/**
 * The operations of a file that are not quadratic. Each stands in later polynomials as a further variable, numbered after
 * the file's own, so the reader's arithmetic needs no second kind of operand.
 */
final class Operations {
    /** Its operands hold only earlier operations. */
    record Operation(int opcode, List<Quadratic> operands) {}

    /** What an operation costs until it is rewritten, in the terms that {@link Limits} counts. */
    static final int TERMS_EACH = 16;

    final int variables;
    final List<Operation> all = new ArrayList<>();

    /** For each, the last of the file's variables that it depends on. */
    private final List<Integer> lastVariables = new ArrayList<>();

    Operations(int variables) {
        this.variables = variables;
    }

    /** Returns the variable that stands for it. */
    int add(int opcode, List<Quadratic> operands) {
        int last = -1;
        for (Quadratic operand : operands) {
            last = Math.max(last, Math.max(lastNonlinear(operand), lastIn(operand.linear(), 0)));
        }
        all.add(new Operation(opcode, operands));
        lastVariables.add(last);
        return variables + all.size() - 1;
    }

    boolean isIn(Quadratic function) {
        Linear linear = function.linear();
        boolean found = linear.size() > 0 && linear.variable(linear.size() - 1) >= variables;
        for (int k = 0; k < function.size() && !found; k++) {
            found = function.second(k) >= variables;
        }
        return found;
    }

    /** The last of the file's variables that is in a product or an operation, or -1. */
    int lastNonlinear(Quadratic function) {
        int last = lastIn(function.linear(), variables);
        for (int k = 0; k < function.size(); k++) {
            last = Math.max(last, Math.max(lastOf(function.first(k)), lastOf(function.second(k))));
        }
        for (Product product : function.products()) {
            last = Math.max(last, Math.max(lastIn(product.left(), 0), lastIn(product.right(), 0)));
        }
        return last;
    }

    private int lastIn(Linear function, int from) {
        int last = -1;
        for (int k = function.size() - 1; k >= 0 && function.variable(k) >= from; k--) {
            last = Math.max(last, lastOf(function.variable(k)));
        }
        return last;
    }

    private int lastOf(int variable) {
        return variable < variables ? variable : lastVariables.get(variable - variables);
    }
}
