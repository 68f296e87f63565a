package org.ossbba.spatial.propagation;

import java.util.Arrays;
import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.problem.Locks;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Propagator;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.spatial.formulation.DiscreteVariables;
import org.ossbba.spi.Quadratic;

/** Fixes the variables along which the objective falls all over the box, with no row in the way. */
public final class DualFixing extends Propagator {
    private final Quadratic objective;
    private final Locks locks;
    private final boolean[] twoValued;
    private final boolean anyMayMove;
    private final double[] leastSlope;
    private final double[] mostSlope;
    private final double[] slopeMagnitude;
    private long work;

    public DualFixing(Problem problem, DiscreteVariables discrete, Domain domain, Run run) {
        super("dual-fixing", Schedule.Fixed.ALWAYS, domain, run);
        objective = problem.objective();
        locks = discrete.locks;
        twoValued = discrete.twoValued;
        boolean any = false;
        for (int j = 0; j < problem.size(); j++) {
            any |= locks.mayFall(j) || locks.mayRise(j);
        }
        anyMayMove = any;
        leastSlope = new double[problem.size()];
        mostSlope = new double[problem.size()];
        slopeMagnitude = new double[problem.size()];
    }

    @Override
    protected boolean tighten(Node node, int changed) {
        if (anyMayMove) {
            findSlopes(domain.lowers(), domain.uppers());
            fixMonotone(domain.lowers(), domain.uppers());
        }
        return true;
    }

    private void findSlopes(double[] lower, double[] upper) {
        Arrays.fill(leastSlope, 0);
        Arrays.fill(mostSlope, 0);
        Arrays.fill(slopeMagnitude, 0);
        for (int k = 0; k < objective.linear().size(); k++) {
            addSlope(objective.linear().variable(k), objective.linear().coefficient(k), 1, 1);
        }
        for (int k = 0; k < objective.size(); k++) {
            int i = objective.first(k);
            int j = objective.second(k);
            if (i == j && twoValued[i]) {
                // Only the ends count, so the slope is that of the secant.
                addSlope(i, objective.coefficient(k), lower[i], lower[i]);
                addSlope(i, objective.coefficient(k), upper[i], upper[i]);
            } else {
                addSlope(i, objective.coefficient(k), lower[j], upper[j]);
                addSlope(j, objective.coefficient(k), lower[i], upper[i]);
            }
        }
        work += 30L * (objective.size() + twoValued.length);
    }

    private void fixMonotone(double[] lower, double[] upper) {
        for (int j = 0; j < twoValued.length; j++) {
            double error = 1e-13 * slopeMagnitude[j];
            if (lower[j] < upper[j] && locks.mayFall(j) && leastSlope[j] >= error && Math.abs(lower[j]) < 1e9) {
                domain.setUpper(j, lower[j]);
            } else if (lower[j] < upper[j] && locks.mayRise(j) && mostSlope[j] <= -error && Math.abs(upper[j]) < 1e9) {
                domain.setLower(j, upper[j]);
            }
        }
    }

    private void addSlope(int variable, double coefficient, double from, double to) {
        leastSlope[variable] += coefficient * (coefficient > 0 ? from : to);
        mostSlope[variable] += coefficient * (coefficient > 0 ? to : from);
        double reach = Math.max(Double.isFinite(from) ? Math.abs(from) : 0, Double.isFinite(to) ? Math.abs(to) : 0);
        slopeMagnitude[variable] += Math.abs(coefficient) * reach;
    }

    @Override
    public long work() {
        return work;
    }
}
