package org.ossbba.engine.domain;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayDeque;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DomainTest {
    @Test
    void undoingRestoresTheBoundsOfEachMark() {
        Random random = new Random(1);
        Domain domain = new Domain(new double[4], new double[] {9, 9, 9, Double.POSITIVE_INFINITY});
        ArrayDeque<Integer> marks = new ArrayDeque<>();
        ArrayDeque<double[][]> saved = new ArrayDeque<>();
        for (int step = 0; step < 2000; step++) {
            int kind = random.nextInt(10);
            if (kind < 2) {
                marks.push(domain.mark());
                saved.push(
                        new double[][] {domain.lowers().clone(), domain.uppers().clone()});
            } else if (kind == 2 && !marks.isEmpty()) {
                domain.undo(marks.pop());
                assertArrayEquals(saved.pop(), new double[][] {domain.lowers(), domain.uppers()});
            } else if (kind % 2 == 0) {
                domain.setLower(random.nextInt(4), random.nextInt(5));
            } else {
                domain.setUpper(random.nextInt(4), 5 + random.nextInt(5));
            }
        }
    }

    @Test
    void theTrailShowsAMovedEndThatNoWidthDoes() {
        Domain domain = new Domain(new double[2], new double[] {8, Double.POSITIVE_INFINITY});
        domain.setUpper(0, 8);
        assertEquals(0, domain.changesSince(0));
        domain.setLower(1, 5);
        assertEquals(1, domain.changesSince(0));
        assertEquals(0, domain.shrinkageSince(0));
        domain.setUpper(0, 6);
        int mark = domain.mark();
        domain.setUpper(0, 4);
        domain.setLower(0, 1);
        assertEquals(0.5, domain.shrinkageSince(mark));
        assertEquals(0.625, domain.shrinkageSince(0));
    }
}
