package org.ossbba.spatial.cuts;

import java.util.List;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.spatial.formulation.OffSwitch;
import org.ossbba.spatial.relaxation.Cut;
import org.ossbba.spatial.relaxation.CutBuffer;

/**
 * Perspective cuts, for the convex square of a variable that a binary switches off. While it is off, (x - a)^2 is at least
 * the squared distance from a to what is left of x's interval, and else at least 0.
 */
public final class PerspectiveSeparator extends LinearSeparator {

    private final List<OffSwitch> switches;

    private record Perspective(OffSwitch off, double touching) implements Cut {
        @Override
        public void write(CutBuffer buffer) {
            double distance = Math.max(0, Math.nextDown(Math.max(touching - off.upper(), off.lower() - touching)));
            buffer.addProduct(1, off.variable(), touching, off.variable(), touching);
            buffer.add(off.value() ? -distance : distance, distance, off.binary());
            buffer.addConstant(off.value() ? 0 : -distance, distance);
        }

        @Override
        public boolean followsBounds() {
            return false;
        }
    }

    public PerspectiveSeparator(CutSelector selector) {
        super("perspective", Schedule.Fixed.ALWAYS, selector);
        switches = formulation.switches;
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
