package org.ossbba.expressions.rewrite;

import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.ossbba.expressions.tree.Node;
import org.ossbba.expressions.tree.Statement;
import org.ossbba.spi.Model;
import org.ossbba.spi.Row;
import org.ossbba.spi.Sense;
import org.ossbba.spi.Text;
import org.ossbba.spi.UnsupportedModelException;
import org.ossbba.spi.Variable;

/** Rewrites one model. The result begins with that model's variables and rows, in their order. */
public final class Rewriter {
    private final Model base;
    private final Atoms atoms;
    private final Rows rows;
    private final Degrees degrees;
    private final Logic logic;
    private final Algebra algebra;
    private final Extremes extremes;
    private final Lowering lowering;
    private final Map<Integer, Signomial> addends = new LinkedHashMap<>();
    private final BitSet replacedRows = new BitSet();
    private final Collection<Rows.Entry> added;

    /** Throws {@link UnsupportedModelException}, naming the row and what it uses. */
    public Rewriter(Statement statement, Borders borders) {
        base = statement.base();
        atoms = new Atoms(statement);
        rows = new Rows(atoms);
        degrees = new Degrees(atoms, rows);
        logic = new Logic(atoms, rows, degrees, borders);
        algebra = new Algebra(atoms, degrees, logic);
        extremes = new Extremes(atoms, rows, degrees, logic);
        lowering = new Lowering(atoms, algebra, logic, extremes);
        try {
            lower(statement);
            algebra.domains.forEach(Runnable::run);
            added = rows.finish();
        } catch (Refusal refusal) {
            throw new UnsupportedModelException(atoms.place + " " + refusal.getMessage());
        }
    }

    private void lower(Statement statement) {
        for (Map.Entry<Integer, Node> addend : statement.addends().entrySet()) {
            int index = addend.getKey();
            atoms.place = index == Statement.OBJECTIVE
                    ? "the objective"
                    : "row " + base.rows().get(index).name();
            Signomial function = lowering.value(addend.getValue());
            algebra.later(() -> write(index, function));
        }
        for (Statement.Logical logical : statement.logic()) {
            atoms.place = logical.kind() + " " + logical.name();
            lowering.count(logical.kind());
            Claim claim = lowering.claim(logical.condition());
            algebra.later(() -> logic.require(claim, Signomial.ONE));
        }
        for (Statement.OrderedSet set : statement.sets()) {
            atoms.place = "special ordered set " + set.name();
            lowering.count("special ordered set");
            algebra.later(() -> extremes.require(set));
        }
    }

    private void write(int index, Signomial function) {
        Row row = index == Statement.OBJECTIVE ? null : base.rows().get(index);
        if (row != null && isLimitOnOneTerm(row, function)) {
            replacedRows.set(index);
            return;
        }
        Signomial reduced = degrees.reduced(function);
        addends.put(index, reduced);
        if (row == null ? base.sense() == Sense.MINIMISE : Double.isFinite(row.upper())) {
            rows.hold(reduced, 1);
        }
        if (row == null ? base.sense() == Sense.MAXIMISE : Double.isFinite(row.lower())) {
            rows.hold(reduced, -1);
        }
    }

    /** A root or a quotient between constants needs no variable: the limit is squared, or multiplied through. */
    private boolean isLimitOnOneTerm(Row row, Signomial function) {
        if (!function.isSingleTerm()
                || !row.body().isLinear()
                || row.body().linear().size() > 0) {
            return false;
        }
        Monomial term = function.firstMonomial();
        boolean isRoot = term.size() == 1 && term.exponent(0) == 0.5;
        int sign = isRoot
                ? 1
                : term.denominator().size() == 0
                        ? 0
                        : atoms.range(term.denominator()).sign();
        double[] limits = {row.lower(), row.upper()};
        for (int k = 0; k < 2 && sign != 0; k++) {
            double limit = (limits[k] - row.body().linear().constant()) / function.firstCoefficient();
            int side = (k == 0) == (function.firstCoefficient() > 0) ? 1 : -1;
            if (Double.isFinite(limit) && !isRoot) {
                rows.add(
                        side * sign,
                        degrees.writtenOut(term.numerator()).plus(-limit, degrees.writtenOut(term.denominator())));
            } else if (Double.isFinite(limit) && (side < 0 || limit > 0)) {
                rows.add(
                        side,
                        limit < 0
                                ? Signomial.ONE
                                : degrees.writtenOut(term.power(2)).plus(-limit * limit));
            }
        }
        return sign != 0;
    }

    /** The rewritten model. It starts from a point of the given one, or with null from that model's own start values. */
    public Model quadratic(double @Nullable [] start) {
        try {
            return new Assembly(base, atoms).of(addends, replacedRows, added, start);
        } catch (IllegalArgumentException overflow) {
            throw new UnsupportedModelException("a number overflows in rewriting the model: " + overflow.getMessage());
        }
    }

    /** Whether other borders than its own would give another model. */
    public boolean dependsOn(Borders borders) {
        return borders == Borders.WIDE_MARGIN ? logic.hasClosedBorders : logic.hasOpenBorders;
    }

    /** What was rewritten, and what that added, on one line. */
    public String summary(Model quadratic) {
        StringJoiner kinds = new StringJoiner(", ").setEmptyValue("terms with constants or fixed variables");
        lowering.counts.forEach((kind, count) -> kinds.add(Text.count(count, kind)));
        List<Variable> more = quadratic
                .variables()
                .subList(base.variables().size(), quadratic.variables().size());
        long binaries = more.stream().filter(Variable::isInteger).count();
        return kinds + "; that adds " + Text.count(more.size(), "variable")
                + (binaries == 0 ? "" : " (" + binaries + " binary)") + " and " + Text.count(added.size(), "row");
    }
}
