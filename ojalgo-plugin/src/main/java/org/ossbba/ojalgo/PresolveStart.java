package org.ossbba.ojalgo;

import java.math.BigDecimal;
import java.util.Set;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Presolvers;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.structure.Structure1D.IntIndex;
import org.ojalgo.type.context.NumberContext;

/**
 * The first step of presolve, in place of two whose changes would falsify a later solve. {@link
 * Presolvers#LINEAR_OBJECTIVE} takes an expression's weight away, so that terms added to it later do not count. {@link
 * Presolvers#UNREFERENCED} fixes a variable for good, and a weighted one by the sense of the solve before.
 */
final class PresolveStart extends ExpressionsBasedModel.VariableAnalyser {
    // ojAlgo tells its presolvers apart by their place in the order alone.
    private static final int LINEAR_OBJECTIVE = 10;
    private static final int UNREFERENCED = 30;

    private PresolveStart() {
        super(UNREFERENCED);
    }

    static void install(Optimisation.Environment environment) {
        environment.removePresolver(Presolvers.LINEAR_OBJECTIVE);
        if (environment.removePresolver(Presolvers.UNREFERENCED)) {
            environment.addPresolver(new PresolveStart());
        }
    }

    static void install() {
        ExpressionsBasedModel.removePresolver(standIn(LINEAR_OBJECTIVE));
        if (ExpressionsBasedModel.removePresolver(standIn(UNREFERENCED))) {
            ExpressionsBasedModel.addPresolver(new PresolveStart());
        }
    }

    /** The global environment removes only presolvers of rows, so one with the same place stands in. */
    private static ExpressionsBasedModel.Presolver standIn(int place) {
        return new ExpressionsBasedModel.Presolver(place) {
            @Override
            public boolean simplify(
                    Expression row, Set<IntIndex> free, BigDecimal lower, BigDecimal upper, NumberContext precision) {
                return false;
            }
        };
    }

    @Override
    public void simplify(Variable first, ExpressionsBasedModel model) {
        // An unused variable would make a convex objective singular. No other model needs it fixed.
        if (WrittenLimits.beforePresolve(model) && model.isAnyObjectiveQuadratic()) {
            for (Variable variable : model.getVariables()) {
                if (!variable.isObjective()) {
                    Presolvers.UNREFERENCED.simplify(variable, model);
                }
            }
            WrittenLimits.duringPresolve(model);
        }
    }

    /** Once for each model. */
    @Override
    protected boolean isApplicable(Variable variable) {
        return variable.getIndex().index == 0;
    }
}
