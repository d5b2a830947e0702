package org.furql.internal.store.scan;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2LongOpenHashMap;
import java.util.OptionalLong;
import org.apache.jena.graph.Node;

/**
 * Keys for the terms of a dataset that has none. A key is a hash of the term's spelling, so the order of keys does not
 * depend on which term was met first. Safe to share between threads.
 */
public final class TermKeys {
    private final Object2LongOpenHashMap<Node> keys = new Object2LongOpenHashMap<>();
    private final Long2ObjectOpenHashMap<Node> terms = new Long2ObjectOpenHashMap<>();

    /** Never 0. */
    synchronized long assign(Node term) {
        long key = keys.getLong(term);
        if (key == 0) {
            key = hash(term.toString());
            while (key == 0 || terms.containsKey(key)) {
                key++;
            }
            keys.put(term, key);
            terms.put(key, term);
        }
        return key;
    }

    synchronized OptionalLong find(Node term) {
        long key = keys.getLong(term);
        return key == 0 ? OptionalLong.empty() : OptionalLong.of(key);
    }

    synchronized Node term(long key) {
        return terms.get(key);
    }

    private static long hash(String spelling) {
        long hash = spelling.length();
        for (int i = 0; i < spelling.length(); i++) {
            hash = HashCommon.mix(hash + spelling.charAt(i));
        }
        return hash;
    }
}
