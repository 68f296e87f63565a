package org.ossbba.nl;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ossbba.spi.Limit;
import org.ossbba.spi.Options;
import org.ossbba.spi.Result;
import org.ossbba.spi.Sense;
import org.ossbba.spi.Solution;
import org.ossbba.spi.SolutionStatus;
import org.ossbba.spi.Termination;
import org.ossbba.spi.Text;

/**
 * Writes the text {@code .sol} file that AMPL, Pyomo and JuMP read. Encode it as UTF-8. Immutable and thread-safe.
 *
 * <p>The lines of a message are written as one paragraph, because JuMP joins lines with nothing between them. Control
 * characters in them are escaped.
 */
public final class SolWriter {
    /** The result code for a model that was refused, or for any other failure. */
    public static final int FAILURE = 500;

    private static final int LEAST_CODE_WITHOUT_POINT = 200;
    private static final int GREATEST_CODE = 599;
    private static final int WHOLE_ON_OBJECTIVE = 2;
    private static final int WHOLE_ON_PROBLEM = 3;
    private static final int REAL_ON_VARIABLES = 4;
    private static final int REAL_ON_OBJECTIVE = 6;
    private static final int REAL_ON_PROBLEM = 7;
    private static final double[] NOTHING = {};

    private final String solver;

    /** Makes a writer whose messages start with the solver's name and version, such as {@code "ossbba 1.0"}. */
    public SolWriter(String solver) {
        this.solver = Objects.requireNonNull(solver, "solver");
    }

    /** Returns AMPL's {@code solve_result_num} for a result. */
    public static int code(Result result) {
        return switch (result.termination()) {
            case OPTIMAL -> 0;
            case INFEASIBLE -> 200;
            case UNBOUNDED -> 300;
            case INFEASIBLE_OR_UNBOUNDED -> 450;
            case LIMIT_REACHED -> code(result.limit().orElseThrow(), hasPoint(result));
            case NUMERICAL_TROUBLE -> 550;
        };
    }

    /** Returns AMPL's {@code solve_result_num} for a limit that was reached with or without a feasible point. */
    public static int code(Limit limit, boolean hasPoint) {
        return (hasPoint ? 400 : 470)
                + switch (limit) {
                    case SOLUTIONS -> 0;
                    case INTERRUPTED -> 1;
                    case TIME -> 2;
                    case NODES -> 4;
                    case OBJECTIVE_TARGET -> 5;
                    case MEMORY -> 10;
                };
    }

    /** Returns the lines that tell a result. They hold any bound and gaps, since hosts may show nothing else. */
    public List<String> message(Result result) {
        List<String> lines = new ArrayList<>();
        // The format has no field for the objective, so the Python package reads it from this line.
        String objective = hasPoint(result) ? "; objective " + (result.objective() + 0.0) : "";
        lines.add(solver + ": " + verdict(result) + objective + ".");
        lines.add(boundAndWork(result));
        if (code(result) != 0) {
            lines.add(result.detail());
        }
        lines.addAll(result.assumptions());
        return List.copyOf(lines);
    }

    /**
     * Writes a result. The point and the duals of its rows and bounds are sent only if it is feasible, because hosts load what they are sent.
     *
     * @param moreLines what to add to the {@link #message(Result) message}
     */
    public void write(Appendable out, NlHeader header, Result result, List<String> moreLines) throws IOException {
        requireSameModel(header, result);
        List<String> lines = new ArrayList<>(message(result));
        lines.addAll(moreLines);
        boolean hasPoint = hasPoint(result);
        SolMessage.write(out, lines, code(result) == code(Limit.TIME, true));
        double[] duals = hasPoint ? result.duals().orElse(NOTHING) : NOTHING;
        values(out, header, duals, hasPoint ? result.solution().orElseThrow().values() : NOTHING, code(result));
        suffix(out, header, "bestbound", result.bound());
        gaps(out, header, result.absoluteGap(), result.relativeGap());
        if (result.options().get(Options.POOL_SIZE) > 1) {
            suffix(
                    out,
                    header,
                    "nsol",
                    WHOLE_ON_OBJECTIVE,
                    WHOLE_ON_PROBLEM,
                    Integer.toString(result.pool().size()));
        }
        if (hasPoint && result.boundDuals().isPresent()) {
            double[] rates = result.boundDuals().get();
            int sign = result.model().sense() == Sense.MINIMISE ? 1 : -1;
            boundDuals(out, "lower_bound_duals", rates, sign);
            boundDuals(out, "upper_bound_duals", rates, -sign);
        }
    }

    private static void requireSameModel(NlHeader header, Result result) {
        if (result.model().variables().size() != header.variables()
                || result.model().rows().size() != header.rows()) {
            throw new IllegalArgumentException("the result belongs to another model than the header");
        }
    }

    /**
     * Writes one point of a result's {@linkplain Result#pool() pool}, counted from 0. The first is written as the result is.
     * The others have no duals, and the code 400, which says only that they are feasible.
     */
    public void writeFromPool(Appendable out, NlHeader header, Result result, int place) throws IOException {
        Solution point = result.pool().get(place);
        if (place == 0) {
            write(out, header, result, List.of());
            return;
        }
        requireSameModel(header, result);
        SolMessage.write(
                out,
                List.of(solver + ": alternative solution " + (place + 1) + "; objective " + (point.objective() + 0.0)
                        + "."),
                false);
        values(out, header, NOTHING, point.values(), code(Limit.SOLUTIONS, true));
    }

