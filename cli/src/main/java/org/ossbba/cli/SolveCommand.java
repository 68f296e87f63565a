package org.ossbba.cli;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ossbba.formats.SolutionFile;
import org.ossbba.nl.NlHeader;
import org.ossbba.nl.NlReader;
import org.ossbba.nl.ReadingStoppedException;
import org.ossbba.nl.UnsupportedFileException;
import org.ossbba.spi.AtomicFile;
import org.ossbba.spi.Checkpoints;
import org.ossbba.spi.GlobalSolver;
import org.ossbba.spi.Limit;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.SolutionStatus;
import org.ossbba.spi.Termination;
import org.ossbba.spi.UnsupportedModelException;

/** One run from a model's file to its answer: check the request, read, solve, and write each output that was asked for. */
final class SolveCommand {
    private final Console console;
    private final Arguments arguments;
    private final Monitor clock;
    private final @Nullable UnaryOperator<GlobalSolver> adapter;

    // Each is set as soon as it is known, so that a run that ends early still answers wherever it can.
    private @Nullable SolFile sol;
    private @Nullable PoolFiles poolFiles;
    private @Nullable ReportFile report;
    private @Nullable Path solution;
    private @Nullable Display display;
    private @Nullable NlHeader header;

    SolveCommand(Console console, Arguments arguments, Monitor clock, @Nullable UnaryOperator<GlobalSolver> adapter) {
        this.adapter = adapter;
        this.console = console;
        this.arguments = arguments;
        this.clock = clock;
    }

    ExitCode run() {
        Outcome outcome;
        try {
            outcome = attempt();
        } catch (IllegalArgumentException wrongRequest) {
            outcome = new Outcome.Failed(ExitCode.BAD_INPUT, String.valueOf(wrongRequest.getMessage()));
        } catch (IOException unwritable) {
            sol = null;
            outcome = cannotWrite(unwritable);
        } catch (OutOfMemoryError full) {
            outcome = new Outcome.Failed(ExitCode.FAILURE, Failures.outOfMemory("the command"));
        }
        return deliver(outcome);
    }

    /** Throws {@link IOException} only for an output. */
    private Outcome attempt() throws IOException {
        String typed = arguments.model();
        Path file = typed == null ? null : ModelFile.locate(typed);
        if (file != null && (arguments.has(Switch.AMPL) || arguments.has(Switch.SOL))) {
            sol = new SolFile(file);
        }
        if (!arguments.unknown().isEmpty()) {
            throw new IllegalArgumentException("unknown switch \""
                    + arguments.unknown().get(0) + "\"; --help lists the switches, and options are written key=value");
        }
        if (file == null) {
            throw new IllegalArgumentException("no model was named; --help shows the usage");
        }
        Plugins plugins = Plugins.load(console.environment());
        Settings settings = Settings.parse(console.environment(), arguments.options(), plugins.solver());
        if (sol == null && settings.wants(CommandOptions.WRITE_SOL)) {
            sol = new SolFile(file);
        }
        Display shown = new Display(console, arguments, settings);
        display = shown;
        Monitor monitor = clock.withListener(shown);
        if (!settings.get(CommandOptions.REPORT).isEmpty()) {
            report = new ReportFile(settings.get(CommandOptions.REPORT), file);
            monitor = monitor.withListener(report.listener());
        }
        shown.open(file);
        for (String problem : plugins.problems()) {
            monitor.listener().onWarning(problem);
        }

        if (!settings.get(CommandOptions.WRITE_SOLUTION).isEmpty()) {
            Path named = Path.of(settings.get(CommandOptions.WRITE_SOLUTION));
            ModelFile.checkApart(file, named);
            AtomicFile.checkWritable(named, 1);
            solution = named;
        }
        if (!settings.get(CommandOptions.SOLUTION_STUB).isEmpty()) {
            poolFiles =
                    new PoolFiles(settings.get(CommandOptions.SOLUTION_STUB), settings.get(Options.POOL_SIZE), file);
        }
        String certificate = settings.forSolver().settings().getOrDefault(CertifiedRewriting.OPTION, "");
        if (!certificate.isEmpty()) {
            ModelFile.checkApart(file, Path.of(certificate));
        }
        checkApartFromCheckpoint(settings, file);
        ModelFile read;
        try {
            read = ModelFile.read(file, settings, monitor);
        } catch (IOException unread) {
            Outcome outcome =
                    unread(unread, monitor.limitReached(settings.forSolver()).orElse(Limit.INTERRUPTED));
            shown.verdict(outcome);
            return outcome;
        } catch (UnsupportedModelException unsupported) {
            return new Outcome.Failed(ExitCode.UNSUPPORTED, String.valueOf(unsupported.getMessage()));
        }
        header = read.header();
        if (CertifiedRewriting.isAskedFor(read.model(), settings.forSolver())) {
            ModelFile.checkApart(file, CertifiedRewriting.modelOf(settings.forSolver()));
        }
        if (sol != null && header != null) {
            sol.checkWritable(header);
        }
        shown.describe(read.model());
        for (String warning : read.warnings()) {
            monitor.listener().onWarning(warning);
        }
        return solve(
                adapter == null ? plugins.solver() : adapter.apply(plugins.solver()), read, settings, monitor, shown);
    }

