package org.ossbba.nl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ossbba.expressions.AlgebraicModel;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Sense;
import org.ossbba.spi.Variable;

/**
 * The parts of a model as they arrive. Functions are numbered as in the file: the rows, and then the objectives.
 *
 * <p>A refusal waits until the end, so that damage further on is reported as damage.
 */
final class Draft {
    /** What can be refused. When a file has several, the first in this list is the one named. */
    enum Part {
        COMPLEMENTARITY,
        LOGICAL,
        ORDERED_SET,
        NOT_QUADRATIC,
        FUNCTION
    }

    /** What is kept. */
    enum Scope {
        QUADRATIC,
        FUNCTIONS,
        ALL
    }

    private record Refusal(Part part, int index, String detail) {}

    private static final int ITEMS_PER_POLL = 1 << 10;
    private static final String OLD_JUMP = "The integer variables are taken as the .nl format defines them. If JuMP"
            + " wrote this file with MathOptInterface before 1.3, it meant others; write it again with a later one.";

    final Bounds variableBounds;
    final Bounds rowBounds;
    /** A value that is not finite is no hint. */
    final double[] start;

    private final Preamble preamble;
    private final Limits limits;
    private final int objective;
    private final Quadratic.@Nullable Builder[] nonlinearParts;
    private final @Nullable Linear[] linearParts;
    private final Operations operations;
    private final Scope scope;
    private final Logic logic = new Logic();
    private final List<String> warnings = new ArrayList<>();
    private @Nullable Refusal refusal;
    private @Nullable Model plain;
    private @Nullable AlgebraicModel whole;

    Draft(Preamble preamble, Limits limits, Operations operations, Scope scope) {
        this.operations = operations;
        this.scope = scope;
        this.preamble = preamble;
        this.limits = limits;
        objective = limits.header().objective();
        variableBounds = new Bounds(preamble.variables);
        rowBounds = new Bounds(preamble.rows);
        start = new double[preamble.variables];
        Arrays.fill(start, Double.NaN);
        nonlinearParts = new Quadratic.Builder[preamble.rows + 1];
        linearParts = new Linear[preamble.rows + 1];
    }

    /** Returns whether this is a row or the chosen objective. */
    boolean uses(int function) {
        return function < preamble.rows || function == preamble.rows + objective - 1;
    }

    void nonlinearPart(int function, Quadratic.Builder part) {
        nonlinearParts[Math.min(function, preamble.rows)] = part;
    }

    void linearPart(int function, Linear part) {
        linearParts[Math.min(function, preamble.rows)] = part;
    }

    void logicalRow(int index, Quadratic truth) {
        logic.rows.put(index, truth);
        refuseIfQuadratic(Part.LOGICAL, index);
    }

    void complement(int row, int variable) {
        logic.complemented.put(row, variable);
        refuseIfQuadratic(Part.COMPLEMENTARITY, row);
    }

    /** Takes a variable's value of a suffix, which is not 0. */
    void suffix(String name, int variable, double value) {
        if (name.equals("ref")) {
            logic.order.put(variable, value);
        } else if (name.equals("sosno")) {
            logic.setOf.put(variable, value);
            refuseIfQuadratic(Part.ORDERED_SET, variable);
        }
    }

    private void refuseIfQuadratic(Part part, int index) {
        if (scope == Scope.QUADRATIC) {
            refuse(part, index, "");
        }
    }

    void refuse(Part part, int index, String detail) {
        if (refusal == null || part.compareTo(refusal.part) < 0) {
            refusal = new Refusal(part, index, detail);
        }
    }

    boolean isRefused() {
        return refusal != null;
    }

