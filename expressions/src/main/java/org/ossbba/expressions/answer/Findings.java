package org.ossbba.expressions.answer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ossbba.expressions.tree.Statement;
import org.ossbba.spi.GlobalSolver;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.Result;
import org.ossbba.spi.Solution;
import org.ossbba.spi.Termination;
import org.ossbba.spi.Variable;
import org.ossbba.spi.Work;
import org.ossbba.spi.pool.Pool;
import org.ossbba.spi.pool.PoolSearch;

/** What the solves of a model's rewritings have shown about the model itself. */
public final class Findings {
    private static final double REFUTING_GAPS = 100;
    private static final int MOST_NAMED = 5;

    private final Statement statement;
    private final Options options;
    private final double sign;
    private final List<Solution> alternatives = new ArrayList<>();
    private final Set<String> assumptions = new LinkedHashSet<>();
    private @Nullable Candidate best;
    private double[] duals = {};
    private double bound = Double.NEGATIVE_INFINITY;
    private String fault = "";
    private Work work = Work.NONE;
    private Result latest;

    /** The solve that showed that there is no finite optimum. */
    private @Nullable Result endless;

    /**
     * Takes the first solve.
     *
     * @param exact whether its model was equivalent, and not only a relaxation
     */
    public Findings(Statement statement, Options options, Result first, boolean exact) {
        this.statement = statement;
        // The default follows the objective's terms, which a tangent no longer shows.
        this.options = options.with(Options.ABSOLUTE_GAP, first.options().get(Options.ABSOLUTE_GAP));
        sign = statement.base().sense().sign();
        latest = first;
        add(first, true, exact);
    }

    /**
     * Takes a further solve.
     *
     * @param relaxation whether its model holds every point of this one
     * @param restriction whether this one holds every point of its model
     */
    public void add(Result result, boolean relaxation, boolean restriction) {
        Work more = result.work();
        work = new Work(
                more.seconds(),
                work.seconds() == 0 ? more.setupSeconds() : work.setupSeconds(),
                work.nodes() + more.nodes(),
                more.openNodes(),
                work.relaxations() + more.relaxations(),
                work.iterations() + more.iterations());
        latest = result;
        if (relaxation && sign * result.bound() > bound) {
            bound = sign * result.bound();
            assumptions.addAll(result.assumptions());
        }
        Termination ending = result.termination();
        if (ending == Termination.UNBOUNDED
                ? restriction
                : ending == Termination.INFEASIBLE_OR_UNBOUNDED && restriction && relaxation) {
            endless = result;
        }
        if (result.solution().isPresent()) {
            Candidate point = judge(result.solution().get().values());
            fault = point.fault;
            if (fault.isEmpty() && (best == null || point.value() < best.value() || ending == Termination.UNBOUNDED)) {
                best = point;
                duals = result.duals().orElse(new double[0]);
            }
        }
        for (int k = 0; k < result.pool().size() && Pool.isWanted(options); k++) {
            feasible(result.pool().get(k).values()).ifPresent(alternatives::add);
        }
        if (best != null && isRefuted() && !new Candidate(statement, best.values, 0).fault.isEmpty()) {
            best = null;
            fault = "owes its value to the tolerance";
        }
    }

    private Candidate judge(double[] rewritten) {
        double[] values = Arrays.copyOf(rewritten, statement.base().variables().size());
        return Repair.of(statement, values, options.get(Options.FEASIBILITY_TOLERANCE));
    }

    private Optional<Solution> feasible(double[] rewritten) {
        Candidate point = judge(rewritten);
        return point.fault.isEmpty() ? Optional.of(point.solution()) : Optional.empty();
    }

    /** Looks for further points in a rewriting, if they are wanted and the best is proved. */
    void fillPool(GlobalSolver solver, Model rewritten, Monitor monitor) {
        if (!Pool.isWanted(options)) {
            return;
        }
        Result proved = result();
        if (PoolSearch.follows(proved)) {
            PoolSearch search = new PoolSearch(solver, options, monitor);
            alternatives.addAll(search.around(proved, rewritten, this::feasible));
            work = search.after(work);
            Pool pool = new Pool(proved.model(), options);
            for (Solution other : pool.sorted(alternatives)) {
                boolean isBelievable = bound - sign * other.objective() <= options.allowedGap(other.objective())
                        || new Candidate(statement, other.values(), 0).fault.isEmpty();
                if (isBelievable && pool.beats(other, proved.solution().orElseThrow())) {
                    best = judge(other.values());
                    duals = new double[0];
                    return;
                }
            }
        }
    }

