package org.ossbba.formats.qplib;

import java.io.IOException;
import java.util.Arrays;
import org.ossbba.formats.text.Draft;
import org.ossbba.formats.text.Fields;
import org.ossbba.formats.text.Input;
import org.ossbba.spi.Sense;
import org.ossbba.spi.Text;

/** One pass over a QPLIB file. Its type says which parts there are, and anything after a line's numbers is a comment. */
final class QplibParser {
    private final Input in;
    private final Draft draft;
    private final Fields fields;
    private boolean isOfTheCollection;
    private int variables;
    private int rows;

    QplibParser(Input in, Draft draft) {
        this.in = in;
        this.draft = draft;
        fields = new Fields(in);
    }

    void parse() throws IOException {
        isOfTheCollection = line("the name").keyword(0).startsWith("QPLIB_");
        String type = line("the type").keyword(0);
        if (!type.matches("[LDCQ][CBMIG][NBLDCQ]")) {
            throw in.damaged(Input.quoted(fields.text(0)) + " is no type of problem, such as QCL");
        }
        String sense = line("the sense").keyword(0);
        if (!sense.matches("(MIN|MAX)IMI[SZ]E")) {
            throw in.damaged("expected minimize or maximize, but found " + Input.quoted(fields.text(0)));
        }
        draft.sense = sense.startsWith("MIN") ? Sense.MINIMISE : Sense.MAXIMISE;
        boolean hasRows = "NB".indexOf(type.charAt(2)) < 0;
        declare(hasRows);
        objective(type.charAt(0) != 'L');
        if (hasRows) {
            terms("DCQ".indexOf(type.charAt(2)) >= 0);
        }
        double infinity = Math.min(Draft.INFINITE, line("the value of infinity").number(0));
        if (hasRows) {
            double[] lower = limits(rows, "the lower sides", -1, infinity);
            double[] upper = limits(rows, "the upper sides", 1, infinity);
            for (int i = 0; i < rows; i++) {
                draft.functions.get(i + 1).lower = lower[i];
                draft.functions.get(i + 1).upper = upper[i];
            }
        }
        domains(type.charAt(1), infinity);
        starts(hasRows);
        names();
    }

    private void declare(boolean hasRows) throws IOException {
        variables = count("the number of variables");
        draft.expect(variables);
        rows = hasRows ? count("the number of constraints") : 0;
        draft.expect((long) variables + rows);
    }

    private void objective(boolean isQuadratic) throws IOException {
        for (int k = isQuadratic ? count("the number of the objective's products") : 0; k > 0; k--) {
            line("a product of the objective");
            product(draft.objective, 0);
        }
        double[] slopes = vector(variables, "the objective's coefficients");
        for (int j = 0; j < variables; j++) {
            draft.addTerm(draft.objective, slopes[j], j);
        }
        draft.objective.constant = line("the objective's constant").number(0);
    }

    private void terms(boolean areQuadratic) throws IOException {
        while (draft.functions.size() <= rows) {
            draft.addRow("c" + draft.functions.size());
        }
        for (int k = areQuadratic ? count("the number of products in constraints") : 0; k > 0; k--) {
            line("a product of a constraint");
            product(draft.functions.get(index(0, rows) + 1), 1);
        }
        for (int k = count("the number of linear terms in constraints"); k > 0; k--) {
            line("a linear term of a constraint");
            draft.addTerm(draft.functions.get(index(0, rows) + 1), fields.number(2), index(1, variables));
        }
    }

    private void product(Draft.Function function, int field) throws IOException {
        int first = index(field, variables);
        int second = index(field + 1, variables);
        if (first != second && !isOfTheCollection) {
            in.warn(
                    "triangle",
                    "an entry \"i j v\" is taken as v/2 x_i x_j, as in QPLIB's own files. In those of GALAHAD and CUTEst it means twice that off the diagonal.");
        }
        draft.addTerm(function, fields.number(field + 2) / 2, first, second);
    }

    private void domains(char kind, double infinity) throws IOException {
        double[] lower = kind == 'B' ? new double[variables] : limits(variables, "the lower bounds", -1, infinity);
        double[] upper = kind == 'B' ? lower : limits(variables, "the upper bounds", 1, infinity);
        double[] types = kind == 'M' || kind == 'G' ? vector(variables, "the variables' types") : null;
        for (int j = 0; j < variables; j++) {
            double type = types != null ? types[j] : "CIB".indexOf(kind);
            if (type != 0 && type != 1 && type != 2) {
                throw in.damaged("variable " + (j + 1) + " has the type " + Text.number(type) + ", not 0, 1 or 2");
            }
            Draft.Column column = draft.addColumn();
            column.name = "x" + (j + 1);
            column.isInteger = type > 0;
            column.lower = type == 2 ? Math.max(0, lower[j]) : lower[j];
            column.upper = kind == 'B' ? 1 : type == 2 ? Math.min(1, upper[j]) : upper[j];
        }
    }

    private void starts(boolean hasRows) throws IOException {
        double[] start = vector(variables, "the start values");
        // All zeros is how the format says that there is none.
        for (int j = Arrays.stream(start).allMatch(value -> value == 0) ? variables : 0; j < variables; j++) {
            draft.columns.get(j).start = start[j];
        }
        if (hasRows) {
            vector(rows, "the constraints' start duals");
        }
        vector(variables, "the bounds' start duals");
    }

    private void names() throws IOException {
        for (int k = count("the number of variables' names"); k > 0; k--) {
            String name = name();
            draft.columns.get(index(0, variables)).name = name;
        }
        // Files without constraints differ on whether they have this last count.
        for (int k = rows == 0 ? 0 : count("the number of constraints' names"); k > 0; k--) {
            String name = name();
            draft.functions.get(index(0, rows) + 1).name = name;
        }
    }

    private String name() throws IOException {
        if (line("a name").count < 2) {
            throw in.damaged("a name is missing");
        }
        return fields.text(1);
    }

    private double[] limits(int size, String what, int sign, double infinity) throws IOException {
        double[] limits = vector(size, what);
        for (int k = 0; k < size; k++) {
            limits[k] = draft.limit(
                    Math.abs(limits[k]) >= infinity ? Math.copySign(Draft.INFINITE, limits[k]) : limits[k], sign);
        }
        return limits;
    }

    /** A default, and then the exceptions. */
    private double[] vector(int size, String what) throws IOException {
        double usual = line("the default of " + what).number(0);
        double[] vector = new double[size];
        Arrays.fill(vector, usual);
        for (int k = count("the number of exceptions among " + what); k > 0; k--) {
            double value = line(what).number(1);
            vector[index(0, size)] = value;
        }
        return vector;
    }

    private int count(String what) throws IOException {
        double count = line(what).numberOrNaN(0);
        if (!(count >= 0 && count % 1 == 0)) {
            throw in.damaged("expected " + what + ", but found " + Input.quoted(fields.text(0)));
        }
        return (int) count;
    }

    /** The file counts from 1. */
    private int index(int field, int size) throws IOException {
        double index = fields.number(field);
        if (!(index >= 1 && index <= size && index % 1 == 0)) {
            throw in.damaged("the index " + Text.number(index) + " is not between 1 and " + size);
        }
        return (int) index - 1;
    }

    private Fields line(String what) throws IOException {
        if (!fields.next("!#%")) {
            throw in.damaged("the file ends before " + what);
        }
        return fields;
    }
}
