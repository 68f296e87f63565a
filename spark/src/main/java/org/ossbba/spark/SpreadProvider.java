package org.ossbba.spark;

import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.ossbba.engine.driver.Driver;
import org.ossbba.engine.driver.TreeProvider;
import org.ossbba.spi.Assessment;
import org.ossbba.spi.GlobalSolverProvider;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Option;
import org.ossbba.spi.Options;
import org.ossbba.spi.Result;

/** A bundled provider in all but where its subtrees are searched. */
record SpreadProvider(TreeProvider local, JavaSparkContext context, RoundSize size) implements GlobalSolverProvider {
    @Override
    public String name() {
        return local.name();
    }

    @Override
    public String version() {
        return local.version();
    }

    @Override
    public List<Option<?>> options() {
        return local.options();
    }

    @Override
    public List<String> techniques() {
        return local.techniques();
    }

    @Override
    public boolean isAskedFor(Options options) {
        return local.isAskedFor(options);
    }

    @Override
    public Assessment assess(Model model, Options options) {
        return local.assess(model, options);
    }

    @Override
    public Assessment assess(Model model, Options options, Monitor monitor) {
        return local.assess(model, options, monitor);
    }

    @Override
    public Result solve(Model model, Options options, Monitor monitor) {
        try (SparkCluster cluster = new SparkCluster(context, size, local.name())) {
            return Driver.solve(local, model, options, monitor, cluster);
        }
    }
}
