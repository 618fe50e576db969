package org.sojourn.core.result;

import java.util.List;
import java.util.Objects;
import org.sojourn.core.input.Parameter;

/** A picture of the input, described as data. Hosts lay it out. */
public sealed interface Diagram {
    /** Lower-case words joined by hyphens; it names the SVG file. */
    String name();

    String title();

    /** A reliability block diagram. */
    record Blocks(String name, String title, Block root) implements Diagram {
        public Blocks {
            Parameter.requireName(name);
        }
    }

    /** A part of a block diagram. */
    sealed interface Block {
        /** A box that stands for {@code count} units alike; {@code detail} is a second line of text, or empty. */
        record Leaf(String label, String detail, int count) implements Block {}

        /**
         * Works while all its parts do.
         *
         * @param name the caption of a frame around it, or empty (since 1.1)
         * @param count how many copies of it stand as members of the {@link Parallel} around it (since 1.1)
         */
        record Series(List<Block> parts, String name, int count) implements Block {
            public Series(List<Block> parts) {
                this(parts, "", 1);
            }
        }

        /**
         * Works while at least {@code needed} of its parts do; 1 is plain redundancy.
         *
         * @param standby whether the parts that are not needed wait as spares (since 1.1)
         */
        record Parallel(int needed, List<Block> parts, boolean standby) implements Block {
            public Parallel(int needed, List<Block> parts) {
                this(needed, parts, false);
            }
        }
    }

    /** A directed graph, such as the states of a chain. Keep it to a few dozen vertices. */
    record Graph(String name, String title, List<Vertex> vertices, List<Edge> edges) implements Diagram {
        public Graph {
            Parameter.requireName(name);
            vertices = List.copyOf(vertices);
            edges = List.copyOf(edges);
        }
    }

    /** A vertex; {@code down} ones are drawn as failures, and {@code initial} ones stand out. */
    record Vertex(String label, boolean down, boolean initial) {}

    /** An arrow between two vertices, given by their indices. */
    record Edge(int from, int to, String label) {}

    /**
     * A fault tree. The first node is the top event; other nodes that are no gate's input stand beside it. A gate that
     * is an input of several is drawn once, and as a transfer elsewhere.
     *
     * @since 1.1
     */
    record Tree(String name, String title, List<TreeNode> nodes) implements Diagram {
        public Tree {
            Parameter.requireName(name);
            nodes = List.copyOf(nodes);
            for (TreeNode node : nodes) {
                for (int input : node.inputs()) {
                    Objects.checkIndex(input, nodes.size());
                }
            }
        }
    }

    /**
     * A gate or an event of a fault tree.
     *
     * @param label empty for a gate without a name
     * @param detail a second line of text, such as the probability, or empty
     * @param mark a few letters that go with the symbol, such as "2/3", or empty
     * @param inputs indices of nodes
     * @since 1.1
     */
    record TreeNode(String label, String detail, Symbol symbol, String mark, List<Integer> inputs) {
        public TreeNode {
            inputs = List.copyOf(inputs);
        }
    }

    /**
     * The symbols of a fault tree. {@code FOLDED} stands for a gate whose inputs are not shown.
     *
     * @since 1.1
     */
    enum Symbol {
        AND,
        OR,
        VOTE,
        NOT,
        XOR,
        PAND,
        POR,
        SPARE,
        SEQ,
        MUTEX,
        FDEP,
        BASIC,
        HOUSE,
        FOLDED
    }
}
