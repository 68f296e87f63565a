package org.ossbba.spatial.branching;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.technique.BranchingRule;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Schedule;

/** Proposes the integer variables whose values in the relaxation are not whole. */
public final class FractionalBranching extends BranchingRule<List<Candidate>> {
    private final Splits splits;

    public FractionalBranching(Splits splits, Run run) {
        super("fractional", Schedule.Fixed.ALWAYS, run);
        this.splits = splits;
    }

    @Override
    protected @Nullable List<Candidate> propose(Node node) {
        double[] point = splits.relaxation.point;
        List<Candidate> candidates = new ArrayList<>();
        for (int j = 0; j < splits.domain.size(); j++) {
            double miss = Math.abs(point[j] - Math.rint(point[j]));
            if (splits.formulation.integer[j] && miss > splits.integerTolerance && splits.isSplittable(j)) {
                candidates.add(new Candidate(splits.branchOn(j), miss));
            }
        }
        return candidates.isEmpty() ? null : candidates;
    }
}
