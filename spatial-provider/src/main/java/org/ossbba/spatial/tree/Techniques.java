package org.ossbba.spatial.tree;

import java.util.List;
import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.semidefinite.SemidefiniteRelaxation;
import org.ossbba.engine.technique.BranchingRule;
import org.ossbba.engine.technique.Heuristic;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Propagator;
import org.ossbba.engine.technique.Reformulation;
import org.ossbba.engine.technique.Separator;
import org.ossbba.spatial.branching.Branch;
import org.ossbba.spatial.branching.Candidate;
import org.ossbba.spatial.branching.CovarianceBranching;
import org.ossbba.spatial.branching.FractionalBranching;
import org.ossbba.spatial.branching.Splits;
import org.ossbba.spatial.branching.ViolationBranching;
import org.ossbba.spatial.branching.WidestBranching;
import org.ossbba.spatial.cuts.CliqueSeparator;
import org.ossbba.spatial.cuts.ConeSeparator;
import org.ossbba.spatial.cuts.CutSelector;
import org.ossbba.spatial.cuts.FirstTangents;
import org.ossbba.spatial.cuts.GomorySeparator;
import org.ossbba.spatial.cuts.IncumbentTangents;
import org.ossbba.spatial.cuts.McCormickSeparator;
import org.ossbba.spatial.cuts.MinorSeparator;
import org.ossbba.spatial.cuts.Minors;
import org.ossbba.spatial.cuts.MirSeparator;
import org.ossbba.spatial.cuts.OddCycleSeparator;
import org.ossbba.spatial.cuts.PerspectiveSeparator;
import org.ossbba.spatial.cuts.RaySeparator;
import org.ossbba.spatial.cuts.RltSeparator;
import org.ossbba.spatial.formulation.ColumnRequest;
import org.ossbba.spatial.formulation.DiscreteVariables;
import org.ossbba.spatial.formulation.Formulation;
import org.ossbba.spatial.formulation.Squares;
import org.ossbba.spatial.heuristics.Annealing;
import org.ossbba.spatial.heuristics.Diving;
import org.ossbba.spatial.heuristics.Exchange;
import org.ossbba.spatial.heuristics.FeasibilityJump;
import org.ossbba.spatial.heuristics.FeasibilityPump;
import org.ossbba.spatial.heuristics.LocalDiving;
import org.ossbba.spatial.heuristics.LocalSearch;
import org.ossbba.spatial.heuristics.Multistart;
import org.ossbba.spatial.heuristics.NestedSearch;
import org.ossbba.spatial.heuristics.NodeSearch;
import org.ossbba.spatial.heuristics.RandomisedRounding;
import org.ossbba.spatial.heuristics.RationedHeuristic;
import org.ossbba.spatial.heuristics.RelaxationPoint;
import org.ossbba.spatial.heuristics.Rins;
import org.ossbba.spatial.heuristics.RootRounding;
import org.ossbba.spatial.heuristics.StartCompletion;
import org.ossbba.spatial.heuristics.StartRepair;
import org.ossbba.spatial.heuristics.Undercover;
import org.ossbba.spatial.propagation.DualFixing;
import org.ossbba.spatial.propagation.IntervalPropagator;
import org.ossbba.spatial.propagation.Obbt;
import org.ossbba.spatial.propagation.Propagation;
import org.ossbba.spatial.propagation.ReducedCostTightening;
import org.ossbba.spatial.relaxation.LinearRelaxation;
import org.ossbba.spatial.symmetry.SymmetryBreaking;

/** The list of this provider's techniques, each at the step where it runs and in its order. A new one is added here. */
final class Techniques {
    private Techniques() {}

    static Formulation formulation(Problem problem, boolean omitsCones, Run run) {
        List<Reformulation<Problem>> reformulations = List.of(new SymmetryBreaking(run), new Squares(omitsCones, run));
        List<ColumnRequest> requests = List.of(new Minors(run));
        return new Formulation(Reformulation.allInTurn(reformulations, problem), omitsCones, requests, run);
    }

    static List<Heuristic> beforeRoot(Formulation formulation, LocalSearch search, NestedSearch nested, Run run) {
        return List.of(
                new StartCompletion(search, run),
                new LocalDiving(formulation, search, true),
                new StartRepair(search, nested),
                new FeasibilityJump(search, null),
                new Multistart(formulation, search, run));
    }

    static List<Shortcut> shortcuts(Problem problem, Run run) {
        return List.of(new ComponentSearch(problem, run));
    }

    static Propagation propagation(
            Problem problem, DiscreteVariables discrete, Domain domain, boolean byCutoff, Run run) {
        return new Propagation(
                domain,
                discrete,
                List.of(
                        new IntervalPropagator(problem, domain, byCutoff, run),
                        new DualFixing(problem, discrete, domain, run)));
    }

    /** Those of one thread's linear relaxation. */
    static final class OnLinear {
        /** Without these the search would not converge. */
        final List<Separator> estimators;

        final List<Separator> strengthening;
        final List<Separator> againstRay;
        final List<Heuristic> heuristics;

        /** These also run between the root's rounds of cuts. */
        final List<RationedHeuristic> rationed;

        final List<Propagator> tightening;
        final List<BranchingRule<List<Candidate>>> branching;
        final List<BranchingRule<List<Candidate>>> lastResort;

        OnLinear(LinearRelaxation lp, CutSelector cuts, Splits splits, LocalSearch search, NestedSearch nested) {
            Run run = lp.run;
            estimators = List.of(
                    new McCormickSeparator(cuts),
                    new ConeSeparator(cuts),
                    new PerspectiveSeparator(cuts),
                    new IncumbentTangents(cuts),
                    new FirstTangents(cuts));
            strengthening = List.of(
                    new GomorySeparator(cuts),
                    new MirSeparator(cuts),
                    new CliqueSeparator(cuts),
                    new RltSeparator(cuts),
                    new OddCycleSeparator(cuts),
                    new MinorSeparator(cuts));
            againstRay = List.of(new RaySeparator(cuts));
            heuristics = List.of(
                    new RelaxationPoint(lp.formulation.problem, lp, run),
                    new RootRounding(search, lp),
                    new NodeSearch(search, lp));
            rationed = List.of(
                    new Diving(lp, search),
                    new FeasibilityJump(search, lp.point),
                    new FeasibilityPump(lp, search, nested),
                    new Annealing(search),
                    new Exchange(lp.formulation, search),
                    new LocalDiving(lp.formulation, search, false),
                    new Rins(lp, search, nested),
                    new Undercover(lp, search, nested));
            tightening = List.of(new ReducedCostTightening(lp), new Obbt(lp));
            branching = List.of(new FractionalBranching(splits, run), new ViolationBranching(splits, run));
            lastResort = List.of(new WidestBranching(splits, run));
        }
    }

    /** Those of one thread's semidefinite relaxation. */
    static final class OnSemidefinite {
        final List<Heuristic> heuristics;
        final List<BranchingRule<Branch>> branching;

        OnSemidefinite(
                Problem problem,
                DiscreteVariables discrete,
                SemidefiniteRelaxation relaxation,
                Domain domain,
                Node node,
                LocalSearch search,
                Run run) {
            heuristics = List.of(new RandomisedRounding(search, relaxation, node, run));
            branching = List.of(new CovarianceBranching(problem, discrete, relaxation, domain, run));
        }
    }
}
