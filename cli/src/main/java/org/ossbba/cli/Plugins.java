package org.ossbba.cli;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.jar.JarFile;
import org.ossbba.spi.GlobalSolver;
import org.ossbba.spi.GlobalSolverProvider;

/**
 * The bundled providers together with those in the plugin folders.
 *
 * @param folders where jars were looked for
 * @param problems a sentence for each folder, jar or provider that was skipped
 */
record Plugins(GlobalSolver solver, List<File> folders, List<String> problems) {
    static final String VARIABLE = "OSSBBA_PLUGINS";

    private static final List<String> BUNDLED =
            List.of("org.ossbba.outcome.OssbbaProvider", "org.ossbba.spatial.SpatialProvider");

    /** Looks in {@code plugins} beside the folder of our own jars, and in the folders that the variable lists. */
    static Plugins load(Map<String, String> environment) {
        List<String> problems = new ArrayList<>();
        List<File> folders =
                new ArrayList<>(List.of(new File(ownJar().getParentFile().getParentFile(), "plugins")));
        for (String name : environment.getOrDefault(VARIABLE, "").split(File.pathSeparator, -1)) {
            if (new File(name).isDirectory()) {
                folders.add(new File(name));
            } else if (!name.isEmpty()) {
                problems.add(name + " in " + VARIABLE + " is skipped: it is not a folder");
            }
        }
        List<URL> jars = new ArrayList<>();
        for (File folder : folders) {
            addJars(folder, jars, problems);
        }
        // One loader for all, so that a provider finds the libraries that lie beside it.
        ClassLoader own = Plugins.class.getClassLoader();
        GlobalSolver solver = jars.isEmpty() && isAloneOnClassPath()
                ? bundled(own)
                : GlobalSolver.load(jars.isEmpty() ? own : new URLClassLoader(jars.toArray(new URL[0]), own));
        problems.addAll(solver.problems());
        return new Plugins(solver, folders, problems);
    }

    /** Whether the class path is only what our manifest lists, as it is under the launchers. */
    private static boolean isAloneOnClassPath() {
        File only = new File(System.getProperty("java.class.path", ""));
        return only.getName().equals("ossbba-cli.jar") && only.getAbsoluteFile().equals(ownJar());
    }

    /** A search for them would open each of twenty jars, which takes a tenth of a short run. */
    static GlobalSolver bundled(ClassLoader own) {
        try {
            GlobalSolverProvider[] providers = new GlobalSolverProvider[BUNDLED.size()];
            for (int k = 0; k < providers.length; k++) {
                providers[k] = Class.forName(BUNDLED.get(k), true, own)
                        .asSubclass(GlobalSolverProvider.class)
                        .getConstructor()
                        .newInstance();
            }
            return GlobalSolver.of(providers);
        } catch (ReflectiveOperationException | LinkageError missingOrBroken) {
            return GlobalSolver.load(own);
        }
    }

    static File ownJar() {
        try {
            return new File(Plugins.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private static void addJars(File folder, List<URL> jars, List<String> problems) {
        File[] files = folder.listFiles();
        if (files == null) {
            if (folder.exists()) {
                problems.add(folder + " is skipped: it cannot be listed");
            }
            return;
        }
        Arrays.sort(files);
        for (File file : files) {
            if (file.getName().toLowerCase(Locale.ROOT).endsWith(".jar")) {
                try {
                    // A class loader would pass over a damaged jar in silence.
                    new JarFile(file).close();
                    jars.add(file.toURI().toURL());
                } catch (IOException damaged) {
                    problems.add(file + " is skipped: it is not a readable jar (" + damaged.getMessage() + ")");
                }
            }
        }
    }
}
