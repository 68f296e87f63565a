package org.ossbba.certificate;

import static org.ossbba.certificate.Rounding.down;
import static org.ossbba.certificate.Rounding.up;

import java.io.IOException;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Row;

/**
 * A bound on a box from products of bounds. The file names <em>coordinates</em>: affine functions z whose ranges are known,
 * and after them the number 1. If none exceeds R in size, then for any three of them, with any signs,
 *
 * <pre>  R^2 + z[a] z[b] + z[a] z[c] + z[b] z[c] &gt;= 0     and     R^2 - z[a]^2 &gt;= 0.</pre>
 *
 * The first is linear in each, so it is least at a corner, where at most two of its products are negative. The objective less
 * multiples of these, plus multiples of the rows, lies below the objective, and the file makes it convex.
 */
final class LiftedBound {
    /** Its two matrices then take 100 MB. */
    private static final int MOST_COORDINATES = 2500;

    private final Model model;
    private final VariableBounds bounds;
    private final Axes axes;
    private final Box box;
    private final BoxedQuadratic sum;

    /** The R of the formulas. */
    private double radius = 1;

    private LiftedBound(Model model, VariableBounds bounds, Axes axes, Box box) {
        this.model = model;
        this.bounds = bounds;
        this.axes = axes;
        this.box = box;
        sum = new BoxedQuadratic(bounds);
    }

    /** A lower bound on the objective, as minimised, at the feasible points of a box. The bounds must be finite. */
    static double read(Input input, Model model, VariableBounds bounds, Axes axes, Box box) throws IOException {
        if (bounds.size() > MOST_COORDINATES) {
            throw new Flaw("the model has more than " + MOST_COORDINATES + " variables");
        }
        return new LiftedBound(model, bounds, axes, box).read(input);
    }

    private double read(Input input) throws IOException {
        int sources = bounds.size() + model.rows().size() + axes.size();
        int size = input.below(Math.min(sources, MOST_COORDINATES) + 1, "the number of coordinates");
        Form[] coordinates = new Form[size + 1];
        for (int a = 0; a < size; a++) {
            coordinates[a] = coordinate(input.below(sources, "the source of a coordinate"), input);
        }
        coordinates[size] = Form.of(Linear.of(0)).plus(1, sum.one);
        sum.add(model.sense().sign(), new Expansion(model.objective()), 0);
        double[] ofRows = new double[model.rows().size()];
        input.vector(ofRows);
        for (int i = 0; i < ofRows.length; i++) {
            if (ofRows[i] != 0) {
                Row row = model.rows().get(i);
                sum.add(ofRows[i], new Expansion(row.body()), Lagrangian.sideOf(row, ofRows[i]));
            }
        }
        double constant = subtractProducts(input, coordinates);
        return Rounding.orNoBound(down(sum.least() - up(constant * up(radius * radius))));
    }

    /** Reads {@code scale * source + offset}, and makes the radius hold its range. */
    private Form coordinate(int source, Input input) throws IOException {
        double scale = Rounding.factor(input.number());
        double offset = Rounding.factor(input.number());
        int index = source - bounds.size();
        int axis = index - model.rows().size();
        Form form;
        double[] range;
        if (index < 0) {
            form = Form.of(Linear.builder().add(1, source).build());
            range = form.range(bounds);
        } else if (axis < 0) {
            Row row = model.rows().get(index);
            Expansion body = new Expansion(row.body());
            if (!body.isLinear()) {
                throw new Flaw("row " + row.name() + " is not linear");
            }
            form = Form.of(body.linear);
            range = form.range(bounds);
            // The form's coefficients and the constant are rounded, so the row's sides hold for it only roughly.
            double constant = Rounding.factor(body.constant());
            double error = up(Rounding.share(4) * (form.magnitude(sum.reach) + Math.abs(constant)));
            range[0] = Math.max(range[0], down(down(row.lower() - constant) - error));
            range[1] = Math.min(range[1], up(up(row.upper() - constant) + error));
        } else {
            form = axes.forms[axis];
            range = new double[] {box.lower[axis], box.upper[axis]};
        }
        for (double end : range) {
            double scaled = scale * end;
            radius = Math.max(radius, Math.max(up(up(scaled) + offset), -down(down(scaled) + offset)));
        }
        return form.times(scale).plus(offset, sum.one);
    }

    /** Subtracts the inequalities from the sum, but for their constants. Returns at least the sum of their multipliers. */
    private double subtractProducts(Input input, Form[] coordinates) throws IOException {
        int size = coordinates.length - 1;
        double[] reach = new double[size + 1];
        for (int a = 0; a <= size; a++) {
            reach[a] = coordinates[a].magnitude(sum.reach);
        }
        double[][] products = new double[size + 1][size + 1];
        double[] magnitudes = new double[size + 1];
        double[] ofSquares = new double[size];
        input.vector(ofSquares);
        double total = 0;
        for (int a = 0; a < size; a++) {
            products[a][a] = notNegative(ofSquares[a]);
            magnitudes[a] = ofSquares[a] * reach[a];
            total = up(total + ofSquares[a]);
        }
        long triangles = input.count();
        int[] corners = new int[3];
        for (long k = 0; k < triangles; k++) {
            for (int corner = 0; corner < 3; corner++) {
                corners[corner] = input.below(2 * size + 2, "a coordinate with its sign");
            }
            double multiplier = notNegative(Rounding.factor(input.number()));
            for (int corner = 0; corner < 3; corner++) {
                int a = corners[corner];
                int b = corners[(corner + 1) % 3];
                products[a / 2][b / 2] -= (a + b) % 2 == 0 ? multiplier : -multiplier;
                magnitudes[a / 2] += multiplier * reach[b / 2];
            }
            total = up(total + multiplier);
        }
        for (int a = 0; a <= size; a++) {
            double[] partner = new double[sum.one + 1];
            for (int b = 0; b <= size; b++) {
                coordinates[b].addTo(partner, products[a][b]);
            }
            sum.addProduct(coordinates[a], partner, magnitudes[a]);
        }
        sum.countRoundings(3 * triangles + size);
        return total;
    }

    private static double notNegative(double multiplier) {
        if (multiplier < 0) {
            throw new Flaw("the multiplier of a product is negative");
        }
        return multiplier;
    }
}
