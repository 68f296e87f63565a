package org.ossbba.outcome.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.bound.Plane;
import org.ossbba.engine.convex.Relaxation;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Model;

/** Derives the missing bounds of the variables by optimising over the rows, and writes down the multipliers. */
public final class BoundsProof {
    /** With more variables than this, the one-sided ones share a bound on their sum. */
    private static final int MOST_SEPARATE = 50;

    private static final int MOST_FREE = 1000;

    private final Model model;
    private final Problem problem;
    private final Relaxation relaxation;
    private final Multipliers multipliers;
    private final Step step = new Step();
    private final double[] lower;
    private final double[] upper;
    private double leak;
    private double rounding;
    private double radius = 1;

    /** @param relaxation is over the problem's linear rows and these curved ones, with no objective */
    public BoundsProof(Model model, Problem problem, List<Constraint> curvedRows, Relaxation relaxation) {
        this.model = model;
        this.problem = problem;
        this.relaxation = relaxation;
        multipliers = new Multipliers(problem, curvedRows);
        lower = problem.lower().clone();
        upper = problem.upper().clone();
    }

    /**
     * Returns the problem with finite bounds, or nothing after writing a proof that it is infeasible.
     *
     * @throws NoCertificate if the rows leave a variable unbounded
     */
    public Optional<Problem> derive(CertificateFile file) {
        List<List<Integer>> groups = groups();
        step.begin('V').count(groups.size());
        for (List<Integer> ends : groups) {
            if (!bound(ends)) {
                writeContradiction(file);
                return Optional.empty();
            }
        }
        if (!(leak < 1e-6)) {
            throw new NoCertificate("the bounds that the rows imply are not accurate enough");
        }
        file.add(step);
        for (int j : problem.unboundedVariables()) {
            // Wider than the checker's, and so that the new bounds make no vertex degenerate.
            double margin = 4 * leak * radius + 1e-7 * Math.abs(upper[j] - lower[j]) + 1e-12 * radius + rounding;
            lower[j] = Math.max(problem.lower()[j], lower[j] - margin);
            upper[j] = Math.max(lower[j], Math.min(problem.upper()[j], upper[j] + margin));
        }
        return Optional.of(problem.withBounds(lower, upper));
    }

    /** The missing ends that share a solve: 2j is the lower end of variable j, and 2j + 1 its upper end. */
    private List<List<Integer>> groups() {
        int[] unbounded = problem.unboundedVariables();
        List<List<Integer>> groups = new ArrayList<>();
        List<Integer> shared = new ArrayList<>();
        for (int j : unbounded) {
            int end = Double.isInfinite(upper[j]) ? 2 * j + 1 : 2 * j;
            if (Double.isInfinite(lower[j]) && Double.isInfinite(upper[j])) {
                groups.add(List.of(2 * j));
                groups.add(List.of(end));
            } else if (unbounded.length <= MOST_SEPARATE) {
                groups.add(List.of(end));
            } else {
                shared.add(end);
            }
        }
        if (groups.size() > 2 * MOST_FREE) {
            throw new NoCertificate("more than " + MOST_FREE + " variables have no bounds");
        }
        if (!shared.isEmpty()) {
            groups.add(0, shared);
        }
        return groups;
    }

    /** Maximises the sum of the variables towards these ends. Returns false if no point is feasible. */
    private boolean bound(List<Integer> ends) {
        double[] costs = new double[problem.size()];
        for (int end : ends) {
            costs[end / 2] = end % 2 == 0 ? 1 : -1;
        }
        double greatest = -relaxation.boundWithCosts(problem.lower(), problem.upper(), costs, 0);
        if (greatest == Double.POSITIVE_INFINITY) {
            String which = (ends.size() > 1 ? "some variables, perhaps " : "variable ")
                    + problem.names().get(ends.get(0) / 2);
            throw new NoCertificate("the rows imply no finite bound for " + which);
        }
        multipliers.take(relaxation);
        if (greatest == Double.NEGATIVE_INFINITY) {
            return false;
        }
        multipliers.write(step, Double.BYTES);
        step.count(ends.size());
        double least = 0;
        double magnitude = Math.abs(greatest);
        for (int end : ends) {
            least += ends.size() > 1 ? otherEnd(end) : 0;
            magnitude += ends.size() > 1 ? Math.abs(otherEnd(end)) : 0;
        }
        for (int end : ends) {
            double limit = ends.size() > 1 ? otherEnd(end) + (greatest - least) + 1e-12 * magnitude : greatest;
            (end % 2 == 0 ? lower : upper)[end / 2] = end % 2 == 0 ? -limit : limit;
            radius = Math.max(radius, Math.max(Math.abs(limit), magnitude));
            step.count(end);
        }
        leak = Math.max(leak, relaxation.plane().leak());
        double share = Magnitudes.share(Magnitudes.terms(problem));
        rounding = Math.max(rounding, share * relaxation.plane().rounding() / Plane.ROUNDING);
        radius = Math.max(radius, Kernels.largest(relaxation.plane().centre(), costs.length));
        return true;
    }

    /** Where a one-sided variable starts, measured towards its missing end. */
    private double otherEnd(int end) {
        return end % 2 == 0 ? -problem.upper()[end / 2] : problem.lower()[end / 2];
    }

    private void writeContradiction(CertificateFile file) {
        boolean linear = true;
        for (int i = 0; i < multipliers.ofRows.length; i++) {
            linear &= multipliers.ofRows[i] == 0
                    || model.rows().get(i).body().asWritten().isLinear();
        }
        if (linear) {
            file.add(step.begin('C').integers(ExactContradiction.near(model, multipliers.ofRows)));
        } else if (relaxation.leaks()) {
            throw new NoCertificate("the proof of infeasibility needs finite bounds");
        } else {
            multipliers.write(step.begin('B').count(0).count(1), Double.BYTES);
            step.vector(new double[0], Double.BYTES);
            file.add(step.octet('.'));
        }
    }
}
