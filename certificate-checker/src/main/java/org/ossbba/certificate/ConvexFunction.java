package org.ossbba.certificate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ossbba.spi.Product;
import org.ossbba.spi.Quadratic;

/**
 * The function {@code sign * (body - side) + sum of weight * axis(x)^2}, proved convex but for a curvature at rounding
 * level that every use pays for.
 */
final class ConvexFunction {
    /** Its two matrices take 400 MB. */
    private static final int LARGEST_BLOCK = 5000;

    private final double sign;
    private final double constant;
    private final double side;
    private final Form linear;
    private final List<Factors> products = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();
    private final Map<Integer, Block> blockOf = new HashMap<>();

    /** The product {@code coefficient * (left + leftConstant) * (right + rightConstant)}. */
    private record Factors(double coefficient, Form left, double leftConstant, Form right, double rightConstant) {}

    /**
     * @param curvature what each variable is claimed to have on its own, beyond mere convexity
     * @param what its name in messages
     */
    ConvexFunction(Quadratic function, double sign, double side, Axes axes, double[] curvature, String what) {
        Expansion body = new Expansion(function);
        this.sign = sign;
        this.side = Rounding.factor(side);
        constant = Rounding.factor(body.constant());
        linear = Form.of(body.linear);
        for (Product product : body.products) {
            products.add(new Factors(
                    Rounding.factor(sign * product.coefficient()),
                    Form.of(product.left()),
                    Rounding.factor(product.left().constant()),
                    Form.of(product.right()),
                    Rounding.factor(product.right().constant())));
        }
        if (!body.isLinear()) {
            findBlocks(body, curvature.length, what);
        }
        body.forEachTerm((coefficient, first, second) ->
                block(first).addTerm(Rounding.factor(sign * coefficient), first, second));
        for (Factors product : products) {
            block(product.left.variables[0]).addProduct(product.coefficient, product.left, product.right);
        }
        for (int k = 0; k < axes.size(); k++) {
            Form axis = axes.forms[k];
            block(axis.variables[0]).addProduct(axes.weights[k], axis, axis);
        }
        for (Block block : blocks) {
            if (!block.proveConvex(curvature)) {
                throw new Flaw(what + " is not convex, or less so than claimed");
            }
        }
    }

    static double[] readCurvature(Input input, int modelSize) throws IOException {
        double[] curvature = new double[modelSize];
        input.vector(curvature);
        for (double each : curvature) {
            if (each < 0) {
                throw new Flaw("a curvature is negative");
            }
        }
        return curvature;
    }

    private Block block(int variable) {
        Block block = blockOf.get(variable);
        if (block == null) {
            throw new Flaw("an axis has a variable that is in no quadratic term of the objective");
        }
        return block;
    }

    /** Union and find. The blocks depend on the model alone, so a file cannot make them large. */
    private void findBlocks(Expansion body, int modelSize, String what) {
        int[] parent = new int[modelSize];
        boolean[] used = new boolean[modelSize];
        for (int j = 0; j < modelSize; j++) {
            parent[j] = j;
        }
        body.forEachTerm((coefficient, first, second) -> join(parent, used, first, second));
        for (Factors product : products) {
            for (Form factor : List.of(product.left, product.right)) {
                for (int j : factor.variables) {
                    join(parent, used, product.left.variables[0], j);
                }
            }
        }
        Map<Integer, List<Integer>> groups = new TreeMap<>();
        for (int j = 0; j < modelSize; j++) {
            if (used[j]) {
                groups.computeIfAbsent(find(parent, j), first -> new ArrayList<>())
                        .add(j);
            }
        }
        for (List<Integer> group : groups.values()) {
            if (group.size() > LARGEST_BLOCK) {
                throw new Flaw(what + " couples more than " + LARGEST_BLOCK + " variables");
            }
            int[] variables = new int[group.size()];
            for (int k = 0; k < variables.length; k++) {
                variables[k] = group.get(k);
            }
            Block block = new Block(variables);
            blocks.add(block);
            for (int j : variables) {
                blockOf.put(j, block);
            }
        }
    }

    private static void join(int[] parent, boolean[] used, int first, int second) {
        used[first] = true;
        used[second] = true;
        int leader = find(parent, first);
        parent[find(parent, second)] = leader;
    }

    private static int find(int[] parent, int member) {
        int j = member;
        while (parent[j] != j) {
            parent[j] = parent[parent[j]];
            j = parent[j];
        }
        return j;
    }

    /** Adds a positive multiple. */
    void addTo(Lagrangian sum, double factor) {
        sum.addConstant(sign * factor * (constant - side), factor * (Math.abs(constant) + Math.abs(side)));
        linear.addTo(sum, sign * factor);
        for (Factors product : products) {
            double scaled = factor * product.coefficient;
            double term = scaled * product.leftConstant * product.rightConstant;
            sum.addConstant(term, Math.abs(term));
            product.left.addTo(sum, scaled * product.rightConstant);
            product.right.addTo(sum, scaled * product.leftConstant);
        }
        long most = 0;
        for (Block block : blocks) {
            block.addTo(sum, factor);
            most = Math.max(most, block.roundings());
        }
        sum.countRoundings(most);
    }
}
