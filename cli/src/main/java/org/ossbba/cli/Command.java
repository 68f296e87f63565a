package org.ossbba.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ossbba.spi.Cancellation;
import org.ossbba.spi.GlobalSolver;
import org.ossbba.spi.Monitor;

/** Decides what a command line asks for, and has it done. */
final class Command {
    private final Console console;
    private final Monitor monitor;

    private final @Nullable UnaryOperator<GlobalSolver> adapter;

    Command(Console console, Cancellation cancellation, long startNanos) {
        this(console, cancellation, startNanos, null);
    }

    Command(
            Console console,
            Cancellation cancellation,
            long startNanos,
            @Nullable UnaryOperator<GlobalSolver> adapter) {
        this.adapter = adapter;
        this.console = console;
        monitor = Monitor.silent().withCancellation(cancellation).startedAt(startNanos);
    }

    ExitCode run(List<String> words) {
        try {
            return dispatch(Arguments.parse(words));
        } finally {
            console.out().flush();
            console.err().flush();
        }
    }

    private ExitCode dispatch(Arguments arguments) {
        PrintWriter out = console.out();
        if (arguments.has(Switch.VERSION)) {
            out.println(Help.version());
        } else if (arguments.has(Switch.HELP)) {
            Help.usage(out);
        } else if (arguments.has(Switch.RESULT_CODES)) {
            Help.resultCodes(out);
        } else if (arguments.has(Switch.OPTIONS)) {
            Help.options(Plugins.load(console.environment()).solver(), out);
        } else if (arguments.has(Switch.PROVIDERS)) {
            Help.providers(Plugins.load(console.environment()), out);
        } else if (arguments.isEmpty()) {
            Help.usage(console.err());
            return ExitCode.BAD_INPUT;
        } else if (VerifyCommand.isAskedFor(arguments)) {
            return new VerifyCommand(console, arguments, monitor).run();
        } else if (ConvertCommand.isAskedFor(arguments)) {
            return ConvertCommand.run(console, arguments, monitor);
        } else {
            return new SolveCommand(console, arguments, monitor, adapter).run();
        }
        return ExitCode.ANSWERED;
    }
}
