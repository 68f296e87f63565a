package org.ossbba.expressions;

import java.util.List;
import java.util.Set;
import org.ossbba.spi.Variable;

/**
 * Variables of which at most one is not 0 (SOS1), or at most two neighbours (SOS2).
 *
 * @param name for messages
 * @param type 1 or 2
 * @param variables in their order
 */
public record SpecialOrderedSet(String name, int type, List<Variable> variables) {
    /** Copies the list, and throws {@link IllegalArgumentException} for another type or a repeated variable. */
    public SpecialOrderedSet {
        variables = List.copyOf(variables);
        if (type != 1 && type != 2) {
            throw new IllegalArgumentException(
                    "special ordered set " + name + " has the type " + type + ", not 1 or 2");
        }
        if (Set.copyOf(variables).size() < variables.size()) {
            throw new IllegalArgumentException("special ordered set " + name + " has a variable twice");
        }
    }
}
