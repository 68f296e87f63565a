package org.ossbba.outcome.boxes;

import org.jspecify.annotations.Nullable;
import org.ossbba.engine.problem.Problem;
import org.ossbba.outcome.proof.ProofLog;
import org.ossbba.outcome.space.LiftedSpace;
import org.ossbba.outcome.space.OutcomeSpace;

/**
 * What the explorers of one search over boxes share.
 *
 * @param original the problem whose points are wanted; the space's own may have more variables
 * @param lifted null if the secants alone bound the boxes
 * @param planeShare the most work that the pool of planes may take, as a multiple of the convex solves'; 0 for no pool
 */
public record BoxSettings(
        Problem original, OutcomeSpace space, @Nullable LiftedSpace lifted, double planeShare, ProofLog log) {}