    Draft finish(Names names) throws NlException {
        if (refusal != null) {
            throw limits.unsupported(describe(refusal, names));
        }
        if (scope == Scope.FUNCTIONS) {
            logic.rows.clear();
            logic.complemented.clear();
        }
        Model.Builder model = Model.builder();
        warnings.addAll(names.warnings());
        try {
            List<Quadratic> rows = new ArrayList<>();
            for (int row = 0; row < preamble.rows; row++) {
                poll(row);
                rows.add(take(row));
            }
            Quadratic goal = take(preamble.rows);
            int last = operations.lastNonlinear(goal);
            for (Quadratic row : rows) {
                last = Math.max(last, operations.lastNonlinear(row));
            }
            IntegerRanges integers = preamble.layout.integers(operations.lastNonlinear(goal), last);
            if (preamble.resemblesOldJump && hasWholeStart() && preamble.layout.isInDoubt(integers)) {
                warnings.add(OLD_JUMP);
            }
            addVariables(model, names, integers);
            Sense sense = Objects.requireNonNull(limits.header().sense());
            if (!operations.all.isEmpty() || !logic.isEmpty()) {
                Formulas formulas = new Formulas(operations, limits);
                whole = logic.with(model.build(), rows, rowBounds, formulas, names)
                        .objective(sense, formulas.of(goal))
                        .build();
                return this;
            }
            for (int row = 0; row < preamble.rows; row++) {
                poll(row);
                model.between(names.row(row), rowBounds.lower[row], rows.get(row), rowBounds.upper[row]);
            }
            plain = model.objective(sense, goal).build();
        } catch (IllegalArgumentException e) {
            // The builders name a coefficient that has overflowed, and a limit on nesting.
            throw limits.unsupported(String.valueOf(e.getMessage()));
        }
        return this;
    }

    NlFile quadratic() {
        return new NlFile(limits.header(), Objects.requireNonNull(plain), warnings);
    }

    AlgebraicNlFile algebraic() {
        return new AlgebraicNlFile(
                limits.header(), whole != null ? whole : AlgebraicModel.of(Objects.requireNonNull(plain)), warnings);
    }

    /** JuMP gives every variable a start. */
    private boolean hasWholeStart() {
        for (double value : start) {
            if (Double.isNaN(value)) {
                return false;
            }
        }
        return true;
    }

    private void addVariables(Model.Builder model, Names names, IntegerRanges integers) throws ReadingStoppedException {
        for (int index = 0; index < preamble.variables; index++) {
            poll(index);
            double lower = variableBounds.lower[index];
            double upper = variableBounds.upper[index];
            Variable variable = integers.contains(index)
                    ? model.integer(names.variable(index), lower, upper)
                    : model.variable(names.variable(index), lower, upper);
            if (Double.isFinite(start[index])) {
                model.start(variable, start[index]);
            }
        }
    }

    private void poll(int item) throws ReadingStoppedException {
        if (item % ITEMS_PER_POLL == 0) {
            limits.poll();
        }
    }

    /** Returns the sum of a function's parts and lets go of them. */
    private Quadratic take(int slot) {
        Quadratic.Builder nonlinear = nonlinearParts[slot];
        Linear linear = linearParts[slot];
        nonlinearParts[slot] = null;
        linearParts[slot] = null;
        if (nonlinear == null) {
            return (linear == null ? Linear.of(0) : linear).toQuadratic();
        }
        return (linear == null ? nonlinear : nonlinear.add(1, linear)).build();
    }

    private String describe(Refusal what, Names names) {
        int index = what.index;
        return switch (what.part) {
            case COMPLEMENTARITY ->
                "row " + names.row(index) + " is a complementarity condition, which is not supported";
            case LOGICAL -> names.logicalRow(index) + " is a logical constraint, which is not supported";
            case ORDERED_SET ->
                "variable " + names.variable(index)
                        + " is in a special ordered set (SOS, suffix sosno), which is not supported";
            case NOT_QUADRATIC ->
                (index < preamble.rows ? "row " + names.row(index) : "objective " + names.objective(objective - 1))
                        + " is not quadratic: it " + what.detail;
            case FUNCTION -> "the imported function " + what.detail + " is not supported";
        };
    }
}
