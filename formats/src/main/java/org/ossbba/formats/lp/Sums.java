package org.ossbba.formats.lp;

import java.io.IOException;
import java.util.Arrays;
import org.ossbba.formats.text.Draft;
import org.ossbba.formats.text.Input;

/** Reads the sums of an LP file into their functions. */
final class Sums {
    /** The variables in the last sum, and the first of them if it stood alone with the coefficient 1. */
    int variables;

    int lone;

    private final Input in;
    private final Lexer token;
    private final Draft draft;

    // A bracket's terms wait for its divisor.
    private int[] columns = new int[32];
    private double[] coefficients = new double[16];
    private int waiting;

    Sums(Input in, Lexer token, Draft draft) {
        this.in = in;
        this.token = token;
        this.draft = draft;
    }

    void read(Draft.Function function) throws IOException {
        variables = 0;
        lone = -1;
        if (token.kind == Lexer.Kind.NUMBER || token.kind == Lexer.Kind.OPEN || isVariable()) {
            term(function, 1);
        }
        while (token.kind == Lexer.Kind.PLUS || token.kind == Lexer.Kind.MINUS) {
            term(function, token.signs());
        }
    }

    private boolean isVariable() throws IOException {
        return token.kind == Lexer.Kind.NAME && !token.isLabel() && Section.at(token, draft) == null;
    }

    void term(Draft.Function function, double sign) throws IOException {
        double coefficient = sign;
        if (token.kind == Lexer.Kind.NUMBER || token.isInfinity()) {
            coefficient *= token.signedNumber();
            if (!token.accept(Lexer.Kind.TIMES) && !isVariable() && token.kind != Lexer.Kind.OPEN) {
                function.constant += coefficient;
                return;
            }
        }
        variables++;
        if (token.kind == Lexer.Kind.OPEN) {
            bracket(function, coefficient);
            return;
        }
        if (!isVariable()) {
            throw token.unexpected("a term");
        }
        int first = token.column(draft);
        if (token.kind == Lexer.Kind.TIMES || token.kind == Lexer.Kind.POWER) {
            draft.addTerm(function, coefficient, first, partner(first));
        } else {
            lone = coefficient == 1 ? first : -1;
            draft.addTerm(function, coefficient, first);
        }
    }

    /** Older releases of SCIP write no star. */
    private int partner(int first) throws IOException {
        int second = first;
        if (token.accept(Lexer.Kind.POWER)) {
            if (token.kind != Lexer.Kind.NUMBER || token.number != 2) {
                throw token.unexpected("the exponent 2");
            }
            token.next();
        } else if (token.accept(Lexer.Kind.TIMES) || token.kind == Lexer.Kind.NAME) {
            second = token.column(draft);
        } else {
            throw token.unexpected("\"^ 2\" or a second variable, since square brackets hold only quadratic terms");
        }
        if (token.kind == Lexer.Kind.TIMES || token.kind == Lexer.Kind.POWER) {
            throw in.unsupported("a term has a degree above two, which an LP file cannot hold");
        }
        return second;
    }

    private void bracket(Draft.Function function, double factor) throws IOException {
        token.next();
        for (waiting = 0; !token.accept(Lexer.Kind.CLOSE); waiting++) {
            if (waiting > 0 && token.kind != Lexer.Kind.PLUS && token.kind != Lexer.Kind.MINUS) {
                throw token.unexpected("a sign or \"]\"");
            }
            if (waiting == coefficients.length) {
                draft.expect(waiting / 8);
                coefficients = Arrays.copyOf(coefficients, 2 * waiting);
                columns = Arrays.copyOf(columns, 4 * waiting);
            }
            coefficients[waiting] = token.signs();
            if (token.kind == Lexer.Kind.NUMBER) {
                coefficients[waiting] *= token.signedNumber();
                token.accept(Lexer.Kind.TIMES);
            }
            columns[2 * waiting] = token.column(draft);
            columns[2 * waiting + 1] = partner(columns[2 * waiting]);
        }
        double divisor = 1;
        if (token.accept(Lexer.Kind.SLASH)) {
            divisor = token.signedNumber();
        } else if (function.index == 0 && waiting > 0) {
            in.warn(
                    "half",
                    "the objective's bracket lacks its \"/ 2\". It counts as written; other readers halve it or refuse.");
        }
        for (int k = 0; k < waiting; k++) {
            draft.addTerm(function, factor * coefficients[k] / divisor, columns[2 * k], columns[2 * k + 1]);
        }
    }
}
