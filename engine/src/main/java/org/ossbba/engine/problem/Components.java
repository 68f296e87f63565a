package org.ossbba.engine.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ossbba.engine.algebra.DisjointSets;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Quadratic;

/** The independent parts of a problem: no row and no product holds variables of two. Lone variables share one part. */
public final class Components {
    /** Beyond this, parts are put together. */
    private static final int MOST = 300;

    private final Problem problem;
    private final int[] partOf;

    /** A variable's index within its part. */
    private final int[] place;

    private final int[] sizes;
    private final int linked;

    public Components(Problem problem) {
        this.problem = problem;
        DisjointSets sets = new DisjointSets(problem.size());
        for (int k = 0; k < problem.objective().size(); k++) {
            sets.unite(problem.objective().first(k), problem.objective().second(k));
        }
        for (Constraint row : problem.rows()) {
            Quadratic body = row.body();
            for (int k = 0; k < body.linear().size(); k++) {
                sets.unite(anyVariable(body), body.linear().variable(k));
            }
            for (int k = 0; k < body.size(); k++) {
                sets.unite(anyVariable(body), body.first(k));
                sets.unite(anyVariable(body), body.second(k));
            }
        }
        int[] members = new int[problem.size()];
        for (int j = 0; j < problem.size(); j++) {
            members[sets.leaderOf(j)]++;
        }
        partOf = new int[problem.size()];
        place = new int[problem.size()];
        int[] counts = new int[MOST];
        int next = 0;
        int lone = -1;
        for (int j = 0; j < problem.size(); j++) {
            lone = members[j] == 1 && lone < 0 ? next++ % MOST : lone;
            partOf[j] = members[j] == 1 ? lone : members[j] > 1 ? next++ % MOST : partOf[sets.leaderOf(j)];
            place[j] = counts[partOf[j]]++;
        }
        sizes = Arrays.copyOf(counts, Math.min(next, MOST));
        linked = next - (lone < 0 ? 0 : 1);
    }

    private static int anyVariable(Quadratic function) {
        return function.size() > 0
                ? function.first(0)
                : function.linear().size() > 0 ? function.linear().variable(0) : 0;
    }

    /** Whether at least two parts have more than lone variables. */
    public boolean areSeveral() {
        return linked > 1;
    }

    /** The objective's constant is in none of them. */
    public List<Model> models() {
        List<Model.Builder> builders = new ArrayList<>();
        for (int p = 0; p < sizes.length; p++) {
            builders.add(Model.builder());
        }
        for (int j = 0; j < partOf.length; j++) {
            if (problem.integer()[j]) {
                builders.get(partOf[j]).integer("x" + j, problem.lower()[j], problem.upper()[j]);
            } else {
                builders.get(partOf[j]).variable("x" + j, problem.lower()[j], problem.upper()[j]);
            }
        }
        for (int i = 0; i < problem.rows().size(); i++) {
            Constraint row = problem.rows().get(i);
            int part = partOf[anyVariable(row.body())];
            builders.get(part).between("row" + i, row.lower(), termsIn(part, row.body()), row.upper());
        }
        List<Model> models = new ArrayList<>();
        for (Model.Builder builder : builders) {
            models.add(builder.minimise(termsIn(models.size(), problem.objective()))
                    .build());
        }
        return models;
    }

    private Quadratic termsIn(int part, Quadratic function) {
        Quadratic.Builder sum = Quadratic.builder();
        Linear linear = function.linear();
        for (int k = 0; k < linear.size(); k++) {
            if (partOf[linear.variable(k)] == part) {
                sum.add(linear.coefficient(k), place[linear.variable(k)]);
            }
        }
        for (int k = 0; k < function.size(); k++) {
            if (partOf[function.first(k)] == part) {
                sum.add(function.coefficient(k), place[function.first(k)], place[function.second(k)]);
            }
        }
        return sum.build();
    }

    /** A point of the whole problem as one point of each part. */
    public double[][] split(double[] point) {
        double[][] parts = new double[sizes.length][];
        for (int p = 0; p < parts.length; p++) {
            parts[p] = new double[sizes[p]];
        }
        for (int j = 0; j < partOf.length; j++) {
            parts[partOf[j]][place[j]] = point[j];
        }
        return parts;
    }

    public double[] join(double[][] parts) {
        double[] point = new double[partOf.length];
        for (int j = 0; j < point.length; j++) {
            point[j] = parts[partOf[j]][place[j]];
        }
        return point;
    }
}
