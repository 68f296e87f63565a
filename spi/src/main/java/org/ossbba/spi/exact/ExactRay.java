package org.ossbba.spi.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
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
    private @Nullable Boolean feasibleButForRounding;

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
            forms.addAll(Gradient.forms(row.body().asWritten()));
        }
        int ofRows = forms.size();
        forms.addAll(Gradient.forms(model.objective().asWritten()));
        // The objective's forms matter only where it has no curvature, and can be too many for any ray.
        for (int count : new int[] {0, ofRows, forms.size()}) {
            BigInteger[] ray = WholeVector.near(rounded, forms.subList(0, count));
            if (new ExactRay(model, point, ray).fault(0).isEmpty()) {
                return ray;
            }
        }
        throw new NotExact(fault, false);
    }

    /**
     * The same, but empty if that is too much work and the rounded ray is valid but for tilts against linear rows that the
     * rounding of its entries explains.
     */
    public static Optional<BigInteger[]> nearIfAffordable(Model model, double[] point, double[] rounded)
            throws NotExact {
        try {
            return Optional.of(near(model, point, rounded));
        } catch (NotExact reason) {
            if (reason.isTooLarge()
                    && new ExactRay(model, point, WholeVector.scaledToWhole(rounded))
                            .fault(ROUNDED_TILT)
                            .isEmpty()) {
                return Optional.empty();
            }
            throw reason;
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
            boolean hasSide = Double.isFinite(row.lower()) || Double.isFinite(row.upper());
            if (hasSide && trend.restsOnPoint() && !isFeasibleButForRounding()) {
                return "the ray stays in row " + row.name() + " only from a point that needs the tolerance";
            }
            if (leaves
                    && !(row.body().asWritten().isLinear()
                            && isWithin(tilt, row.body().linear()))) {
                return "the ray leaves row " + row.name();
            }
        }
        Trend trend = trendOf(model.objective().asWritten());
        boolean improves = model.sense().sign() * (trend.curvature != 0 ? trend.curvature : trend.slope) < 0;
        if (improves && trend.restsOnPoint() && !isFeasibleButForRounding()) {
            return "the objective improves along variable " + mostMoved()
                    + " only from a point that needs the tolerance";
        }
        return improves ? "" : "the objective stops improving along the ray, which moves variable " + mostMoved();
    }

    /** From x = -1e-9, xy falls for ever as y grows, although x may not be negative. */
    private boolean isFeasibleButForRounding() {
        if (feasibleButForRounding == null) {
            boolean feasible = true;
            for (Variable variable : model.variables()) {
                feasible &= point[variable.index()] >= variable.lower() && point[variable.index()] <= variable.upper();
            }
            for (Row row : model.rows()) {
                feasible &= Sum.missBeyondRounding(row, point) <= 0;
            }
            feasibleButForRounding = feasible;
        }
        return feasibleButForRounding;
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

    /**
     * The signs of a function's derivatives along the ray.
     *
     * @param restsOnPoint whether the slope decides, and would be another from another point
     */
    private record Trend(int slope, int curvature, boolean restsOnPoint) {}

    private Trend trendOf(Quadratic function) {
        // The change of the gradient along the ray.
        Map<Integer, BigDecimal> bend = new HashMap<>();
        BigDecimal slope = WholeVector.dot(function.linear(), ray);
        for (int k = 0; k < function.size(); k++) {
            addTo(bend, function.first(k), function.coefficient(k), new BigDecimal(ray[function.second(k)]));
            addTo(bend, function.second(k), function.coefficient(k), new BigDecimal(ray[function.first(k)]));
        }
        for (Product product : function.products()) {
            for (boolean ofLeft : new boolean[] {true, false}) {
                Linear factor = ofLeft ? product.left() : product.right();
                BigDecimal rate = new BigDecimal(product.coefficient())
                        .multiply(WholeVector.dot(ofLeft ? product.right() : product.left(), ray));
                slope = slope.add(rate.multiply(new BigDecimal(factor.constant())));
                for (int k = 0; k < factor.size(); k++) {
                    addTo(bend, factor.variable(k), factor.coefficient(k), rate);
                }
            }
        }
        BigDecimal curvature = BigDecimal.ZERO;
        boolean bends = false;
        for (Map.Entry<Integer, BigDecimal> entry : bend.entrySet()) {
            slope = slope.add(entry.getValue().multiply(new BigDecimal(point[entry.getKey()])));
            curvature = curvature.add(entry.getValue().multiply(new BigDecimal(ray[entry.getKey()])));
            bends |= entry.getValue().signum() != 0;
        }
        return new Trend(slope.signum(), curvature.signum(), bends && curvature.signum() == 0);
    }

    private static void addTo(Map<Integer, BigDecimal> sums, int variable, double coefficient, BigDecimal factor) {
        if (factor.signum() != 0) {
            sums.merge(variable, new BigDecimal(coefficient).multiply(factor), BigDecimal::add);
        }
    }
}
