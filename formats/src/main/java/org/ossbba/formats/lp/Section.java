package org.ossbba.formats.lp;

import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ossbba.formats.text.Draft;

/** The sections after the objective, with the first words of their headings. */
enum Section {
    ROWS("subject such st st. s.t. s.t lazy user"),
    BOUNDS("bounds bound"),
    GENERALS("general generals gen integer integers int"),
    BINARIES("binary binaries bin"),
    SEMI_CONTINUOUS("semi semis semicontinuous"),
    SETS("sos"),
    UNSUPPORTED("pwl pwlobj gencons scenario"),
    END("end");

    private static final Map<String, Section> BY_WORD = new HashMap<>();
    private static final Map<String, String> SECOND_WORDS =
            Map.of("subject", "to", "such", "that", "lazy", "constraints", "user", "cuts");

    static {
        for (Section section : values()) {
            for (String word : section.words.split(" ", -1)) {
                BY_WORD.put(word, section);
            }
        }
    }

    private final String words;

    Section(String words) {
        this.words = words;
    }

    static boolean isReserved(String lowerCase) {
        return BY_WORD.containsKey(lowerCase);
    }

    /** The section that the token begins, if any. Such a word is a variable where it is used like one. */
    static @Nullable Section at(Lexer token, Draft draft) throws IOException {
        if (token.kind != Lexer.Kind.NAME || !token.beginsLine) {
            return null;
        }
        String word = token.text().toLowerCase(Locale.ROOT);
        Section section = BY_WORD.get(word);
        if (section == null || token.isLabel()) {
            return null;
        }
        if (SECOND_WORDS.containsKey(word)) {
            return token.isFollowedBy(SECOND_WORDS.get(word)) ? section : null;
        }
        if (word.equals("semi") && token.isFollowedBy("-integer")) {
            return UNSUPPORTED;
        }
        boolean asVariable =
                ("<>=*^+-".indexOf(token.following()) >= 0 && !(word.equals("semi") && token.isFollowedBy("-cont")))
                        || (section == END && token.following() != '\n')
                        || (token.known(draft) >= 0 && (token.isIndented || token.following() != '\n'));
        return asVariable ? null : section == GENERALS && token.isFollowedBy("constraints") ? UNSUPPORTED : section;
    }

    /** Takes the words of a heading. */
    static void skipHeading(Lexer token) throws IOException {
        boolean hasSecond = SECOND_WORDS.containsKey(token.text().toLowerCase(Locale.ROOT));
        boolean hasHyphen = token.is("semi") && token.following() == '-';
        for (int k = 0; k < (hasHyphen ? 3 : hasSecond ? 2 : 1); k++) {
            token.next();
        }
        token.accept(Lexer.Kind.COLON);
    }
}
