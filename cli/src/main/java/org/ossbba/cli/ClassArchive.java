package org.ossbba.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Makes the class-data archive with which the launchers start the JVM faster. Run it with the flags of the command and
 * the archive's path. If this JVM cannot make one, the file is left empty, so that no launcher tries again.
 */
public final class ClassArchive {
    private static final long MOST_SECONDS = 60;

    private static final String TRAINING = "-D" + TrainingRun.PROPERTY + "=true";

    private ClassArchive() {}

    /** Writes the archive that the one argument names. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path archive = Path.of(args[0]).toAbsolutePath();
        Path folder = Files.createTempDirectory(archive.getParent(), "draft");
        try {
            String jar = Plugins.ownJar().getPath();
            Path draft = folder.resolve("archive");
            boolean made = java(folder, "-XX:DumpLoadedClassList=classes", TRAINING, "-jar", jar, "-v")
                    && java(
                            folder,
                            "-Xshare:dump",
                            "-XX:SharedClassListFile=classes",
                            "-XX:SharedArchiveFile=archive",
                            "-cp",
                            jar)
                    && java(folder, "-Xshare:on", "-XX:SharedArchiveFile=archive", "-jar", jar, "-v");
            if (!made) {
                draft = Files.createFile(folder.resolve("empty"));
            }
            draft.toFile().setWritable(true);
            Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(folder);
        }
    }

    private static boolean java(Path folder, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.add("-XX:TieredStopAtLevel=1");
        command.addAll(List.of(arguments));
        Process child = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            return child.waitFor(MOST_SECONDS, TimeUnit.SECONDS) && child.exitValue() == 0;
        } finally {
            child.destroyForcibly();
        }
    }
}
