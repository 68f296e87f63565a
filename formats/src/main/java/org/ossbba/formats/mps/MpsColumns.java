package org.ossbba.formats.mps;

import java.io.IOException;
import java.util.BitSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ossbba.formats.text.Draft;
import org.ossbba.formats.text.Fields;
import org.ossbba.formats.text.Input;

/** The variables of an MPS file: their markers and bounds. */
final class MpsColumns {
    private static final Set<String> WITH_VALUE = Set.of("LO", "UP", "FX", "LI", "UI");
    private static final Set<String> WITHOUT_VALUE = Set.of("FR", "MI", "PL", "BV", "SC", "SI");

    private final Input in;
    private final Fields fields;
    private final Draft draft;

    /** Those between markers that no bound has mentioned. */
    private final BitSet implicitBinaries = new BitSet();

    private boolean inMarkers;
    private @Nullable String firstSet;

    MpsColumns(Input in, Fields fields, Draft draft) {
        this.in = in;
        this.fields = fields;
        this.draft = draft;
    }

    /** Returns whether the line is a marker. */
    boolean marker() throws IOException {
        if (!fields.keyword(1).replace("'", "").equals("MARKER")) {
            return false;
        }
        String kind = fields.keyword(2).replace("'", "");
        if (!kind.equals("INTORG") && !kind.equals("INTEND")) {
            throw in.unsupported("the marker " + Input.quoted(kind) + " is not supported");
        }
        inMarkers = kind.equals("INTORG");
        return true;
    }

    /** The variable that begins a line of COLUMNS. */
    int declared() {
        int column = fields.column(0, draft);
        if (inMarkers) {
            draft.columns.get(column).isInteger = true;
            implicitBinaries.set(column);
        }
        return column;
    }

    /** Pyomo leaves a variable out of COLUMNS if it is only in products. */
    int named(int field) {
        if (fields.find(field, draft.columnNames) < 0) {
            in.warn(
                    "column",
                    "variable " + fields.text(field)
                            + " is not in COLUMNS. It is added, as in SCIP; CPLEX refuses that.");
        }
        return fields.column(field, draft);
    }

    void bound() throws IOException {
        String type = fields.keyword(0);
        if (!WITH_VALUE.contains(type) && !WITHOUT_VALUE.contains(type)) {
            throw in.damaged(Input.quoted(fields.text(0)) + " is no type of bound, and no section");
        }
        int name = nameField(type);
        if ((name < 0 || fields.find(name, draft.columnNames) < 0) && fields.splitByColumns()) {
            name = nameField(type);
        }
        if (name < 0) {
            throw in.damaged(
                    "expected the name of a set, a variable" + (WITH_VALUE.contains(type) ? " and a number" : ""));
        }
        String set = name == 2 ? fields.text(1) : firstSet;
        firstSet = firstSet == null ? set : firstSet;
        if (!Objects.equals(set, firstSet)) {
            in.warn(
                    "bounds",
                    "the bounds have several set names. All count, as in HiGHS; SCIP and CPLEX take only the first.");
        }
        int column = named(name);
        implicitBinaries.clear(column);
        apply(
                type,
                draft.columns.get(column),
                name + 1 < fields.count || WITH_VALUE.contains(type) ? fields.number(name + 1) : 0,
                fields.text(name));
    }

    /** The set's name may be left out, and so may a value that the type does not need. */
    private int nameField(String type) {
        if (fields.count != 3) {
            return fields.count == 4 ? 2 : fields.count == 2 && WITHOUT_VALUE.contains(type) ? 1 : -1;
        }
        boolean endsWithValue = !Double.isNaN(fields.numberOrNaN(2));
        return endsWithValue && (WITH_VALUE.contains(type) || fields.find(2, draft.columnNames) < 0) ? 1 : 2;
    }

    private void apply(String type, Draft.Column column, double value, String name) throws IOException {
        switch (type) {
            case "LO", "LI" -> setLower(column, value);
            case "UP", "UI" -> column.upper = draft.limit(value, 1);
            case "MI" -> setLower(column, Double.NEGATIVE_INFINITY);
            case "PL" -> column.upper = Double.POSITIVE_INFINITY;
            case "SC", "SI" -> {
                if (column.isInteger && type.equals("SC")) {
                    in.warn(
                            "semi",
                            "variable " + name
                                    + " is semi-integer, as in SCIP and CPLEX; HiGHS takes it as semi-continuous.");
                }
                column.isSemiContinuous = true;
                column.upper = value == 0 ? Double.POSITIVE_INFINITY : draft.limit(value, 1);
            }
            default -> {
                setLower(column, type.equals("FX") ? value : type.equals("BV") ? 0 : Double.NEGATIVE_INFINITY);
                column.upper =
                        type.equals("FX") ? draft.limit(value, 1) : type.equals("BV") ? 1 : Double.POSITIVE_INFINITY;
            }
        }
        column.isInteger |= type.equals("BV") || type.equals("LI") || type.equals("UI") || type.equals("SI");
    }

    private void setLower(Draft.Column column, double value) throws IOException {
        column.lower = draft.limit(value, -1);
        column.hasLower = true;
    }

    void finish() {
        implicitBinaries.stream().forEach(j -> draft.columns.get(j).upper = 1);
        boolean freed = false;
        boolean gapless = false;
        for (int j = 0; j < draft.columns.size(); j++) {
            Draft.Column column = draft.columns.get(j);
            if (!column.hasLower && column.upper < 0) {
                column.lower = Double.NEGATIVE_INFINITY;
                if (!freed) {
                    in.warn(
                            "variable " + draft.columnNames.name(j)
                                    + " has a negative upper bound and no lower one. It gets none, as in CPLEX; SCIP and HiGHS keep 0.");
                }
                freed = true;
            } else if (!column.hasLower && column.isSemiContinuous && !gapless) {
                gapless = true;
                in.warn("the semi-continuous variable " + draft.columnNames.name(j)
                        + " has no lower bound. It gets 0, as in HiGHS; CPLEX assumes 1.");
            }
        }
    }
}
