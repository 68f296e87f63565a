package org.ossbba.engine.curvature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.ossbba.engine.algebra.DisjointSets;
import org.ossbba.spi.Quadratic;

/** Variables that a quadratic form couples, with its symmetric matrix over them. Nobody writes to its arrays. */
public final class Block {
    final int[] variables;
    final double[][] matrix;
    /** With t the step from any point, t'Mt is at least the sum of convexity[k] t[k]^2. */
    final double[] convexity;
    /** Bounds on the entries before any cancelled: each is at most root[i] * root[j]. */
    final double[] root;

    Block(int[] variables) {
        this.variables = variables;
        matrix = new double[variables.length][variables.length];
        convexity = new double[variables.length];
        root = new double[variables.length];
    }

    /** The indices, increasing. */
    public int[] variables() {
        return variables;
    }

    public double[][] matrix() {
        return matrix;
    }

    /** The square root of a bound on the sum of the terms' absolute values at x. */
    double reach(double[] x) {
        double sum = 0;
        for (int k = 0; k < variables.length; k++) {
            sum += root[k] * Math.abs(x[variables[k]]);
        }
        return sum;
    }

    /** The number of variables in the largest block of a function, found without building any. */
    public static int largestIn(Quadratic function) {
        int largest = 0;
        for (int[] group : new Groups(function).members) {
            largest = Math.max(largest, group.length);
        }
        return largest;
    }

    /** The connected blocks of a multiple of a function's quadratic terms. */
    static List<Block> of(Quadratic function, double factor) {
        Groups groups = new Groups(function);
        List<Block> blocks = new ArrayList<>();
        for (int[] group : groups.members) {
            blocks.add(new Block(group));
        }
        for (int k = 0; k < function.size(); k++) {
            int first = groups.localIndex(function.first(k));
            int i = groups.place[first];
            int j = groups.place[groups.localIndex(function.second(k))];
            double[][] matrix = blocks.get(groups.group[first]).matrix;
            matrix[i][j] = factor * function.coefficient(k) * (i == j ? 1 : 0.5);
            matrix[j][i] = matrix[i][j];
        }
        return blocks;
    }

    /** Union-find over the variables of the terms, at a cost that does not grow with the rest of the model. */
    private static final class Groups {
        final List<int[]> members = new ArrayList<>();
        final int[] group;
        final int[] place;
        private final int[] used;

        Groups(Quadratic function) {
            BitSet present = new BitSet();
            for (int k = 0; k < function.size(); k++) {
                present.set(function.first(k));
                present.set(function.second(k));
            }
            used = new int[present.cardinality()];
            DisjointSets sets = new DisjointSets(used.length);
            for (int k = 0; k < used.length; k++) {
                used[k] = present.nextSetBit(k == 0 ? 0 : used[k - 1] + 1);
            }
            for (int k = 0; k < function.size(); k++) {
                sets.unite(localIndex(function.first(k)), localIndex(function.second(k)));
            }
            group = new int[used.length];
            place = new int[used.length];
            int[] sizes = new int[used.length];
            int count = 0;
            for (int k = 0; k < used.length; k++) {
                int root = sets.leaderOf(k);
                group[k] = root == k ? count++ : group[root];
                place[k] = sizes[group[k]]++;
            }
            for (int k = 0; k < used.length; k++) {
                if (place[k] == 0) {
                    members.add(new int[sizes[group[k]]]);
                }
                members.get(group[k])[place[k]] = used[k];
            }
        }

        int localIndex(int variable) {
            return variable < used.length && used[variable] == variable
                    ? variable
                    : Arrays.binarySearch(used, variable);
        }
    }
}