    /** The options in force, with the absolute gap set. */
    public Options options() {
        return options;
    }

    public double @Nullable [] point() {
        return best == null ? null : best.values;
    }

    public long nodes() {
        return work.nodes();
    }

    /** Whether a further solve is needless, or a limit forbids it. */
    public boolean areFinal() {
        return endless != null || isInfeasible() || isClosed() || latest.limit().isPresent();
    }

    private boolean isInfeasible() {
        return best == null && bound == Double.POSITIVE_INFINITY;
    }

    private boolean isClosed() {
        return best != null && best.value() - bound <= options.allowedGap(best.value());
    }

    /** A point far beyond the bound shows that bound to be false, unless it needs the tolerance. */
    private boolean isRefuted() {
        return best != null && bound - best.value() > REFUTING_GAPS * options.allowedGap(best.value());
    }

    public Result result() {
        Model shown = best == null ? Candidate.relaxed(statement) : best.tangents;
        if (endless != null) {
            return withoutEnd(endless, shown);
        }
        Result.Builder result = builderFor(shown);
        assumptions.forEach(result::assumption);
        if (isInfeasible()) {
            return result.infeasible("No point meets all constraints and lies in the domain of all functions.");
        }
        if (best != null) {
            alternatives.forEach(result::alternative);
            result.point(best.values);
            Duals.at(best, duals).ifPresent(result::duals);
        }
        if (isRefuted()) {
            return result.numericalTrouble(
                    "A feasible point beats the bound of the rewritten model; give the variables tighter bounds or other units.");
        }
        result.bound(sign * (best == null ? bound : Math.min(bound, best.value())));
        if (isClosed()) {
            return result.optimal();
        }
        if (latest.limit().isPresent()) {
            return result.limitReached(latest.limit().get(), inOwnTerms(latest));
        }
        return result.numericalTrouble(trouble());
    }

    private String trouble() {
        if (latest.termination() == Termination.NUMERICAL_TROUBLE) {
            return inOwnTerms(latest);
        }
        return (fault.isEmpty()
                        ? "On the model as written the gap stays open"
                        : "The best point of the rewritten model " + fault)
                + "; keep denominators and the arguments of roots away from 0 by bounds, or raise the gap or feastol.";
    }

    /** A provider's advice may name variables or rows that the user never wrote. */
    private String inOwnTerms(Result result) {
        Model solved = result.model();
        String detail = result.detail();
        boolean foreign = solved.variables().stream()
                        .skip(statement.base().variables().size())
                        .anyMatch(added -> detail.contains(added.name()))
                || solved.rows().stream()
                        .skip(statement.base().rows().size())
                        .anyMatch(added -> detail.contains(added.name()));
        if (!foreign) {
            return detail;
        }
        List<String> unbounded = statement.base().variables().stream()
                .filter(variable -> Double.isInfinite(variable.upper() - variable.lower()))
                .map(Variable::name)
                .limit(MOST_NAMED)
                .toList();
        return (result.limit().isPresent() ? "A limit was reached. " : "") + "The rewritten model is hard to bound; "
                + (unbounded.isEmpty()
                        ? "keep denominators away from 0 by bounds."
                        : "give finite bounds to variables such as " + String.join(", ", unbounded) + ".");
    }

    /** Every point of the ray's shadow is feasible, but a tangent can confirm that only where it is the function itself. */
    private Result withoutEnd(Result proof, Model shown) {
        if (proof.ray().isPresent()
                && best != null
                && fault.isEmpty()
                && statement.addends().isEmpty()) {
            return builderFor(shown)
                    .point(best.values)
                    .unbounded(Arrays.copyOf(proof.ray().get(), best.values.length), proof.detail());
        }
        return builderFor(Candidate.relaxed(statement))
                .infeasibleOrUnbounded(
                        proof.ray().isPresent()
                                ? "The model is feasible, and the objective improves without end."
                                : proof.detail());
    }

    private Result.Builder builderFor(Model shown) {
        return latest.builderFor(shown, options).work(work).statistics(latest.statistics());
    }
}