    /**
     * Writes an answer with no point, such as a refusal. Its bound is the infinity that says nothing. If reading ended
     * before the objective's sense was known, either infinity might be a false claim, and the bound is left out.
     *
     * @param code from 200 to 599, as hosts expect a point with the lower ones
     * @param lines the message, at least one line; the solver's name is put in front
     */
    public void write(Appendable out, NlHeader header, int code, List<String> lines) throws IOException {
        if (code < LEAST_CODE_WITHOUT_POINT || code > GREATEST_CODE || lines.isEmpty()) {
            throw new IllegalArgumentException("an answer with no point needs a message and a code from 200 to 599");
        }
        List<String> message = new ArrayList<>(lines);
        message.set(0, solver + ": " + lines.get(0));
        SolMessage.write(out, message, false);
        values(out, header, NOTHING, NOTHING, code);
        Sense sense = header.sense();
        if (sense != null) {
            suffix(out, header, "bestbound", sense.sign() * Double.NEGATIVE_INFINITY);
        }
        gaps(out, header, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    private static boolean hasPoint(Result result) {
        return result.solutionStatus() == SolutionStatus.FEASIBLE;
    }

    private static String verdict(Result result) {
        String point = hasPoint(result) ? ", feasible solution" : ", without a feasible solution";
        return switch (result.termination()) {
            case OPTIMAL -> "globally optimal solution";
            case INFEASIBLE -> "infeasible problem";
            case UNBOUNDED -> "unbounded problem";
            case INFEASIBLE_OR_UNBOUNDED -> "infeasible or unbounded problem";
            case LIMIT_REACHED -> words(result.limit().orElseThrow()) + point;
            case NUMERICAL_TROUBLE -> "numerical trouble" + point;
        };
    }

    private static String boundAndWork(Result result) {
        String nodes = Text.count(result.work().nodes(), "node");
        if (!Double.isFinite(result.bound())) {
            return result.termination().isProof() ? "Searched " + nodes + "." : "No bound (" + nodes + ").";
        }
        // Near an objective of zero the relative gap says nothing, and the absolute one is what closes.
        boolean relative = result.termination() == Termination.OPTIMAL
                ? result.relativeGap() <= result.options().get(Options.RELATIVE_GAP)
                : Double.isFinite(result.relativeGap());
        return "Best bound " + (result.bound() + 0.0)
                + (hasPoint(result) ? ", absolute gap " + result.absoluteGap() : "")
                + (relative ? ", relative gap " + result.relativeGap() : "")
                + " (" + nodes + ").";
    }

    private static String words(Limit limit) {
        return switch (limit) {
            case TIME -> "time limit";
            case NODES -> "node limit";
            case SOLUTIONS -> "solution limit";
            case OBJECTIVE_TARGET -> "objective target";
            case MEMORY -> "memory limit";
            case INTERRUPTED -> "interrupted";
        };
    }

    private static void values(Appendable out, NlHeader header, double[] duals, double[] primals, int code)
            throws IOException {
        // The counts below can only follow a block of options, so a file without any gets the usual ones.
        List<Integer> options = header.options().isEmpty() ? List.of(1, 1, 0) : header.options();
        boolean hasTolerance = header.boundTolerance().isPresent();
        out.append("Options\n" + (options.size() + (hasTolerance ? 2 : 0)) + "\n");
        for (int option : options) {
            out.append(option + "\n");
        }
        out.append(header.rows() + "\n" + duals.length + "\n" + header.variables() + "\n" + primals.length + "\n");
        if (hasTolerance) {
            out.append(header.boundTolerance().getAsDouble() + "\n");
        }
        for (double[] values : List.of(duals, primals)) {
            for (double value : values) {
                out.append(Double.toString(value + 0.0)).append('\n');
            }
        }
        out.append("objno " + Math.max(header.objective() - 1, 0) + " " + code + "\n");
    }

    private static void gaps(Appendable out, NlHeader header, double absolute, double relative) throws IOException {
        suffix(out, header, "absmipgap", absolute);
        suffix(out, header, "relmipgap", relative);
    }

    /** Lists the duals that have this sign, which tells the bound that they belong to, and 0 for the others. */
    private static void boundDuals(Appendable out, String name, double[] rates, int sign) throws IOException {
        out.append(heading(REAL_ON_VARIABLES, rates.length, name));
        for (int j = 0; j < rates.length; j++) {
            out.append(j + " " + (sign * rates[j] > 0 ? rates[j] : 0) + "\n");
        }
    }

    private static void suffix(Appendable out, NlHeader header, String name, double value) throws IOException {
        suffix(out, header, name, REAL_ON_OBJECTIVE, REAL_ON_PROBLEM, Double.toString(value));
    }

    private static void suffix(
            Appendable out, NlHeader header, String name, int onObjective, int onProblem, String value)
            throws IOException {
        if (header.objective() > 0) {
            out.append(heading(onObjective, 1, name) + (header.objective() - 1) + " " + value + "\n");
        }
        out.append(heading(onProblem, 1, name) + "0 " + value + "\n");
    }

    private static String heading(int kind, int count, String name) {
        return "suffix " + kind + " " + count + " " + (name.length() + 1) + " 0 0\n" + name + "\n";
    }
}
