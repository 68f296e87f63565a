package org.ossbba.engine.presolve;

import java.util.List;

/** The list of presolve's reductions, in the order in which they run. A new one is added here. */
final class Reductions {
    static final List<Reduction> ALL = List.of(
            new HugeBounds(),
            new UnlockedVariables(),
            new ObjectiveRows(),
            new WholeRows(),
            new CrossedBounds(),
            new SingletonRows(),
            new ImpliedBounds(),
            new Probing(),
            new FixedVariables(),
            new Aggregation(),
            new CoefficientTightening(),
            new RedundantRows(),
            new FixedVariables());

    private Reductions() {}
}
