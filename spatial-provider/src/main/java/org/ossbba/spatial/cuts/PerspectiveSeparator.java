package org.ossbba.spatial.cuts;

import java.util.List;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.spatial.formulation.OffSwitch;

/** Separates {@link Perspective} cuts. */
public final class PerspectiveSeparator extends LinearSeparator {

    private final List<OffSwitch> switches;

    public PerspectiveSeparator(CutSelector selector) {
        super("perspective", Schedule.Fixed.ALWAYS, selector);
        switches = formulation.switches;
    }

    @Override
    protected boolean isSlowToPay() {
        return !switches.isEmpty();
    }

    @Override
    protected int findCuts(Node node) {
        int found = 0;
        for (OffSwitch off : switches) {
            int j = off.variable();
            double on = 1 - off.indicator(point);
            if (on > 1e-6 && on < 1 - 1e-6) {
                double touching = off.lower() + (point[j] - off.lower()) / on;
                double least = on * touching * touching + (1 - on) * off.lower() * off.lower();
                if (least - point[columns.of(j, j)] > 1e-4 * least) {
                    found += selector.consider(new Perspective(off, touching), 0);
                }
            }
        }
        relaxation.count(20L * switches.size());
        return found;
    }
}
