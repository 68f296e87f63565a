package org.ossbba.expressions.answer;

import java.util.List;
import org.ossbba.expressions.rewrite.Borders;
import org.ossbba.expressions.rewrite.Rewriter;
import org.ossbba.expressions.tree.Statement;
import org.ossbba.spi.GlobalSolver;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.Result;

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
        Findings findings = new Findings(statement, options, solver.solve(quadratic, options, monitor), exact);
        for (Borders next : List.of(Borders.MARGIN, Borders.WIDE_MARGIN, Borders.EXACT)) {
            if (!findings.areFinal() && (next == Borders.EXACT || first.dependsOn(next))) {
                monitor.listener()
                        .onNote("Retry", "the model as written is not settled yet, so a stricter search follows");
                Model stricter = new Rewriter(statement, next).quadratic(findings.point());
                findings.add(solver.solve(stricter, strict(findings), monitor), next.givesBound(), true);
            }
        }
        return findings.result();
    }

    private static Options strict(Findings findings) {
        Options options = findings.options();
        long nodes = options.get(Options.NODE_LIMIT) - findings.nodes();
        return options.with(
                        Options.FEASIBILITY_TOLERANCE,
                        Math.min(STRICT_TOLERANCE, options.get(Options.FEASIBILITY_TOLERANCE)))
                .with(Options.RELATIVE_GAP, GAP_SHARE * options.get(Options.RELATIVE_GAP))
                .with(Options.ABSOLUTE_GAP, GAP_SHARE * options.get(Options.ABSOLUTE_GAP))
                .with(Options.NODE_LIMIT, Long.valueOf(Math.max(0, nodes)));
    }
}
