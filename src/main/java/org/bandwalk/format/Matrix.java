package org.bandwalk.format;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.bandwalk.graph.Graph;

/** A sparse matrix as its file stored it. Unless it is general, an entry stands for its mirror image too. */
record Matrix(int rows, int columns, Symmetry symmetry, Entries entries) {
    static Matrix patternOf(Graph graph) {
        Entries entries = new Entries(Integer.MAX_VALUE);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            entries.add(graph.higherEnd(edge), graph.lowerEnd(edge), Value.PRESENT);
        }
        return new Matrix(graph.nodeCount(), graph.nodeCount(), Symmetry.SYMMETRIC, entries);
    }

    /** The same matrix with both triangles stored. */
    Matrix general() {
        if (symmetry == Symmetry.GENERAL) {
            return this;
        }
        Entries both = new Entries(Integer.MAX_VALUE);
        for (int entry = 0; entry < entries.size(); entry++) {
            both.add(entries.row(entry), entries.column(entry), entries.value(entry));
            if (entries.row(entry) != entries.column(entry)) {
                both.add(entries.column(entry), entries.row(entry), symmetry.mirror(entries.value(entry)));
            }
        }
        return new Matrix(rows, columns, Symmetry.GENERAL, both);
    }

    /** The symmetric matrix [0 A; Aᵀ 0], whose graph joins this one's rows to its columns. */
    Matrix augmented() {
        Entries given = general().entries();
        Entries lower = new Entries(Integer.MAX_VALUE);
        lower.widen(given.field());
        for (int entry = 0; entry < given.size(); entry++) {
            lower.add(rows + given.column(entry), given.row(entry), given.value(entry));
        }
        return new Matrix(rows + columns, rows + columns, Symmetry.SYMMETRIC, lower);
    }

    /** See {@link Input#edited}. */
    Matrix edited(Graph graph, int[] origins) {
        int[] becomes = new int[rows];
        Arrays.fill(becomes, -1);
        for (int node = 0; node < origins.length; node++) {
            if (origins[node] >= 0) {
                becomes[origins[node]] = node;
            }
        }
        Entries kept = new Entries(Integer.MAX_VALUE);
        kept.widen(entries.field());
        BitSet valued = new BitSet();
        for (int entry = 0; entry < entries.size(); entry++) {
            int row = becomes[entries.row(entry)];
            int column = becomes[entries.column(entry)];
            int edge = row < 0 || column < 0 ? -1 : graph.edgeBetween(row, column);
            if (edge >= 0) {
                valued.set(edge);
            }
            if (edge >= 0 || (row >= 0 && row == column)) {
                kept.add(row, column, entries.value(entry));
            }
        }
        for (int edge = valued.nextClearBit(0); edge < graph.edgeCount(); edge = valued.nextClearBit(edge + 1)) {
            kept.add(graph.higherEnd(edge), graph.lowerEnd(edge), Value.PRESENT);
            if (symmetry == Symmetry.GENERAL) {
                kept.add(graph.lowerEnd(edge), graph.higherEnd(edge), Value.PRESENT);
            }
        }
        return new Matrix(graph.nodeCount(), graph.nodeCount(), symmetry, kept);
    }

    /** The graph of A + Aᵀ, or the one that joins rows to columns. */
    Graph graph(boolean bipartite, Limits limits) {
        Graph.Builder builder = new Graph.Builder();
        for (int entry = 0; entry < entries.size(); entry++) {
            builder.add(entries.row(entry), entries.column(entry) + (bipartite ? rows : 0));
        }
        if (entries.size() > limits.edges() && builder.edgeCount() > limits.edges()) {
            throw new LimitExceeded("edges", limits.edges());
        }
        return builder.build(bipartite ? rows + columns : rows);
    }

    /** The entries' numbers, sorted by a key below {@code keys} and else left as in {@code order}: a counting sort. */
    static int[] sorted(int[] order, int keys, IntUnaryOperator key) {
        int[] next = new int[keys + 1];
        for (int entry : order) {
            next[key.applyAsInt(entry) + 1]++;
        }
        Arrays.parallelPrefix(next, Integer::sum);
        int[] sorted = new int[order.length];
        for (int entry : order) {
            sorted[next[key.applyAsInt(entry)]++] = entry;
        }
        return sorted;
    }
}
