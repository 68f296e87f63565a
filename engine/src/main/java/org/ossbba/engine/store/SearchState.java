package org.ossbba.engine.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ossbba.spi.Work;

/**
 * All that a search needs in order to go on.
 *
 * @param bound as minimised, in the model's units
 * @param points in the model's variables, with the incumbent first
 * @param notes the choices made so far, by name
 */
public record SearchState(
        double bound,
        Work work,
        List<String> assumptions,
        List<double[]> points,
        Map<String, double[]> notes,
        List<SavedTree> trees) {
    /** Before any search. */
    public static final SearchState EMPTY =
            new SearchState(Double.NEGATIVE_INFINITY, Work.NONE, List.of(), List.of(), Map.of(), List.of());

    /** Leaves out the warm starts. */
    public void write(Encoder out) throws IOException {
        out.writeDouble(bound);
        out.writeDouble(work.seconds());
        out.writeLong(work.nodes());
        out.writeLong(work.relaxations());
        out.writeLong(work.iterations());
        out.writeTexts(assumptions);
        out.writeArrays(points);
        out.writeTexts(notes.keySet());
        out.writeArrays(notes.values());
        out.writeInt(trees.size());
        for (SavedTree tree : trees) {
            out.writeText(tree.name());
            out.writeText(tree.space());
            out.writeDouble(tree.discardedBound());
            out.writeLong(tree.nodes());
            out.writeLong(tree.work());
            out.writeArrays(tree.regions());
        }
    }

    public static SearchState read(Decoder in) throws IOException {
        double bound = in.readDouble();
        Work work = new Work(in.readDouble(), 0, in.readLong(), 0, in.readLong(), in.readLong());
        List<String> assumptions = in.readTexts();
        List<double[]> points = in.readArrays();
        Map<String, double[]> notes = Decoder.paired(in.readTexts(), in.readArrays());
        List<SavedTree> trees = new ArrayList<>();
        for (int left = in.readCount(); left > 0; left--) {
            trees.add(new SavedTree(
                    in.readText(), in.readText(), in.readDouble(), in.readLong(), in.readLong(), in.readArrays()));
        }
        return new SearchState(bound, work, assumptions, points, notes, trees);
    }

    /** Writes as many of each tree's warm starts as fit into its share of that many bytes. */
    void writeStarts(Encoder out, long mostBytes) throws IOException {
        for (SavedTree tree : trees) {
            out.writeArrays(WarmStarts.within(tree.starts(), mostBytes / trees.size()));
        }
    }

    /** Reads what {@link #writeStarts} wrote, and keeps as many in the same way. */
    SearchState withStarts(Decoder in, long mostBytes) throws IOException {
        List<SavedTree> warm = new ArrayList<>();
        for (SavedTree tree : trees) {
            warm.add(new SavedTree(
                    tree.name(),
                    tree.space(),
                    tree.discardedBound(),
                    tree.nodes(),
                    tree.work(),
                    tree.regions(),
                    in.readArrays(mostBytes / trees.size())));
        }
        return new SearchState(bound, work, assumptions, points, notes, warm);
    }

    public byte[] toBytes() {
        return Encoder.bytesOf(this::write);
    }

    public static SearchState of(byte[] bytes) {
        return Decoder.from(bytes, SearchState::read);
    }

    public long openRegions() {
        return trees.stream().mapToLong(tree -> tree.regions().size()).sum();
    }
}
