package org.ossbba.formats.text;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;

/** A line of a file as the words between its blanks. They stay in the window until the next line is read. */
public final class Fields {
    private static final int MOST = 8;

    /** Where the six fields of the fixed MPS format begin and end. */
    private static final int[] FIXED = {1, 3, 4, 12, 14, 22, 24, 36, 39, 47, 49, 61};

    public int count;

    private final Input in;
    private final int[] starts = new int[MOST];
    private final int[] ends = new int[MOST];
    private int lineStart = -1;

    public Fields(Input in) {
        this.in = in;
    }

    /** Reads the next line that has a word and does not begin with one of these marks. Returns false at the file's end. */
    public boolean next(String commentMarks) throws IOException {
        byte[] bytes = in.bytes;
        do {
            if (lineStart >= 0) {
                in.skipLine();
            }
            in.lookAhead();
            lineStart = in.at;
            count = 0;
            if (in.isAtEnd()) {
                return false;
            }
            if (commentMarks.indexOf(bytes[in.at]) < 0) {
                split(bytes);
            }
        } while (count == 0 || (ends[0] == starts[0] + 1 && commentMarks.indexOf(bytes[starts[0]]) >= 0));
        return true;
    }

    private void split(byte[] bytes) throws IOException {
        int at = in.at;
        while (true) {
            while (Input.isBlank(bytes[at])) {
                at++;
            }
            int start = at;
            while ((bytes[at] & 0xFF) > ' ') {
                at++;
            }
            if (at == start) {
                break;
            }
            if (count < MOST) {
                starts[count] = start;
                ends[count++] = at;
            }
        }
        in.at = at;
        if (at - lineStart >= Input.LONGEST) {
            throw in.unsupported("the line is longer than " + Input.LONGEST + " bytes");
        }
        if (!in.isAtLineEnd()) {
            throw in.damaged("the control character " + bytes[at] + " has no place in a text file");
        }
    }

    /** Splits the line by the columns of the fixed MPS format, where names may hold blanks. Returns false if it does not fit them. */
    public boolean splitByColumns() {
        for (int k = 0, at = lineStart; at < in.at; at++) {
            while (k < FIXED.length && at - lineStart >= FIXED[k]) {
                k++;
            }
            if (k % 2 == 0 && in.bytes[at] != ' ') {
                return false;
            }
        }
        count = 0;
        for (int k = 0; k < FIXED.length; k += 2) {
            int start = lineStart + FIXED[k];
            int end = Math.min(in.at, lineStart + FIXED[k + 1]);
            while (start < end && in.bytes[start] == ' ') {
                start++;
            }
            while (start < end && in.bytes[end - 1] == ' ') {
                end--;
            }
            if (start < end) {
                starts[count] = start;
                ends[count++] = end;
            }
        }
        return true;
    }

    public boolean isIndented() {
        return starts[0] > lineStart;
    }

    public String text(int field) {
        return Input.text(in.bytes, starts[field], ends[field]);
    }

    /** The line without the blanks at its ends. */
    public String whole() {
        return Input.text(in.bytes, lineStart, in.at).strip();
    }

    public String keyword(int field) {
        return text(field).toUpperCase(Locale.ROOT);
    }

    public boolean startsWith(int field, char mark) {
        return in.bytes[starts[field]] == mark;
    }

    public int find(int field, NameTable names) {
        return names.find(in.bytes, starts[field], ends[field]);
    }

    public int add(int field, NameTable names) {
        return names.add(in.bytes, starts[field], ends[field]);
    }

    public int column(int field, Draft draft) {
        return draft.column(in.bytes, starts[field], ends[field]);
    }

    /** Splits a last field such as {@code x:1} at its last colon. */
    public void splitAtColon() {
        for (int at = ends[count - 1] - 2; at > starts[count - 1] && count < MOST; at--) {
            if (in.bytes[at] == ':') {
                starts[count] = at + 1;
                ends[count] = ends[count - 1];
                ends[count++ - 1] = at;
                return;
            }
        }
    }

    /** NaN if it is no number. Fortran's exponent D is understood. */
    public double numberOrNaN(int field) {
        if (field >= count) {
            return Double.NaN;
        }
        double value = in.decimals.parse(in.bytes, starts[field]);
        int end = in.decimals.end();
        if (end < ends[field] && end > starts[field] && (in.bytes[end] | 0x20) == 'd') {
            byte[] copy = Arrays.copyOfRange(in.bytes, starts[field], ends[field] + 1);
            copy[end - starts[field]] = 'e';
            value = in.decimals.parse(copy, 0);
            end = starts[field] + in.decimals.end();
        }
        return end == ends[field] ? value : Double.NaN;
    }

    public double number(int field) throws IOException {
        double value = numberOrNaN(field);
        if (Double.isNaN(value)) {
            throw in.damaged(field >= count ? "a number is missing" : Input.quoted(text(field)) + " is not a number");
        }
        return value;
    }
}
