package org.furql.internal.path;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;

/** A number for each of some nodes. */
interface NodeNumbers {
    int NONE = -1;

    /** The node's number, or {@link #NONE}. */
    int get(int node);

    void set(int node, int number);

    /** The smaller, for when there are many at once. */
    final class Hashed implements NodeNumbers {
        private final Int2IntOpenHashMap numbers = new Int2IntOpenHashMap(0);

        @Override
        public int get(int node) {
            return numbers.getOrDefault(node, NONE);
        }

        @Override
        public void set(int node, int number) {
            numbers.put(node, number);
        }
    }

    /** The quicker. Its pages are made as they are needed, since ids may lie far apart. */
    final class Paged implements NodeNumbers {
        private static final int PAGE_BITS = 8;
        private static final int IN_PAGE = (1 << PAGE_BITS) - 1;

        /** Numbers are kept plus 1, so that a new page needs no filling. */
        private int[][] pages = {};

        @Override
        public int get(int node) {
            int[] page = node >>> PAGE_BITS < pages.length ? pages[node >>> PAGE_BITS] : null;
            return page == null ? NONE : page[node & IN_PAGE] - 1;
        }

        @Override
        public void set(int node, int number) {
            int page = node >>> PAGE_BITS;
            if (page >= pages.length) {
                pages = Arrays.copyOf(pages, Math.max(page + 1, 2 * pages.length));
            }
            if (pages[page] == null) {
                pages[page] = new int[IN_PAGE + 1];
            }
            pages[page][node & IN_PAGE] = number + 1;
        }
    }
}
