package org.ossbba.engine.convex;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A straight path from current values, which lie inside their limits, to target values, which may not. It finds the
 * limit that the path meets first.
 */
final class Homotopy {
    final double[] target;
    final double[] current;
    final double[] floor;
    final double[] ceiling;
    /** How far outside its limits a target may lie and count as inside. */
    final double[] tolerance;

    private final int size;
    private final double[] offset;
    private final double[] misses;
    private final int[] outside;
    private int outsideCount;
    private double partnerStep;

    Homotopy(int size) {
        this.size = size;
        target = new double[size];
        current = new double[size];
        floor = new double[size];
        ceiling = new double[size];
        tolerance = new double[size];
        offset = new double[size];
        misses = new double[size];
        outside = new int[size + 1];
        shuffleOffsets(size);
    }

    void shuffleOffsets(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        for (int i = 0; i < size; i++) {
            offset[i] = random.nextDouble(0.5, 1);
        }
    }

    void copyFrom(Homotopy other) {
        System.arraycopy(other.target, 0, target, 0, size);
        System.arraycopy(other.current, 0, current, 0, size);
        System.arraycopy(other.floor, 0, floor, 0, size);
        System.arraycopy(other.ceiling, 0, ceiling, 0, size);
    }

    /** Puts a current value inside its limits by about a share of their width, or of the scale if that is less. */
    void moveInside(int i, double share, double scale) {
        double margin = offset[i] * share * Math.min(ceiling[i] - floor[i], scale);
        current[i] = clamp(current[i], floor[i] + margin, ceiling[i] - margin);
    }

    /** Never returns NaN. */
    static double clamp(double value, double least, double most) {
        return value > most ? most : value >= least ? value : least > -Double.MAX_VALUE ? least : Math.min(0, most);
    }

    /** Moves the current values towards the target, and returns the first to reach a limit, or -1. */
    int advance() {
        for (int i = 0; i < size; i++) {
            misses[i] = Math.max(floor[i] - target[i], target[i] - ceiling[i]) - tolerance[i];
        }
        int count = 0;
        for (int i = 0; i < size; i++) {
            // Few are outside their limits, and which cannot be predicted, so they are listed without a branch.
            outside[count] = i;
            count += (int) (~Double.doubleToRawLongBits(misses[i]) >>> 63);
        }
        outsideCount = count;
        int blocking = -1;
        double share = 1;
        double worst = 0;
        for (int k = 0; k < count; k++) {
            int i = outside[k];
            double miss = misses[i] + tolerance[i];
            double room = target[i] < floor[i] ? current[i] - floor[i] : ceiling[i] - current[i];
            double ratio = room > 0 ? room / (room + miss) : 0;
            if (misses[i] > 0 && (ratio < share || (ratio == share && miss > worst))) {
                blocking = i;
                share = ratio;
                worst = miss;
            }
        }
        for (int i = 0; i < size; i++) {
            current[i] += share * (target[i] - current[i]);
        }
        return blocking;
    }

    /** How many targets were outside their limits at the last {@link #advance}. */
    int outsideCount() {
        return outsideCount;
    }

    /** That many of them, in the order in which the path meets their limits. */
    int[] earliest(int most) {
        long[] keys = new long[outsideCount];
        for (int k = 0; k < outsideCount; k++) {
            int i = outside[k];
            double room = Math.max(0, target[i] < floor[i] ? current[i] - floor[i] : ceiling[i] - current[i]);
            float ratio = (float) (room / (room + misses[i] + tolerance[i]));
            keys[k] = (long) Float.floatToIntBits(ratio) << Integer.SIZE | i;
        }
        Arrays.sort(keys);
        int[] first = new int[Math.min(most, outsideCount)];
        for (int k = 0; k < first.length; k++) {
            first[k] = (int) keys[k];
        }
        return first;
    }

    /** The sum of the misses at the last {@link #advance}, each times the width of an interval, but for some. */
    double weightedMiss(boolean[] skipped, double[] lower, double[] upper) {
        double sum = 0;
        for (int k = 0; k < outsideCount; k++) {
            int i = outside[k];
            sum += skipped[i] ? 0 : (misses[i] + tolerance[i]) * (upper[i] - lower[i]);
        }
        return sum;
    }

    /**
     * Harris's ratio test: the index of one kind that stops the current values from moving along a column, or -1.
     *
     * @param negligible entries up to this size stop nothing
     */
    int findPartner(double[] column, double direction, boolean[] kinds, boolean kind, double negligible) {
        double smallest = negligible;
        double relaxedStep = Double.POSITIVE_INFINITY;
        for (int k = 0; k < size; k++) {
            double rate = Math.abs(column[k]);
            if (kinds[k] == kind && rate > smallest) {
                double slack = room(k, direction * column[k]) + 100 * tolerance[k];
                relaxedStep = slack < relaxedStep * rate ? slack / rate : relaxedStep;
            }
        }
        int partner = -1;
        partnerStep = Double.POSITIVE_INFINITY;
        for (int k = 0; k < size && relaxedStep < Double.POSITIVE_INFINITY; k++) {
            double rate = Math.abs(column[k]);
            if (kinds[k] == kind && rate > smallest && room(k, direction * column[k]) <= relaxedStep * rate) {
                partner = k;
                smallest = rate;
                partnerStep = room(k, direction * column[k]) / rate;
            }
        }
        return partner;
    }

    /** How far along the column the last partner lies; infinite if there was none. */
    double partnerStep() {
        return partnerStep;
    }

    private double room(int k, double rate) {
        double room = rate > 0 ? ceiling[k] - current[k] : current[k] - floor[k];
        return room > 0 ? room : 0;
    }
}
