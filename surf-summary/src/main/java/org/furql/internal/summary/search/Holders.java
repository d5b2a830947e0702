package org.furql.internal.summary.search;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.furql.internal.summary.feature.IndexedGraph;
import org.furql.internal.summary.feature.Population;
import org.furql.internal.summary.feature.Viewpoint;

/** The holders that one viewpoint gives the members of a sample. Its arrays are read in hot loops. */
final class Holders {
    final Viewpoint viewpoint;

    /** Each distinct holder. */
    final int[] ids;

    /** Where each member's steps start, and after the last where they end. */
    final int[] starts;

    /** For each step, its holder's position among the ids. */
    final int[] targets;

    final double[] degrees;

    /** For each member, the one of its holders that the most members share, or −1 without any. */
    final int[] clusters;

    Holders(Viewpoint viewpoint, Population population, int[] members) {
        this.viewpoint = viewpoint;
        Int2IntOpenHashMap positions = new Int2IntOpenHashMap();
        IntArrayList distinct = new IntArrayList();
        IntArrayList steps = new IntArrayList();
        DoubleArrayList stepDegrees = new DoubleArrayList();
        starts = new int[members.length + 1];
        for (int x = 0; x < members.length; x++) {
            viewpoint.forEachHolder(members[x], population.node(members[x]), (holder, degree) -> {
                int position = positions.computeIfAbsent(holder, absent -> distinct.size());
                if (position == distinct.size()) {
                    distinct.add(holder);
                }
                steps.add(position);
                stepDegrees.add(degree);
            });
            starts[x + 1] = steps.size();
        }
        ids = distinct.toIntArray();
        targets = steps.toIntArray();
        degrees = stepDegrees.toDoubleArray();
        clusters = new int[members.length];
        int[] shared = new int[ids.length];
        IntStream.of(targets).forEach(target -> shared[target]++);
        for (int x = 0; x < members.length; x++) {
            clusters[x] = -1;
            for (int step = starts[x]; step < starts[x + 1]; step++) {
                clusters[x] =
                        clusters[x] < 0 || shared[targets[step]] > shared[clusters[x]] ? targets[step] : clusters[x];
            }
        }
    }

    /** Up to so many, each as often as members have it. */
    int[] some(int most) {
        return IntStream.of(IndexedGraph.sample(targets.length, most))
                .map(step -> ids[targets[step]])
                .toArray();
    }

    /** For each member, the degree of its best step. */
    float[] bestSteps() {
        double[] all = new double[ids.length];
        Arrays.fill(all, 1);
        return fold(all);
    }

    /** For each member, the best that its holders give it. */
    float[] fold(double[] ofHolders) {
        float[] best = new float[clusters.length];
        for (int x = 0; x < best.length; x++) {
            for (int step = starts[x]; step < starts[x + 1]; step++) {
                best[x] = Math.max(best[x], (float) Math.min(degrees[step], ofHolders[targets[step]]));
            }
        }
        return best;
    }
}
