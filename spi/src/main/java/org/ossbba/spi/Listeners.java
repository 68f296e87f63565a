package org.ossbba.spi;

import java.util.ArrayList;
import java.util.List;

/** Passes each event to any number of listeners, in order. */
final class Listeners implements ProgressListener {
    static final Listeners NONE = new Listeners(List.of());

    private final List<ProgressListener> all;

    private Listeners(List<ProgressListener> all) {
        this.all = all;
    }

    Listeners and(ProgressListener listener) {
        List<ProgressListener> more = new ArrayList<>(all);
        more.add(listener);
        return new Listeners(List.copyOf(more));
    }

    @Override
    public void onProgress(Progress progress) {
        for (ProgressListener listener : all) {
            listener.onProgress(progress);
        }
    }

    @Override
    public void onProvider(GlobalSolverProvider provider) {
        for (ProgressListener listener : all) {
            listener.onProvider(provider);
        }
    }

    @Override
    public void onNote(String topic, String text) {
        for (ProgressListener listener : all) {
            listener.onNote(topic, text);
        }
    }

    @Override
    public void onWarning(String text) {
        for (ProgressListener listener : all) {
            listener.onWarning(text);
        }
    }

    @Override
    public int regionsWanted() {
        int most = 0;
        for (ProgressListener listener : all) {
            most = Math.max(most, listener.regionsWanted());
        }
        return most;
    }

    @Override
    public void onRegion(RegionOutline region) {
        for (ProgressListener listener : all) {
            listener.onRegion(region);
        }
    }
}
