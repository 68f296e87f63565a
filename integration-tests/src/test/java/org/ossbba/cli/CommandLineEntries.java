package org.ossbba.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ossbba.spi.Cancellation;
import org.ossbba.spi.Option;

/** The command's declarations, which are not public and so are read from within its package. */
public final class CommandLineEntries {
    private CommandLineEntries() {}

    public static List<Option<?>> options() {
        return CommandOptions.ALL;
    }

    /** Runs the command with {@code --json}, and returns its standard output. */
    public static String json(List<String> words) {
        StringWriter out = new StringWriter();
        Console console = new Console(new PrintWriter(out), new PrintWriter(Writer.nullWriter()), Map.of());
        List<String> all = new ArrayList<>(List.of("--json"));
        all.addAll(words);
        new Command(console, new Cancellation(), System.nanoTime()).run(all);
        return out.toString();
    }

    public static List<String> flagsAndExitCodes() {
        List<String> entries = new ArrayList<>();
        for (Switch flag : Switch.values()) {
            for (String spelling : flag.spellings()) {
                entries.add("flag " + spelling + " is " + flag);
            }
        }
        for (ExitCode code : ExitCode.values()) {
            entries.add("exit " + code.number() + " is " + code);
        }
        return entries;
    }
}