    /** The other outputs are written last, and would replace it. */
    private static void checkApartFromCheckpoint(Settings settings, Path model) {
        String checkpoint = settings.get(Checkpoints.FILE);
        if (checkpoint.isEmpty()) {
            return;
        }
        for (Path other : List.of(
                Path.of(settings.get(CommandOptions.WRITE_SOLUTION)),
                Path.of(settings.get(CommandOptions.REPORT)),
                NlReader.companion(model, ".sol"))) {
            if (ModelFile.haveOneName(Path.of(checkpoint), other)) {
                throw new IllegalArgumentException("checkpoint " + checkpoint + " is also named for another output");
            }
        }
    }

    private Outcome unread(IOException reason, Limit limit) {
        if (reason instanceof ReadingStoppedException stopped) {
            header = stopped.header().orElse(null);
            return Outcome.Stopped.during("reading the model", limit);
        }
        if (reason instanceof InterruptedIOException) {
            return Outcome.Stopped.during("reading the model", limit);
        }
        if (reason instanceof UnsupportedFileException unsupported) {
            header = unsupported.header().orElse(null);
            return new Outcome.Failed(ExitCode.UNSUPPORTED, String.valueOf(reason.getMessage()));
        }
        return new Outcome.Failed(ExitCode.BAD_INPUT, String.valueOf(reason.getMessage()));
    }

    private Outcome solve(GlobalSolver solver, ModelFile read, Settings settings, Monitor monitor, Display shown) {
        if (solver.providers().isEmpty()) {
            return new Outcome.Failed(ExitCode.FAILURE, "no provider is installed; --providers says where they go");
        }
        Search search = new Search(solver, read.model(), settings.forSolver(), monitor);
        Outcome outcome = search.solve(settings.get(CommandOptions.LOG_LEVEL) >= 2 ? console.err() : null);
        shown.verdict(outcome);
        if (outcome instanceof Outcome.Solved solved && solved.result().termination() == Termination.INFEASIBLE) {
            return new Outcome.Solved(
                    solved.result(), search.conflict(solved.result(), settings.get(CommandOptions.CONFLICT_TIME)));
        }
        return outcome;
    }

    /** An output that fails does not keep the answer from the others. */
    private ExitCode deliver(Outcome outcome) {
        Outcome.Failed error = null;
        if (outcome instanceof Outcome.Failed failed) {
            console.complain(failed.message());
            error = failed;
        }
        try {
            if (poolFiles != null && header != null && outcome instanceof Outcome.Solved solved) {
                poolFiles.write(header, solved.result());
            }
        } catch (IOException unwritable) {
            error = complained(cannotWrite(unwritable));
        }
        boolean solWritten = false;
        try {
            if (sol != null && header != null) {
                sol.write(header, outcome);
                solWritten = true;
            }
        } catch (IOException unwritable) {
            error = complained(cannotWrite(unwritable));
        }
        try {
            if (report != null) {
                report.write(outcome);
            }
        } catch (IOException unwritable) {
            error = complained(cannotWrite(unwritable));
        }
        try {
            writeSolution(outcome);
        } catch (IOException unwritable) {
            error = complained(cannotWrite(unwritable));
        }
        if (display != null && outcome instanceof Outcome.Solved solved) {
            display.details(solved);
        }
        if (arguments.has(Switch.JSON)) {
            Json.write(JsonAnswer.of(arguments.model(), outcome, error), console.out());
        }
        if (solWritten && arguments.has(Switch.AMPL)) {
            // After any other exit code a host would not read the .sol file.
            return ExitCode.ANSWERED;
        }
        if (console.out().checkError()) {
            error = complained(new Outcome.Failed(ExitCode.CANNOT_WRITE, "cannot write to the standard output"));
        }
        return error == null || (solWritten && error.code() != ExitCode.CANNOT_WRITE)
                ? ExitCode.ANSWERED
                : error.code();
    }

    /** Without a point an earlier file stays, since it may be the start that was given. */
    private void writeSolution(Outcome outcome) throws IOException {
        if (solution != null
                && outcome instanceof Outcome.Solved solved
                && solved.result().solutionStatus() == SolutionStatus.FEASIBLE) {
            SolutionFile.write(solved.result(), solution);
        } else if (solution != null) {
            console.complain("warning: there is no feasible point, so " + solution + " was not written");
        }
    }

    private static Outcome.Failed cannotWrite(IOException reason) {
        return new Outcome.Failed(ExitCode.CANNOT_WRITE, String.valueOf(reason.getMessage()));
    }

    private Outcome.Failed complained(Outcome.Failed error) {
        console.complain(error.message());
        return error;
    }
}
