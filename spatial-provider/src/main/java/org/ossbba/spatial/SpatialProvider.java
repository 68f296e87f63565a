package org.ossbba.spatial;

import java.util.List;
import org.ossbba.engine.driver.Driver;
import org.ossbba.spatial.tree.SpatialSearch;
import org.ossbba.spi.Assessment;
import org.ossbba.spi.GlobalSolverProvider;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.Result;

/** Branch-and-cut on the variables. It takes every model, and suits sparse products, high rank and integers. */
public final class SpatialProvider implements GlobalSolverProvider {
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
    public List<String> techniques() {
        return Driver.techniques(SpatialSearch.METHOD);
    }

    @Override
    public Assessment assess(Model model, Options options) {
        return new Assessment.Accepted(0.5, "branching on the variables works for any quadratic model");
    }

    @Override
    public Result solve(Model model, Options options, Monitor monitor) {
        return Driver.solve(this, SpatialSearch.METHOD, model, options, monitor, true);
    }
}
