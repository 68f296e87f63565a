package org.ossbba.expressions;

import org.ossbba.expressions.answer.Findings;
import org.ossbba.expressions.rewrite.Borders;
import org.ossbba.expressions.rewrite.Rewriter;
import org.ossbba.expressions.tree.Statement;
import org.ossbba.spi.Model;
import org.ossbba.spi.Result;

/** A quadratic model with the same optimum as an {@link AlgebraicModel}. Later releases may rewrite a model differently. */
public final class Rewriting {
    private final Statement statement;
    private final Model quadratic;
    private final String summary;

    Rewriting(Statement statement) {
        this.statement = statement;
        Rewriter rewriter = new Rewriter(statement, Borders.EXACT);
        quadratic = rewriter.quadratic(null);
        summary = rewriter.summary(quadratic);
    }

    /** Returns it. Its first variables and rows stand for the original ones, in their order. */
    public Model quadratic() {
        return quadratic;
    }

    /** Returns what was rewritten, and what that added, on one line. */
    public String summary() {
        return summary;
    }

    /** Checks a result for {@link #quadratic()}, or for a copy of it, on the original formulas, and restates it for them. */
    public AlgebraicResult restore(Result result) {
        if (result.model().variables().size() != quadratic.variables().size()) {
            throw new IllegalArgumentException("the result is of another model");
        }
        return new AlgebraicResult(new Findings(statement, result.options(), result, true).result());
    }
}
