package org.bandwalk.format;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.bandwalk.graph.Coordinates;
import org.bandwalk.graph.Drawing;
import org.bandwalk.graph.Graph;
import org.bandwalk.graph.Ordering;
import org.jspecify.annotations.Nullable;

/** A graph as it was read, with all that is kept for display and export. Immutable. */
public final class Input {
    /** How the file was read. */
    record Account(
            Format format,
            List<Format> alternatives,
            List<String> notes,
            @Nullable String link) {
        Account {
            alternatives = List.copyOf(alternatives);
            notes = List.copyOf(notes);
        }
    }

    private final Drawing drawing;
    private final @Nullable Matrix matrix; // null where the graph says it all
    private final boolean bipartite;
    private final Account account;

    Input(Drawing drawing, @Nullable Matrix matrix, boolean bipartite, Account account) {
        this.drawing = drawing;
        this.matrix = matrix;
        this.bipartite = bipartite;
        this.account = account;
    }

    /** A sample or a drawn graph. Its matrix is a symmetric pattern. */
    public static Input of(Drawing drawing) {
        return new Input(drawing, null, false, new Account(Format.BANDWALK, List.of(), List.of(), null));
    }

    public Drawing drawing() {
        return drawing;
    }

    public Graph graph() {
        return drawing.graph();
    }

    /** What was understood, and then what was changed, in sentences. */
    public List<String> notes() {
        return account.notes();
    }

    /** How it was read. A {@link GraphDocument} remembers the format of the file that it was made from. */
    public Format format() {
        return account.format();
    }

    /** Other readings that the file allows. */
    public List<Format> alternatives() {
        return account.alternatives();
    }

    /** The lab's URL query that a {@link GraphDocument} carried. It is the user's text: check it as any other URL. */
    public @Nullable String link() {
        return account.link();
    }

    /** Whether the first {@link #rows} nodes stand for the matrix's rows, and the others for its columns. */
    public boolean bipartite() {
        return bipartite;
    }

    public int rows() {
        return matrix == null ? graph().nodeCount() : matrix.rows();
    }

    public int columns() {
        return matrix == null ? graph().nodeCount() : matrix.columns();
    }

    /** The order of the matrix's rows under an ordering of the nodes. */
    public Ordering rowOrder(Ordering ordering) {
        return bipartite ? part(ordering, 0, rows()) : ordering;
    }

    public Ordering columnOrder(Ordering ordering) {
        return bipartite ? part(ordering, rows(), ordering.size()) : ordering;
    }

    private static Ordering part(Ordering ordering, int first, int end) {
        return Ordering.ofNodes(Arrays.stream(ordering.nodes())
                .filter(node -> node >= first && node < end)
                .map(node -> node - first)
                .toArray());
    }

    /**
     * This input after an edit. Entries whose nodes and edge remain keep their value, and a new edge gets 1. A bipartite
     * reading becomes square, since an edit may join two rows or put a column among them.
     *
     * @param origins for each of the new drawing's nodes, the node here that it was, or −1
     */
    public Input edited(Drawing edited, int[] origins) {
        Input plain = of(edited);
        if (matrix == null) {
            return plain;
        }
        Matrix square = bipartite ? matrix.augmented() : matrix;
        return new Input(edited, square.edited(edited.graph(), origins), false, plain.account);
    }

    /** About how much memory it holds. */
    public long bytes() {
        return graph().bytes()
                + 8L * drawing.coordinates().values().length
                + drawing.names().given().stream()
                        .mapToLong(name -> 48 + 2L * name.length())
                        .sum()
                + (matrix == null ? 0 : matrix.entries().bytes());
    }

    Input placed(Coordinates places, String note) {
        List<String> notes = Stream.concat(notes().stream(), Stream.of(note)).toList();
        return new Input(
                new Drawing(drawing.title(), graph(), drawing.names(), places),
                matrix,
                bipartite,
                new Account(format(), alternatives(), notes, link()));
    }

    boolean hasMatrix() {
        return matrix != null;
    }

    Matrix matrix() {
        return matrix == null ? Matrix.patternOf(graph()) : matrix;
    }
}
