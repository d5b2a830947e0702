package org.furql.internal.path;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The labels that wait to be extended, the best score first. Most have the score of the label that they came from, and
 * those skip the heap: they wait in a queue, which also keeps paths short.
 */
final class Frontier {
    private final IntArrayList queue = new IntArrayList();
    private int taken;
    private double[] scores = new double[64];
    private int[] labels = new int[64];
    private int size;
    private double level;

    /** Empties it, for a search whose first label has this score. */
    void reset(double first) {
        queue.clear();
        taken = 0;
        size = 0;
        level = first;
    }

    /** The best score that waits, or negative infinity. */
    double best() {
        if (taken < queue.size()) {
            return level;
        }
        return size == 0 ? Double.NEGATIVE_INFINITY : scores[0];
    }

    /** The score is no better than that of the last label taken. */
    void add(int label, double score) {
        if (score == level) {
            queue.add(label);
            return;
        }
        if (size == labels.length) {
            labels = Arrays.copyOf(labels, 2 * size);
            scores = Arrays.copyOf(scores, 2 * size);
        }
        int place = size++;
        for (int parent = (place - 1) / 2; place > 0 && scores[parent] < score; parent = (place - 1) / 2) {
            put(place, labels[parent], scores[parent]);
            place = parent;
        }
        put(place, label, score);
    }

    /** Takes a best label. There must be one. */
    int take() {
        if (taken == queue.size()) {
            queue.clear();
            taken = 0;
            level = scores[0];
            while (size > 0 && scores[0] == level) {
                queue.add(removeTop());
            }
        }
        return queue.getInt(taken++);
    }

    private int removeTop() {
        int top = labels[0];
        size--;
        int label = labels[size];
        double score = scores[size];
        int place = 0;
        for (int child = 1; child < size; child = 2 * place + 1) {
            child += child + 1 < size && scores[child + 1] > scores[child] ? 1 : 0;
            if (scores[child] <= score) {
                break;
            }
            put(place, labels[child], scores[child]);
            place = child;
        }
        put(place, label, score);
        return top;
    }

    private void put(int place, int label, double score) {
        labels[place] = label;
        scores[place] = score;
    }
}
