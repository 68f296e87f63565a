package org.ossbba.engine.technique;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.statistics.Role;

/**
 * Proposes how to split a node. Rules are asked in order until one has a proposal.
 *
 * @param <B> what it proposes
 */
public abstract class BranchingRule<B> extends Technique {
    protected BranchingRule(String name, Schedule schedule, Run run) {
        super(name, Role.BRANCHING, schedule, run);
    }

    /** Returns null to leave the node to the next rule. */
    protected abstract @Nullable B propose(Node node);

    /** The proposal of the first rule that is due and has one, or null. */
    public static <B> @Nullable B firstProposal(List<BranchingRule<B>> rules, Node node) {
        B proposal = null;
        for (int k = 0; k < rules.size() && proposal == null; k++) {
            BranchingRule<B> rule = rules.get(k);
            if (rule.plan(node)) {
                long start = rule.tally.start();
                proposal = rule.propose(node);
                rule.tally.stop(start, proposal != null);
            }
        }
        return proposal;
    }
}
