package org.ossbba.ojalgo;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Variable;

/**
 * The limits of a model's variables and rows as the user wrote them. Presolve overwrites them with what follows from the
 * rows, which need not follow once the user has changed the model.
 *
 * <p>A limit counts as presolve's only while it is the very object noted here, so any that the user sets is the user's.
 */
final class WrittenLimits {
    private static final Map<ExpressionsBasedModel, WrittenLimits> BY_MODEL =
            Collections.synchronizedMap(new WeakHashMap<>());
    private static final Set<String> STEPS_OF_A_SOLVE = Set.of("scanEntities", "getIntegration");

    // By a variable's index or a row's name, since a row would keep its model from being collected.
    private final Map<Object, Change> changes = new HashMap<>();
    /** The written limits while a presolve runs. */
    private final Map<Object, Range> watched = new HashMap<>();

    /** A limit is null where there is none. */
    record Range(@Nullable BigDecimal lower, @Nullable BigDecimal upper) {
        static Range of(ModelEntity<?> entity) {
            return new Range(entity.getLowerLimit(), entity.getUpperLimit());
        }

        boolean isPoint() {
            return lower != null && upper != null && lower.compareTo(upper) == 0;
        }

        private BigDecimal nearest(BigDecimal value) {
            BigDecimal raised = lower == null ? value : value.max(lower);
            return upper == null ? raised : raised.min(upper);
        }

        private Range including(BigDecimal value) {
            return new Range(lower == null ? null : lower.min(value), upper == null ? null : upper.max(value));
        }

        /** Equal limits that nobody else holds. */
        private Range unshared() {
            return new Range(copy(lower), copy(upper));
        }

        private static @Nullable BigDecimal copy(@Nullable BigDecimal limit) {
            return limit == null ? null : new BigDecimal(limit.unscaledValue(), limit.scale());
        }

        private void applyTo(ModelEntity<?> entity) {
            entity.lower(lower);
            entity.upper(upper);
        }
    }

    private record Change(Range written, Range presolved) {}

    private WrittenLimits() {}

    /** Where presolve has not been watched, the limits are taken as they stand. */
    static WrittenLimits of(ExpressionsBasedModel model) {
        return BY_MODEL.getOrDefault(model, new WrittenLimits());
    }

    @SuppressWarnings("ReferenceEquality")
    Range of(ModelEntity<?> entity) {
        Range now = Range.of(entity);
        Change change = changes.get(key(entity));
        // One object on both sides comes from level(), even if the user took it from presolve's result.
        if (change == null || now.lower == now.upper) {
            return now;
        }
        return new Range(
                now.lower != null && now.lower == change.presolved.lower ? change.written.lower : now.lower,
                now.upper != null && now.upper == change.presolved.upper ? change.written.upper : now.upper);
    }

    /**
     * Takes back what earlier solves derived, so that presolve starts from the user's model. A row that presolve has
     * hidden cannot be shown again, and ojAlgo's solvers rely on the bounds that imply it, so those stay. So do the rounded
     * limits of rows, which ojAlgo rounds only once and then relies on.
     *
     * @return whether this presolve is watched, so that its changes can be taken back too
     */
    static boolean beforePresolve(ExpressionsBasedModel model) {
        if (!isSolving()) {
            return false;
        }
        WrittenLimits limits = BY_MODEL.computeIfAbsent(model, unseen -> new WrittenLimits());
        BitSet needed = limits.changes.isEmpty() ? new BitSet() : variablesOfHiddenRows(model);
        limits.watched.clear();
        for (ModelEntity<?> entity : entities(model)) {
            if (entity instanceof Variable variable && !needed.get(model.indexOf(variable))) {
                limits.restore(variable);
            }
            limits.watched.put(key(entity), limits.of(entity));
        }
        // Renews the set that the later steps of presolve have been handed already.
        model.getFixedVariables();
        return true;
    }

    /** Notes the changes so far, in case presolve goes on to answer alone. */
    static void duringPresolve(ExpressionsBasedModel model) {
        WrittenLimits limits = of(model);
        for (ModelEntity<?> entity : entities(model)) {
            Range written = limits.watched.get(key(entity));
            if (written != null && !written.equals(Range.of(entity))) {
                limits.note(entity, written, Range.of(entity));
            }
        }
    }

    static void afterPresolve(ExpressionsBasedModel model) {
        WrittenLimits limits = of(model);
        if (!limits.watched.isEmpty() && isSolving()) {
            duringPresolve(model);
        }
        limits.watched.clear();
    }

    /** Widens presolve's bounds just enough for a point, which ojAlgo would otherwise cut to fit them. */
    void makeRoom(ExpressionsBasedModel model, double[] point) {
        for (Variable variable : model.getVariables()) {
            if (changes.containsKey(key(variable))) {
                Range written = of(variable);
                // With no decimals, or ojAlgo would round an integer's bound into an object of its own.
                BigDecimal value = written.nearest(
                        BigDecimal.valueOf(point[model.indexOf(variable)]).stripTrailingZeros());
                note(variable, written, Range.of(variable).including(value));
            }
        }
    }

    private void restore(Variable variable) {
        Range written = of(variable);
        if (changes.remove(key(variable)) != null) {
            boolean wasFixed = variable.isEqualityConstraint();
            written.applyTo(variable);
            if (wasFixed && !written.isPoint()) {
                // Presolve fixes an unused variable only if it has no value.
                variable.setValue(null);
            }
        }
    }

    private void note(ModelEntity<?> entity, Range written, Range presolved) {
        Range own = presolved.unshared();
        own.applyTo(entity);
        changes.put(key(entity), new Change(written, own));
    }

    private static BitSet variablesOfHiddenRows(ExpressionsBasedModel model) {
        Set<String> shown = new HashSet<>();
        model.constraints().forEach(row -> shown.add(row.getName()));
        BitSet variables = new BitSet();
        for (Expression row : model.getExpressions()) {
            if (row.isConstraint() && !shown.contains(row.getName())) {
                row.getLinearKeySet().forEach(variable -> variables.set(variable.index));
            }
        }
        return variables;
    }

    /**
     * Whether minimise() or maximise() is the caller. Only there do presolve and the choice of a solver follow each
     * other directly; after simplify() or before prepare() the user may change limits in between.
     */
    private static boolean isSolving() {
        return StackWalker.getInstance()
                .walk(frames -> frames.filter(
                                frame -> frame.getClassName().equals(ExpressionsBasedModel.class.getName()))
                        .map(StackWalker.StackFrame::getMethodName)
                        .filter(method -> !STEPS_OF_A_SOLVE.contains(method))
                        .findFirst())
                .equals(Optional.of("optimise"));
    }

    private static List<ModelEntity<?>> entities(ExpressionsBasedModel model) {
        List<ModelEntity<?>> entities = new ArrayList<>(model.getVariables());
        entities.addAll(model.getExpressions());
        return entities;
    }

    private static Object key(ModelEntity<?> entity) {
        return entity instanceof Variable variable ? variable.getIndex() : entity.getName();
    }
}
