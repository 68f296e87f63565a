package org.ossbba.cli;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A command line, sorted into switches, the model's file and options. Parsing never fails, so that even a wrong line
 * can be answered in JSON and can have its stale .sol file removed.
 *
 * <p>This is not picocli, which added 0.10 s to a run of 0.07 s for five switches, even with class-data sharing (4.7.7
 * on JDK 17, by its API and without annotations).
 *
 * @param model the file or stub as typed, if there is one
 * @param options the words after it that are not switches
 * @param unknown the words that look like switches and are none
 */
record Arguments(Set<Switch> switches, @Nullable String model, List<String> options, List<String> unknown) {
    static Arguments parse(List<String> words) {
        Set<Switch> switches = EnumSet.noneOf(Switch.class);
        List<String> others = new ArrayList<>();
        List<String> unknown = new ArrayList<>();
        boolean switchesEnded = false;
        for (String word : words) {
            // Hosts put -AMPL after the stub, so it counts even where "--" came before the stub.
            if (!others.isEmpty() && word.startsWith("-AMPL")) {
                switches.add(Switch.AMPL);
            } else if (switchesEnded || !word.startsWith("-")) {
                others.add(word);
            } else if (word.equals("--")) {
                switchesEnded = true;
            } else {
                Switch found = Switch.named(word);
                if (found == null) {
                    unknown.add(word);
                } else {
                    switches.add(found);
                }
            }
        }
        return others.isEmpty()
                ? new Arguments(switches, null, others, unknown)
                : new Arguments(switches, others.get(0), others.subList(1, others.size()), unknown);
    }

    boolean isEmpty() {
        return switches.isEmpty() && model == null && unknown.isEmpty();
    }

    boolean has(Switch wanted) {
        return switches.contains(wanted);
    }

    /** Whether two files follow a first word such as "convert", with no switch anywhere. */
    boolean namesTwoFiles() {
        return options.size() >= 2 && unknown.isEmpty() && switches.isEmpty();
    }
}
