package org.ossbba.nl;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.ossbba.spi.files.Decimals;

/** Fields as text. Only a comment may follow a line's fields, so that "1,5" is never taken for 1. */
final class TextTokens extends Tokens {
    private static final int MOST_DIGITS = 18;
    private static final int LONGEST_NUMBER = 1 << 11;

    private final Decimals decimals = new Decimals();
    private long line = 1;

    TextTokens(Path file, InputStream source) {
        super(file, source);
    }

    @Override
    int segment() throws IOException {
        for (int next = skipBlanks(); next == '\n' || next == '\r' || next == '#'; next = skipBlanks()) {
            skipLine();
        }
        return letter();
    }

    @Override
    int letter() throws IOException {
        int letter = peek();
        if (letter != END) {
            position++;
        }
        return letter;
    }

    @Override
    long boundType() throws IOException {
        return integer();
    }

    boolean hasNumber() throws IOException {
        int next = skipBlanks();
        return next >= '0' && next <= '9' || next == '-' || next == '+';
    }

    @Override
    long integer() throws IOException {
        int first = skipBlanks();
        has(MOST_DIGITS + 2);
        byte[] bytes = window;
        int start = first == '-' || first == '+' ? position + 1 : position;
        int at = start;
        long value = 0;
        for (int digit = bytes[at] - '0'; digit >= 0 && digit <= 9; digit = bytes[++at] - '0') {
            value = 10 * value + digit;
        }
        position = at;
        if (at == start || at - start > MOST_DIGITS || bytes[at] == '.' || bytes[at] == '-') {
            throw at - start > MOST_DIGITS ? damaged("a number is too large") : unexpected(peek(), "a whole number");
        }
        return first == '-' ? -value : value;
    }

    @Override
    long opcode() throws IOException {
        return integer();
    }

    @Override
    double wholeConstant(int bytes) throws IOException {
        return (double) integer();
    }

    @Override
    double real() throws IOException {
        int first = skipBlanks();
        has(LONGEST_NUMBER + 1);
        double value = decimals.parse(window, position);
        int length = decimals.end() - position;
        if (length == 0) {
            throw unexpected(first, "a number");
        }
        if (length > LONGEST_NUMBER) {
            throw damaged("a number is longer than " + LONGEST_NUMBER + " characters");
        }
        position += length;
        if (window[position] > '#') {
            throw unexpected(peek(), "the end of a number");
        }
        return value;
    }

    @Override
    String name() throws IOException {
        ByteArrayOutputStream name = new ByteArrayOutputStream();
        for (int next = skipBlanks(); next > ' ' && name.size() <= LONGEST_NAME; next = peek()) {
            name.write(letter());
        }
        if (name.size() == 0 || name.size() > LONGEST_NAME) {
            throw unexpected(peek(), "a name of 1 to " + LONGEST_NAME + " bytes");
        }
        return name.toString(StandardCharsets.UTF_8);
    }

    @Override
    void skipString() throws IOException {
        int length = count();
        int colon = letter();
        if (colon != ':') {
            throw unexpected(colon, "':'");
        }
        for (int k = 0; k < length; k++) {
            if (peek() == '\n') {
                line++;
            }
            skip(1);
        }
    }

    @Override
    void endLine() throws IOException {
        if (window[position] == '\n') {
            position++;
            line++;
            return;
        }
        int next = skipBlanks();
        if (next != '#' && next != '\r' && next != '\n' && next != END) {
            throw unexpected(next, "the end of the line");
        }
        skipLine();
    }

    void skipLine() throws IOException {
        int next = letter();
        while (next != '\n' && next != '\r' && next != END) {
            next = letter();
        }
        if (next == '\r' && peek() == '\n') {
            position++;
        }
        if (next != END) {
            line++;
        }
    }

    private int skipBlanks() throws IOException {
        int next = peek();
        while (next == ' ' || next == '\t') {
            position++;
            next = peek();
        }
        return next;
    }

    @Override
    String location() {
        return "line " + line;
    }
}
