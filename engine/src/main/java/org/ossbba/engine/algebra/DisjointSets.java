package org.ossbba.engine.algebra;

/** Union-find over the numbers below a size. The leader of a set is its least member. */
public final class DisjointSets {
    private final int[] parent;

    public DisjointSets(int size) {
        parent = new int[size];
        for (int k = 0; k < size; k++) {
            parent[k] = k;
        }
    }

    public void unite(int i, int j) {
        int a = leaderOf(i);
        int b = leaderOf(j);
        parent[Math.max(a, b)] = Math.min(a, b);
    }

    public int leaderOf(int member) {
        int k = member;
        while (parent[k] != k) {
            parent[k] = parent[parent[k]];
            k = parent[k];
        }
        return k;
    }
}
