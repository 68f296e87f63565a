package org.ossbba.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ossbba.conformance.ProviderConformance;
import org.ossbba.spi.Assessment;
import org.ossbba.spi.GlobalSolver;
import org.ossbba.spi.GlobalSolverProvider;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.Result;

/** The kit cannot ask a provider for threads, so this sees that its parallel check does reach ours. */
@NullMarked
class SecondThreadTest {
    static List<GlobalSolverProvider> providers() {
        return GlobalSolver.load().providers();
    }

    @ParameterizedTest
    @MethodSource("providers")
    void bothSolvesThatTheKitComparesUseASecondThread(GlobalSolverProvider provider) throws Throwable {
        AtomicInteger parallelSolves = new AtomicInteger();
        ProviderConformance kit = new ProviderConformance() {
            @Override
            protected GlobalSolverProvider provider() {
                return new Watched(provider, parallelSolves);
            }
        };
        DynamicTest check = kit.repeatability().stream()
                .filter(test -> test.getDisplayName().contains("long enough for two threads"))
                .findFirst()
                .orElseThrow();
        check.getExecutable().execute();
        assertEquals(2, parallelSolves.get(), provider.name() + " needs a harder model or more nodes in the kit");
    }

    private record Watched(GlobalSolverProvider provider, AtomicInteger parallelSolves)
            implements GlobalSolverProvider {
        @Override
        public String name() {
            return provider.name();
        }

        @Override
        public String version() {
            return provider.version();
        }

        @Override
        public Assessment assess(Model model, Options options) {
            return provider.assess(model, options);
        }

        @Override
        public Result solve(Model model, Options options, Monitor monitor) {
            // Each new thread asks for its copy of the variable, so none is missed however short its life.
            AtomicBoolean seen = new AtomicBoolean();
            ThreadLocal<Boolean> inherited = new InheritableThreadLocal<>() {
                @Override
                protected Boolean childValue(Boolean parent) {
                    seen.set(true);
                    return parent;
                }
            };
            inherited.set(true);
            Result result = provider.solve(model, options, monitor);
            parallelSolves.addAndGet(seen.get() ? 1 : 0);
            return result;
        }
    }
}
