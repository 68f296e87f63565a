package org.ossbba.engine.moves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Quadratic;

/** A point with the value and the slopes of every row there, kept up to date as single variables move. The objective is the last row. */
public final class Activities {
    public final double[] x;
    final double[] value;

    /** An entry is a variable in a row. Those of a row are consecutive. */
    public final int[] rowStart;

    public final int[] variableOf;
    public final int[] rowOf;
    public final int[][] entriesOf;
    public final double[] slope;
    final double[] curvature;

    private final List<Quadratic> bodies = new ArrayList<>();
    private final double[] linear;

    /** For each entry, the entries that its variable is multiplied by, and the coefficients. */
    private final int[] partnerStart;

    private final int[] partner;
    private final double[] coupling;
    public long work;

    Activities(Problem problem) {
        for (Constraint row : problem.rows()) {
            bodies.add(row.body());
        }
        bodies.add(problem.objective());
        x = new double[problem.size()];
        value = new double[bodies.size()];
        rowStart = new int[bodies.size() + 1];
        int most = 0;
        int products = 0;
        for (Quadratic body : bodies) {
            most += Math.min(x.length, body.linear().size() + 2 * body.size());
            products += 2 * body.size();
        }
        variableOf = new int[most];
        rowOf = new int[most];
        slope = new double[most];
        curvature = new double[most];
        linear = new double[most];
        partnerStart = new int[most + 2];
        partner = new int[products];
        coupling = new double[products];
        int[] latest = new int[x.length];
        Arrays.fill(latest, -1);
        for (int i = 0; i < bodies.size(); i++) {
            listRow(i, latest);
        }
        int[] count = new int[x.length];
        for (int e = 0; e < rowStart[bodies.size()]; e++) {
            count[variableOf[e]]++;
        }
        entriesOf = new int[x.length][];
        for (int j = 0; j < x.length; j++) {
            entriesOf[j] = new int[count[j]];
        }
        for (int e = rowStart[bodies.size()] - 1; e >= 0; e--) {
            entriesOf[variableOf[e]][--count[variableOf[e]]] = e;
        }
    }

    private void listRow(int i, int[] latest) {
        Quadratic body = bodies.get(i);
        rowStart[i + 1] = rowStart[i];
        for (int k = 0; k < body.linear().size(); k++) {
            linear[entry(i, body.linear().variable(k), latest)] = body.linear().coefficient(k);
        }
        int[] firsts = new int[body.size()];
        int[] seconds = new int[body.size()];
        for (int k = 0; k < body.size(); k++) {
            firsts[k] = entry(i, body.first(k), latest);
            seconds[k] = entry(i, body.second(k), latest);
            partnerStart[firsts[k] + 1]++;
            partnerStart[seconds[k] + 1]++;
        }
        for (int e = rowStart[i]; e < rowStart[i + 1]; e++) {
            partnerStart[e + 1] += partnerStart[e];
        }
        int[] next = Arrays.copyOfRange(partnerStart, rowStart[i], rowStart[i + 1]);
        for (int k = 0; k < 2 * body.size(); k++) {
            int own = (k % 2 == 0 ? firsts : seconds)[k / 2];
            int place = next[own - rowStart[i]]++;
            partner[place] = (k % 2 == 0 ? seconds : firsts)[k / 2];
            coupling[place] = body.coefficient(k / 2);
            curvature[own] = partner[place] == own ? coupling[place] : curvature[own];
        }
    }

    private int entry(int row, int variable, int[] latest) {
        if (latest[variable] < rowStart[row]) {
            latest[variable] = rowStart[row + 1]++;
            variableOf[latest[variable]] = variable;
            rowOf[latest[variable]] = row;
        }
        return latest[variable];
    }

    /** Computes everything afresh at the present point. */
    void recompute() {
        for (int i = 0; i < value.length; i++) {
            value[i] = bodies.get(i).valueAt(x);
        }
        for (int e = 0; e < rowStart[value.length]; e++) {
            slope[e] = linear[e];
            for (int p = partnerStart[e]; p < partnerStart[e + 1]; p++) {
                slope[e] += coupling[p] * x[variableOf[partner[p]]];
            }
        }
        work += 10L * (slope.length + partner.length);
    }

    /** How an entry's row changes if its variable takes that step. */
    double change(int entry, double step) {
        return step * (slope[entry] + curvature[entry] * step);
    }

    void move(int variable, double to) {
        double step = to - x[variable];
        x[variable] = to;
        for (int e : entriesOf[variable]) {
            value[rowOf[e]] += change(e, step);
            for (int p = partnerStart[e]; p < partnerStart[e + 1]; p++) {
                slope[partner[p]] += coupling[p] * step;
            }
            work += 10 + 3L * (partnerStart[e + 1] - partnerStart[e]);
        }
    }
}
