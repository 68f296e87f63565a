package org.ossbba.formats.lp;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ossbba.formats.text.Draft;
import org.ossbba.formats.text.Input;
import org.ossbba.spi.Sense;

/** One pass over an LP file. */
final class LpParser {
    private static final Set<String> MINIMISE = Set.of("min", "minimize", "minimise", "minimum");
    private static final Set<String> MAXIMISE = Set.of("max", "maximize", "maximise", "maximum");

    private final Input in;
    private final Draft draft;
    private final Lexer token;
    private final Sums sums;
    private final BitSet binaries = new BitSet();
    private @Nullable List<Draft.Member> members;
    private int rows;

    LpParser(Input in, Draft draft) {
        this.in = in;
        this.draft = draft;
        token = new Lexer(in);
        sums = new Sums(in, token, draft);
    }

    void parse() throws IOException {
        token.next();
        objective();
        Section section = Section.at(token, draft);
        if (section == null) {
            throw token.unexpected("a sign, or a heading such as \"Subject To\" on a line of its own");
        }
        for (Section next = section; next != Section.END; next = Section.at(token, draft)) {
            if (next == Section.UNSUPPORTED) {
                throw in.unsupported(
                        "the section that begins with " + Input.quoted(token.text()) + " is not supported");
            } else if (next != null) {
                section = next;
                Section.skipHeading(token);
            } else if (token.kind == Lexer.Kind.END) {
                throw in.damaged("the file ends without \"End\", so it may have been cut short");
            } else {
                item(section);
            }
        }
        token.next();
        if (token.kind != Lexer.Kind.END) {
            throw token.unexpected("nothing after \"End\"");
        }
        settleBounds();
        warnOfAlgebra();
    }

    /** The format has no parentheses, functions or division, and allows their characters in names. */
    private void warnOfAlgebra() {
        for (int j = 0; j < draft.columns.size(); j++) {
            String name = draft.columnNames.name(j);
            boolean unbalanced = name.startsWith("(") || (name.indexOf('(') < 0) != (name.indexOf(')') < 0);
            if (unbalanced
                    || name.startsWith("abs(")
                    || name.startsWith("sqrt(")
                    || name.chars().anyMatch(sign -> "/|²³−×·".indexOf(sign) >= 0)) {
                in.warn(Input.quoted(name)
                        + " is taken as the name of one variable, since an LP file has no such algebra.");
                return;
            }
        }
    }

    private void objective() throws IOException {
        String word = token.text().toLowerCase(Locale.ROOT);
        if (!MINIMISE.contains(word) && !MAXIMISE.contains(word)) {
            throw token.unexpected("\"Minimize\" or \"Maximize\"");
        }
        draft.sense = MINIMISE.contains(word) ? Sense.MINIMISE : Sense.MAXIMISE;
        if (token.isFollowedBy("multi-objectives")) {
            throw in.unsupported("several objectives are not supported");
        }
        token.next();
        token.accept(Lexer.Kind.COLON);
        label();
        sums.read(draft.objective);
    }

    /** Empty if there is none. */
    private String label() throws IOException {
        if (!token.isLabel() && !(token.kind == Lexer.Kind.NUMBER && token.following() == ':')) {
            return "";
        }
        String name = token.text();
        token.next();
        token.next();
        return name;
    }

    private void item(Section section) throws IOException {
        switch (section) {
            case ROWS -> row();
            case BOUNDS -> bound();
            case BINARIES -> binaries.set(listed());
            case GENERALS -> column().isInteger = true;
            case SEMI_CONTINUOUS -> column().isSemiContinuous = true;
            default -> setItem();
        }
    }

    private Draft.Column column() throws IOException {
        return draft.columns.get(listed());
    }

    private int listed() throws IOException {
        if (token.kind == Lexer.Kind.NAME && token.known(draft) < 0) {
            in.warn(
                    "unused",
                    Input.quoted(token.text())
                            + " is in no constraint and not in the objective. It is taken as a new variable.");
        }
        return token.column(draft);
    }

    private void row() throws IOException {
        rows++;
        Draft.Function row = draft.addRow(label());
        row.name = row.name.isEmpty() ? "c" + rows : row.name;
        limited(row);
        if (token.kind == Lexer.Kind.ARROW) {
            if (sums.variables != 1
                    || sums.lone < 0
                    || row.constant != 0
                    || row.lower != row.upper
                    || (row.lower != 0 && row.lower != 1)) {
                throw in.damaged("an indicator constraint must begin as \"b = 1 ->\" or \"b = 0 ->\"");
            }
            Draft.Function implied = draft.addRow(row.name);
            implied.binary = sums.lone;
            implied.value = row.lower == 1;
            row.isRow = false;
            token.next();
            limited(implied);
        }
        if (!token.beginsLine && token.kind != Lexer.Kind.END && !token.isLabel()) {
            throw token.unexpected("a new line, since the right side of " + row.name + " must be one number");
        }
    }

