package org.ossbba.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ossbba.spi.Conflict;
import org.ossbba.spi.Option;
import org.ossbba.spi.Options;
import org.ossbba.spi.Result;
import org.ossbba.spi.Row;
import org.ossbba.spi.Solution;
import org.ossbba.spi.SolutionStatus;
import org.ossbba.spi.TechniqueStatistics;
import org.ossbba.spi.Termination;
import org.ossbba.spi.Variable;
import org.ossbba.spi.Violation;
import org.ossbba.spi.Work;

/** The document that {@code --json} prints, as docs/json.md describes it. Every key is always there. */
final class JsonAnswer {
    /** Raised when a key goes or changes its meaning, but not for a new key. */
    private static final int VERSION = 1;

    private static final String KEYS = "version ossbba file error termination limit code message detail sense"
            + " solution_status objective bound absolute_gap relative_gap assumptions violations conflict ray"
            + " provider options tolerances work statistics variables rows pool";

    private final Map<String, @Nullable Object> document = new LinkedHashMap<>();

    private JsonAnswer() {
        for (String key : KEYS.split(" ", -1)) {
            document.put(key, null);
        }
    }

    /** Describes an outcome, and the error if there is one: that may also be an output that failed after a solve. */
    static Map<String, ?> of(@Nullable String file, Outcome outcome, Outcome.@Nullable Failed error) {
        JsonAnswer answer = new JsonAnswer();
        answer.put("version", VERSION, "ossbba", Help.versionNumber(), "file", file);
        answer.put("code", SolFile.code(outcome), "message", outcome.message());
        if (error != null) {
            answer.put("error", object("kind", error.code(), "message", error.message()));
        }
        if (outcome instanceof Outcome.Stopped stopped) {
            answer.put("termination", Termination.LIMIT_REACHED, "limit", stopped.limit());
            answer.put("solution_status", SolutionStatus.NO_POINT);
        } else if (outcome instanceof Outcome.Solved solved) {
            answer.add(solved.result());
            answer.put("conflict", solved.conflict() == null ? null : conflict(solved.conflict()));
        }
        return answer.document;
    }

    private void add(Result result) {
        put("termination", result.termination(), "limit", result.limit().orElse(null), "detail", result.detail());
        put("sense", result.model().sense(), "solution_status", result.solutionStatus());
        put("objective", result.objective(), "bound", result.bound(), "assumptions", result.assumptions());
        put("absolute_gap", result.absoluteGap(), "relative_gap", result.relativeGap());
        put("provider", object("name", result.provider(), "version", result.providerVersion()));
        put("options", result.options().settings(), "work", work(result.work()));
        put("tolerances", tolerances(result.options()), "statistics", statistics(result));
        if (result.solution().isPresent()) {
            add(result, result.solution().get());
        }
        if (result.options().get(Options.POOL_SIZE) > 1) {
            put(
                    "pool",
                    result.pool().stream()
                            .map(point -> object(
                                    "objective",
                                    point.objective(),
                                    "values",
                                    Arrays.stream(point.values()).boxed().toList()))
                            .toList());
        }
        if (result.ray().isPresent()) {
            double[] ray = result.ray().get();
            List<Object> moves = new ArrayList<>();
            for (Variable variable : result.model().variables()) {
                if (ray[variable.index()] != 0) {
                    moves.add(
                            object("index", variable.index(), "name", variable.name(), "value", ray[variable.index()]));
                }
            }
            put("ray", moves);
        }
    }

    private void add(Result result, Solution point) {
        List<Object> variables = new ArrayList<>();
        for (Variable variable : result.model().variables()) {
            double dual = result.boundDual(variable).orElse(Double.NaN);
            variables.add(object("name", variable.name(), "value", point.value(variable), "bound_dual", dual));
        }
        List<Object> rows = new ArrayList<>();
        for (Row row : result.model().rows()) {
            double dual = result.dual(row).orElse(Double.NaN);
            rows.add(object("name", row.name(), "value", point.value(row), "dual", dual));
        }
        Map<String, @Nullable Object> violations = object("bound", violation(point.boundViolation()));
        violations.put("row", violation(point.rowViolation()));
        violations.put("integrality", violation(point.integralityViolation()));
        put("variables", variables, "rows", rows, "violations", violations);
    }

    private static Object violation(Violation worst) {
        return object("amount", worst.amount(), "name", worst.amount() == 0 ? null : worst.name());
    }

    /** The values in force, set or not: the default absolute gap depends on the model. */
    private static Object tolerances(Options options) {
        Map<String, @Nullable Object> json = object();
        for (Option<Double> option : List.of(
                Options.RELATIVE_GAP, Options.ABSOLUTE_GAP, Options.FEASIBILITY_TOLERANCE, Options.INTEGER_TOLERANCE)) {
            json.put(option.name(), options.get(option));
        }
        return json;
    }

    private static Object work(Work work) {
        Map<String, @Nullable Object> json = object("seconds", work.seconds(), "setup_seconds", work.setupSeconds());
        json.putAll(object("nodes", work.nodes(), "open_nodes", work.openNodes()));
        json.putAll(object("relaxations", work.relaxations(), "iterations", work.iterations()));
        return json;
    }

    private static Object statistics(Result result) {
        List<Object> lines = new ArrayList<>();
        for (TechniqueStatistics line : result.statistics()) {
            Map<String, @Nullable Object> json =
                    object("name", line.name(), "role", line.role(), "calls", line.calls());
            json.putAll(object("seconds", line.seconds(), "gain", line.gain(), "unit", line.unit()));
            lines.add(json);
        }
        return lines;
    }

    private static Object conflict(Conflict conflict) {
        List<Object> rows = new ArrayList<>();
        for (Row row : conflict.rows()) {
            rows.add(object("index", row.index(), "name", row.name()));
        }
        Map<String, @Nullable Object> json = object("minimal", conflict.minimal(), "rows", rows);
        json.put("lower_bounds", named(conflict.lowerBounds()));
        json.put("upper_bounds", named(conflict.upperBounds()));
        return json;
    }

    private static List<Object> named(List<Variable> variables) {
        List<Object> list = new ArrayList<>();
        for (Variable variable : variables) {
            list.add(object("index", variable.index(), "name", variable.name()));
        }
        return list;
    }

    private void put(@Nullable Object... keysAndValues) {
        document.putAll(object(keysAndValues));
    }

    private static Map<String, @Nullable Object> object(@Nullable Object... keysAndValues) {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        for (int k = 0; k < keysAndValues.length; k += 2) {
            object.put(String.valueOf(keysAndValues[k]), keysAndValues[k + 1]);
        }
        return object;
    }
}
