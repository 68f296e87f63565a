package org.ossbba.spatial.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Quadratic;

/**
 * Colour refinement: gives each variable a hash of all that is around it. No symmetry maps a variable to one of another
 * colour.
 */
final class Colouring {
    long work;

    private final Problem problem;
    private final List<Quadratic> functions = new ArrayList<>();
    private final long[] sides;

    Colouring(Problem problem) {
        this.problem = problem;
        sides = new long[problem.rows().size() + 1];
        for (Constraint row : problem.rows()) {
            sides[functions.size()] = mix(Double.doubleToLongBits(row.lower() + 0.0), row.upper());
            functions.add(row.body());
        }
        functions.add(problem.objective());
    }

    long[] first() {
        long[] colours = new long[problem.size()];
        for (int j = 0; j < colours.length; j++) {
            colours[j] = mix(mix(problem.integer()[j] ? 1 : 2, problem.lower()[j]), problem.upper()[j]);
        }
        return refined(colours);
    }

    /** What becomes of the colours once a variable has one of its own. */
    long[] singlingOut(long[] colours, int variable) {
        long[] marked = colours.clone();
        marked[variable] = mix(marked[variable], 1);
        return refined(marked);
    }

    private long[] refined(long[] start) {
        long[] colours = start;
        for (int before = 0, now = distinct(colours); now > before && now < colours.length; now = distinct(colours)) {
            before = now;
            long[] next = new long[colours.length];
            for (int j = 0; j < next.length; j++) {
                next[j] = mix(colours[j], 0);
            }
            for (int i = 0; i < sides.length; i++) {
                spread(functions.get(i), sides[i], colours, next);
            }
            colours = next;
        }
        return colours;
    }

    private void spread(Quadratic function, long ofSides, long[] colours, long[] next) {
        Linear linear = function.linear();
        long own = ofSides;
        for (int k = 0; k < linear.size(); k++) {
            own += mix(colours[linear.variable(k)], linear.coefficient(k));
        }
        for (int k = 0; k < function.size(); k++) {
            own += mix(
                    mix(colours[function.first(k)], 2) + mix(colours[function.second(k)], 2), function.coefficient(k));
        }
        for (int k = 0; k < linear.size(); k++) {
            next[linear.variable(k)] += mix(own, linear.coefficient(k));
        }
        for (int k = 0; k < function.size(); k++) {
            int i = function.first(k);
            int j = function.second(k);
            long term = mix(own + (i == j ? 1 : 2), function.coefficient(k));
            next[i] += mix(term + colours[j], 0);
            next[j] += mix(term + colours[i], 0);
        }
        work += 20 + 10L * linear.size() + 30L * function.size();
    }

    private int distinct(long[] colours) {
        long[] sorted = sorted(colours);
        int count = 0;
        for (int k = 0; k < sorted.length; k++) {
            count += k == 0 || sorted[k] != sorted[k - 1] ? 1 : 0;
        }
        return count;
    }

    long[] sorted(long[] colours) {
        long[] sorted = colours.clone();
        Arrays.sort(sorted);
        work += 50L * sorted.length;
        return sorted;
    }

    /** The first variable, an integer if possible, that shares its colour with another; or -1. */
    int firstShared(long[] colours) {
        long[] sorted = sorted(colours);
        int found = -1;
        for (int j = 0; j < colours.length && (found < 0 || !problem.integer()[found]); j++) {
            int k = Arrays.binarySearch(sorted, colours[j]);
            boolean shared =
                    (k > 0 && sorted[k - 1] == sorted[k]) || (k + 1 < sorted.length && sorted[k + 1] == sorted[k]);
            found = shared && (found < 0 || problem.integer()[j]) ? j : found;
        }
        return found;
    }

    private static long mix(long hash, double value) {
        long mixed = (hash ^ (hash >>> 31)) * 0x9e3779b97f4a7c15L + Double.doubleToLongBits(value + 0.0);
        mixed = (mixed ^ (mixed >>> 30)) * 0xbf58476d1ce4e5b9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
        return mixed ^ (mixed >>> 31);
    }
}
