package org.ossbba.expressions.answer;

import java.util.List;
import java.util.Locale;
import org.ossbba.expressions.rewrite.Borders;
import org.ossbba.expressions.rewrite.Rewriter;
import org.ossbba.expressions.tree.Statement;
import org.ossbba.spi.Checkpoints;
import org.ossbba.spi.GlobalSolver;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.Result;
import org.ossbba.spi.pool.Pool;

/**
 * Solves a model through its rewritings. The first nearly always settles it. If its point fails on the author's own
 * functions, stricter ones follow: with margins for a point, and exact for the bound.
 */
public final class Rounds {
    private static final double STRICT_TOLERANCE = 1e-9;

    /** Leaves room in the gap for what the way back costs. */
    private static final double GAP_SHARE = 0.25;

    private Rounds() {}

    public static Result solve(Statement statement, GlobalSolver solver, Options options, Monitor monitor) {
        Rewriter first = new Rewriter(statement, Borders.CLOSED);
        Model quadratic = first.quadratic(null);
        monitor.listener().onNote("Rewritten", first.summary(quadratic));
        boolean exact = !first.dependsOn(Borders.EXACT);
        Findings findings =
                new Findings(statement, options, solver.solve(quadratic, unfilled(options), monitor), exact);
        for (Borders next : List.of(Borders.MARGIN, Borders.WIDE_MARGIN, Borders.EXACT)) {
            if (!findings.areFinal() && (next == Borders.EXACT || first.dependsOn(next))) {
                monitor.listener()
                        .onNote("Retry", "the model as written is not settled yet, so a stricter search follows");
                Model stricter = new Rewriter(statement, next).quadratic(findings.point());
                findings.add(
                        solver.solve(stricter, unfilled(strict(findings, next)), monitor), next.givesBound(), true);
            }
        }
        findings.fillPool(solver, quadratic, monitor);
        return findings.result();
    }

    /** Points of a rewriting may differ in the added variables alone, so its pool is not worth filling. */
    private static Options unfilled(Options options) {
        return Pool.isWanted(options) ? options.with(Options.POOL_NODES, 0) : options;
    }

    private static Options strict(Findings findings, Borders borders) {
        Options options = findings.options();
        long nodes = options.get(Options.NODE_LIMIT);
        String checkpoint = options.get(Checkpoints.FILE);
        if (checkpoint.isEmpty()) {
            nodes -= findings.nodes();
        } else {
            // It is another model, so it has a file of its own. The nodes so far may be those of earlier runs.
            options = options.with(
                    Checkpoints.FILE, checkpoint + "." + borders.name().toLowerCase(Locale.ROOT));
        }
        return options.with(
                        Options.FEASIBILITY_TOLERANCE,
                        Math.min(STRICT_TOLERANCE, options.get(Options.FEASIBILITY_TOLERANCE)))
                .with(Options.RELATIVE_GAP, GAP_SHARE * options.get(Options.RELATIVE_GAP))
                .with(Options.ABSOLUTE_GAP, GAP_SHARE * options.get(Options.ABSOLUTE_GAP))
                .with(Options.NODE_LIMIT, Long.valueOf(Math.max(0, nodes)));
    }
}
