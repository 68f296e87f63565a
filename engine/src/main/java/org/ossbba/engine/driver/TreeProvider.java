package org.ossbba.engine.driver;

import java.util.Optional;
import org.ossbba.spi.GlobalSolverProvider;
import org.ossbba.spi.Options;

/** A provider whose search the {@link Driver} runs, and which can therefore be saved, or spread over a cluster. */
public interface TreeProvider extends GlobalSolverProvider {
    /** Its method, unless these options ask for a search that must run in one piece. */
    Optional<Method> method(Options options);
}
