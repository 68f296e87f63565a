package org.ossbba.spatial.cuts;

import org.ossbba.spatial.relaxation.Cut;
import org.ossbba.spatial.relaxation.CutBuffer;

/** {@code (x - a)(x - b) >= 0}: a tangent if a = b, and a chord if they are neighbouring values of an integer. */
record Tangent(int variable, double a, double b) implements Cut {
    @Override
    public void write(CutBuffer buffer) {
        buffer.addProduct(1, variable, a, variable, b);
    }

    @Override
    public boolean followsBounds() {
        return false;
    }
}
