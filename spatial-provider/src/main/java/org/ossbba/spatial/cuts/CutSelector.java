package org.ossbba.spatial.cuts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Separator;
import org.ossbba.spatial.relaxation.Cut;
import org.ossbba.spatial.relaxation.CutBuffer;
import org.ossbba.spatial.relaxation.LinearRelaxation;

/** Collects the cuts that the separators find, and adds the deepest to the relaxation. One per thread. */
public final class CutSelector {
    /** The least violation of a cut that is not needed for convergence, as a share of its range over the box. */
    static final double LEAST_DEPTH = 1e-4;

    final LinearRelaxation relaxation;
    private final double[] point;
    private final List<Found> found = new ArrayList<>();

    private record Found(Cut cut, double depth) implements Comparable<Found> {
        @Override
        public int compareTo(Found other) {
            return Double.compare(other.depth, depth);
        }
    }

    public CutSelector(LinearRelaxation relaxation) {
        this.relaxation = relaxation;
        point = relaxation.point;
    }

    /** Runs the separators that are planned, and returns how many of their cuts it added. */
    public int separate(List<Separator> separators, Node node, int most) {
        for (int k = 0; k < separators.size(); k++) {
            if (separators.get(k).isPlanned()) {
                separators.get(k).separate(node);
            }
        }
        return addDeepest(most);
    }

    /** Keeps a cut whatever the point makes of it, and returns 1. */
    int keep(Cut cut) {
        found.add(new Found(cut, 1));
        return 1;
    }

    /** Keeps a cut and returns 1 if the point misses it by enough, and else returns 0. */
    int consider(Cut cut, double leastDepth) {
        relaxation.write(cut);
        CutBuffer buffer = relaxation.buffer;
        double violation = buffer.violation(point);
        if (violation <= 2e-8) {
            return 0;
        }
        double squares = 0;
        for (int k = 0; k < buffer.size; k++) {
            int c = buffer.indices[k];
            double width = Math.min(buffer.upper[c] - buffer.lower[c], 10 * (1 + Math.abs(point[c])));
            squares += buffer.coefficients[k] * buffer.coefficients[k] * width * width;
        }
        double depth = violation / Math.sqrt(squares);
        if (depth > leastDepth) {
            found.add(new Found(cut, depth));
        }
        return depth > leastDepth ? 1 : 0;
    }

    private int addDeepest(int most) {
        if (found.size() > most) {
            Collections.sort(found);
        }
        int count = Math.min(most, found.size());
        for (int k = 0; k < count; k++) {
            relaxation.add(found.get(k).cut);
        }
        found.clear();
        return count;
    }
}
