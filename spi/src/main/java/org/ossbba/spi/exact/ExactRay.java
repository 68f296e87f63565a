package org.ossbba.spi.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Product;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Row;
import org.ossbba.spi.Variable;

/** A ray that holds in exact arithmetic. A tilt of one rounding error would take it out of its rows in the end. */
public final class ExactRay {
    private static final double ROUNDED_TILT = 1e-13;

    private final Model model;
    private final double[] point;
    private final BigInteger[] ray;

    private ExactRay(Model model, double[] point, BigInteger[] ray) {
        this.model = model;
        this.point = point;
        this.ray = ray;
    }

    /** Returns a valid ray from the point, near the rounded one. */
    public static BigInteger[] near(Model model, double[] point, double[] rounded) throws NotExact {
        BigInteger[] given = WholeVector.scaledToWhole(rounded);
        String fault = new ExactRay(model, point, given).fault(0);
        if (fault.isEmpty()) {
            return given;
        }
        List<Linear> forms = new ArrayList<>();
        for (Row row : model.rows()) {
            addForms(row.body().asWritten(), forms);
        }
        int ofRows = forms.size();
        addForms(model.objective().asWritten(), forms);
        // The objective's forms matter only where it has no curvature, and can be too many for any ray.
        for (int count : new int[] {0, ofRows, forms.size()}) {
            BigInteger[] ray = WholeVector.near(rounded, forms.subList(0, count));
            if (new ExactRay(model, point, ray).fault(0).isEmpty()) {
                return ray;
            }
        }
        throw new NotExact(fault, false);
    }

    /** Whether the ray is valid but for tilts against linear rows that the rounding of its entries explains. */
    public static boolean holdsUpToRounding(Model model, double[] point, double[] rounded) {
        return new ExactRay(model, point, WholeVector.scaledToWhole(rounded))
                .fault(ROUNDED_TILT)
                .isEmpty();
    }

    /** The forms that all vanish along a direction in which a function is constant. */
    private static void addForms(Quadratic function, List<Linear> forms) {
        forms.add(function.linear());
        for (Product product : function.products()) {
            forms.add(product.left());
            forms.add(product.right());
        }
        Map<Integer, Linear.Builder> gradient = new TreeMap<>();
        for (int k = 0; k < function.size(); k++) {
            gradient.computeIfAbsent(function.first(k), j -> Linear.builder())
                    .add(function.coefficient(k), function.second(k));
            gradient.computeIfAbsent(function.second(k), j -> Linear.builder())
                    .add(function.coefficient(k), function.first(k));
        }
        for (Linear.Builder derivative : gradient.values()) {
            forms.add(derivative.build());
        }
    }

    /** Why the ray is not valid, or the empty string. A linear row may be tilted against by this share of its terms. */
    private String fault(double tilt) {
        for (Variable variable : model.variables()) {
            int step = ray[variable.index()].signum();
            if (step != 0 && Double.isFinite(step > 0 ? variable.upper() : variable.lower())) {
                return "the ray leaves the bounds of variable " + variable.name();
            }
        }
        for (Row row : model.rows()) {
            Trend trend = trendOf(row.body().asWritten());
            boolean leaves = (Double.isFinite(row.upper()) && Math.max(trend.slope, trend.curvature) > 0)
                    || (Double.isFinite(row.lower()) && Math.min(trend.slope, trend.curvature) < 0);
            if (leaves
                    && !(row.body().asWritten().isLinear()
                            && isWithin(tilt, row.body().linear()))) {
                return "the ray leaves row " + row.name();
            }
        }
        Trend trend = trendOf(model.objective().asWritten());
        boolean improves = model.sense().sign() * (trend.curvature != 0 ? trend.curvature : trend.slope) < 0;
        return improves ? "" : "the objective stops improving along the ray, which moves variable " + mostMoved();
    }

    private boolean isWithin(double tilt, Linear form) {
        BigDecimal terms = BigDecimal.ZERO;
        for (int k = 0; k < form.size(); k++) {
            terms = terms.add(new BigDecimal(form.coefficient(k))
                    .multiply(new BigDecimal(ray[form.variable(k)]))
                    .abs());
        }
        return WholeVector.dot(form, ray).abs().compareTo(terms.multiply(new BigDecimal(tilt))) <= 0;
    }

    private String mostMoved() {
        int most = 0;
        for (int j = 0; j < ray.length; j++) {
            most = ray[j].abs().compareTo(ray[most].abs()) > 0 ? j : most;
        }
        return model.variables().get(most).name();
    }

    /** The signs of a function's derivatives along the ray. */
    private record Trend(int slope, int curvature) {}

    private Trend trendOf(Quadratic function) {
        BigDecimal slope = WholeVector.dot(function.linear(), ray);
        BigDecimal curvature = BigDecimal.ZERO;
        for (int k = 0; k < function.size(); k++) {
            int i = function.first(k);
            int j = function.second(k);
            if (ray[i].signum() != 0 || ray[j].signum() != 0) {
                BigDecimal first = new BigDecimal(function.coefficient(k)).multiply(new BigDecimal(ray[i]));
                BigDecimal second = new BigDecimal(function.coefficient(k)).multiply(new BigDecimal(ray[j]));
                slope = slope.add(first.multiply(new BigDecimal(point[j])))
                        .add(second.multiply(new BigDecimal(point[i])));
                curvature = curvature.add(first.multiply(new BigDecimal(ray[j])));
            }
        }
        for (Product product : function.products()) {
            BigDecimal left = new BigDecimal(product.coefficient()).multiply(WholeVector.dot(product.left(), ray));
            BigDecimal right = new BigDecimal(product.coefficient()).multiply(WholeVector.dot(product.right(), ray));
            slope = slope.add(left.multiply(valueOf(product.right()))).add(right.multiply(valueOf(product.left())));
            curvature = curvature.add(left.multiply(WholeVector.dot(product.right(), ray)));
        }
        return new Trend(slope.signum(), curvature.signum());
    }

    private BigDecimal valueOf(Linear linear) {
        BigDecimal sum = new BigDecimal(linear.constant());
        for (int k = 0; k < linear.size(); k++) {
            sum = sum.add(new BigDecimal(linear.coefficient(k)).multiply(new BigDecimal(point[linear.variable(k)])));
        }
        return sum;
    }
}
