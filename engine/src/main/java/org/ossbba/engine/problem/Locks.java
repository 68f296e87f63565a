package org.ossbba.engine.problem;

import java.util.BitSet;
import java.util.List;
import org.ossbba.spi.Quadratic;

/** Which ways each variable can move without making any of some rows harder to meet. A product locks both ways. */
public final class Locks {
    private final BitSet down = new BitSet();
    private final BitSet up = new BitSet();

    public Locks(List<Constraint> rows) {
        for (Constraint row : rows) {
            Quadratic body = row.body();
            for (int k = 0; k < body.linear().size(); k++) {
                boolean positive = body.linear().coefficient(k) > 0;
                if (Double.isFinite(row.upper())) {
                    (positive ? up : down).set(body.linear().variable(k));
                }
                if (Double.isFinite(row.lower())) {
                    (positive ? down : up).set(body.linear().variable(k));
                }
            }
            for (int k = 0; k < 2 * body.size(); k++) {
                up.set(k % 2 == 0 ? body.first(k / 2) : body.second(k / 2));
                down.set(k % 2 == 0 ? body.first(k / 2) : body.second(k / 2));
            }
        }
    }

    public boolean mayFall(int variable) {
        return !down.get(variable);
    }

    public boolean mayRise(int variable) {
        return !up.get(variable);
    }
}
