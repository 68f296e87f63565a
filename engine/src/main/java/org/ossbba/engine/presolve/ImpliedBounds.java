package org.ossbba.engine.presolve;

import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.domain.IntervalPropagation;
import org.ossbba.engine.problem.Problem;

/** Finds the bounds that the rows imply by interval arithmetic, and notices when they contradict each other. */
final class ImpliedBounds implements Reduction {
    /** A derived bound makes vertices degenerate, so it replaces a given one only if it takes this share off. */
    private static final double WORTHWHILE = 0.05;

    @Override
    public String name() {
        return "implied-bounds";
    }

    @Override
    public void apply(Draft draft) {
        if (draft.contradiction().isPresent()) {
            return;
        }
        Problem given = draft.problem();
        Domain domain = new Domain(given.lower(), given.upper());
        if (!new IntervalPropagation(given, domain, draft.settings.tolerance(), false)
                .tighten(Double.POSITIVE_INFINITY)) {
            draft.contradict("The bounds that the rows imply contradict each other.");
        }
        for (int j = 0; j < given.size(); j++) {
            double width = given.upper()[j] - given.lower()[j];
            if (!given.integer()[j]
                    && given.isBounded(j)
                    && domain.upper(j) - domain.lower(j) > (1 - WORTHWHILE) * width) {
                domain.setLower(j, given.lower()[j]);
                domain.setUpper(j, given.upper()[j]);
            }
        }
        draft.replace(given.withBounds(domain.lowers(), domain.uppers()));
    }
}
