package org.ossbba.formats.mps;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ossbba.formats.text.Draft;
import org.ossbba.formats.text.Fields;
import org.ossbba.formats.text.Input;

/** The rows of an MPS file: their types, right-hand sides and ranges. */
final class MpsRows {
    /** The pairs of a row and a value on the line that was read last. */
    int pairs;

    final double[] values = new double[2];

    /** Empty for the first row of type N. */
    String objectiveName = "";

    private static final class Declared {
        final Draft.Function function;
        final char type;
        double side;
        double range = Double.NaN;

        Declared(Draft.Function function, char type) {
            this.function = function;
            this.type = type;
        }
    }

    private final Input in;
    private final Fields fields;
    private final Draft draft;
    private final List<Declared> all = new ArrayList<>();
    private final int[] pairRows = new int[2];

    /** The names of the first sets of right-hand sides and of ranges. */
    private final @Nullable String[] firstSets = new String[2];

    private boolean hasObjective;

    MpsRows(Input in, Fields fields, Draft draft) {
        this.in = in;
        this.fields = fields;
        this.draft = draft;
    }

    void declare() throws IOException {
        boolean fits = fields.count == 2
                || (fields.count > 2 && fields.startsWith(2, '$'))
                || (fields.splitByColumns() && fields.count == 2);
        String type = fields.keyword(0);
        if (!fits || type.length() != 1 || "NLGE".indexOf(type.charAt(0)) < 0) {
            throw in.damaged("expected N, L, G or E and the name of a row, or else a section");
        }
        String name = fields.text(1);
        if (fields.find(1, draft.rowNames) >= 0) {
            throw in.damaged("row " + name + " is declared twice");
        }
        fields.add(1, draft.rowNames);
        boolean isObjective =
                type.equals("N") && !hasObjective && (objectiveName.isEmpty() || objectiveName.equals(name));
        hasObjective |= isObjective;
        Draft.Function function = isObjective ? draft.objective : draft.addRow(name);
        function.name = name;
        function.isRow = !type.equals("N");
        all.add(new Declared(function, type.charAt(0)));
    }

    Draft.Function named(int field) throws IOException {
        int row = fields.find(field, draft.rowNames);
        if (row < 0) {
            throw in.damaged("there is no row " + Input.quoted(fields.text(field)));
        }
        return all.get(row).function;
    }

    Draft.Function pairRow(int pair) {
        return all.get(pairRows[pair]).function;
    }

    /** Reads a name and one or two pairs. Returns whether the name was there. */
    boolean readPairs(boolean nameIsOptional) throws IOException {
        if (tryPairs(1) || (nameIsOptional && tryPairs(0))) {
            return fields.count % 2 == 1;
        }
        int count = fields.count;
        String fault = fault(nameIsOptional && count % 2 == 0 ? 0 : 1);
        if (fields.splitByColumns() && (tryPairs(1) || (nameIsOptional && tryPairs(0)))) {
            return fields.count % 2 == 1;
        }
        throw in.damaged(fault);
    }

    private boolean tryPairs(int first) {
        int field = first;
        for (pairs = 0; pairs < 2 && field + 1 < fields.count; pairs++, field += 2) {
            pairRows[pairs] = fields.find(field, draft.rowNames);
            values[pairs] = fields.numberOrNaN(field + 1);
            if (pairRows[pairs] < 0 || Double.isNaN(values[pairs])) {
                break;
            }
        }
        boolean whole = pairs > 0 && (field == fields.count || fields.startsWith(field, '$'));
        fields.count = whole ? field : fields.count;
        return whole;
    }

    private String fault(int first) {
        for (int field = first; field + 1 < fields.count; field += 2) {
            if (fields.find(field, draft.rowNames) < 0) {
                return "there is no row " + Input.quoted(fields.text(field));
            }
            if (Double.isNaN(fields.numberOrNaN(field + 1))) {
                return Input.quoted(fields.text(field + 1)) + " is not a number";
            }
        }
        return "expected a name and one or two pairs of a row and a number, or else a section";
    }

    void sides(boolean areRanges) throws IOException {
        String set = readPairs(true) ? fields.text(0) : null;
        int kind = areRanges ? 1 : 0;
        firstSets[kind] = firstSets[kind] == null ? set : firstSets[kind];
        if (set != null && !set.equals(firstSets[kind])) {
            in.warn(
                    "set" + kind,
                    "the set " + set + " is skipped. Only the first of its section counts, which is " + firstSets[kind]
                            + ".");
            return;
        }
        for (int k = 0; k < pairs; k++) {
            Declared row = all.get(pairRows[k]);
            if (areRanges ? !Double.isNaN(row.range) : row.side != 0) {
                in.warn("twice", "row " + row.function.name + " gets a second value here, which replaces the first.");
            }
            if (areRanges) {
                row.range = values[k];
            } else {
                row.side = row.type == 'N'
                        ? values[k]
                        : draft.limit(
                                row.type == 'E' ? draft.limit(values[k], 1) : values[k], row.type == 'L' ? 1 : -1);
            }
        }
    }

    void finish() throws IOException {
        if (!hasObjective && !objectiveName.isEmpty()) {
            throw in.damaged("OBJNAME names " + Input.quoted(objectiveName) + ", which is no row of type N");
        }
        for (Declared row : all) {
            boolean hasRange = !Double.isNaN(row.range);
            double width = Math.abs(row.range) < Draft.INFINITE
                    ? Math.abs(row.range)
                    : row.type == 'E' && !hasRange ? 0 : Double.POSITIVE_INFINITY;
            boolean reachesUp = row.type == 'G' || (row.type == 'E' && row.range > 0);
            if (row.type == 'N') {
                row.function.constant = 0 - row.side;
            } else if (Double.isFinite(row.side)) {
                row.function.lower = reachesUp ? row.side : row.side - width;
                row.function.upper = reachesUp ? row.side + width : row.side;
            }
        }
    }
}
