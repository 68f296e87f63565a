package org.ossbba.cli;

import java.util.ArrayList;
import java.util.List;
import org.ossbba.spi.Option;

/** The command's declarations, which are not public and so are read from within its package. */
public final class CommandLineEntries {
    private CommandLineEntries() {}

    public static List<Option<?>> options() {
        return CommandOptions.ALL;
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
