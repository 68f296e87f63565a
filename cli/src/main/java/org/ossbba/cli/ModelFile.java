package org.ossbba.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.ossbba.expressions.AlgebraicModel;
import org.ossbba.expressions.ModelReader;
import org.ossbba.formats.SolutionFile;
import org.ossbba.nl.AlgebraicNlFile;
import org.ossbba.nl.AslReader;
import org.ossbba.nl.NlHeader;
import org.ossbba.nl.NlReader;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;

/**
 * A model as it was read from a file.
 *
 * @param header for the .sol file; null unless it was an .nl file
 */
record ModelFile(AlgebraicModel model, @Nullable NlHeader header, List<String> warnings) {
    /** Finds the file that a name or a stub stands for. */
    static Path locate(String typed) {
        if (hasNlEnding(typed)) {
            return Path.of(typed);
        }
        for (String ending : List.of(".nl", ".NL", ".nl.gz", "")) {
            Path candidate = Path.of(typed + ending);
            if (Files.exists(candidate) && !Files.isDirectory(candidate)) {
                return candidate;
            }
        }
        return Path.of(isNl(Path.of(typed)) ? typed + ".nl" : typed);
    }

    private static boolean hasNlEnding(String typed) {
        String name = typed.toLowerCase(Locale.ROOT);
        return name.endsWith(".nl") || name.endsWith(".nl.gz");
    }

    /** A file whose ending no reader knows counts as one. */
    static boolean isNl(Path file) {
        return hasNlEnding(file.toString()) || ModelReader.find(file).isEmpty();
    }

    /** Reads the model, unless a limit comes first. The message of any exception names the file. */
    static ModelFile read(Path file, Settings settings, Monitor monitor) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("cannot read " + file + ": it is a folder");
        }
        BooleanSupplier stop = new LimitReached(monitor, settings.forSolver());
        try {
            ModelFile read = isNl(file) ? readNl(file, settings, stop) : readOther(file, settings, stop);
            String start = settings.get(CommandOptions.START);
            return start.isEmpty()
                    ? read
                    : new ModelFile(
                            read.model.withStart(SolutionFile.read(Path.of(start), read.model.variables())),
                            read.header,
                            read.warnings);
        } catch (NoSuchFileException missing) {
            throw new IOException("cannot read " + missing.getFile() + ": there is no such file", missing);
        } catch (AccessDeniedException denied) {
            throw new IOException("cannot read " + denied.getFile() + ": permission denied", denied);
        }
    }

    private static ModelFile readNl(Path file, Settings settings, BooleanSupplier stop) throws IOException {
        int objective = settings.get(CommandOptions.OBJECTIVE).intValue();
        AlgebraicNlFile read = settings.get(CommandOptions.READER).equals("asl")
                ? new AslReader().withObjective(objective).withStop(stop).readAlgebraic(file)
                : new NlReader().withObjective(objective).withStop(stop).readAlgebraic(file);
        return new ModelFile(read.model(), read.header(), read.warnings());
    }

    private static ModelFile readOther(Path file, Settings settings, BooleanSupplier stop) throws IOException {
        if (settings.get(CommandOptions.OBJECTIVE) != 1) {
            throw new IllegalArgumentException("option objno is only for .nl files");
        }
        ModelReader.Reading read = ModelReader.find(file).orElseThrow().read(file, stop);
        return new ModelFile(read.model(), null, read.warnings());
    }

    /** Throws {@link IllegalArgumentException} if an output would take a model's place. */
    static void checkApart(Path model, Path output) throws IOException {
        if (Files.exists(model) && Files.exists(output) && Files.isSameFile(model, output)) {
            throw new IllegalArgumentException("cannot write " + output + ": it is the model's own file");
        }
    }

    /** Whether two files that need not exist yet would be the same. */
    static boolean haveOneName(Path one, Path other) {
        return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }

    // Not a lambda: the first one of a process costs more than reading a small model.
    private record LimitReached(Monitor monitor, Options options) implements BooleanSupplier {
        @Override
        public boolean getAsBoolean() {
            return monitor.limitReached(options).isPresent();
        }
    }
}
