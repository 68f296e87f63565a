package org.ossbba.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ossbba.formats.ModelWriter;
import org.ossbba.nl.UnsupportedFileException;
import org.ossbba.spi.GlobalSolver;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Text;
import org.ossbba.spi.UnsupportedModelException;

/** Writes a model's file again as LP or MPS. No provider is loaded. */
final class ConvertCommand {
    static final String USAGE = "ossbba convert MODEL OUTPUT.lp|OUTPUT.mps [key=value...]";

    private ConvertCommand() {}

    /** A host may have named its stub "convert", and so may a user, who then gives only options after it. */
    static boolean isAskedFor(Arguments arguments) {
        List<String> words = arguments.options();
        return "convert".equals(arguments.model())
                && !arguments.has(Switch.AMPL)
                && !(Files.exists(ModelFile.locate("convert"))
                        && (words.size() < 2 || words.get(0).contains("=")));
    }

    static ExitCode run(Console console, Arguments arguments, Monitor monitor) {
        List<String> words = arguments.options();
        if (!arguments.namesTwoFiles()) {
            console.complain("usage: " + USAGE);
            return ExitCode.BAD_INPUT;
        }
        ExitCode ofFileError = ExitCode.BAD_INPUT;
        try {
            Path input = ModelFile.locate(words.get(0));
            Path output = Path.of(words.get(1));
            ModelFile.checkApart(input, output);
            ModelFile read = ModelFile.read(
                    input, Settings.parse(Map.of(), words.subList(2, words.size()), GlobalSolver.of()), monitor);
            read.warnings().forEach(warning -> console.complain("warning: " + warning));
            ofFileError = ExitCode.CANNOT_WRITE;
            ModelWriter.write(read.model(), output)
                    .forEach(note -> console.out().println(Text.printable(note)));
            return ExitCode.ANSWERED;
        } catch (UnsupportedFileException | UnsupportedModelException unsupported) {
            console.complain(String.valueOf(unsupported.getMessage()));
            return ExitCode.UNSUPPORTED;
        } catch (IOException | IllegalArgumentException wrong) {
            console.complain(String.valueOf(wrong.getMessage()));
            return wrong instanceof IOException ? ofFileError : ExitCode.BAD_INPUT;
        }
    }
}
