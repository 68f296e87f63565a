package org.ossbba.spatial.branching;

import org.ossbba.engine.domain.Domain;

/**
 * Splits a variable's interval into a part up to one value and a part from another.
 *
 * @param downwards how far the lower part moves the relaxation's point, in the units of the pseudo-costs
 */
public record Branch(int variable, double below, double above, double downwards, double upwards) {
    public void apply(boolean upperPart, Domain domain) {
        if (upperPart) {
            domain.setLower(variable, above);
        } else {
            domain.setUpper(variable, below);
        }
    }

    double units(boolean upperPart) {
        return upperPart ? upwards : downwards;
    }
}
