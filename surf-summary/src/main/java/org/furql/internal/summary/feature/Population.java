package org.furql.internal.summary.feature;

import org.apache.jena.graph.Node;
import org.furql.internal.store.column.Adjacency;

/** The X of a statement. Its members are numbered from 0. */
public sealed interface Population {
    int size();

    /** The member, or the subject of a member that is an edge. */
    int node(int member);

    double degree(int member);

    /** Whether the node is a member. */
    boolean contains(int node);

    /** The nodes of a class, which lie between two positions of the triples of {@code rdf:type} by their objects. */
    record OfClass(Node type, Adjacency members, int start, int end) implements Population {
        @Override
        public int size() {
            return end - start;
        }

        @Override
        public int node(int member) {
            return members.target(start + member);
        }

        @Override
        public double degree(int member) {
            return members.degree(start + member);
        }

        @Override
        public boolean contains(int node) {
            return members.position(members.keyAt(start), node) != Adjacency.NONE;
        }
    }

    /**
     * The subjects of a predicate, or else its objects. Each counts fully, so that its edges' degrees are a feature.
     */
    record Ends(Node predicate, boolean backward, Adjacency edges) implements Population {
        @Override
        public int size() {
            return edges.rows();
        }

        @Override
        public int node(int member) {
            return edges.key(member);
        }

        @Override
        public double degree(int member) {
            return 1;
        }

        @Override
        public boolean contains(int node) {
            return edges.row(node) != Adjacency.NONE;
        }
    }

    /** The edges of one predicate, by their positions. Parallel ones are one. */
    record Edges(Link link) implements Population {
        @Override
        public int size() {
            return link.edges().size();
        }

        @Override
        public int node(int member) {
            return link.edges().keyAt(member);
        }

        @Override
        public double degree(int member) {
            return link.edges().degree(member);
        }

        @Override
        public boolean contains(int node) {
            return false;
        }
    }
}
