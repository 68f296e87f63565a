package org.ossbba.engine.presolve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.ossbba.engine.domain.IntervalPropagation;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Functions;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Quadratic;

/** Shrinks a binary's coefficient in an inequality to what it takes to switch the row off, which tightens a big-M. */
final class CoefficientTightening implements Reduction {
    private static final double LEAST_GAIN = 1.01;

    @Override
    public String name() {
        return "coefficients";
    }

    @Override
    public Timing timing() {
        return Timing.LAST;
    }

    @Override
    public void apply(Draft draft) {
        Problem problem = draft.problem();
        if (!problem.hasIntegers() || draft.contradiction().isPresent()) {
            return;
        }
        List<Constraint> rows = new ArrayList<>();
        for (Constraint row : problem.rows()) {
            boolean oneSided = Double.isFinite(row.lower()) != Double.isFinite(row.upper());
            rows.add(oneSided ? tightened(problem, row) : row);
        }
        draft.replace(problem.withRows(rows));
    }

    private static Constraint tightened(Problem problem, Constraint row) {
        int sign = Double.isFinite(row.upper()) ? 1 : -1;
        double side = sign > 0 ? row.upper() : -row.lower();
        Quadratic body = row.body();
        BitSet factors = new BitSet(0);
        double magnitude = Math.abs(side);
        for (int k = 0; k < body.size(); k++) {
            factors.set(body.first(k));
            factors.set(body.second(k));
            magnitude += Math.abs(body.coefficient(k)) * reach(problem, body.first(k)) * reach(problem, body.second(k));
        }
        Linear linear = body.linear();
        boolean whole = body.isLinear() && side == Math.rint(side);
        for (int k = 0; k < linear.size(); k++) {
            int j = linear.variable(k);
            double a = sign * linear.coefficient(k);
            double end = a > 0 ? problem.upper()[j] : problem.lower()[j];
            magnitude += Math.abs(a) * (factors.get(j) ? reach(problem, j) : Math.abs(end));
            whole &= a == Math.rint(a) && end == Math.rint(end);
        }
        double most = sign * IntervalPropagation.range(body, problem.lower(), problem.upper())[sign > 0 ? 1 : 0];
        // By this much the row can be missed within the bounds, so no more is needed to switch it off.
        double excess =
                most - side + (whole && magnitude < 1e15 ? 0 : 1e-15 * (10 + Functions.terms(body)) * magnitude);
        if (!(excess > 1e-6 * Math.max(1, Math.abs(side)) && excess * LEAST_GAIN < Functions.largest(body))) {
            return row;
        }
        Quadratic.Builder sum = Quadratic.builder();
        for (int k = 0; k < body.size(); k++) {
            sum.add(body.coefficient(k), body.first(k), body.second(k));
        }
        for (int k = 0; k < linear.size(); k++) {
            int j = linear.variable(k);
            double a = sign * linear.coefficient(k);
            // What the row says while the binary is 1 must survive to its last digits.
            boolean precise =
                    a < 0 || Math.max(a, Math.abs(side)) < 1e4 || ((side - a) + a == side && side - (side - a) == a);
            if (problem.isBinary(j) && precise && !factors.get(j) && Math.abs(a) > LEAST_GAIN * excess) {
                side = a > 0 ? (side - a) + excess : side;
                a = Math.copySign(excess, a);
            }
            sum.add(sign * a, j);
        }
        return new Constraint(row.name(), sign > 0 ? row.lower() : -side, sum.build(), sign > 0 ? side : row.upper());
    }

    private static double reach(Problem problem, int j) {
        return Math.max(-problem.lower()[j], problem.upper()[j]);
    }
}
