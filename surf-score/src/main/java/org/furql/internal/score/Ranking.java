package org.furql.internal.score;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * Keeps the first items of an order. Items that the order holds equal stay as they were offered. Once it is full it is
 * a bounded heap: O(n log k) time and O(k) space for the first k of n items.
 */
public final class Ranking<T> {
    private final long capacity;
    private final Comparator<Offer<T>> order;
    private final Comparator<? super T> itemOrder;
    private final List<T> filling = new ArrayList<>();
    private final PriorityQueue<Offer<T>> lastFirst;
    private long offers;

    private record Offer<T>(T item, long arrival) {}

    public Ranking(long capacity, Comparator<? super T> order) {
        if (capacity < 1) {
            throw new IllegalArgumentException("a ranking needs room for an item, not " + capacity);
        }
        this.capacity = capacity;
        this.itemOrder = order;
        this.order = (a, b) -> {
            int comparison = order.compare(a.item(), b.item());
            return comparison != 0 ? comparison : Long.compare(a.arrival(), b.arrival());
        };
        this.lastFirst = new PriorityQueue<>(this.order.reversed());
    }

    public void offer(T item) {
        if (++offers <= capacity) {
            filling.add(item);
            if (offers == capacity) {
                filling.forEach(each -> lastFirst.add(new Offer<>(each, lastFirst.size())));
                filling.clear();
            }
        } else if (itemOrder.compare(item, lastFirst.element().item()) < 0) {
            lastFirst.remove();
            lastFirst.add(new Offer<>(item, offers));
        }
    }

    /** The item that a newcomer has to beat, once the ranking is full. */
    public Optional<T> last() {
        return lastFirst.isEmpty()
                ? Optional.empty()
                : Optional.of(lastFirst.element().item());
    }

    /** The items kept, in order. */
    public List<T> ranked() {
        return lastFirst.isEmpty()
                ? filling.stream().sorted(itemOrder).toList()
                : lastFirst.stream().sorted(order).map(Offer::item).toList();
    }
}
