package org.ossbba.formats.lp;

import java.io.IOException;
import org.ossbba.formats.text.Draft;
import org.ossbba.formats.text.Input;

/** The tokens of an LP file, one at a time. */
final class Lexer {
    enum Kind {
        NAME,
        NUMBER,
        PLUS,
        MINUS,
        AT_MOST,
        AT_LEAST,
        EQUAL,
        ARROW,
        COLON,
        OPEN,
        CLOSE,
        TIMES,
        POWER,
        SLASH,
        END
    }

    private static final boolean[] ENDS_NAME = new boolean[256];

    static {
        for (int character = 0; character < ENDS_NAME.length; character++) {
            ENDS_NAME[character] = character <= ' ' || "+-*^<>=:\\]".indexOf(character) >= 0;
        }
    }

    Kind kind = Kind.END;
    double number;
    boolean beginsLine = true;
    boolean isIndented;

    /** The token's own bytes, which outlast a look ahead. */
    private final byte[] word = new byte[Input.LONGEST];

    private final Input in;
    private int length;
    private boolean started;

    Lexer(Input in) {
        this.in = in;
    }

    void next() throws IOException {
        beginsLine = !started;
        started = true;
        while (true) {
            in.lookAhead();
            isIndented = Input.isBlank(in.bytes[in.at]);
            in.skipBlanks();
            if (in.isAtEnd() || !(in.isAtLineEnd() || in.bytes[in.at] == '\\')) {
                break;
            }
            in.skipLine();
            beginsLine = true;
        }
        int start = in.at;
        kind = in.isAtEnd() ? Kind.END : scan(in.bytes);
        length = in.at - start;
        if (length >= Input.LONGEST) {
            throw in.unsupported("a name or a number is longer than " + Input.LONGEST + " bytes");
        }
        System.arraycopy(in.bytes, start, word, 0, length);
    }

    private Kind scan(byte[] bytes) throws IOException {
        byte first = bytes[in.at];
        if (isDigit(first) || (first == '.' && isDigit(bytes[in.at + 1]))) {
            number = in.decimals.parse(bytes, in.at);
            in.at = in.decimals.end();
            if (bytes[in.at] == '.' || bytes[in.at] == ',') {
                throw in.damaged("a number has a comma or a second point");
            }
            return Kind.NUMBER;
        }
        in.at++;
        return switch (first) {
            case '+' -> Kind.PLUS;
            case '-' -> takes('>') ? Kind.ARROW : Kind.MINUS;
            case '<' -> withEquals(Kind.AT_MOST);
            case '>' -> withEquals(Kind.AT_LEAST);
            case '=' -> takes('<') ? Kind.AT_MOST : takes('>') ? Kind.AT_LEAST : withEquals(Kind.EQUAL);
            case ':' -> Kind.COLON;
            case '[' -> Kind.OPEN;
            case ']' -> Kind.CLOSE;
            case '*' -> Kind.TIMES;
            case '^' -> Kind.POWER;
            case '/' -> Kind.SLASH;
            default -> name(bytes, first);
        };
    }

    private boolean takes(char wanted) {
        boolean found = in.bytes[in.at] == wanted;
        in.at += found ? 1 : 0;
        return found;
    }

    private Kind withEquals(Kind comparison) {
        takes('=');
        return comparison;
    }

    /** Square brackets within a name, as Gurobi writes them, may hold any characters. */
    private Kind name(byte[] bytes, byte first) throws IOException {
        if ((first & 0xFF) < ' ') {
            throw in.damaged("the control character " + first + " has no place in a text file");
        }
        int at = in.at;
        for (int depth = 0; !ENDS_NAME[bytes[at] & 0xFF] || (depth > 0 && (bytes[at] & 0xFF) > ' '); at++) {
            depth += bytes[at] == '[' ? 1 : bytes[at] == ']' ? -1 : 0;
        }
        in.at = at;
        return Kind.NAME;
    }

    private static boolean isDigit(byte character) {
        return character >= '0' && character <= '9';
    }

    /** Takes the token if it is of that kind. */
    boolean accept(Kind wanted) throws IOException {
        boolean found = kind == wanted;
        if (found) {
            next();
        }
        return found;
    }

    void expect(Kind wanted, String what) throws IOException {
        if (!accept(wanted)) {
            throw unexpected(what);
        }
    }

    IOException unexpected(String wanted) {
        return in.damaged("expected " + wanted + ", but found "
                + (kind == Kind.END ? "the end of the file" : Input.quoted(text())));
    }

    /** The first character after the token on its line, or a line end. */
    char following() throws IOException {
        in.skipBlanks();
        return in.isAtLineEnd() || in.bytes[in.at] == '\\' ? '\n' : (char) in.bytes[in.at];
    }

    /** Whether the next word on the line begins so. */
    boolean isFollowedBy(String lowerCase) throws IOException {
        in.skipBlanks();
        return begins(in.bytes, in.at, lowerCase);
    }

    boolean is(String lowerCase) {
        return kind == Kind.NAME && length == lowerCase.length() && begins(word, 0, lowerCase);
    }

    private static boolean begins(byte[] bytes, int start, String lowerCase) {
        for (int k = 0; k < lowerCase.length(); k++) {
            if (Character.toLowerCase((char) bytes[start + k]) != lowerCase.charAt(k)) {
                return false;
            }
        }
        return true;
    }

    boolean isLabel() throws IOException {
        return kind == Kind.NAME && following() == ':';
    }

    boolean isComparison() {
        return kind == Kind.AT_MOST || kind == Kind.AT_LEAST || kind == Kind.EQUAL;
    }

    boolean isInfinity() {
        return is("inf") || is("infinity");
    }

    String text() {
        return Input.text(word, 0, length);
    }

    /** The variable of this name, or -1. */
    int known(Draft draft) {
        return draft.columnNames.find(word, 0, length);
    }

    /** Takes the name of a variable. */
    int column(Draft draft) throws IOException {
        if (kind != Kind.NAME || isLabel()) {
            throw unexpected("a variable");
        }
        int column = draft.column(word, 0, length);
        next();
        return column;
    }

    /** Takes any signs, and returns their product. */
    double signs() throws IOException {
        double sign = 1;
        for (; kind == Kind.PLUS || kind == Kind.MINUS; next()) {
            sign = kind == Kind.MINUS ? -sign : sign;
        }
        return sign;
    }

    /** Takes a number with its signs. It may be infinite. */
    double signedNumber() throws IOException {
        double sign = signs();
        if (kind != Kind.NUMBER && !isInfinity()) {
            throw unexpected("a number");
        }
        double value = sign * (kind == Kind.NUMBER ? number : Double.POSITIVE_INFINITY);
        next();
        return value;
    }
}
