package org.ossbba.cli;

import java.util.List;
import org.ossbba.spi.Option;

/** The options that the command itself obeys, and no provider sees. */
final class CommandOptions {
    static final int WRITE_SOL = 1;
    static final int PRINT_VALUES = 2;
    static final int PRINT_DUALS = 4;
    static final int HIDE_VERDICT = 8;

    static final Option<Long> LOG_LEVEL = Option.whole(
                    "outlev", 1, 0, 2, "0 prints no log, 1 prints it, and 2 adds the stack trace of a failure.")
            .withAliases("tech:outlev");

    static final Option<Long> OBJECTIVE = Option.whole(
                    "objno", 1, 0, Integer.MAX_VALUE, "The objective to use, counted from 1; 0 is none.")
            .withAliases("obj:no");

    static final Option<Long> WANT_SOLUTION = Option.whole(
                    "wantsol",
                    0,
                    0,
                    15,
                    "Without -AMPL, the sum of: 1 write the .sol file, 2 print every value, 4 print the duals,"
                            + " 8 hide the answer.")
            .withAliases("tech:wantsol");

    static final Option<String> READER = Option.choice(
            "reader",
            List.of("java", "asl"),
            "What reads the .nl file: our own reader, or the AMPL Solver Library in a child process.");

    static final Option<String> REPORT =
            Option.text("report", "", "Write a self-contained page on the solve to this .html file.");

    static final Option<Double> CONFLICT_TIME = Option.real(
            "conflicttime",
            2,
            0,
            Double.POSITIVE_INFINITY,
            "The most seconds spent on finding what conflicts in an infeasible model; 0 skips that.");

    static final Option<Long> STATISTICS =
            Option.whole("statistics", 0, 0, 1, "1 ends the log with the calls, time and gain of each technique.");

    static final Option<String> START =
            Option.text("start", "", "Read start values from this file, which has a name and a value on each line.");
    static final Option<String> WRITE_SOLUTION =
            Option.text("writesol", "", "Write the best point by name to this file, which start can read.");
    static final Option<String> SOLUTION_STUB = Option.text(
                    "solutionstub",
                    "",
                    "Write the pool to STUB1.sol, STUB2.sol and so on. Unless set, poolsize is then 10.")
            .withAliases("sol:stub", "solstub");

    static final List<Option<?>> ALL = List.of(
            LOG_LEVEL,
            OBJECTIVE,
            WANT_SOLUTION,
            READER,
            REPORT,
            CONFLICT_TIME,
            STATISTICS,
            START,
            WRITE_SOLUTION,
            SOLUTION_STUB);

    private CommandOptions() {}
}
