package org.ossbba.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ossbba.expressions.AlgebraicModel;
import org.ossbba.spi.Options;
import org.ossbba.spi.Progress;
import org.ossbba.spi.ProgressListener;
import org.ossbba.spi.ProgressLog;
import org.ossbba.spi.Result;
import org.ossbba.spi.Row;
import org.ossbba.spi.Solution;
import org.ossbba.spi.SolutionStatus;
import org.ossbba.spi.Text;
import org.ossbba.spi.Variable;

/** What a person sees of a solve: the log while it runs, and then the answer by name. */
final class Display implements ProgressListener {
    private static final int MOST_VALUES = 100;
    private static final int WIDEST_NAME = 40;

    private final Console console;
    private final Settings settings;
    private final PrintWriter out;
    private final ProgressLog log;
    private final boolean logs;
    private final boolean echoes;
    private final boolean answers;
    private boolean ended;

    Display(Console console, Arguments arguments, Settings settings) {
        this.console = console;
        this.settings = settings;
        boolean json = arguments.has(Switch.JSON);
        out = json ? console.err() : console.out();
        log = new ProgressLog(out);
        logs = settings.get(CommandOptions.LOG_LEVEL) > 0 && (!json || settings.isSet(CommandOptions.LOG_LEVEL));
        echoes = logs && !arguments.has(Switch.NO_ECHO);
        answers = !json && !arguments.has(Switch.AMPL);
    }

    void open(Path file) {
        if (logs) {
            print(Help.version() + "   " + file);
        }
        for (String reply : settings.replies()) {
            print(reply);
        }
        out.flush();
    }

    void describe(AlgebraicModel model) {
        if (echoes && model.asQuadratic().isPresent()) {
            log.begin(model.asQuadratic().get(), settings.all());
        } else if (echoes) {
            if (!settings.all().settings().isEmpty()) {
                log.onNote("Options", settings.all().toString());
            }
            log.onNote(
                    "Model",
                    Text.count(model.variables().size(), "variable") + ", "
                            + Text.count(model.rows().size(), "row"));
        }
    }

    @Override
    public synchronized void onProgress(Progress progress) {
        if (logs && !ended) {
            log.onProgress(progress);
        }
    }

    @Override
    public synchronized void onNote(String topic, String text) {
        if (logs && !ended) {
            log.onNote(topic, text);
        }
    }

    @Override
    public synchronized void onWarning(String text) {
        if (logs) {
            log.onWarning(text);
        } else {
            console.complain("warning: " + text);
        }
    }

    /** Prints how the search ended. A provider that was given up and still runs is not heard after this. */
    synchronized void verdict(Outcome outcome) {
        ended = true;
        if (showsVerdict() && outcome instanceof Outcome.Solved solved) {
            log.end(solved.result());
        } else if (showsVerdict() && outcome instanceof Outcome.Stopped) {
            print("No result: " + outcome.message());
        }
        if (settings.get(CommandOptions.STATISTICS) > 0 && outcome instanceof Outcome.Solved solved) {
            log.statistics(solved.result());
        }
    }

    void details(Outcome.Solved solved) {
        if (showsVerdict()) {
            for (String line : solved.explanation()) {
                print(line);
            }
        }
        Result result = solved.result();
        if (!answers || result.solutionStatus() != SolutionStatus.FEASIBLE) {
            return;
        }
        if (settings.wants(CommandOptions.PRINT_VALUES) || showsVerdict()) {
            values(result.model().variables(), result.solution().orElseThrow());
        }
        if (settings.get(Options.POOL_SIZE) > 1 && showsVerdict()) {
            pool(result.pool());
        }
        if (settings.wants(CommandOptions.PRINT_DUALS)) {
            duals(result);
        }
    }

    private boolean showsVerdict() {
        return answers ? !settings.wants(CommandOptions.HIDE_VERDICT) : logs;
    }

    private void values(List<Variable> variables, Solution point) {
        boolean all = settings.wants(CommandOptions.PRINT_VALUES) || variables.size() <= MOST_VALUES;
        List<Line> lines = new ArrayList<>();
        int nonZero = 0;
        for (Variable variable : variables) {
            if (all || (point.value(variable) != 0 && nonZero++ < MOST_VALUES)) {
                lines.add(new Line(variable.name(), point.value(variable)));
            }
        }
        table("variable", "value", lines);
        if (!all) {
            print("Shown: " + lines.size() + " of the " + nonZero + " non-zero values; wantsol=2 prints all "
                    + variables.size() + ".");
        }
    }

    private void pool(List<Solution> points) {
        List<Line> lines = new ArrayList<>();
        for (Solution point : points) {
            lines.add(new Line(Integer.toString(lines.size() + 1), point.objective()));
        }
        table("point", "objective", lines);
        print("--json and report=FILE.html give the values of each point.");
    }

    private void duals(Result result) {
        if (result.duals().isEmpty()) {
            print("");
            print("The point has no duals.");
            return;
        }
        List<Line> lines = new ArrayList<>();
        for (Row row : result.model().rows()) {
            lines.add(new Line(row.name(), result.dual(row).orElseThrow()));
        }
        table("row", "dual", lines);
    }

    private record Line(String name, double value) {}

    private void table(String nameHeading, String valueHeading, List<Line> lines) {
        int width = nameHeading.length();
        for (Line line : lines) {
            width = Math.max(width, Math.min(WIDEST_NAME, line.name().length()));
        }
        print("");
        print(Help.padded(nameHeading, width + 3) + valueHeading);
        for (Line line : lines) {
            print(Help.padded(line.name(), width + 2) + (line.value() < 0 ? "" : " ") + Text.number(line.value()));
        }
    }

    private void print(String line) {
        out.println(Text.printable(line));
    }
}
