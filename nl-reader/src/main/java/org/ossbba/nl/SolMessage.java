package org.ossbba.nl;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.ossbba.spi.Text;

/** Writes the message of a .sol file so that no text in it, a user's names least of all, can pass for structure. */
final class SolMessage {
    /** Wherever these words stand in the message, JuMP reports a time limit with a feasible point. */
    static final String TIME_LIMIT_WITH_POINT = "time limit, feasible solution";

    // AMPL's library reads in pieces of 512 bytes, and takes a piece that is only a newline for the end.
    private static final int LONGEST_LINE_BYTES = 480;

    private SolMessage() {}

    /** JuMP strips each line and joins them with nothing between, so the sentences go out as one paragraph. */
    static void write(Appendable out, List<String> sentences, boolean timeLimitWithPoint) throws IOException {
        String paragraph = paragraph(sentences);
        String text = timeLimitWithPoint ? paragraph : disarmed(paragraph);
        int start = 0;
        do {
            int end = endOfPiece(text, start);
            String piece = text.substring(start, end);
            // Pyomo strips a line before it compares, so a space in front would not do.
            out.append(startsWithOptions(piece) ? "> " : "");
            out.append(piece.isEmpty() ? " " : piece).append('\n');
            start = end;
        } while (start < text.length());
        out.append('\n');
    }

    private static String paragraph(List<String> sentences) {
        StringBuilder text = new StringBuilder();
        for (String sentence : sentences) {
            String next = escaped(sentence.strip());
            if (!next.isEmpty() && !text.isEmpty()) {
                text.append(".!?:;,".indexOf(text.charAt(text.length() - 1)) < 0 ? ". " : " ");
            }
            text.append(next);
        }
        return text.toString();
    }

    private static boolean startsWithOptions(String line) {
        int at = 0;
        while (at < line.length() && Character.isSpaceChar(line.charAt(at))) {
            at++;
        }
        return line.startsWith("Options", at);
    }

    private static String disarmed(String line) {
        StringBuilder text = new StringBuilder(line);
        for (int at = 0; at < line.length(); at++) {
            if (line.regionMatches(true, at, TIME_LIMIT_WITH_POINT, 0, TIME_LIMIT_WITH_POINT.length())) {
                text.setCharAt(at + TIME_LIMIT_WITH_POINT.indexOf(','), ';');
            }
        }
        return text.toString();
    }

    /** The trip through UTF-8 replaces half of a surrogate pair, which the caller's encoder might refuse. */
    private static String escaped(String line) {
        return new String(Text.printable(line).getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
    }

    private static int endOfPiece(String text, int start) {
        int end = start;
        for (int bytes = 0; end < text.length() && bytes < LONGEST_LINE_BYTES; ) {
            int point = text.codePointAt(end);
            bytes += point < 0x80 ? 1 : 4;
            end += Character.charCount(point);
        }
        for (int at = end; end < text.length() && at > start; at = text.offsetByCodePoints(at, -1)) {
            if (survivesJoining(text, at)) {
                return at;
            }
        }
        return end;
    }

    /** A space beside a break would be stripped, and a line that starts with "Options" would get a mark. */
    private static boolean survivesJoining(String text, int breakAt) {
        return !Character.isSpaceChar(text.charAt(breakAt - 1))
                && !Character.isSpaceChar(text.charAt(breakAt))
                && !text.startsWith("Options", breakAt);
    }
}
