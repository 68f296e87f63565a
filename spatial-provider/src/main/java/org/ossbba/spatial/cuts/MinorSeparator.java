package org.ossbba.spatial.cuts;

import java.util.List;
import org.ossbba.engine.algebra.Eigenpair;
import org.ossbba.engine.algebra.Lanczos;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.spatial.relaxation.Cut;
import org.ossbba.spatial.relaxation.CutBuffer;

/** Semidefinite cuts: a square of a linear function of a few variables is not negative. Eigenvectors give the functions. */
public final class MinorSeparator extends LinearSeparator {
    private static final double LEAST_VIOLATION = 1e-8;
    private static final int MOST_PER_MINOR = 4;

    private final List<List<Integer>> minors;

    public MinorSeparator(CutSelector selector) {
        super(Minors.NAME, new Schedule.WhilePaying(), selector);
        minors = formulation.granted(Minors.class).cliques;
    }

    @Override
    protected boolean isSlowToPay() {
        return !minors.isEmpty();
    }

    @Override
    protected int findCuts(Node node) {
        int found = 0;
        for (List<Integer> minor : minors) {
            int size = minor.size();
            // The matrix of (1, x)(1, x)', with the 1 last.
            double[][] matrix = new double[size + 1][size + 1];
            matrix[size][size] = 1;
            for (int a = 0; a < size; a++) {
                matrix[a][size] = point[minor.get(a)];
                matrix[size][a] = matrix[a][size];
                for (int b = 0; b < size; b++) {
                    matrix[a][b] = point[columns.of(minor.get(a), minor.get(b))];
                }
            }
            List<Eigenpair> pairs = Lanczos.negativePairs(matrix, size + 1, relaxation.run.clock());
            for (int k = 0; k < Math.min(MOST_PER_MINOR, pairs.size()); k++) {
                if (pairs.get(k).value() < -LEAST_VIOLATION
                        && writeSquare(minor, pairs.get(k).vector())) {
                    found += selector.consider(new Cut.Fixed(relaxation.buffer.toRow()), 0);
                }
            }
            relaxation.count(5000 + 30L * size * size * size);
        }
        return found;
    }

    private boolean writeSquare(List<Integer> minor, double[] vector) {
        for (int a = 0; a < vector.length; a++) {
            // Tiny entries would only upset the linear program.
            vector[a] = Math.abs(vector[a]) < 1e-4 ? 0 : vector[a];
        }
        CutBuffer buffer = relaxation.buffer;
        buffer.clear();
        double constant = vector[minor.size()];
        buffer.addConstant(constant, constant);
        for (int a = 0; a < minor.size(); a++) {
            buffer.add(2 * constant, vector[a], minor.get(a));
            for (int b = 0; b <= a; b++) {
                buffer.add(a == b ? vector[a] : 2 * vector[a], vector[b], columns.of(minor.get(a), minor.get(b)));
            }
        }
        return buffer.finish();
    }
}
