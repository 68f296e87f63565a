package org.ossbba.certificate;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.ossbba.spi.Model;
import org.ossbba.spi.Options;
import org.ossbba.spi.Solution;
import org.ossbba.spi.Text;

/** Takes the steps of a certificate in their order. Inside, the objective is always minimised. */
final class Replay {
    private static final String MAGIC = "ossbba certificate\n";
    private static final int LATEST_VERSION = 2;

    private final Model model;
    private final Input input;
    private final Options options;
    private final double sign;
    private final VariableBounds bounds;
    private final Lagrangian lagrangian;
    private Axes axes = Axes.NONE;
    private @Nullable ConvexFunction convexPart;
    private Cover cover;
    private @Nullable Point point;
    private boolean contradicted;
    private boolean unbounded;
    private long version;
    private long step;
    private long offset;
    private String subject = "the header";

    Replay(Model model, Input input, Options options) {
        this.model = model;
        this.input = input;
        this.options = options;
        sign = model.sense().sign();
        bounds = new VariableBounds(model);
        lagrangian = new Lagrangian(model, bounds);
        cover = new Cover(Box.around(axes, bounds));
        contradicted = Contradiction.hasCrossedEnds(model);
    }

    String place() {
        return "step " + step + " (" + subject + ", at byte " + offset + ")";
    }

    Verdict run() throws IOException {
        header();
        while (true) {
            step++;
            offset = input.offset();
            subject = "its start";
            int code = input.octet();
            if (version == 1 && (code == 'L' || code == 'A')) {
                throw new Flaw("version 1 has no step with the code " + code);
            }
            switch (code) {
                case 'K' -> curvature();
                case 'V' -> deriveBounds();
                case 'C' -> contradiction();
                case 'S' -> split();
                case 'R' -> range();
                case 'B' -> box();
                case 'L' -> lifted();
                case 'A' -> cover.restart();
                case 'P' -> point();
                case 'U' -> ray();
                case 'E' -> {
                    return claim();
                }
                default -> throw new Flaw("there is no step with the code " + code);
            }
        }
    }

    private void header() throws IOException {
        for (int k = 0; k < MAGIC.length(); k++) {
            if (!input.hasMore() || input.octet() != MAGIC.charAt(k)) {
                throw new Flaw("this is not a certificate");
            }
        }
        version = input.count();
        if (version < 1 || version > LATEST_VERSION) {
            throw new Flaw("the format has version " + version + ", and this checker knows only versions 1 to "
                    + LATEST_VERSION);
        }
        long variables = input.count();
        long rows = input.count();
        if (variables != bounds.size() || rows != model.rows().size()) {
            throw new Flaw(
                    "it is for a model with " + Text.count(variables, "variable") + " and " + Text.count(rows, "row")
                            + ", not " + bounds.size() + " and " + model.rows().size());
        }
        if (input.count() != (sign > 0 ? 0 : 1)) {
            throw new Flaw("it is for a model with the other sense");
        }
    }

    private void curvature() throws IOException {
        subject = "the curvature of a row";
        lagrangian.readCurvature(input);
    }

    private void deriveBounds() throws IOException {
        subject = "the derived bounds";
        bounds.derive(input, lagrangian);
    }

    private void contradiction() throws IOException {
        subject = "the contradiction";
        Contradiction.check(model, input.integers(model.rows().size()));
        contradicted = true;
    }

    private void split() throws IOException {
        subject = "the split";
        if (convexPart != null) {
            throw new Flaw("the objective is split already");
        }
        bounds.requireFinite();
        axes = Axes.read(input, bounds.size());
        double[] curvature = ConvexFunction.readCurvature(input, bounds.size());
        convexPart = new ConvexFunction(model.objective(), sign, 0, axes, curvature, "the objective with its squares");
        cover = new Cover(Box.around(axes, bounds));
    }

    private void range() throws IOException {
        subject = "a range of the first region";
        Plane.read(input, lagrangian, axes, null).narrow(cover.box(0));
    }

    private void box() throws IOException {
        subject = "a box";
        long number = input.count();
        int kind = input.below(3, "the kind of plane");
        if (kind == 2 && convexPart == null) {
            throw new Flaw("the objective is not split yet");
        }
        Plane plane = kind == 0 ? null : Plane.read(input, lagrangian, axes, kind == 2 ? convexPart : null);
        cover.divide(number, plane, input, step);
    }

    private void lifted() throws IOException {
        subject = "a lifted bound";
        if (convexPart == null) {
            throw new Flaw("the objective is not split yet");
        }
        Box box = cover.box(input.count());
        box.bound = Math.max(box.bound, LiftedBound.read(input, model, bounds, axes, box));
    }

    private void point() throws IOException {
        subject = "the point";
        if (point != null) {
            throw new Flaw("there is a point already");
        }
        double[] values = new double[bounds.size()];
        for (int j = 0; j < values.length; j++) {
            values[j] = input.finite();
        }
        point = new Point(model, options, values, input.finite());
    }

    private void ray() throws IOException {
        subject = "the ray";
        if (point == null || unbounded) {
            throw new Flaw("a ray must follow a point, once");
        }
        new Ray(model, input.integers(bounds.size())).checkFrom(point.exact);
        unbounded = true;
    }

    private Verdict claim() throws IOException {
        subject = "the claim";
        double claimed = sign * input.number();
        if (input.hasMore()) {
            throw new Flaw("the file goes on after its end");
        }
        double proved = contradicted ? Double.POSITIVE_INFINITY : cover.finish();
        if (!(proved >= claimed)) {
            throw new Flaw(
                    cover.weakest() + " has the bound " + sign * proved + ", short of the claimed " + sign * claimed);
        }
        if (claimed == Double.NEGATIVE_INFINITY && !unbounded) {
            throw new Flaw("there is neither a bound nor a ray");
        }
        return verdict(proved);
    }

    /** What is proved exactly comes first. A point is feasible only within the tolerance, and cannot overrule it. */
    private Verdict verdict(double proved) {
        Solution solution = point == null ? null : point.solution;
        if (proved == Double.POSITIVE_INFINITY) {
            return new Verdict(Verdict.Kind.INFEASIBLE, sign * proved, solution, cover.leaves());
        }
        if (unbounded) {
            return new Verdict(Verdict.Kind.UNBOUNDED, sign * Double.NEGATIVE_INFINITY, solution, 0);
        }
        if (point == null || !point.closesGap(sign * proved)) {
            return new Verdict(Verdict.Kind.BOUND, sign * proved, solution, cover.leaves());
        }
        // A point within the tolerance can beat the bound a little, and then its value is a bound as well.
        double bound = sign * Math.min(proved, sign * point.solution.objective());
        return new Verdict(Verdict.Kind.OPTIMAL, bound, solution, cover.leaves());
    }
}
