package org.ossbba.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ossbba.spi.GlobalSolver;

class PluginsTest {
    private static List<String> classesOf(GlobalSolver solver) {
        return solver.providers().stream()
                .filter(provider -> !(provider instanceof ScriptedProvider))
                .map(provider -> provider.getClass().getName())
                .toList();
    }

    @Test
    void theListOfBundledProvidersIsWhatASearchFinds() {
        ClassLoader withoutServices = new ClassLoader(Plugins.class.getClassLoader()) {
            @Override
            public Enumeration<URL> getResources(String name) {
                return Collections.emptyEnumeration();
            }
        };
        assertEquals(classesOf(GlobalSolver.load()), classesOf(Plugins.bundled(withoutServices)));
    }
}
