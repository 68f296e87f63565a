package org.ossbba.spatial.cuts;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.domain.Probe;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.spatial.formulation.LinearRow;
import org.ossbba.spatial.relaxation.Cut;
import org.ossbba.spatial.relaxation.CutBuffer;

/**
 * Cliques: of literals that exclude each other in pairs, at most one holds. A literal is a binary with a value, numbered
 * 2j for 0 and 2j + 1 for 1. Probing finds what it excludes, when that is first wanted.
 */
public final class CliqueSeparator extends LinearSeparator {
    private static final long MOST_PROBING = 100_000_000;
    private static final long MOST_WORK = 10_000_000;
    private static final int MOST_CUTS = 100;
    private static final double LEAST_VIOLATION = 0.02;

    private final Map<Integer, BitSet> conflicts = new HashMap<>();
    private @Nullable Probe probe;

    public CliqueSeparator(CutSelector selector) {
        super("cliques", new Schedule.WhilePaying(), selector);
    }

    @Override
    protected int findCuts(Node node) {
        Problem problem = formulation.problem;
        int found = 0;
        BitSet covered = new BitSet();
        long end = relaxation.work() + MOST_WORK;
        for (int literal = 0; literal < 2 * problem.size() && found < MOST_CUTS && relaxation.work() < end; literal++) {
            if (problem.isBinary(literal / 2)
                    && value(literal) > 0.05
                    && value(literal) < 0.95
                    && !covered.get(literal)) {
                BitSet clique = violatedClique(literal);
                if (!clique.isEmpty()) {
                    covered.or(clique);
                    found += selector.consider(new Cut.Fixed(rowOf(clique)), 0);
                }
            }
        }
        return found;
    }

    private double value(int literal) {
        return literal % 2 == 1 ? point[literal / 2] : 1 - point[literal / 2];
    }

    /** Grows a clique by the literals of greatest value. Returns none if the point meets its inequality. */
    private BitSet violatedClique(int first) {
        BitSet clique = new BitSet();
        BitSet candidates = (BitSet) conflictsOf(first).clone();
        double weight = 0;
        for (int next = first; next >= 0; ) {
            clique.set(next);
            weight += value(next);
            candidates.and(conflictsOf(next));
            next = -1;
            double reachable = weight;
            for (int k = candidates.nextSetBit(0); k >= 0; k = candidates.nextSetBit(k + 1)) {
                next = next < 0 || value(k) > value(next) ? k : next;
                reachable += value(k);
                relaxation.count(10);
            }
            if (reachable < 1 + LEAST_VIOLATION) {
                return new BitSet();
            }
        }
        return clique;
    }

    private BitSet conflictsOf(int literal) {
        BitSet known = conflicts.get(literal);
        if (known != null) {
            return known;
        }
        Problem problem = formulation.problem;
        if (probe == null) {
            probe = new Probe(
                    problem, new Domain(problem.lower(), problem.upper()), relaxation.run.feasibilityTolerance() / 2);
        }
        BitSet excluded = new BitSet();
        long before = probe.work();
        if (before < MOST_PROBING) {
            for (Map.Entry<Integer, Probe.Interval> implied : probe.implications(literal / 2, literal % 2 == 1)
                    .orElse(Map.of())
                    .entrySet()) {
                int j = implied.getKey();
                if (probe.isBinary(j) && j != literal / 2) {
                    excluded.set(implied.getValue().upper() == 0 ? 2 * j + 1 : 2 * j);
                }
            }
        }
        relaxation.count(probe.work() - before);
        conflicts.put(literal, excluded);
        return excluded;
    }

    private LinearRow rowOf(BitSet clique) {
        CutBuffer buffer = relaxation.buffer;
        buffer.clear();
        buffer.addConstant(1, 1);
        for (int k = clique.nextSetBit(0); k >= 0; k = clique.nextSetBit(k + 1)) {
            buffer.add(k % 2 == 1 ? -1 : 1, k / 2, 0.0);
            buffer.addConstant(-1, k % 2 == 1 ? 0 : 1);
        }
        return buffer.toRow();
    }
}
