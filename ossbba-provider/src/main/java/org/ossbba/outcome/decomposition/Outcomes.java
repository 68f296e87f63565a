package org.ossbba.outcome.decomposition;

import java.util.ArrayList;
import java.util.List;
import org.ossbba.engine.convex.SplitFunction;
import org.ossbba.engine.curvature.Direction;
import org.ossbba.engine.curvature.Split;
import org.ossbba.spi.Linear;

/** Gives each direction of negative curvature a coordinate. Directions that several functions share get the same one. */
public final class Outcomes {
    /** Unit forms that differ by less than this are the same up to rounding. */
    private static final double SAME = 1e-14;

    private final int variables;
    private final List<Linear> forms = new ArrayList<>();

    public Outcomes(int variables) {
        this.variables = variables;
    }

    /** The forms of the coordinates beyond the variables. */
    public List<Linear> forms() {
        return forms;
    }

    /** The function {@code convex form + affine - squares}, with each square on its coordinate. */
    public SplitFunction function(Split split, Linear affine) {
        int[] squared = new int[split.directions().size()];
        double[] weights = new double[squared.length];
        for (int k = 0; k < squared.length; k++) {
            Direction direction = split.directions().get(k);
            squared[k] = coordinateOf(direction.form());
            weights[k] = direction.weight();
            if (squared[k] >= variables) {
                double multiple = multipleOf(direction.form(), forms.get(squared[k] - variables));
                weights[k] *= multiple * multiple;
            } else {
                weights[k] *= direction.form().coefficient(0) * direction.form().coefficient(0);
            }
        }
        return SplitFunction.quadratic(split.convex(), affine, squared, weights);
    }

    private int coordinateOf(Linear form) {
        if (form.size() == 1) {
            return form.variable(0);
        }
        for (int i = 0; i < forms.size(); i++) {
            if (multipleOf(form, forms.get(i)) != 0) {
                return variables + i;
            }
        }
        forms.add(form);
        return variables + forms.size() - 1;
    }

    /** The number that turns the known form into the given one, or 0 if none does. */
    private static double multipleOf(Linear form, Linear known) {
        if (form.size() != known.size() || form.variable(0) != known.variable(0)) {
            return 0;
        }
        double multiple = form.coefficient(0) / known.coefficient(0);
        for (int k = 0; k < form.size(); k++) {
            double difference = Math.abs(form.coefficient(k) - multiple * known.coefficient(k));
            if (form.variable(k) != known.variable(k) || difference > SAME * Math.abs(form.coefficient(k))) {
                return 0;
            }
        }
        return multiple;
    }
}
