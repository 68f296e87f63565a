package org.ossbba.outcome.boxes;

import java.util.ArrayList;
import java.util.List;
import org.ossbba.engine.convex.ConvexRelaxation;
import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.technique.BranchingRule;
import org.ossbba.engine.technique.Heuristic;
import org.ossbba.engine.technique.Propagator;
import org.ossbba.outcome.branching.Branch;
import org.ossbba.outcome.branching.FractionalBranching;
import org.ossbba.outcome.branching.PseudoCostBranching;
import org.ossbba.outcome.branching.SecantBranching;
import org.ossbba.outcome.branching.VarianceBranching;
import org.ossbba.outcome.heuristics.Descent;
import org.ossbba.outcome.heuristics.LocalSearch;
import org.ossbba.outcome.heuristics.RelaxationPoint;
import org.ossbba.outcome.heuristics.SampledDescent;
import org.ossbba.outcome.proof.BoxLog;
import org.ossbba.outcome.propagation.PlaneTightening;
import org.ossbba.outcome.relaxation.Estimate;
import org.ossbba.outcome.relaxation.LiftedRelaxation;
import org.ossbba.outcome.relaxation.PlaneRelaxation;
import org.ossbba.outcome.relaxation.SecantRelaxation;
import org.ossbba.outcome.relaxation.StrongerBound;
import org.ossbba.outcome.space.BoxFollower;
import org.ossbba.outcome.space.OutcomeSpace;
import org.ossbba.spi.Options;

/** The list of the techniques on boxes, each at the step where it runs and in its order. A new one is added here. */
final class Techniques {
    final PlaneRelaxation planes;
    final SecantRelaxation secants;
    final List<StrongerBound> stronger = new ArrayList<>();
    final List<Heuristic> heuristics;
    final List<Propagator> tightening;
    final List<BranchingRule<Branch>> branching;

    /** Those of the lists above that follow the search from box to box. */
    final List<BoxFollower> followers = new ArrayList<>();

    Techniques(
            BoxSettings settings, ConvexRelaxation relaxation, Estimate estimate, Domain domain, BoxLog log, Run run) {
        OutcomeSpace space = settings.space();
        planes = new PlaneRelaxation(space, domain, relaxation, estimate, settings.planeShare(), run);
        secants = new SecantRelaxation(space, domain, relaxation, planes, estimate, settings.log(), run);

        RelaxationPoint own = new RelaxationPoint(relaxation, estimate, run);
        Descent descent = new Descent(space, relaxation, own, run);
        Heuristic local = new LocalSearch(settings.original(), space, relaxation, own, run);
        // Descent needs a convex set to work in.
        heuristics = new ArrayList<>(
                space.dimension() == 0 ? List.of(own) : List.of(own, space.convexRows ? descent : local));
        tightening = List.of(new PlaneTightening(space, estimate, domain, run));
        branching = new ArrayList<>(List.of(
                new FractionalBranching(estimate, run.options().get(Options.INTEGER_TOLERANCE), run),
                new SecantBranching(space, estimate, domain, run),
                // For where rounding within the tolerance gave no point that closes the box.
                new FractionalBranching(estimate, 0, run)));
        if (space.isSeparable()) {
            branching.add(1, new PseudoCostBranching(estimate, domain, run));
        }
        if (settings.lifted() != null) {
            LiftedRelaxation lifted = new LiftedRelaxation(
                    settings.lifted(), space.program.problem().size(), domain, log, run);
            stronger.add(lifted);
            heuristics.add(new SampledDescent(space, lifted, relaxation, descent, run));
            branching.add(0, new VarianceBranching(space, lifted, domain, run));
        }
        for (List<?> step : List.of(stronger, heuristics, tightening, branching)) {
            for (Object technique : step) {
                if (technique instanceof BoxFollower follower) {
                    followers.add(follower);
                }
            }
        }
    }
}
