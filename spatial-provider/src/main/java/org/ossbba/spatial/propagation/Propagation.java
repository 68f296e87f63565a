package org.ossbba.spatial.propagation;

import java.util.List;
import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Propagator;
import org.ossbba.engine.technique.Technique;
import org.ossbba.spatial.formulation.DiscreteVariables;

/** Shrinks a box without a linear program, by running propagators until they have nothing to add. One per thread. */
public final class Propagation {
    private static final int MOST_ROUNDS = 6;

    private final Domain domain;
    private final DiscreteVariables discrete;
    private final List<Propagator> propagators;
    private long work;

    /** @param propagators the first reaches its own fixed point, so only the others' changes call for another round */
    public Propagation(Domain domain, DiscreteVariables discrete, List<Propagator> propagators) {
        this.domain = domain;
        this.discrete = discrete;
        this.propagators = propagators;
    }

    /**
     * Returns false if nothing below the cutoff is left.
     *
     * @param changed as for {@link Propagator#propagate}
     */
    public boolean run(Node node, int changed) {
        Technique.planAll(propagators, node);
        boolean left = snap();
        boolean again = true;
        for (int round = 0; left && again && round < MOST_ROUNDS; round++) {
            left = run(0, node, round == 0 ? changed : Propagator.ANY) && snap();
            int mark = domain.mark();
            for (int k = 1; left && k < propagators.size() && round < MOST_ROUNDS - 1; k++) {
                left = run(k, node, Propagator.ANY);
            }
            again = domain.changesSince(mark) > 0;
        }
        return left;
    }

    private boolean run(int k, Node node, int changed) {
        return !propagators.get(k).isPlanned() || propagators.get(k).propagate(node, changed);
    }

    private boolean snap() {
        work += 8L * domain.size();
        return discrete.snap(domain);
    }

    public long work() {
        long sum = work;
        for (int k = 0; k < propagators.size(); k++) {
            sum += propagators.get(k).work();
        }
        return sum;
    }
}
