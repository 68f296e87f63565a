package org.ossbba.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ossbba.conformance.Subject.test;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.DynamicTest;
import org.ossbba.spi.Assessment;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.Result;
import org.ossbba.spi.Row;
import org.ossbba.spi.Termination;
import org.ossbba.spi.UnsupportedModelException;

/** Each known case is solved rightly or refused. */
final class VerdictChecks {
    /** A point within a gap of 1e-4 can lie 1e-2 from the optimum, and its multipliers as far from theirs. */
    private static final double DUAL_TOLERANCE = 0.05;

    private final Subject subject;
    private final boolean reportsDuals;
    private final Set<String> unsettled;

    VerdictChecks(Subject subject, boolean reportsDuals, Set<String> unsettled) {
        this.subject = subject;
        this.reportsDuals = reportsDuals;
        this.unsettled = unsettled;
    }

    List<DynamicTest> tests() {
        List<DynamicTest> tests = new ArrayList<>();
        for (Case problem : KnownCases.all()) {
            tests.add(test(problem.name(), () -> check(problem)));
        }
        tests.add(test("a wide gap leaves the bound valid", this::wideGap));
        tests.add(test("the unsettled cases exist", this::unsettledExist));
        return tests;
    }

    void check(Case problem) {
        Assessment assessment = subject.provider().assess(problem.model(), subject.options());
        assertFalse(assessment.reason().isBlank(), "the assessment gives no reason");
        if (assessment instanceof Assessment.Declined) {
            GuardedSolve solve = subject.start(problem, subject.options(), Monitor.silent());
            assertThrows(UnsupportedModelException.class, solve::result, "a declined model must be refused");
            return;
        }
        Result result = subject.solve(problem, subject.options());
        assertEquals(subject.provider().name(), result.provider(), "the result's provider");
        assertFalse(result.detail().isBlank(), "the result has no detail");
        if (!unsettled.contains(problem.name())) {
            assertTrue(verdicts(problem).contains(result.termination()), "no proof: got " + result);
        }
        if (result.termination() == Termination.OPTIMAL && !problem.duals().isEmpty()) {
            checkDuals(problem, result);
        }
    }

    private static Set<Termination> verdicts(Case problem) {
        return switch (problem.known()) {
            case INFEASIBLE -> Set.of(Termination.INFEASIBLE, Termination.INFEASIBLE_OR_UNBOUNDED);
            case UNBOUNDED -> Set.of(Termination.UNBOUNDED, Termination.INFEASIBLE_OR_UNBOUNDED);
            case OPTIMUM, FEASIBLE_POINT, POINT_WITHIN_TOLERANCE -> Set.of(Termination.OPTIMAL);
        };
    }

    private void checkDuals(Case problem, Result result) {
        if (result.duals().isEmpty()) {
            assertFalse(reportsDuals, "no duals; override reportsDuals() if the provider has none");
            return;
        }
        for (Row row : problem.model().rows()) {
            double expected = problem.duals().get(row.index());
            assertEquals(
                    expected,
                    result.dual(row).orElseThrow(),
                    DUAL_TOLERANCE * Math.max(1, Math.abs(expected)),
                    "wrong dual of row " + row);
        }
    }

    /** A search that stops on the gap must not move its bound up to its point. */
    private void wideGap() {
        Options wide = subject.options().with(Options.RELATIVE_GAP, 0.9).with(Options.ABSOLUTE_GAP, 5.0);
        for (Case problem : subject.smallCases()) {
            if (problem.hasFiniteOptimum() && !unsettled.contains(problem.name())) {
                assertEquals(Termination.OPTIMAL, subject.solve(problem, wide).termination(), problem.name());
            }
        }
    }

    private void unsettledExist() {
        List<String> names = KnownCases.all().stream().map(Case::name).toList();
        for (String name : unsettled) {
            assertTrue(names.contains(name), "there is no case \"" + name + "\" among " + names);
        }
    }
}
