package org.ossbba.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.ossbba.spi.Conflict;
import org.ossbba.spi.Options;
import org.ossbba.spi.Result;
import org.ossbba.spi.Row;
import org.ossbba.spi.Solution;
import org.ossbba.spi.Text;
import org.ossbba.spi.Variable;

/** The parts of a result that the page lists by name. */
final class Tables {
    private Tables() {}

    static String solution(Result result, Solution point) {
        List<Variable> variables = new ArrayList<>(result.model().variables());
        String title = "Solution";
        if (variables.size() > Html.MOST_ROWS) {
            variables.sort(Comparator.comparing(variable -> point.value(variable) == 0));
            title += ", non-zero values first";
        }
        List<List<String>> rows = variables.stream()
                .limit(Html.MOST_ROWS)
                .map(variable -> List.of(
                        variable.name(),
                        Text.number(point.value(variable)),
                        Text.number(variable.lower()),
                        Text.number(variable.upper())))
                .toList();
        return Html.table("solution", title, List.of("variable", "value", "lower", "upper"), rows, variables.size());
    }

    /** Each point's objective, and the values by which it differs from the best. */
    static String pool(Result result) {
        List<List<String>> rows = new ArrayList<>();
        int total = 0;
        for (int place = 1; place < result.pool().size(); place++) {
            Solution best = result.pool().get(0);
            Solution point = result.pool().get(place);
            for (Variable variable : result.model().variables()) {
                String value = Text.number(point.value(variable));
                if (Math.abs(point.value(variable) - best.value(variable))
                                > result.options().get(Options.FEASIBILITY_TOLERANCE)
                        && total++ < Html.MOST_ROWS) {
                    rows.add(List.of(
                            Integer.toString(place + 1), variable.name(), value, Text.number(best.value(variable))));
                }
            }
        }
        List<List<String>> objectives = new ArrayList<>();
        for (Solution point : result.pool()) {
            objectives.add(List.of(Integer.toString(objectives.size() + 1), Text.number(point.objective())));
        }
        return Html.table(
                        "pool",
                        "Points of the pool",
                        List.of("point", "objective"),
                        objectives,
                        objectives.size() > 1 ? objectives.size() : 0)
                + Html.table(
                        "differences",
                        "Where they differ from the best",
                        List.of("point", "variable", "value", "at the best"),
                        rows,
                        total);
    }

    static String tightRows(Result result, Solution point) {
        double tolerance = result.options().get(Options.FEASIBILITY_TOLERANCE);
        List<List<String>> rows = new ArrayList<>();
        int total = 0;
        for (Row row : result.model().rows()) {
            double value = point.value(row);
            double slack = Math.min(value - row.lower(), row.upper() - value);
            if (slack <= tolerance * Math.max(1, Math.abs(value)) && total++ < Html.MOST_ROWS) {
                rows.add(List.of(
                        row.name(),
                        Text.number(value),
                        Text.number(row.lower()),
                        Text.number(row.upper()),
                        Text.number(result.dual(row).orElse(Double.NaN))));
            }
        }
        return Html.table("tight", "Tight rows", List.of("row", "value", "lower", "upper", "dual"), rows, total);
    }

    static String ray(Result result, double[] ray) {
        List<List<String>> rows = result.model().variables().stream()
                .filter(variable -> ray[variable.index()] != 0)
                .limit(Html.MOST_ROWS)
                .map(variable -> List.of(variable.name(), Text.number(ray[variable.index()])))
                .toList();
        int total = (int) Arrays.stream(ray).filter(entry -> entry != 0).count();
        return Html.table("ray", "The ray", List.of("variable", "direction"), rows, total);
    }

    static String statistics(Result result) {
        List<List<String>> rows = result.statistics().stream()
                .filter(line -> line.calls() > 0)
                .map(line -> List.of(
                        line.name(),
                        line.role(),
                        Long.toString(line.calls()),
                        Text.number(Math.rint(1000 * line.seconds()) / 1000),
                        line.gain() + " " + line.unit()))
                .toList();
        return Html.table(
                "statistics",
                "Techniques",
                List.of("technique", "role", "calls", "seconds", "gain"),
                rows,
                rows.size());
    }

    static String conflict(Conflict conflict) {
        List<List<String>> rows = conflict.members().stream().map(List::of).toList();
        String title = conflict.minimal() ? "These conflict" : "These conflict, though some may be needless";
        return Html.table("conflict", title, List.of("row or bound"), rows, rows.size());
    }
}
