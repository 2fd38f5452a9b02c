package org.flockwright.runtime.paths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A* over nodes that have places. One thread uses it. */
final class Search {
    /** The links out of each node. */
    interface Links {
        int[] from(int node);

        /** What a metre of a node's link counts for. */
        default double cost(int node, int link) {
            return 1;
        }
    }

    private final double[] x;
    private final double[] z;
    private final Links links;
    private final double leastCost;
    private final double[] spent;
    private final int[] parent;

    /** The number of the last search that reached a node, that finished with it, and that could end from it. */
    private final int[] reached;

    private final int[] closed;
    private final int[] exit;
    private int search;
    private int[] heap = new int[256];
    private double[] keys = new double[256];
    private int size;
    private Position goal;

    Search(double[] x, double[] z, Links links, double leastCost) {
        this.x = x;
        this.z = z;
        this.links = links;
        this.leastCost = leastCost;
        spent = new double[x.length];
        parent = new int[x.length];
        reached = new int[x.length];
        closed = new int[x.length];
        exit = new int[x.length];
    }

    /** The nodes of the best way that goes straight to one of the entries, and straight on from one of the exits. */
    Optional<List<Position>> find(Position from, int[] entries, int[] exits, Position to) {
        search++;
        size = 0;
        goal = to;
        IntStream.of(exits).forEach(node -> exit[node] = search);
        IntStream.of(entries).forEach(node -> reach(node, FreeSpace.NONE, distance(node, from.x(), from.z())));
        while (size > 0) {
            int node = pop();
            if (exit[node] == search) {
                return Optional.of(wayTo(node));
            }
            int[] onward = closed[node] == search ? new int[0] : links.from(node);
            closed[node] = search;
            for (int link = 0; link < onward.length; link++) {
                if (closed[onward[link]] != search) {
                    reach(
                            onward[link],
                            node,
                            spent[node] + links.cost(node, link) * distance(onward[link], x[node], z[node]));
                }
            }
        }
        return Optional.empty();
    }

    private double distance(int node, double toX, double toZ) {
        return Math.sqrt((x[node] - toX) * (x[node] - toX) + (z[node] - toZ) * (z[node] - toZ));
    }

    private List<Position> wayTo(int last) {
        List<Position> way = new ArrayList<>();
        for (int node = last; node != FreeSpace.NONE; node = parent[node]) {
            way.add(new Position(x[node], z[node]));
        }
        Collections.reverse(way);
        return way;
    }

    private void reach(int node, int from, double cost) {
        if (reached[node] != search || cost < spent[node]) {
            reached[node] = search;
            spent[node] = cost;
            parent[node] = from;
            push(node, cost + leastCost * distance(node, goal.x(), goal.z()));
        }
    }

    private void push(int node, double key) {
        if (size == heap.length) {
            heap = Arrays.copyOf(heap, 2 * size);
            keys = Arrays.copyOf(keys, 2 * size);
        }
        int at = size++;
        for (; at > 0 && keys[(at - 1) / 2] > key; at = (at - 1) / 2) {
            move((at - 1) / 2, at);
        }
        heap[at] = node;
        keys[at] = key;
    }

    private int pop() {
        int top = heap[0];
        int at = 0;
        size--;
        for (int child = 1; child < size; child = 2 * at + 1) {
            child += child + 1 < size && keys[child + 1] < keys[child] ? 1 : 0;
            if (keys[child] >= keys[size]) {
                break;
            }
            move(child, at);
            at = child;
        }
        move(size, at);
        return top;
    }

    private void move(int from, int to) {
        heap[to] = heap[from];
        keys[to] = keys[from];
    }
}
