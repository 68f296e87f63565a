package org.ossbba.spatial.cuts;

import org.ossbba.spatial.formulation.OffSwitch;
import org.ossbba.spatial.relaxation.Cut;
import org.ossbba.spatial.relaxation.CutBuffer;

/**
 * A tangent of the square of a variable that a binary switches off. While it is off, (x - a)^2 is at least the squared
 * distance from a to what is left of x's interval, and else at least 0.
 */
record Perspective(OffSwitch off, double touching) implements Cut {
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
