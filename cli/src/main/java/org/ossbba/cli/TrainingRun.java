package org.ossbba.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.ossbba.spi.Cancellation;
import org.ossbba.spi.GlobalSolver;
import org.ossbba.spi.GlobalSolverProvider;

/** Loads the classes that a {@link ClassArchive} should hold, by solving tiny models in the working folder. */
final class TrainingRun {
    private static final List<String> MODELS = List.of("triangle", "circle-and-hyperbola", "integer-in-objective");

    /** Makes {@link Main} start with this. Only a run from the jar loads the classes that reading its manifest needs. */
    static final String PROPERTY = "ossbba.training";

    private TrainingRun() {}

    static void run() throws IOException {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Command command = new Command(new Console(nowhere, nowhere, Map.of()), new Cancellation(), System.nanoTime());
        for (String model : MODELS) {
            try (InputStream file = TrainingRun.class.getResourceAsStream("training/" + model + ".nl")) {
                Files.copy(Objects.requireNonNull(file), Path.of(model + ".nl"));
            }
            for (GlobalSolverProvider provider : GlobalSolver.load().providers()) {
                command.run(List.of("-s", model, "provider=" + provider.name(), "timelim=10", "nodelim=100"));
            }
        }
        for (File jar : Objects.requireNonNull(Plugins.ownJar().getParentFile().listFiles())) {
            if (jar.getName().startsWith("ossbba-") && jar.getName().endsWith(".jar")) {
                loadAll(jar);
            }
        }
    }

    /** Larger models take paths that the tiny ones do not. */
    private static void loadAll(File jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar)) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName();
                if (name.endsWith(".class") && !name.contains("-")) {
                    load(name.substring(0, name.lastIndexOf('.')).replace('/', '.'));
                }
            }
        }
    }

    private static void load(String name) {
        try {
            Class.forName(name, false, TrainingRun.class.getClassLoader());
        } catch (ClassNotFoundException | LinkageError optional) {
            // It needs a module or a library that is not here, so no run will load it either.
        }
    }
}