    /** Reads "sum <= number", or "number <= sum <= number". */
    private void limited(Draft.Function row) throws IOException {
        sums.read(row);
        Lexer.Kind comparison = comparison();
        if (sums.variables > 0) {
            limit(row, comparison, token.signedNumber());
            return;
        }
        double left = row.constant;
        row.constant = 0;
        sums.term(row, token.signs());
        if (sums.variables > 0 || !token.beginsLine) {
            int before = sums.variables;
            while (token.kind == Lexer.Kind.PLUS || token.kind == Lexer.Kind.MINUS) {
                sums.term(row, token.signs());
            }
            if (before > 0 || token.isComparison()) {
                if (comparison == Lexer.Kind.EQUAL || token.kind != comparison) {
                    throw token.unexpected("a second side in the same direction, since the row begins with a number");
                }
                limit(row, comparison(), token.signedNumber());
            }
        }
        if (sums.variables == 0 && Double.isInfinite(row.lower) && Double.isInfinite(row.upper)) {
            // A row with no variables.
            limit(row, comparison, row.constant);
            row.constant = left;
        } else {
            limit(row, reversed(comparison), left);
        }
    }

    private Lexer.Kind comparison() throws IOException {
        Lexer.Kind kind = token.kind;
        if (!token.isComparison()) {
            throw token.unexpected("a sign, \"<=\", \">=\" or \"=\"");
        }
        token.next();
        return kind;
    }

    private static Lexer.Kind reversed(Lexer.Kind comparison) {
        return comparison == Lexer.Kind.EQUAL
                ? comparison
                : comparison == Lexer.Kind.AT_MOST ? Lexer.Kind.AT_LEAST : Lexer.Kind.AT_MOST;
    }

    private void limit(Draft.Function row, Lexer.Kind comparison, double value) throws IOException {
        row.lower = comparison == Lexer.Kind.AT_MOST ? row.lower : draft.limit(value, -1);
        row.upper = comparison == Lexer.Kind.AT_LEAST ? row.upper : draft.limit(value, 1);
    }

    private void bound() throws IOException {
        if (token.kind == Lexer.Kind.NAME && !token.isInfinity()) {
            Draft.Column column = column();
            if (token.is("free")) {
                token.next();
                bound(column, Lexer.Kind.AT_LEAST, Double.NEGATIVE_INFINITY);
                bound(column, Lexer.Kind.AT_MOST, Double.POSITIVE_INFINITY);
            } else {
                bound(column, comparison(), token.signedNumber());
            }
            return;
        }
        double value = token.signedNumber();
        Lexer.Kind comparison = comparison();
        Draft.Column column = column();
        bound(column, reversed(comparison), value);
        if (token.isComparison()) {
            bound(column, comparison(), token.signedNumber());
        }
    }

    private void bound(Draft.Column column, Lexer.Kind comparison, double value) throws IOException {
        if (comparison != Lexer.Kind.AT_MOST) {
            column.lower = draft.limit(value, -1);
            column.hasLower = true;
        }
        if (comparison != Lexer.Kind.AT_LEAST) {
            column.upper = draft.limit(value, 1);
        }
    }

    private void settleBounds() {
        boolean warned = false;
        for (int j = 0; j < draft.columns.size(); j++) {
            Draft.Column column = draft.columns.get(j);
            if (binaries.get(j)) {
                column.isInteger = true;
                column.lower = Math.max(0, column.lower);
                column.upper = Math.min(1, column.upper);
            }
            if (column.upper < 0 && !column.hasLower && !warned) {
                warned = true;
                in.warn("variable " + draft.columnNames.name(j)
                        + " has a negative upper bound, and its lower bound stays 0.");
            }
        }
    }

    /** Reads "name: S1::" or "variable: weight". */
    private void setItem() throws IOException {
        String name = "";
        if (token.isLabel() && !token.isFollowedBy("::")) {
            int known = token.known(draft);
            name = label();
            if (token.kind != Lexer.Kind.NAME) {
                addMember(known, name);
                return;
            }
        }
        if ((token.is("s1") || token.is("s2")) && (token.isFollowedBy("::") || !name.isEmpty())) {
            members = draft.addSet(name.isEmpty() ? "on line " + in.line : name, token.is("s1") ? 1 : 2);
            token.next();
            token.expect(Lexer.Kind.COLON, "\"::\"");
            token.expect(Lexer.Kind.COLON, "\"::\"");
        } else {
            throw token.unexpected("\"S1::\", \"S2::\" or \"variable: weight\"");
        }
    }

    private void addMember(int column, String name) throws IOException {
        if (members == null || column < 0) {
            throw in.damaged(
                    members == null
                            ? "a set must begin with \"S1::\" or \"S2::\""
                            : "there is no variable " + Input.quoted(name));
        }
        members.add(draft.member(column, token.signedNumber()));
    }
}
