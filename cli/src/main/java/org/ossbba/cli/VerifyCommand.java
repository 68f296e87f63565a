package org.ossbba.cli;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import org.ossbba.certificate.Checker;
import org.ossbba.certificate.InvalidCertificateException;
import org.ossbba.certificate.Verdict;
import org.ossbba.nl.UnsupportedFileException;
import org.ossbba.spi.GlobalSolver;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.Sense;
import org.ossbba.spi.Solution;
import org.ossbba.spi.Text;
import org.ossbba.spi.UnsupportedModelException;

/** Checks a certificate against a model's file, and says what it proves. No provider is loaded. */
final class VerifyCommand {
    static final String USAGE = "ossbba verify MODEL CERTIFICATE [key=value...]";

    private final Console console;
    private final Arguments arguments;
    private final Monitor monitor;

    VerifyCommand(Console console, Arguments arguments, Monitor monitor) {
        this.console = console;
        this.arguments = arguments;
        this.monitor = monitor;
    }

    /** A host may have named its stub "verify". */
    static boolean isAskedFor(Arguments arguments) {
        return "verify".equals(arguments.model()) && !arguments.has(Switch.AMPL);
    }

    ExitCode run() {
        List<String> words = arguments.options();
        if (!arguments.namesTwoFiles()) {
            console.complain("usage: " + USAGE);
            return ExitCode.BAD_INPUT;
        }
        try {
            // Not the environment's options: what counts as proved should stand in the command line.
            Settings settings = Settings.parse(Map.of(), words.subList(2, words.size()), GlobalSolver.of());
            Model model = ModelFile.read(ModelFile.locate(words.get(0)), settings, monitor)
                    .model()
                    .asQuadratic()
                    .orElse(null);
            if (model == null) {
                console.complain(words.get(0)
                        + " is not quadratic. A certificate is about its rewriting, which the solve stored as "
                        + CertifiedRewriting.modelOf(words.get(1)) + "; verify that file.");
                return ExitCode.UNSUPPORTED;
            }
            Options options = settings.forSolver().forModel(model);
            try (InputStream certificate = new Stoppable(words.get(1), options)) {
                print(Checker.verify(model, certificate, options), model.sense(), options);
            }
            return ExitCode.ANSWERED;
        } catch (InvalidCertificateException invalid) {
            console.complain(words.get(1) + " is not valid: " + invalid.getMessage());
        } catch (UnsupportedFileException | UnsupportedModelException unsupported) {
            console.complain(String.valueOf(unsupported.getMessage()));
            return ExitCode.UNSUPPORTED;
        } catch (FileNotFoundException unreadable) {
            console.complain("cannot read " + unreadable.getMessage());
        } catch (IOException | IllegalArgumentException wrong) {
            console.complain(String.valueOf(wrong.getMessage()));
        }
        return ExitCode.BAD_INPUT;
    }

    private void print(Verdict verdict, Sense sense, Options options) {
        PrintWriter out = console.out();
        out.println(
                switch (verdict.kind()) {
                    case OPTIMAL -> "Verified: optimal within the gap.";
                    case BOUND -> "Verified: a bound, which does not close the gap.";
                    case INFEASIBLE -> "Verified: infeasible. No point meets all rows and bounds exactly.";
                    case UNBOUNDED ->
                        "Verified: unbounded. The objective improves without end along a ray from the point.";
                });
        if (Double.isFinite(verdict.bound())) {
            // Rounded outwards, so that the digits shown are proved too.
            boolean below = sense == Sense.MINIMISE;
            BigDecimal shown = new BigDecimal(verdict.bound())
                    .round(new MathContext(10, below ? RoundingMode.FLOOR : RoundingMode.CEILING));
            out.println("No feasible point has an objective " + (below ? "below " : "above ")
                    + Text.number(shown.doubleValue()) + ", by a proof over " + verdict.leaves()
                    + (verdict.leaves() == 1 ? " box." : " boxes."));
        }
        if (verdict.solution().isPresent()) {
            printPoint(verdict, verdict.solution().get(), sense, options);
        }
    }

    private void printPoint(Verdict verdict, Solution point, Sense sense, Options options) {
        double gap = sense.sign() * (point.objective() - verdict.bound());
        boolean beatsBound = gap < 0;
        console.out()
                .println("The point has the objective " + Text.number(point.objective()) + " and is feasible "
                        + (beatsBound ? "only " : "") + "within "
                        + Text.number(options.get(Options.FEASIBILITY_TOLERANCE)) + ".");
        if (verdict.kind() == Verdict.Kind.BOUND) {
            console.out()
                    .println("It is " + Text.number(Math.abs(gap)) + (beatsBound ? " beyond" : " from")
                            + " the bound, and mipgap and mipgapabs allow "
                            + Text.number(options.allowedGap(point.objective())) + ".");
        }
    }

    /** Ends the check at the time limit, or at Ctrl-C. */
    private final class Stoppable extends FilterInputStream {
        private final Options options;

        Stoppable(String file, Options options) throws FileNotFoundException {
            super(new FileInputStream(file));
            this.options = options;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            if (monitor.limitReached(options).isPresent()) {
                throw new IOException("the check was stopped before its end");
            }
            return super.read(bytes, offset, length);
        }
    }
}
