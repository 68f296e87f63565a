package org.ossbba.engine.driver;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.run.Journal;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.store.Checkpoint;
import org.ossbba.engine.store.Fingerprint;
import org.ossbba.engine.store.SearchState;
import org.ossbba.spi.Assessment;
import org.ossbba.spi.AtomicFile;
import org.ossbba.spi.CheckpointException;
import org.ossbba.spi.Checkpoints;
import org.ossbba.spi.GlobalSolverProvider;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Option;
import org.ossbba.spi.Options;
import org.ossbba.spi.Text;

/** Keeps one solve's checkpoint: checks and reads the file at the start, and saves it at intervals and at the end. */
public final class Checkpointing implements Journal.Keeper {
    /** The options that a provider declares if it runs through the {@link Driver}. */
    public static final List<Option<?>> OPTIONS = List.of(Checkpoints.FILE, Checkpoints.INTERVAL);

    private static final List<Option<Double>> GAPS = List.of(Options.RELATIVE_GAP, Options.ABSOLUTE_GAP);

    private final Path path;
    private final String provider;
    private final String fingerprint;
    private final Options options;
    private final Monitor monitor;
    private final Saver saver;
    /** With other values of these, points would be judged or regions made in another way. */
    private final List<Option<?>> fixed = new ArrayList<>(List.of(Options.FEASIBILITY_TOLERANCE, Options.DISABLE));

    private @Nullable Attempts attempts;
    private double earlierSeconds;
    private double nextSave;

    Checkpointing(GlobalSolverProvider provider, Model model, Options options, Monitor monitor) {
        this.provider = provider.name();
        this.options = options.forModel(model);
        this.monitor = monitor;
        path = Path.of(options.get(Checkpoints.FILE));
        fingerprint = Fingerprint.of(model, List.of());
        fixed.addAll(provider.options());
        fixed.removeAll(OPTIONS);
        nextSave = options.get(Checkpoints.INTERVAL);
        saver = new Saver(path, monitor.listener());
    }

    /** Leaves a model to the provider that saved its checkpoint, if that is another one and the user has named none. */
    public static Optional<Assessment> leftToAnother(GlobalSolverProvider provider, Options options) {
        String file = options.get(Checkpoints.FILE);
        if (file.isEmpty() || !options.get(Options.PROVIDER).equalsIgnoreCase(Options.PROVIDER.defaultValue())) {
            return Optional.empty();
        }
        try {
            String saver = Checkpoint.providerOf(Path.of(file));
            return saver.equals(provider.name())
                    ? Optional.empty()
                    : Optional.of(new Assessment.Declined("checkpoint " + file + " was saved by provider " + saver));
        } catch (IllegalArgumentException absentOrRefusedLater) {
            return Optional.empty();
        }
    }

    /** Returns the state to go on from. Throws {@link CheckpointException}, or {@link UncheckedIOException} if nothing could be saved. */
    SearchState open() {
        SearchState state = Files.exists(path) ? accepted(Checkpoint.load(path)) : SearchState.EMPTY;
        try {
            AtomicFile.checkWritable(path, 1);
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable.getMessage(), unwritable);
        }
        earlierSeconds = state.work().seconds();
        monitor.listener()
                .onNote(
                        "Saved",
                        earlierSeconds == 0
                                ? path + " is new"
                                : "going on from " + path + ": "
                                        + Text.count(state.work().nodes(), "node") + " in " + Math.round(earlierSeconds)
                                        + " s so far, " + state.openRegions() + " open");
        return state;
    }

    private SearchState accepted(Checkpoint saved) {
        if (!saved.model().equals(fingerprint)) {
            throw refusal("is for another model");
        }
        if (!saved.provider().equals(provider)) {
            throw refusal("was saved by provider " + saved.provider() + ", not " + provider);
        }
        for (Option<?> option : fixed) {
            String value = saved.settings().get(option.name());
            if (value != null && !option.parse(value).equals(options.get(option))) {
                throw refusal("was saved with " + option.name() + "=" + value + ", and can go on only with that");
            }
        }
        for (Option<Double> gap : GAPS) {
            String value = saved.settings().getOrDefault(gap.name(), "0");
            // A search that has ended keeps no tree, and its point and bound hold for any gap.
            if (options.get(gap) < gap.parse(value) && !saved.state().trees().isEmpty()) {
                throw refusal("has discarded regions under " + gap.name() + "=" + value
                        + ", and cannot go on with a tighter gap");
            }
        }
        return saved.state();
    }

    private CheckpointException refusal(String reason) {
        return Checkpoint.refusal(path, reason);
    }

    /** Starts to save these attempts, which have taken up the state from {@link #open}. */
    void follow(Attempts resumed, SearchState state) {
        // The bound may rest on the point.
        if (!state.points().isEmpty() && !resumed.run().incumbent().exists()) {
            throw refusal("holds a point that this version does not take as feasible");
        }
        attempts = resumed;
    }

    @Override
    public void atRest() {
        if (saver.isIdle() && attempts != null && monitor.elapsedSeconds() >= nextSave) {
            nextSave = monitor.elapsedSeconds() + options.get(Checkpoints.INTERVAL);
            saver.start(checkpoint(attempts.run()));
        }
    }

    /** Returns once nothing is being written. Every solve must come by here, however it ends. */
    void awaitSave() {
        saver.await();
    }

    void saveAtEnd(Run run) {
        if (saver.saveNow(checkpoint(run)) && !run.isSettled()) {
            monitor.listener().onNote("Saved", "the same command goes on from " + path);
        }
    }

    private Checkpoint checkpoint(Run run) {
        return new Checkpoint(provider, fingerprint, settings(), run.state(earlierSeconds));
    }

    private Map<String, String> settings() {
        Map<String, String> settings = new TreeMap<>();
        for (Option<?> option : Stream.concat(fixed.stream(), GAPS.stream()).toList()) {
            settings.put(option.name(), options.get(option).toString());
        }
        return settings;
    }
}
