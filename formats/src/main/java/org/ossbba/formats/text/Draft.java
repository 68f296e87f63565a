package org.ossbba.formats.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ossbba.expressions.AlgebraicModel;
import org.ossbba.expressions.Formula;
import org.ossbba.expressions.Indicator;
import org.ossbba.expressions.SpecialOrderedSet;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Sense;
import org.ossbba.spi.UnsupportedModelException;
import org.ossbba.spi.Variable;

/** A model's parts as a file gives them, in any order. */
public final class Draft {
    /** A bound or side from here on stands for none, as in the programs that write these files. */
    public static final double INFINITE = 1e20;

    // Heap bytes at the peak of reading.
    private static final int BYTES_PER_ITEM = 400;
    private static final int BYTES_PER_TERM = 56;
    private static final long LARGEST_COUNTED_HEAP = 64L << 30;

    /** A variable. Without a word on it, it is continuous and not negative. */
    public static final class Column {
        public @Nullable String name;
        public double lower;
        public double upper = Double.POSITIVE_INFINITY;
        public double start = Double.NaN;
        public boolean hasLower;
        public boolean isInteger;
        public boolean isSemiContinuous;
    }

    /** A row or the objective. */
    public static final class Function {
        public final int index;
        public String name;
        public double lower = Double.NEGATIVE_INFINITY;
        public double upper = Double.POSITIVE_INFINITY;
        public double constant;
        public boolean isRow = true;

        /** The binary of an indicator constraint, or -1, and the value for which the row holds. */
        public int binary = -1;

        public boolean value;

        private Function(int index, String name) {
            this.index = index;
            this.name = name;
        }
    }

    /** A variable with its weight, which orders a special ordered set. */
    public record Member(int column, double weight) {}

    private record OrderedSet(String name, int type, List<Member> members) {}

    public final List<Column> columns = new ArrayList<>();
    public final NameTable columnNames = new NameTable(this);
    public final NameTable rowNames = new NameTable(this);
    public final Function objective = new Function(0, "");
    public final List<Function> functions = new ArrayList<>(List.of(objective));
    public Sense sense = Sense.MINIMISE;

    /** Whether the format has each linear term once, and each product of the objective. */
    public boolean expectsSingleTerms;

    public boolean expectsSingleProducts;

    private final Input in;
    private final long heap;
    private final Terms terms = new Terms();
    private final List<OrderedSet> sets = new ArrayList<>();
    private long spent;

    Draft(Input in, long heap) {
        this.in = in;
        this.heap = Math.min(heap, LARGEST_COUNTED_HEAP);
        objective.isRow = false;
    }

    void spend(long bytes) {
        spent += bytes;
        if (spent > heap) {
            throw tooLarge();
        }
    }

    /** Refuses at once what a header announces and the heap cannot hold. */
    public void expect(long items) {
        if (items > heap / BYTES_PER_ITEM) {
            throw tooLarge();
        }
    }

    UnsupportedModelException tooLarge() {
        return in.unsupported("the model is too large for a heap of " + (heap >> 20) + " MB; Java's -Xmx raises it");
    }

    public Column addColumn() {
        spend(BYTES_PER_ITEM);
        columns.add(new Column());
        return columns.get(columns.size() - 1);
    }

    /** Returns the index of the variable of that name, which is added if it is new. */
    public int column(byte[] bytes, int from, int to) {
        int known = columnNames.find(bytes, from, to);
        if (known >= 0) {
            return known;
        }
        addColumn();
        return columnNames.add(bytes, from, to);
    }

    public Function addRow(String name) {
        spend(BYTES_PER_ITEM + 2L * name.length());
        functions.add(new Function(functions.size(), name));
        return functions.get(functions.size() - 1);
    }

    public void addTerm(Function function, double coefficient, int column) throws IOException {
        addTerm(function, coefficient, column, Terms.LINEAR);
    }

    public void addTerm(Function function, double coefficient, int first, int second) throws IOException {
        if (!Double.isFinite(coefficient)) {
            throw in.damaged("a coefficient is not finite");
        }
        if (coefficient != 0) {
            spend(BYTES_PER_TERM);
            terms.add(function.index, coefficient, first, second);
        }
    }

    /** Returns the list for its members. */
    public List<Member> addSet(String name, int type) {
        spend(BYTES_PER_ITEM + 2L * name.length());
        sets.add(new OrderedSet(name, type, new ArrayList<>()));
        return sets.get(sets.size() - 1).members;
    }

    public Member member(int column, double weight) {
        spend(BYTES_PER_TERM);
        return new Member(column, weight);
    }

    /** A bound or a side as it is meant. The sign is that of the infinity that it may be. */
    public double limit(double value, int sign) throws IOException {
        if (sign * value <= -INFINITE) {
            throw in.damaged(sign > 0 ? "an upper limit is minus infinity" : "a lower limit is plus infinity");
        }
        return sign * value >= INFINITE ? sign * Double.POSITIVE_INFINITY : value;
    }

    /** Throws {@link IllegalArgumentException}, naming the part that no model can have. */
    AlgebraicModel finish() throws IOException {
        AlgebraicModel.Builder model = AlgebraicModel.builder();
        List<Variable> variables = new ArrayList<>();
        for (Column column : columns) {
            variables.add(add(model, column, column.name != null ? column.name : columnNames.name(variables.size())));
        }
        terms.sort(functions.size());
        model.objective(sense, Formula.of(body(objective)));
        for (Function row : functions) {
            if (row.index % 1024 == 0) {
                in.poll();
            }
            if (row.binary >= 0) {
                model.add(
                        new Indicator(row.name, variables.get(row.binary), row.value, row.lower, body(row), row.upper));
            } else if (row.isRow) {
                model.between(row.name, row.lower, Formula.of(body(row)), row.upper);
            }
        }
        for (OrderedSet set : sets) {
            set.members.sort(Comparator.comparingDouble(Member::weight));
            model.add(new SpecialOrderedSet(
                    set.name,
                    set.type,
                    set.members.stream()
                            .map(member -> variables.get(member.column))
                            .toList()));
        }
        return model.build();
    }

    private static Variable add(AlgebraicModel.Builder model, Column column, String name) {
        Variable variable;
        if (column.isSemiContinuous) {
            variable = model.semiContinuous(name, column.lower, column.upper, column.isInteger);
        } else {
            variable = column.isInteger
                    ? model.integer(name, column.lower, column.upper)
                    : model.variable(name, column.lower, column.upper);
        }
        if (Double.isFinite(column.start)) {
            model.start(variable, column.start);
        }
        return variable;
    }

    private Quadratic body(Function function) {
        Quadratic body = terms.of(function.index, function.constant);
        if (expectsSingleTerms && body.linear().size() < terms.count(function.index, true)) {
            expectsSingleTerms = false;
            in.warn("row " + function.name + " has an entry twice. They are added, as in SCIP; HiGHS keeps the first.");
        }
        if (expectsSingleProducts && function.index == 0 && body.size() < terms.count(0, false)) {
            in.warn(
                    "the objective has a product twice in a section for one triangle. They are added, as in SCIP and HiGHS.");
        }
        return body;
    }
}
