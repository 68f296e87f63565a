package org.ossbba.spatial;

import java.util.List;
import java.util.Optional;
import org.ossbba.engine.driver.Checkpointing;
import org.ossbba.engine.driver.Driver;
import org.ossbba.engine.driver.Method;
import org.ossbba.engine.driver.TreeProvider;
import org.ossbba.spatial.tree.SpatialSearch;
import org.ossbba.spi.Assessment;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Option;
import org.ossbba.spi.Options;
import org.ossbba.spi.Result;

/** Branch-and-cut on the variables. It takes every model, and suits sparse products, high rank and integers. */
public final class SpatialProvider implements TreeProvider {
    /** For {@link java.util.ServiceLoader}. */
    public SpatialProvider() {}

    @Override
    public String name() {
        return "spatial";
    }

    @Override
    public String version() {
        return "0.1.0";
    }

    @Override
    public List<Option<?>> options() {
        return Checkpointing.OPTIONS;
    }

    /** Other providers save their searches too. */
    @Override
    public boolean isAskedFor(Options options) {
        return false;
    }

    @Override
    public List<String> techniques() {
        return Driver.techniques(SpatialSearch.METHOD);
    }

    @Override
    public Assessment assess(Model model, Options options) {
        return Checkpointing.leftToAnother(this, options)
                .orElse(new Assessment.Accepted(0.5, "branching on the variables works for any quadratic model"));
    }

    @Override
    public Optional<Method> method(Options options) {
        return Optional.of(SpatialSearch.METHOD);
    }

    @Override
    public Result solve(Model model, Options options, Monitor monitor) {
        return Driver.solve(this, SpatialSearch.METHOD, model, options, monitor, true);
    }
}
