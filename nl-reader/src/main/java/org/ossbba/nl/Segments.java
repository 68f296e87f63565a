package org.ossbba.nl;

import java.io.IOException;
import java.util.BitSet;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Sense;

/** Reads the segments after the header, in any order, and checks at the end that none is missing. */
final class Segments {
    private static final int REAL_SUFFIX = 4;

    private final Tokens in;
    private final Preamble preamble;
    private final Limits limits;
    private final Operands operands;
    private final Expressions expressions;
    private final Draft draft;

    // By function: the rows, and then the objectives.
    private final BitSet nonlinearParts = new BitSet();
    private final BitSet linearParts = new BitSet();

    private boolean hasVariableBounds;
    private boolean hasRowBounds;
    private long rowEntries;
    private long objectiveEntries;
    private final BitSet logicalRows = new BitSet();

    Segments(Tokens in, Preamble preamble, Limits limits, Draft.Scope scope) {
        this.in = in;
        this.preamble = preamble;
        this.limits = limits;
        Operations operations = new Operations(preamble.variables);
        operands = new Operands(limits, in, scope == Draft.Scope.QUADRATIC ? null : operations);
        expressions = new Expressions(in, preamble, limits, operands);
        draft = new Draft(preamble, limits, operations, scope);
    }

    Draft read() throws IOException {
        for (int letter = in.segment(); letter != Tokens.END; letter = in.segment()) {
            switch (letter) {
                case 'C' -> nonlinearPart(once(nonlinearParts, row()));
                case 'O' -> objectivePart(once(nonlinearParts, objective()));
                case 'J' -> rowEntries += linearPart(once(linearParts, row()));
                case 'G' -> objectiveEntries += linearPart(once(linearParts, objective()));
                case 'V' -> expressions.define();
                case 'F' -> draft.refuse(Draft.Part.FUNCTION, 0, expressions.declareFunction());
                case 'L' -> logicalRow();
                case 'b' -> variableBounds();
                case 'r' -> rowBounds();
                case 'k', 'K' -> columnCounts();
                case 'x' -> startPoint();
                case 'd' -> startDuals();
                case 'S' -> suffix();
                default -> throw in.unexpected(letter, "the start of a segment");
            }
        }
        checkWhole();
        return draft;
    }

    private int row() throws IOException {
        return in.index("the index of a row", preamble.rows);
    }

    private int objective() throws IOException {
        return preamble.rows + in.index("the index of an objective", preamble.objectives);
    }

    private int variable() throws IOException {
        return in.index("the index of a variable", preamble.variables);
    }

    private int once(BitSet seen, int function) throws DamagedFileException {
        if (seen.get(function)) {
            throw in.damaged("this segment came before");
        }
        seen.set(function);
        return function;
    }

    private void objectivePart(int function) throws IOException {
        Sense sense = in.index("the sense of an objective", 2) == 0 ? Sense.MINIMISE : Sense.MAXIMISE;
        if (draft.uses(function)) {
            limits.sense(sense);
        }
        nonlinearPart(function);
    }

    private void nonlinearPart(int function) throws IOException {
        in.endLine();
        expressions.read();
        String fault = operands.fault();
        if (!draft.uses(function) || operands.isZero()) {
            operands.drop();
        } else if (fault != null) {
            draft.refuse(Draft.Part.NOT_QUADRATIC, function, fault);
            operands.drop();
        } else {
            draft.nonlinearPart(function, operands.pop());
        }
    }

    private int linearPart(int function) throws IOException {
        int count = in.count();
        in.endLine();
        Linear.Builder sum = Linear.builder();
        for (int k = 0; k < count; k++) {
            int variable = variable();
            double coefficient = in.finite("a coefficient");
            in.endLine();
            if (coefficient != 0) {
                sum.add(coefficient, variable);
            }
        }
        if (draft.uses(function)) {
            draft.linearPart(function, sum.build());
        }
        return count;
    }

    private void logicalRow() throws IOException {
        int index = once(logicalRows, in.index("the index of a logical constraint", preamble.logicalRows));
        in.endLine();
        expressions.read();
        if (operands.fault() == null) {
            draft.logicalRow(index, operands.pop().build());
        } else {
            draft.refuse(Draft.Part.LOGICAL, index, "");
            operands.drop();
        }
    }

    private void variableBounds() throws IOException {
        if (hasVariableBounds) {
            throw in.damaged("this segment came before");
        }
        hasVariableBounds = true;
        in.endLine();
        for (int variable = 0; variable < preamble.variables; variable++) {
            draft.variableBounds.read(in, variable, 0);
        }
    }

    private void rowBounds() throws IOException {
        if (hasRowBounds) {
            throw in.damaged("this segment came before");
        }
        hasRowBounds = true;
        in.endLine();
        for (int row = 0; row < preamble.rows; row++) {
            int complemented = draft.rowBounds.read(in, row, preamble.variables);
            if (complemented >= 0) {
                draft.complement(row, complemented);
            }
        }
    }

    private void columnCounts() throws IOException {
        // A model without variables has "k-1".
        long count = in.integer();
        in.endLine();
        for (long k = 0; k < count; k++) {
            in.integer();
            in.endLine();
        }
    }

    private void startPoint() throws IOException {
        int count = in.count();
        in.endLine();
        for (int k = 0; k < count; k++) {
            int variable = variable();
            draft.start[variable] = in.real();
            in.endLine();
        }
    }

    private void startDuals() throws IOException {
        int count = in.count();
        in.endLine();
        for (int k = 0; k < count; k++) {
            row();
            in.real();
            in.endLine();
        }
    }

    private void suffix() throws IOException {
        int kind = in.count();
        int count = in.count();
        String name = in.name();
        in.endLine();
        int[] sizes = {preamble.variables, preamble.rows + preamble.logicalRows, preamble.objectives, 1};
        for (int k = 0; k < count; k++) {
            int index = in.index("the index of a suffix value", sizes[kind & 3]);
            double value = (kind & REAL_SUFFIX) == 0 ? (double) in.integer() : in.real();
            in.endLine();
            if ((kind & 3) == 0 && value != 0) {
                draft.suffix(name, index, value);
            }
        }
    }

    /** There is no end marker, so a file that was cut between two segments shows only by what it lacks. */
    private void checkWhole() throws DamagedFileException {
        int absent = nonlinearParts.nextClearBit(0);
        if (absent < preamble.rows + preamble.objectives) {
            throw lacks(absent < preamble.rows ? "C" + absent : "O" + (absent - preamble.rows));
        }
        if (!hasVariableBounds && preamble.variables > 0) {
            throw lacks("b");
        }
        if (!hasRowBounds && preamble.rows > 0) {
            throw lacks("r");
        }
        if (logicalRows.nextClearBit(0) < preamble.logicalRows && (logicalRows.isEmpty() || !draft.isRefused())) {
            throw lacks("L" + logicalRows.nextClearBit(0));
        }
        checkEntries("J", rowEntries, preamble.rowEntries);
        checkEntries("G", objectiveEntries, preamble.objectiveEntries);
    }

    private DamagedFileException lacks(String segment) {
        return in.damaged("the file ends without the segment " + segment);
    }

    private void checkEntries(String letter, long found, long promised) throws DamagedFileException {
        // A surplus is no sign of a cut, so a refusal says more than it does.
        if (found < promised || found > promised && !draft.isRefused()) {
            throw in.damaged("the file ends with " + found + (found == 1 ? " entry in " : " entries in ") + letter
                    + " segments, but its header has " + promised);
        }
    }
}
