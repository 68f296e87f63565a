package org.ossbba.engine.curvature;

import java.util.List;
import org.ossbba.engine.algebra.Kernels;

/** A positive semidefinite form x'Mx, as dense blocks. Immutable. */
public final class ConvexForm {
    public static final ConvexForm ZERO = new ConvexForm(List.of());

    private final List<Block> blocks;
    private final int largestBlock;
    private final long entries;

    ConvexForm(List<Block> blocks) {
        this.blocks = List.copyOf(blocks);
        int largest = 0;
        long count = 0;
        for (Block block : blocks) {
            largest = Math.max(largest, block.variables.length);
            count += (long) block.variables.length * block.variables.length;
        }
        largestBlock = largest;
        entries = count;
    }

    public List<Block> blocks() {
        return blocks;
    }

    public boolean isZero() {
        return blocks.isEmpty();
    }

    public int largestBlock() {
        return largestBlock;
    }

    /** About the number of its eigenvalues that matter: the square of their sum, over the sum of their squares. */
    public double effectiveRank() {
        double trace = 0;
        double squares = Double.MIN_NORMAL;
        for (Block block : blocks) {
            for (int k = 0; k < block.matrix.length; k++) {
                trace += block.matrix[k][k];
                squares += Kernels.dot(block.matrix[k], block.matrix[k], block.matrix.length);
            }
        }
        return trace * trace / squares;
    }

    public long entries() {
        return entries;
    }

    /**
     * Adds a multiple of the gradient at x to a vector, and bounds on its terms to another.
     *
     * @param scratch two rows of at least {@link #largestBlock()} entries
     * @return the form's value at x
     */
    public double addGradient(double[] x, double factor, double[] gradient, double[] magnitude, double[][] scratch) {
        double[] local = scratch[0];
        double[] image = scratch[1];
        double value = 0;
        for (int b = 0; b < blocks.size(); b++) {
            Block block = blocks.get(b);
            int size = block.variables.length;
            double reach = block.reach(x);
            for (int k = 0; k < size; k++) {
                local[k] = x[block.variables[k]];
                image[k] = 0;
            }
            Kernels.combine(image, local, block.matrix, size, 0, size);
            value += Kernels.dot(image, local, size);
            for (int k = 0; k < size; k++) {
                gradient[block.variables[k]] += 2 * factor * image[k];
                magnitude[block.variables[k]] += 2 * Math.abs(factor) * block.root[k] * reach;
            }
        }
        return value;
    }

    /** A bound on the sum of the terms' absolute values at x. */
    public double magnitude(double[] x) {
        double sum = 0;
        for (int b = 0; b < blocks.size(); b++) {
            double reach = blocks.get(b).reach(x);
            sum += reach * reach;
        }
        return sum;
    }

    /** Adds a multiple of the curvature that each variable is sure to have on its own. */
    public void addConvexity(double factor, double[] convexity) {
        for (int b = 0; b < blocks.size(); b++) {
            Block block = blocks.get(b);
            for (int k = 0; k < block.variables.length; k++) {
                convexity[block.variables[k]] += factor * block.convexity[k];
            }
        }
    }

    /** Adds a multiple of the Hessian 2M to the leading part of a dense matrix. */
    public void addHessian(double factor, double[][] hessian) {
        for (int b = 0; b < blocks.size(); b++) {
            Block block = blocks.get(b);
            int size = block.variables.length;
            for (int i = 0; i < size; i++) {
                double[] row = hessian[block.variables[i]];
                if (block.variables[size - 1] == size - 1) {
                    Kernels.add(row, 2 * factor, block.matrix[i], 0, size);
                } else {
                    for (int j = 0; j < size; j++) {
                        row[block.variables[j]] += 2 * factor * block.matrix[i][j];
                    }
                }
            }
        }
    }
}
