package org.ossbba.spi;

import java.io.Flushable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.StringJoiner;

/**
 * The listener that prints a solve for people: what was understood, a table of the search, and what was proved. The
 * wording and the columns may change between versions. One log serves one solve at a time.
 *
 * <pre>{@code
 * ProgressLog log = new ProgressLog(System.out);
 * log.begin(model, options);
 * log.end(solver.solve(model, options, Monitor.silent().withListener(log)));
 * }</pre>
 *
 * <p>A row of the table that brings a better point starts with the initial of its {@linkplain Progress#source()
 * source}. An {@link IOException} of the destination reaches the caller as an {@link UncheckedIOException}.
 */
public final class ProgressLog implements ProgressListener {
    private static final int TOPIC_WIDTH = 10;
    private static final int ROWS_UNDER_ONE_HEADING = 40;

    private final Appendable destination;
    private int rows;
    private boolean inTable;

    /** Makes a log that appends whole lines to the destination, and flushes it after each if it can. */
    public ProgressLog(Appendable destination) {
        this.destination = destination;
    }

    /** Prints the opening lines: the changed settings, the tolerances in force, and the model's size and ranges. */
    public void begin(Model model, Options options) {
        rows = 0;
        inTable = false;
        StringJoiner defaults = new StringJoiner(" ");
        for (Option<?> option :
                new Option<?>[] {Options.RELATIVE_GAP, Options.ABSOLUTE_GAP, Options.FEASIBILITY_TOLERANCE}) {
            if (!options.settings().containsKey(option.name())
                    && options.forModel(model).get(option) instanceof Double value) {
                defaults.add(option.name() + "=" + Text.number(value));
            }
        }
        onNote("Options", (options + (defaults.length() == 0 ? "" : " (by default " + defaults + ")")).strip());
        onNote("Model", ModelSummary.size(model));
        onNote("Ranges", ModelSummary.ranges(model));
    }

    /** Prints the closing lines: what was proved, the quality of the point and the work done. */
    public void end(Result result) {
        inTable = false;
        print("");
        print(verdict(result));
        if (result.termination() != Termination.OPTIMAL && !result.detail().isEmpty()) {
            print(result.detail());
        }
        for (String assumption : result.assumptions()) {
            print("Assumed: " + assumption);
        }
        Work work = result.work();
        String cost = Text.count(work.nodes(), "node") + ", " + Text.count(work.relaxations(), "relaxation") + ", "
                + Text.count(work.iterations(), "iteration") + ", " + Text.fixed(work.seconds(), 2) + " s";
        print(result.solution().isPresent() ? quality(result.solution().get()) + "; " + cost : cost);
    }

    /** Prints a table of what each technique did, if the provider told. */
    public void statistics(Result result) {
        if (result.statistics().isEmpty()) {
            return;
        }
        print("");
        print(left("technique", 24) + left("role", 14) + right("calls", 10) + right("seconds", 10) + right("gain", 11));
        for (TechniqueStatistics line : result.statistics()) {
            print(left(line.name(), 24)
                    + left(line.role(), 14)
                    + right(Long.toString(line.calls()), 10)
                    + right(Text.fixed(line.seconds(), 3), 10)
                    + right(Long.toString(line.gain()), 11)
                    + " " + line.unit());
        }
    }

