package org.ossbba.spatial.branching;

import org.jspecify.annotations.Nullable;
import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.semidefinite.ScaledBox;
import org.ossbba.engine.semidefinite.SemidefiniteRelaxation;
import org.ossbba.engine.technique.BranchingRule;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.spatial.formulation.Columns;
import org.ossbba.spatial.formulation.DiscreteVariables;

/** Splits the variable whose products are furthest from the truth in the semidefinite relaxation. */
public final class CovarianceBranching extends BranchingRule<Branch> {
    private final Problem problem;
    private final DiscreteVariables discrete;
    private final SemidefiniteRelaxation relaxation;
    private final Domain domain;

    public CovarianceBranching(
            Problem problem, DiscreteVariables discrete, SemidefiniteRelaxation relaxation, Domain domain, Run run) {
        super("covariance", Schedule.Fixed.ALWAYS, run);
        this.problem = problem;
        this.discrete = discrete;
        this.relaxation = relaxation;
        this.domain = domain;
    }

    @Override
    protected @Nullable Branch propose(Node node) {
        ScaledBox box = relaxation.solver().box;
        double[] blame = relaxation.solver().blame();
        double[] point = relaxation.sample(0);
        Branch best = null;
        double most = Double.NEGATIVE_INFINITY;
        for (int a = 0; a < box.size; a++) {
            int j = box.variableOf[a];
            boolean isDiscrete = discrete.isDiscrete(j);
            double score = blame[a] * (isDiscrete ? 2 : 1);
            if (isDiscrete && problem.integer()[j]) {
                score += 1e-3 * Math.abs(point[j] - Math.rint(point[j]));
            }
            if (!(score <= most) && (isDiscrete || Columns.canSplit(domain.lower(j), domain.upper(j)))) {
                most = score;
                best = branchOn(j, point[j], domain.lower(j), domain.upper(j));
            }
        }
        return best;
    }

    private Branch branchOn(int j, double x, double lower, double upper) {
        if (discrete.twoValued[j]) {
            return new Branch(j, lower, upper, 1, 1);
        }
        double inside = x > lower ? Math.min(x, upper) : lower;
        if (problem.integer()[j]) {
            double below = Math.min(Math.floor(inside), upper - 1);
            return new Branch(j, below, below + 1, 1, 1);
        }
        double at = 0.7 * inside + 0.3 * (lower + upper) / 2;
        return new Branch(j, at, at, 1, 1);
    }
}
