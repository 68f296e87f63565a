package org.ossbba.ojalgo;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ojalgo.array.ArrayR256;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ossbba.spi.Model;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Sense;
import org.ossbba.spi.UnsupportedModelException;

/** Copies an ojAlgo model. Fixed variables stay in it, so that both sides number the variables alike. */
final class Translation {
    /** The name of the row that ojAlgo adds for an ordered set with neighbours, the only trace of it in the model. */
    private static final Pattern ORDERED_SET = Pattern.compile("SOS(?!1-)\\d+-\\[");

    /**
     * Limits from here on mean that there is none. ojAlgo's setters throw on an infinite double, so its users write the
     * largest finite one, and presolve divides that by coefficients on its way into other bounds.
     */
    private static final double NO_LIMIT = 1e250;

    private Translation() {}

    /** With no sense, ojAlgo minimises. */
    static Model of(
            ExpressionsBasedModel source, Optimisation.@Nullable Sense sense, Optimisation.@Nullable Result start) {
        Model.Builder model = Model.builder();
        WrittenLimits written = WrittenLimits.of(source);
        boolean relaxed = isRelaxed(source);
        for (Variable variable : source.getVariables()) {
            WrittenLimits.Range bounds = written.of(variable);
            var copy = variable.isInteger() && !relaxed
                    ? model.integer(variable.getName(), lower(bounds), upper(bounds))
                    : model.variable(variable.getName(), lower(bounds), upper(bounds));
            BigDecimal value = start == null ? variable.getValue() : start.get(copy.index());
            if (value != null) {
                model.start(copy, value.doubleValue());
            }
        }
        for (Expression row : rows(source)) {
            if (ORDERED_SET.matcher(row.getName()).lookingAt()) {
                throw new UnsupportedModelException("special ordered sets are not supported: " + row.getName());
            }
            model.between(row.getName(), lower(written.of(row)), terms(row).build(), upper(written.of(row)));
        }
        Expression objective = source.objective();
        double constant =
                objective.evaluate(ArrayR256.make(source.countVariables())).doubleValue();
        return model.objective(
                        sense == Optimisation.Sense.MAX ? Sense.MAXIMISE : Sense.MINIMISE,
                        terms(objective).constant(constant).build())
                .build();
    }

    /** Not constraints(): a row that presolve once found redundant stays hidden there, however the model changes. */
    static List<Expression> rows(ExpressionsBasedModel source) {
        return source.getExpressions().stream()
                .filter(Expression::isConstraint)
                .sorted()
                .toList();
    }

    /**
     * ojAlgo shows this only by overlooking an integer that is not fixed, so if all are, one is freed for a moment. A
     * copy would not do: making one rounds the limits of the original's rows.
     */
    private static boolean isRelaxed(ExpressionsBasedModel source) {
        Variable integer = source.getVariables().stream()
                .filter(Variable::isInteger)
                .findFirst()
                .orElse(null);
        if (integer == null || source.isAnyVariableDeclaredInteger()) {
            return !source.isAnyVariableInteger();
        }
        BigDecimal level = integer.getUpperLimit();
        integer.upper(level.add(BigDecimal.ONE));
        boolean relaxed = !source.isAnyVariableInteger();
        integer.upper(level);
        return relaxed;
    }

    /** The entries (i, j) and (j, i) are separate terms in ojAlgo, with no factor of one half. */
    static Quadratic.Builder terms(Expression expression) {
        Quadratic.Builder sum = Quadratic.builder();
        for (var term : expression.getLinearEntrySet()) {
            sum.add(term.getValue().doubleValue(), term.getKey().index);
        }
        for (var term : expression.getQuadraticEntrySet()) {
            sum.add(term.getValue().doubleValue(), term.getKey().row, term.getKey().column);
        }
        return sum;
    }

    private static double lower(WrittenLimits.Range range) {
        BigDecimal limit = range.lower();
        return limit == null || limit.doubleValue() <= -NO_LIMIT ? Double.NEGATIVE_INFINITY : limit.doubleValue();
    }

    private static double upper(WrittenLimits.Range range) {
        BigDecimal limit = range.upper();
        return limit == null || limit.doubleValue() >= NO_LIMIT ? Double.POSITIVE_INFINITY : limit.doubleValue();
    }
}
