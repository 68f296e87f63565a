package org.ossbba.outcome.proof;

import java.util.List;
import org.ossbba.engine.bound.Plane;
import org.ossbba.engine.convex.ConvexRelaxation;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Model;

/** Writes the multipliers behind the bounds that the rows imply for variables that lack them. */
final class BoundsProof {
    private final CertificateFile file;
    private final Model model;
    private final Problem problem;
    private final Multipliers multipliers;
    private final Step step = new Step();
    private double rounding;

    /** @param curvedRows the quadratic rows of the relaxation that finds the bounds */
    BoundsProof(CertificateFile file, Model model, Problem problem, List<Constraint> curvedRows, int solves) {
        this.file = file;
        this.model = model;
        this.problem = problem;
        multipliers = new Multipliers(problem, curvedRows);
        step.begin('V').count(solves);
    }

    void add(List<Integer> ends, double greatest, ConvexRelaxation relaxation) {
        if (greatest == Double.POSITIVE_INFINITY) {
            String which = (ends.size() > 1 ? "some variables, perhaps " : "variable ")
                    + problem.names().get(ends.get(0) / 2);
            throw new NoCertificate("the rows imply no finite bound for " + which);
        }
        multipliers.take(relaxation);
        if (greatest == Double.NEGATIVE_INFINITY) {
            writeContradiction(relaxation);
            return;
        }
        multipliers.write(step, Double.BYTES);
        step.count(ends.size());
        for (int end : ends) {
            step.count(end);
        }
        double share = Magnitudes.share(Magnitudes.terms(problem));
        rounding = Math.max(rounding, share * relaxation.plane().rounding() / Plane.ROUNDING);
    }

    /** Returns how much wider than the solver's the checker's bounds may be. */
    double end(double leak, double radius) {
        if (!(leak < 1e-6)) {
            throw new NoCertificate("the bounds that the rows imply are not accurate enough");
        }
        file.add(step);
        return 1e-12 * radius + rounding;
    }

    private void writeContradiction(ConvexRelaxation relaxation) {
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
