package org.ossbba.certificate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Boxes that together hold every feasible point. A file can only cut a box in two and close a part at its proved bound,
 * so no order or choice of steps can lose a point. Only the open boxes are remembered. There may be several such
 * trees, and the best of their bounds counts.
 */
final class Cover {
    private static final int MOST_TREES = 100;

    private final Map<Long, Box> open = new HashMap<>();
    private final List<Tree> trees = new ArrayList<>();
    private Box whole;
    private long opened;
    private Tree best;

    /** The closed parts of one copy of the first box. */
    static final class Tree {
        private long leaves;
        private double least = Double.POSITIVE_INFINITY;
        private String weakest = "";
    }

    Cover(Box first) {
        whole = first;
        best = first.tree;
        trees.add(best);
        open.put(opened++, first);
    }

    Box box(long number) {
        Box box = open.get(number);
        if (box == null) {
            throw new Flaw("box " + number + " is not open");
        }
        return box;
    }

    /** Reads the moves that use up an open box. Each part keeps the box's bound, or the plane's if that is better. */
    void divide(long number, @Nullable Plane plane, Input input, long step) throws IOException {
        Box rest = box(number);
        open.remove(number);
        whole = number == 0 ? rest.copy() : whole;
        int move;
        do {
            move = input.octet();
            Box part =
                    switch (move) {
                        case '<', '>', '/' ->
                            rest.cutOff(input.below(rest.lower.length, "an axis"), input.finite(), move != '>');
                        case '.', '+' -> rest;
                        default -> throw new Flaw("there is no move with the code " + move);
                    };
            if (part.isEmpty()) {
                part.bound = Double.POSITIVE_INFINITY;
            } else if (plane != null) {
                part.bound = Math.max(part.bound, plane.boundOn(part));
            }
            if (move == '/' || move == '+') {
                open.put(opened++, part);
            } else if (closeIsWeakest(part)) {
                part.tree.weakest = "a leaf that step " + step + " closes in box " + number;
            }
        } while (move != '.' && move != '+');
    }

    /** Opens the first box again, as the root of another tree. */
    void restart() {
        if (trees.size() == MOST_TREES) {
            throw new Flaw("there are more than " + MOST_TREES + " trees");
        }
        Box again = whole.copy();
        again.tree = new Tree();
        trees.add(again.tree);
        open.put(opened++, again);
    }

    /** Closes the boxes that are still open, and returns the least bound of the best tree. */
    double finish() {
        for (Map.Entry<Long, Box> entry : open.entrySet()) {
            if (closeIsWeakest(entry.getValue())) {
                entry.getValue().tree.weakest = "box " + entry.getKey() + ", which is never closed,";
            }
        }
        open.clear();
        for (Tree tree : trees) {
            best = tree.least > best.least ? tree : best;
        }
        return best.least;
    }

    private static boolean closeIsWeakest(Box leaf) {
        leaf.tree.leaves++;
        boolean isWeakest = leaf.bound < leaf.tree.least;
        leaf.tree.least = Math.min(leaf.tree.least, leaf.bound);
        return isWeakest;
    }

    /** Names the leaf with the least bound. */
    String weakest() {
        return best.weakest;
    }

    long leaves() {
        return best.leaves;
    }
}
