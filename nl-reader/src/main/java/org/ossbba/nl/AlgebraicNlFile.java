package org.ossbba.nl;

import java.util.List;
import org.ossbba.expressions.AlgebraicModel;

/**
 * What was read from an {@code .nl} file that need not be quadratic.
 *
 * @param header what {@link SolWriter} needs in order to answer it
 * @param model the variables and rows in the order of the file, with the chosen objective
 * @param warnings what the user should know, a sentence each; usually nothing
 */
public record AlgebraicNlFile(NlHeader header, AlgebraicModel model, List<String> warnings) {
    /** Copies the warnings. */
    public AlgebraicNlFile {
        warnings = List.copyOf(warnings);
    }
}
