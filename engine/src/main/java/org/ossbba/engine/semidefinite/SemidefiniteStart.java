package org.ossbba.engine.semidefinite;

import java.util.Arrays;
import org.ossbba.engine.store.NumberReader;
import org.ossbba.engine.store.NumberWriter;
import org.ossbba.engine.store.WarmStarts;

/** Where a solve ended, in terms that the parts of its box can start from. No bound rests on it. Immutable. */
public final class SemidefiniteStart {
    final int[] variableOf;
    final double[] centre;
    final double[] radius;
    final float[][] factor;
    final long[] keys;
    final float[] triangleMultipliers;
    final float[] multipliers;
    final double scale;

    SemidefiniteStart(ScaledBox box, double[][] thin, Triangles triangles, double[] rowMultipliers) {
        variableOf = box.variableOf;
        centre = box.centre;
        radius = box.radius;
        factor = new float[thin.length][];
        for (int k = 0; k < thin.length; k++) {
            factor[k] = floats(thin[k], variableOf.length);
        }
        keys = Arrays.copyOf(triangles.keys, triangles.count);
        triangleMultipliers = floats(triangles.multipliers, keys.length);
        multipliers = floats(rowMultipliers, rowMultipliers.length);
        scale = box.objective.scale;
    }

    private SemidefiniteStart(NumberReader in) {
        variableOf = in.integers();
        centre = in.doubles();
        radius = in.doubles();
        factor = new float[in.integer()][];
        Arrays.setAll(factor, k -> in.floats());
        keys = Arrays.stream(in.doubles()).mapToLong(key -> (long) key).toArray();
        triangleMultipliers = in.floats();
        multipliers = in.floats();
        scale = in.number();
    }

    private static float[] floats(double[] values, int count) {
        float[] copy = new float[count];
        for (int k = 0; k < count; k++) {
            copy[k] = (float) values[k];
        }
        return copy;
    }

    /** For one list of regions. */
    public static WarmStarts<SemidefiniteStart> store() {
        return new WarmStarts<>(new WarmStarts.Layout<>() {
            @Override
            public void write(SemidefiniteStart start, NumberWriter out) {
                out.add(start.variableOf).add(start.centre).add(start.radius).add(start.factor.length);
                for (float[] row : start.factor) {
                    out.add(row);
                }
                // A key has few enough bits for a double.
                out.add(Arrays.stream(start.keys).asDoubleStream().toArray());
                out.add(start.triangleMultipliers).add(start.multipliers).add(start.scale);
            }

            @Override
            public SemidefiniteStart read(NumberReader in) {
                return new SemidefiniteStart(in);
            }
        });
    }

    /** Whether the box has the variables and rows that this speaks of. One from a checkpoint may be of another form. */
    boolean fits(ScaledBox box) {
        boolean fits = centre.length == box.centre.length && multipliers.length >= variableOf.length + box.sides.length;
        for (int a = 0; fits && a < variableOf.length; a++) {
            fits = box.coordinateOf[variableOf[a]] != ScaledBox.ABSENT;
        }
        return fits;
    }

    public int bytes() {
        return 4 * (factor.length * variableOf.length + 3 * keys.length + multipliers.length) + 20 * centre.length;
    }
}
