package org.ossbba.certificate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Product;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Row;
import org.ossbba.spi.Variable;

/** A direction, checked exactly. Its entries are whole, so whole multiples of it keep integer variables whole. */
final class Ray {
    private final Model model;
    private final Evaluation direction;

    Ray(Model model, Exact[] entries) {
        this.model = model;
        direction = new Evaluation(entries, Exact.ZERO);
    }

    /**
     * Checks that it leads from a point to ever better ones. A slope that depends on the point must hold at an exactly
     * feasible one: xy falls without end along y from x = -1e-9, although x may have to be at least 0.
     */
    void checkFrom(Evaluation point) {
        for (Variable variable : model.variables()) {
            int step = direction.numerators[variable.index()].signum();
            if (step != 0 && Double.isFinite(step > 0 ? variable.upper() : variable.lower())) {
                throw new Flaw("the ray leaves the bounds of variable " + variable.name());
            }
        }
        List<Trend> rows = new ArrayList<>();
        Trend objective = new Trend(model.objective());
        boolean dependsOnPoint = objective.dependsOnPoint();
        for (Row row : model.rows()) {
            Trend trend = new Trend(row.body());
            rows.add(trend);
            dependsOnPoint |= (Double.isFinite(row.lower()) || Double.isFinite(row.upper())) && trend.dependsOnPoint();
        }
        Evaluation start = dependsOnPoint ? Repair.near(model, point) : point;
        for (Row row : model.rows()) {
            Trend trend = rows.get(row.index());
            int slope = trend.slopeAt(trend.curvature == 0 ? start : point);
            if ((Double.isFinite(row.upper()) && Math.max(slope, trend.curvature) > 0)
                    || (Double.isFinite(row.lower()) && Math.min(slope, trend.curvature) < 0)) {
                throw new Flaw("the ray moves towards a side of row " + row.name());
            }
        }
        if (model.sense().sign() * (objective.curvature != 0 ? objective.curvature : objective.slopeAt(start)) >= 0) {
            throw new Flaw("the objective does not improve without end along the ray");
        }
    }

    /** The b and c in f(x + t ray) = a + bt + ct^2, where b = constant + rates'x. */
    private final class Trend {
        /** The sign of c. */
        final int curvature;

        private final Map<Integer, Exact> rates = new HashMap<>();
        private Exact constant;

        Trend(Quadratic given) {
            Quadratic function = given.asWritten();
            curvature = direction.of(function).signum();
            constant = direction.of(function.linear());
            for (int k = 0; k < function.size(); k++) {
                Exact coefficient = Exact.of(function.coefficient(k));
                addRate(function.first(k), coefficient.times(direction.numerators[function.second(k)]));
                addRate(function.second(k), coefficient.times(direction.numerators[function.first(k)]));
            }
            for (Product product : function.products()) {
                Exact coefficient = Exact.of(product.coefficient());
                add(coefficient.times(direction.of(product.left())), product.right());
                add(coefficient.times(direction.of(product.right())), product.left());
            }
        }

        private void add(Exact multiple, Linear factor) {
            constant = constant.plus(multiple.times(Exact.of(factor.constant())));
            for (int k = 0; k < factor.size(); k++) {
                addRate(factor.variable(k), multiple.times(Exact.of(factor.coefficient(k))));
            }
        }

        private void addRate(int variable, Exact rate) {
            rates.merge(variable, rate, Exact::plus);
        }

        /** Curvature outgrows the slope at any point, and a fixed variable is the same at all. */
        boolean dependsOnPoint() {
            boolean depends = false;
            for (Map.Entry<Integer, Exact> rate : rates.entrySet()) {
                Variable variable = model.variables().get(rate.getKey());
                depends |= rate.getValue().signum() != 0 && variable.lower() != variable.upper();
            }
            return depends && curvature == 0;
        }

        /** The sign of b. */
        int slopeAt(Evaluation point) {
            Exact slope = constant.times(point.denominator);
            for (Map.Entry<Integer, Exact> rate : rates.entrySet()) {
                slope = slope.plus(rate.getValue().times(point.numerators[rate.getKey()]));
            }
            return slope.signum();
        }
    }
}
