package org.ossbba.engine.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.store.SavedTree;
import org.ossbba.engine.store.SearchState;

/**
 * What a search keeps so that a later process can take it up: its trees, and notes on the choices that led to them. A method
 * asks it which trees there were, and goes straight to the last. Only the calling thread uses it.
 */
public final class Journal {
    /** Keeps nothing, and has nothing from earlier. */
    public static final Journal NONE = new Journal(new HashMap<>(), new HashMap<>(), "", null);

    /** A tree that can be written down between two of its rounds. */
    public interface Tree {
        /** Returns it as it is now, for any one thread to read while the search goes on. */
        SavedTree save();
    }

    /** Whoever wants the journal kept. */
    public interface Keeper {
        /** Hears of a tree that has taken up its regions, or its root, and explored nothing yet. */
        default void begun(Tree tree, boolean resumed) {}

        /** Hears that every region is accounted for just now. */
        default void atRest() {}
    }

    /** One that no search of this process has taken up. */
    private record Earlier(SavedTree tree) implements Tree {
        @Override
        public SavedTree save() {
            return tree;
        }
    }

    private final Map<String, Tree> trees;
    private final Map<String, double[]> notes;
    private final String prefix;
    private final @Nullable Keeper keeper;

    private Journal(Map<String, Tree> trees, Map<String, double[]> notes, String prefix, @Nullable Keeper keeper) {
        this.trees = trees;
        this.notes = notes;
        this.prefix = prefix;
        this.keeper = keeper;
    }

    public Journal(SearchState earlier, Keeper keeper) {
        this(new TreeMap<>(), new TreeMap<>(earlier.notes()), "", keeper);
        for (SavedTree tree : earlier.trees()) {
            trees.put(tree.name(), new Earlier(tree));
        }
    }

    /** The same journal, with all names put under a heading. */
    public Journal under(String heading) {
        return keeper == null ? this : new Journal(trees, notes, prefix + heading + "/", keeper);
    }

    /** The same for a run within this one, whose own rest is none for the whole. */
    public Journal forPart(String heading) {
        return keeper == null ? this : new Journal(trees, notes, prefix + heading + "/", new Keeper() {});
    }

    public boolean isKept() {
        return keeper != null;
    }

    public String fullName(String name) {
        return prefix + name;
    }

    /** The tree of that name that an earlier process left, until it is taken up. */
    public @Nullable SavedTree earlier(String name) {
        return trees.get(prefix + name) instanceof Earlier earlier ? earlier.tree : null;
    }

    public boolean hasEarlier(String name) {
        return earlier(name) != null;
    }

    /** Keeps a tree, in place of any other of its name. */
    public void enter(String name, Tree tree, boolean resumed) {
        if (keeper != null) {
            trees.put(prefix + name, tree);
            keeper.begun(tree, resumed);
        }
    }

    /** Lets go of a tree that will not be searched further. */
    public void drop(String name) {
        if (keeper != null) {
            trees.remove(prefix + name);
        }
    }

    public void note(String name, double... values) {
        if (keeper != null) {
            notes.put(prefix + name, values.clone());
        }
    }

    public double @Nullable [] recall(String name) {
        return notes.get(prefix + name);
    }

    /** The value that was given first under this name, in whichever process. */
    public double first(String name, double value) {
        double[] earlier = recall(name);
        if (earlier == null) {
            note(name, value);
        }
        return earlier == null ? value : earlier[0];
    }

    /** Forgets all, since the search turns to another problem. */
    public void clear() {
        if (keeper != null) {
            trees.clear();
            notes.clear();
        }
    }

    public void atRest() {
        if (keeper != null) {
            keeper.atRest();
        }
    }

    public Map<String, double[]> notes() {
        return new TreeMap<>(notes);
    }

    public List<SavedTree> trees() {
        return trees.values().stream().map(Tree::save).toList();
    }
}