    /** Returns the first of the closing lines: why the solve ended, with the objective, the bound and the gap. */
    public static String verdict(Result result) {
        String reason =
                switch (result.termination()) {
                    case OPTIMAL -> "Optimal within the gap";
                    case INFEASIBLE -> "Infeasible";
                    case UNBOUNDED -> "Unbounded";
                    case INFEASIBLE_OR_UNBOUNDED -> "Infeasible or unbounded";
                    case LIMIT_REACHED -> reason(result.limit().orElseThrow());
                    case NUMERICAL_TROUBLE -> "Numerical trouble";
                };
        if (result.termination().isProof() && result.termination() != Termination.OPTIMAL) {
            return reason;
        }
        String bound = Double.isFinite(result.bound()) ? "bound " + Text.number(result.bound()) : "no bound";
        if (result.solutionStatus() != SolutionStatus.FEASIBLE) {
            return reason + ": no feasible point found, " + bound;
        }
        String found = reason + ": objective " + Text.number(result.objective()) + ", " + bound;
        if (!Double.isFinite(result.bound())) {
            return found;
        }
        // Near an objective of zero the relative gap says nothing, and the absolute one is what closes.
        boolean relative = result.termination() == Termination.OPTIMAL
                ? result.relativeGap() <= result.options().get(Options.RELATIVE_GAP)
                : Double.isFinite(result.relativeGap());
        return found
                + (relative ? ", relative gap " : ", absolute gap ")
                + Text.scientific(relative ? result.relativeGap() : result.absoluteGap(), 1);
    }

    private static String reason(Limit limit) {
        return switch (limit) {
            case TIME -> "Time limit";
            case NODES -> "Node limit";
            case SOLUTIONS -> "Solution limit";
            case OBJECTIVE_TARGET -> "Objective target reached";
            case MEMORY -> "Memory limit";
            case INTERRUPTED -> "Interrupted";
        };
    }

    private static String quality(Solution point) {
        Violation worst = point.rowViolation();
        String kind = "row ";
        if (point.boundViolation().amount() > worst.amount()) {
            worst = point.boundViolation();
            kind = "bound of ";
        }
        if (point.integralityViolation().amount() > worst.amount()) {
            worst = point.integralityViolation();
            kind = "integrality of ";
        }
        return worst.amount() == 0
                ? "No violation"
                : "Worst violation " + Text.scientific(worst.amount(), 1) + " (" + kind + worst.name() + ")";
    }

    @Override
    public void onProgress(Progress progress) {
        if (!inTable || rows % ROWS_UNDER_ONE_HEADING == 0) {
            print("");
            print(row(" ", "time", "nodes", "open", "incumbent", "bound", "gap"));
            inTable = true;
            rows = 0;
        }
        rows++;
        String source = progress.source();
        print(row(
                source.isEmpty()
                        ? " "
                        : Character.toString(source.codePointAt(0)).toUpperCase(Locale.ROOT),
                Double.isFinite(progress.seconds()) ? Text.fixed(progress.seconds(), 1) + "s" : "-",
                Long.toString(progress.nodes()),
                Long.toString(progress.openNodes()),
                Text.scientific(progress.incumbent(), 6),
                Text.scientific(progress.bound(), 6),
                gap(progress)));
    }

    private static String gap(Progress progress) {
        double gap = Math.abs(progress.incumbent() - progress.bound());
        double percent = gap == 0 ? 0 : 100 * gap / Math.abs(progress.incumbent());
        if (!Double.isFinite(percent)) {
            return "-";
        }
        return percent < 1e4 ? Text.fixed(percent, 2) + "%" : ">9999%";
    }

    private static String row(
            String mark, String time, String nodes, String open, String incumbent, String bound, String gap) {
        return mark
                + right(time, 8)
                + right(nodes, 11)
                + right(open, 9)
                + right(incumbent, 16)
                + right(bound, 16)
                + right(gap, 9);
    }

    private static String left(String cell, int width) {
        return cell + " ".repeat(Math.max(1, width - cell.length()));
    }

    private static String right(String cell, int width) {
        return " ".repeat(Math.max(1, width - cell.length())) + cell;
    }

    @Override
    public void onNote(String topic, String text) {
        if (inTable) {
            print("");
            inTable = false;
        }
        print(left(topic, TOPIC_WIDTH) + text);
    }

    @Override
    public void onWarning(String text) {
        onNote("Warning", text);
    }

    private void print(String line) {
        try {
            destination.append(Text.printable(line) + System.lineSeparator());
            if (destination instanceof Flushable flushable) {
                flushable.flush();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
