package org.ossbba.spatial.formulation;

import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.problem.Locks;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Quadratic;

/** The variables that are split between two of their values and not at one: integers, and those that rest at a bound. Immutable. */
public final class DiscreteVariables {
    /** Variables in no row and with no convex curvature: some optimum has them all at their bounds. */
    public final boolean[] twoValued;

    public final Locks locks;
    private final Problem problem;

    public DiscreteVariables(Problem problem) {
        this.problem = problem;
        locks = new Locks(problem.rows());
        twoValued = new boolean[problem.size()];
        for (int j = 0; j < twoValued.length; j++) {
            twoValued[j] = locks.mayFall(j) && locks.mayRise(j) && problem.isBounded(j);
        }
        Quadratic objective = problem.objective();
        for (int k = 0; k < objective.size(); k++) {
            twoValued[objective.first(k)] &= objective.first(k) != objective.second(k) || objective.coefficient(k) < 0;
        }
    }

    public boolean isDiscrete(int variable) {
        return twoValued[variable] || problem.integer()[variable];
    }

    /** Moves their bounds inwards to their values, and returns false if some variable has none left. */
    public boolean snap(Domain domain) {
        for (int j = 0; j < twoValued.length; j++) {
            if (twoValued[j]) {
                domain.setLower(j, domain.lower(j) > problem.lower()[j] ? problem.upper()[j] : domain.lower(j));
                domain.setUpper(j, domain.upper(j) < problem.upper()[j] ? problem.lower()[j] : domain.upper(j));
            } else if (problem.integer()[j]) {
                domain.setLower(j, Math.ceil(domain.lower(j) - 1e-6) + 0.0);
                domain.setUpper(j, Math.floor(domain.upper(j) + 1e-6) + 0.0);
            }
            if (domain.lower(j) > domain.upper(j)) {
                return false;
            }
        }
        return true;
    }
}
