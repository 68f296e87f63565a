package org.ossbba.expressions.rewrite;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * The rows that are written, each of degree two at most. An atom is defined only on the sides on which some row could gain
 * from its being wrong. So a convex function under a limit gives convex rows, and needs no binary.
 */
final class Rows {
    /** Its sides become finite as they are needed. */
    static final class Entry {
        final String name;
        final Signomial body;
        double lower = Double.NEGATIVE_INFINITY;
        double upper = Double.POSITIVE_INFINITY;

        private Entry(String name, Signomial body) {
            this.name = name;
            this.body = body;
        }
    }

    private record Need(int atom, int side, String place) {}

    private final Atoms atoms;
    private final Map<Signomial, Entry> entries = new LinkedHashMap<>();
    private final Set<Integer> needed = new HashSet<>();
    private final ArrayDeque<Need> waiting = new ArrayDeque<>();

    Rows(Atoms atoms) {
        this.atoms = atoms;
    }

    /** Adds {@code sign * body >= 0}. The two sides of one body become an equality. */
    void add(int sign, Signomial body) {
        define(-1, sign, body);
    }

    /** The same for a row that defines an atom, and so asks nothing more of that one. */
    void define(int atom, int sign, Signomial body) {
        addAlone(sign, body);
        hold(body, -sign, atom);
    }

    /** The same for a row whose maker sees to its atoms. */
    void addAlone(int sign, Signomial body) {
        Entry entry = entries.computeIfAbsent(body, key -> new Entry(atoms.place, body));
        entry.lower = sign > 0 ? 0 : entry.lower;
        entry.upper = sign < 0 ? 0 : entry.upper;
    }

    /** Keeps a function from being too small if the side is 1, and from being too large if it is -1. */
    void hold(Signomial function, int side) {
        hold(function, side, -1);
    }

    private void hold(Signomial function, int side, int exempt) {
        Map<Integer, Interval> slopes = new LinkedHashMap<>();
        for (Map.Entry<Monomial, Double> term : function.terms().entrySet()) {
            for (Monomial.Power power : term.getKey().powers()) {
                Interval others = atoms.range(
                        term.getKey().times(Monomial.of(power.atom()).power(-1)));
                slopes.merge(
                        power.atom(), others.times(Interval.of(term.getValue() * power.exponent())), Interval::plus);
            }
        }
        slopes.remove(exempt);
        for (Map.Entry<Integer, Interval> slope : slopes.entrySet()) {
            if (slope.getValue().upper() > 0) {
                need(slope.getKey(), side);
            }
            if (slope.getValue().lower() < 0) {
                need(slope.getKey(), -side);
            }
        }
    }

    void need(int atom, int side) {
        if (needed.add(2 * atom + (side > 0 ? 1 : 0))) {
            waiting.add(new Need(atom, side, atoms.place));
        }
    }

    /** Defines all atoms that are needed, and those that their definitions need. */
    Collection<Entry> finish() {
        while (!waiting.isEmpty()) {
            Need need = waiting.remove();
            atoms.place = need.place;
            atoms.get(need.atom).definition.hold(need.atom, need.side);
        }
        return entries.values();
    }
}
